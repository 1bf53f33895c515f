package org.mirsep.io.mps;

import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.model.Numeral;
import org.mirsep.io.model.Numerals;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.NameTable;

/** The ROWS, RHS and RANGES sections of an MPS file. */
final class MpsRows {
  private final LineReader lines;
  private final MpsFields fields;
  private final ModelDraft draft;
  private final NameTable names = new NameTable();
  private final StringBuilder types = new StringBuilder();
  private final MpsSetName rightHandSideSet;
  private final MpsSetName rangeSet;
  private final Numerals rightHandSide;
  private final Numerals range;
  private String objectiveName = "";
  private int objective = NameTable.ABSENT;

  MpsRows(LineReader lines, MpsFields fields, ModelDraft draft) {
    this.lines = lines;
    this.fields = fields;
    this.draft = draft;
    this.rightHandSideSet = new MpsSetName("RHS", draft);
    this.rangeSet = new MpsSetName("RANGES", draft);
    this.rightHandSide = draft.numerals();
    this.range = draft.numerals();
  }

  NameTable names() {
    return names;
  }

  /** Chooses the objective among the N rows to come; by default it is the first. */
  void nameObjective(String name) {
    objectiveName = name;
  }

  boolean isObjective(int row) {
    return row == objective;
  }

  /** Whether a row is the objective or another that constrains nothing. */
  boolean isFree(int row) {
    return types.charAt(row) == 'N';
  }

  /** Reads a line that declares a row, and returns the row. */
  int declare() throws InputException {
    String type = fields.count() == 2 ? fields.keyword(0) : "";
    if (type.length() != 1 || !"NLGE".contains(type)) {
      throw fields.unexpected("a row type (N, L, G or E) and a name");
    }
    String name = fields.text(1);
    if (fields.find(1, names) != NameTable.ABSENT) {
      throw lines.error("the row " + fields.quoted(1) + " is declared twice");
    }
    int row = draft.addRow(name);
    names.add(name);
    types.append(type);
    range.set(row, type.equals("E") ? Numeral.ZERO : Numeral.INFINITY);
    if (type.equals("N")) {
      declareFree(row, name);
    }
    setSides(row);
    return row;
  }

  /** The row that a field names. */
  int find(int field) throws InputException {
    int row = fields.find(field, names);
    if (row == NameTable.ABSENT) {
      throw lines.error("the row " + fields.quoted(field) + " is not declared under ROWS");
    }
    return row;
  }

  void readRightHandSides() throws InputException {
    for (int k = firstPair(rightHandSideSet); k < fields.count(); k += 2) {
      int row = find(k);
      if (rightHandSide.value(row) != 0) {
        draft.warn("a right-hand side is repeated; the last one counts");
      }
      rightHandSide.set(row, fields.number(k + 1));
      setSides(row);
    }
  }

  void readRanges() throws InputException {
    for (int k = firstPair(rangeSet); k < fields.count(); k += 2) {
      int row = find(k);
      range.set(row, fields.number(k + 1));
      setSides(row);
    }
  }

  void finish() throws InputException {
    if (objective != NameTable.ABSENT) {
      draft.addConstant(rightHandSide.get(objective).negate());
    } else if (!objectiveName.isEmpty()) {
      throw lines.error("OBJNAME " + InputException.quote(objectiveName) + " is not an N row");
    }
  }

  private void declareFree(int row, String name) throws InputException {
    draft.dropRow(row);
    if (objective == NameTable.ABSENT && (objectiveName.isEmpty() || objectiveName.equals(name))) {
      objective = row;
      draft.setObjectiveName(name);
    }
  }

  /** The field of the line's first row; beyond the last if its set is ignored. */
  private int firstPair(MpsSetName set) throws InputException {
    fields.expect(2, 5, "a set name and one or two pairs of row and value");
    int first = fields.count() % 2;
    return first == 0 || set.accepts(fields.text(0)) ? first : fields.count();
  }

  private void setSides(int row) throws InputException {
    char type = types.charAt(row);
    Numeral side = rightHandSide.get(row);
    Numeral signed = range.get(row);
    Numeral width = signed.negateIf(signed.isNegative());
    boolean open = width.value() >= NamedModel.INFINITE;
    if (type == 'G' || (type == 'E' && !signed.isNegative())) {
      draft.setRowLower(row, side);
      draft.setRowUpper(row, open ? Numeral.INFINITY : side.plus(width));
    } else if (type != 'N') {
      draft.setRowLower(row, open ? Numeral.MINUS_INFINITY : side.minus(width));
      draft.setRowUpper(row, side);
    }
  }
}
