package org.mirsep.io.mps;

import static org.mirsep.io.model.Numeral.INFINITY;
import static org.mirsep.io.model.Numeral.MINUS_INFINITY;

import java.util.BitSet;
import java.util.Set;
import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.model.Numeral;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.NameTable;

/** The BOUNDS section of an MPS file. A marked integer is binary until it is given a bound. */
final class MpsBounds {
  private static final Set<String> WITH_VALUE = Set.of("LO", "UP", "FX", "LI", "UI", "SC", "SI");
  private static final Set<String> WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");

  private final MpsFields fields;
  private final ModelDraft draft;
  private final MpsSetName set;
  private final BitSet binaryByDefault = new BitSet();
  private final BitSet boundedBelow = new BitSet();
  private final BitSet semiContinuous = new BitSet();

  MpsBounds(MpsFields fields, ModelDraft draft) {
    this.fields = fields;
    this.draft = draft;
    this.set = new MpsSetName("BOUNDS", draft);
  }

  void markInteger(int variable) {
    binaryByDefault.set(variable);
    draft.makeBinary(variable);
  }

  /** The variable that a field names, which is new if COLUMNS did not have it. */
  int variable(int field) throws InputException {
    int variable = fields.find(field, draft.variables());
    if (variable == NameTable.ABSENT) {
      draft.warn("a column that is not under COLUMNS is added as a new variable");
      return fields.addVariable(field);
    }
    return variable;
  }

  void read() throws InputException {
    fields.expect(2, 4, "a bound type, a set name, a column and a value");
    String type = fields.keyword(0);
    boolean valued = WITH_VALUE.contains(type);
    if (!valued && !WITHOUT_VALUE.contains(type)) {
      throw fields.unexpected("a bound type such as UP, LO, FX, FR or BV");
    }
    int column = columnField(valued);
    if (valued && column + 1 == fields.count() && type.charAt(0) != 'S') {
      throw fields.unexpected("a value for the " + type + " bound");
    }
    if (column == 1 || set.accepts(fields.text(1))) {
      Numeral value = column + 1 < fields.count() ? fields.number(column + 1) : Numeral.ZERO;
      apply(type, variable(column), value);
    }
  }

  void finish() {
    semiContinuous.andNot(boundedBelow);
    if (!semiContinuous.isEmpty()) {
      String name = InputException.quote(draft.variables().name(semiContinuous.nextSetBit(0)));
      draft.warn(
          "the semi-continuous "
              + name
              + " has no lower bound; it is 0, as in HiGHS, while SCIP's own reader takes 1");
    }
  }

  /** 2, or 1 if the line has no set name. */
  private int columnField(boolean valued) {
    if (fields.count() != 3) {
      return fields.count() == 2 ? 1 : 2;
    }
    boolean nameless = fields.isNumber(2) && fields.find(1, draft.variables()) >= 0;
    return nameless && (valued || fields.find(2, draft.variables()) < 0) ? 1 : 2;
  }

  private void apply(String type, int variable, Numeral value) throws InputException {
    if (binaryByDefault.get(variable)) {
      binaryByDefault.clear(variable);
      draft.setUpper(variable, INFINITY);
    }
    switch (type) {
      case "LO", "LI" -> setLower(variable, value);
      case "MI" -> setLower(variable, MINUS_INFINITY);
      case "UP", "UI" -> draft.setUpper(variable, value);
      case "PL" -> draft.setUpper(variable, INFINITY);
      case "FX" -> setBoth(variable, value, value);
      case "FR" -> setBoth(variable, MINUS_INFINITY, INFINITY);
      case "BV" -> draft.makeBinary(variable);
      default -> {
        draft.setUpper(variable, value.value() == 0 ? INFINITY : value);
        semiContinuous.set(variable);
        draft.makeSemiContinuous(variable);
      }
    }
    if (type.equals("LI") || type.equals("UI") || type.equals("SI")) {
      draft.makeInteger(variable);
    }
  }

  private void setLower(int variable, Numeral value) throws InputException {
    if (draft.isInteger(variable) && draft.upper(variable) <= 1) {
      draft.warn("an integer keeps its upper bound, as in HiGHS; SCIP's own reader may drop it");
    }
    draft.setLower(variable, value);
    boundedBelow.set(variable);
  }

  private void setBoth(int variable, Numeral lower, Numeral upper) throws InputException {
    draft.setLower(variable, lower);
    draft.setUpper(variable, upper);
  }
}
