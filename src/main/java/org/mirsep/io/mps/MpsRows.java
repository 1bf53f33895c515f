package org.mirsep.io.mps;

import java.util.Arrays;
import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.model.NamedModel;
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
  private double[] rightHandSide = new double[16];
  private double[] range = new double[16];
  private String objectiveName = "";
  private int objective = NameTable.ABSENT;

  MpsRows(LineReader lines, MpsFields fields, ModelDraft draft) {
    this.lines = lines;
    this.fields = fields;
    this.draft = draft;
    this.rightHandSideSet = new MpsSetName("RHS", draft);
    this.rangeSet = new MpsSetName("RANGES", draft);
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
    if (row == range.length) {
      rightHandSide = Arrays.copyOf(rightHandSide, 2 * row);
      range = Arrays.copyOf(range, 2 * row);
    }
    range[row] = Double.NaN;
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
      if (rightHandSide[row] != 0) {
        draft.warn("a right-hand side is repeated; the last one counts");
      }
      rightHandSide[row] = fields.number(k + 1);
      setSides(row);
    }
  }

  void readRanges() throws InputException {
    for (int k = firstPair(rangeSet); k < fields.count(); k += 2) {
      int row = find(k);
      range[row] = fields.number(k + 1);
      setSides(row);
    }
  }

  void finish() throws InputException {
    if (objective != NameTable.ABSENT) {
      draft.addConstant(-rightHandSide[objective]);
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
    double side = rightHandSide[row];
    double width = Math.abs(range[row]) < NamedModel.INFINITE ? range[row] : openWidth(row);
    if (type == 'G' || (type == 'E' && width >= 0)) {
      draft.setRowLower(row, side);
      draft.setRowUpper(row, Double.isInfinite(width) ? Math.abs(width) : side + Math.abs(width));
    } else if (type != 'N') {
      draft.setRowLower(row, Double.isInfinite(width) ? -Math.abs(width) : side - Math.abs(width));
      draft.setRowUpper(row, side);
    }
  }

  /** The width of a row whose range is missing or infinite. */
  private double openWidth(int row) {
    if (Double.isNaN(range[row])) {
      return types.charAt(row) == 'E' ? 0 : Double.POSITIVE_INFINITY;
    }
    return Math.copySign(Double.POSITIVE_INFINITY, range[row]);
  }
}
