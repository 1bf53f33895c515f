package org.mirsep.io.mps;

import static org.mirsep.io.mps.MpsWriter.field;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.mirsep.io.model.Export;
import org.mirsep.io.model.Remainder.Condition;
import org.mirsep.io.model.Remainder.OrderedSet;
import org.mirsep.io.model.Remainder.Product;
import org.mirsep.io.model.Remainder.Role;
import org.mirsep.io.text.TextOutput;

/** Writes what an MPS file holds beyond a linear model. */
final class MpsExtensions {
  private MpsExtensions() {}

  /** The header of the section that declares a row. */
  static String section(Role role) {
    return switch (role) {
      case ORDINARY -> "ROWS";
      case LAZY -> "LAZYCONS";
      case USER_CUT -> "USERCUTS";
    };
  }

  /** Writes the sections that follow BOUNDS, in the order that SCIP demands. */
  static void write(Export export, Export.Dialect dialect, TextOutput out) throws IOException {
    List<OrderedSet> sets = export.extensions().sets();
    Map<Integer, Condition> conditions = export.extensions().conditions();
    List<String> names = export.variableNames();
    out.text(sets.isEmpty() ? "" : "SOS\n");
    for (OrderedSet set : sets) {
      out.text(" S" + set.type() + " " + dialect.fit(set.name()) + "\n");
      int weight = 0;
      for (int member : set.members()) {
        out.text("    ").bytes(field(names.get(member))).number(++weight).ascii('\n');
      }
    }
    for (Export.Row row : export.rows()) {
      List<Product> terms = export.extensions().productsOf(row.origin());
      out.text(terms.isEmpty() ? "" : "QCMATRIX   " + row.name() + "\n");
      for (Product term : terms) {
        byte[] first = field(names.get(term.first()));
        MpsWriter.writeEntry(first, field(names.get(term.second())), term.value(), out);
      }
    }
    out.text(conditions.isEmpty() ? "" : "INDICATORS\n");
    for (Export.Row row : export.rows()) {
      Condition condition = conditions.get(row.origin());
      if (condition != null) {
        out.text(" IF ").bytes(field(row.name())).bytes(field(names.get(condition.variable())));
        out.text(condition.one() ? "1\n" : "0\n");
      }
    }
  }
}
