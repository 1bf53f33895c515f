package org.mirsep.io.mps;

import java.util.HashMap;
import java.util.Map;
import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.NameTable;

/**
 * The special ordered sets of an MPS file. In their section, a set opens with {@code S1 [SOS]
 * [name] [priority]}, and a member is {@code [set] column [weight]} or {@code [set] column:weight}.
 * Under COLUMNS, the members stand between the markers 'SOSORG' and 'SOSEND'.
 */
final class MpsSets {
  private static final int NONE = -1;

  private final MpsFields fields;
  private final ModelDraft draft;
  private final Map<String, Integer> byName = new HashMap<>();
  private int current = NONE;
  private int marked = NONE;

  MpsSets(MpsFields fields, ModelDraft draft) {
    this.fields = fields;
    this.draft = draft;
  }

  void read() throws InputException {
    fields.expect(1, 4, "a set or one of its members");
    if (opensSet()) {
      int at = fields.count() > 2 && fields.keyword(1).equals("SOS") ? 2 : 1;
      String name = at < fields.count() ? fields.text(at) : "";
      current = draft.addSet(name, type());
      byName.put(name, current);
      if (at == 2) {
        byName.put(fields.text(1), current);
      }
      return;
    }
    if (!isColumn(fields.count() - 1)) {
      fields.splitAtColon();
    }
    fields.expect(1, 3, "a set or one of its members");
    int column = namesSet() ? 1 : 0;
    Integer set = column == 0 ? Integer.valueOf(current) : byName.get(fields.text(0));
    if (set == null || set == NONE || !isColumn(column)) {
      throw fields.unexpected("S1 or S2, or a member of an SOS set that is declared above");
    }
    double weight = column + 1 < fields.count() ? fields.number(column + 1).value() : Double.NaN;
    draft.addMember(set, fields.find(column, draft.variables()), weight);
  }

  /** Reads a marker line of the given kind, and returns whether it is one for sets. */
  boolean readMarker(String kind) throws InputException {
    if (kind.equals("'SOSORG'")) {
      boolean typed = fields.count() > 3 && type() > 0;
      marked = draft.addSet(fields.text(typed ? 1 : 0), typed ? type() : 1);
    } else if (kind.equals("'SOSEND'")) {
      marked = NONE;
    }
    return kind.equals("'SOSORG'") || kind.equals("'SOSEND'");
  }

  void addIfMarked(int variable) {
    if (marked != NONE) {
      draft.addMember(marked, variable, Double.NaN);
    }
  }

  /** A column or a set may itself be named S1 or S2. */
  private boolean opensSet() {
    if (type() == 0 || current == NONE) {
      return type() > 0;
    }
    if (fields.count() == 2 && isColumn(0) && fields.isNumber(1)) {
      return false;
    }
    return !(fields.count() == 3 && byName.containsKey(fields.text(0)) && isColumn(1));
  }

  private boolean namesSet() {
    return fields.count() == 3 || (fields.count() == 2 && !(isColumn(0) && fields.isNumber(1)));
  }

  /** 1 or 2 if the line starts with S1 or S2, else 0. */
  private int type() {
    String word = fields.keyword(0);
    return word.equals("S1") ? 1 : word.equals("S2") ? 2 : 0;
  }

  private boolean isColumn(int field) {
    return fields.find(field, draft.variables()) != NameTable.ABSENT;
  }
}
