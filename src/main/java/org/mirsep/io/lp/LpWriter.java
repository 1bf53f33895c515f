package org.mirsep.io.lp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.mirsep.io.model.Export;
import org.mirsep.io.model.Extensions;
import org.mirsep.io.model.NameRules;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.model.Remainder.Condition;
import org.mirsep.io.model.Remainder.OrderedSet;
import org.mirsep.io.model.Remainder.Product;
import org.mirsep.io.model.Remainder.Role;
import org.mirsep.io.text.TextOutput;
import org.mirsep.model.Mip;

/** Writes the LP format. It has no ranges that both SCIP and HiGHS read, so each is two rows. */
public final class LpWriter implements Export.Dialect {
  private static final String OPERATORS = "+-*/^<>=:[]\\";

  /** With a term's sign and number, this keeps lines within CPLEX's 560 characters. */
  private static final int LINE_BYTES = 160;

  private static final int NUMBER_BYTES = 24;
  private static final byte[] PLUS = {' ', '+', ' '};
  private static final byte[] MINUS = {' ', '-', ' '};

  /** HiGHS reads a name that starts with "inf" or "nan" as a number. */
  @Override
  public String fit(String name) {
    String plain = NameRules.plain(name, OPERATORS);
    String lower = plain.toLowerCase(Locale.ROOT);
    boolean misread =
        "0123456789.;".indexOf(plain.charAt(0)) >= 0
            || lower.startsWith("inf")
            || lower.startsWith("nan")
            || lower.equals("free")
            || LpSection.startingWith(lower) != null;
    return misread ? "_" + plain : plain;
  }

  @Override
  public boolean holdsRange(double lower, double upper) {
    return false;
  }

  @Override
  public void write(Export export, TextOutput out) throws IOException {
    byte[][] names = new byte[export.variableNames().size()][];
    Arrays.setAll(names, j -> (" " + export.variableNames().get(j)).getBytes(UTF_8));
    out.text("\\" + export.heading() + "\n");
    writeObjective(export, names, out);
    out.text("Subject To\n");
    Role section = Role.ORDINARY;
    for (Export.Row row : export.rows()) {
      Role role = export.extensions().roleOf(row.origin());
      if (role != section) {
        section = role;
        out.text(role == Role.LAZY ? "Lazy Constraints\n" : "User Cuts\n");
      }
      writeRow(row, export.extensions(), names, out);
    }
    out.text("Bounds\n");
    for (int j = 0; j < names.length; j++) {
      writeBounds(export.model().mip().variables(), j, names[j], out);
    }
    writeIntegers(export.model(), true, names, out);
    writeIntegers(export.model(), false, names, out);
    writeSemiContinuous(export.extensions().semiContinuous(), names, out);
    writeSets(export.extensions().sets(), names, out);
    out.text("End\n");
  }

  /** Lists every variable, so that they read back in their order. */
  private static void writeObjective(Export export, byte[][] names, TextOutput out)
      throws IOException {
    Mip.Objective objective = export.model().mip().objective();
    out.text(objective.maximise() ? "Maximize\n " : "Minimize\n ");
    out.text(export.objectiveName()).ascii(':');
    int used = 0;
    for (int j = 0; j < names.length; j++) {
      used = writeTerm(objective.cost()[j], names[j], used, out);
    }
    if (objective.constant() != 0) {
      writeTerm(objective.constant(), new byte[0], used, out);
    }
    out.ascii('\n');
  }

  private static void writeRow(
      Export.Row row, Extensions extensions, byte[][] names, TextOutput out) throws IOException {
    out.ascii(' ').text(row.name()).ascii(':');
    Condition condition = extensions.conditions().get(row.origin());
    if (condition != null) {
      out.bytes(names[condition.variable()]).text(condition.one() ? " = 1 ->" : " = 0 ->");
    }
    int used = 0;
    for (int k = row.from(); k < row.to(); k++) {
      used = writeTerm(row.all().value()[k], names[row.all().index()[k]], used, out);
    }
    if (row.from() == row.to() && names.length > 0) {
      writeTerm(0, names[0], used, out);
    }
    writeProducts(extensions.productsOf(row.origin()), names, out);
    out.text(row.lower() == row.upper() ? " = " : row.isAtMost() ? " <= " : " >= ");
    out.number(row.side()).ascii('\n');
  }

  private static void writeProducts(List<Product> products, byte[][] names, TextOutput out)
      throws IOException {
    String opening = "\n + [";
    for (Product term : products) {
      out.text(opening);
      writeTerm(term.value(), names[term.first()], 0, out);
      if (term.first() == term.second()) {
        out.text(" ^2");
      } else {
        out.text(" *").bytes(names[term.second()]);
      }
      opening = "\n";
    }
    out.text(products.isEmpty() ? "" : " ]");
  }

  private static void writeSemiContinuous(BitSet variables, byte[][] names, TextOutput out)
      throws IOException {
    out.text(variables.isEmpty() ? "" : "Semi-continuous\n");
    for (int j : variables.stream().toArray()) {
      out.bytes(names[j]).ascii('\n');
    }
  }

  private void writeSets(List<OrderedSet> sets, byte[][] names, TextOutput out) throws IOException {
    out.text(sets.isEmpty() ? "" : "SOS\n");
    for (OrderedSet set : sets) {
      out.text(" " + fit(set.name()) + ": S" + set.type() + "::");
      int weight = 0;
      for (int member : set.members()) {
        out.bytes(names[member]).ascii(':').number(++weight).ascii('\n');
      }
    }
  }

  /** Returns about how much of the line is used afterwards. */
  private static int writeTerm(double value, byte[] name, int used, TextOutput out)
      throws IOException {
    int length = NUMBER_BYTES + name.length;
    boolean wraps = used > 0 && used + length > LINE_BYTES;
    if (wraps) {
      out.ascii('\n');
    }
    out.bytes(value < 0 ? MINUS : PLUS).number(Math.abs(value)).bytes(name);
    return wraps ? length : used + length;
  }

  private static void writeBounds(Mip.Variables variables, int j, byte[] name, TextOutput out)
      throws IOException {
    double lower = variables.lower()[j];
    double upper = variables.upper()[j];
    if (lower == upper) {
      out.bytes(name).text(" = ").number(lower);
    } else if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      out.bytes(name).text(" free");
    } else if (Double.isInfinite(upper)) {
      out.bytes(name).text(" >= ").number(lower);
    } else if (Double.isInfinite(lower)) {
      out.text(" -inf <=").bytes(name).text(" <= ").number(upper);
    } else {
      out.ascii(' ').number(lower).text(" <=").bytes(name).text(" <= ").number(upper);
    }
    out.ascii('\n');
  }

  private static void writeIntegers(
      NamedModel model, boolean binary, byte[][] names, TextOutput out) throws IOException {
    String header = binary ? "Binary\n" : "General\n";
    for (int j = 0; j < names.length; j++) {
      if (model.mip().variables().integer()[j] && model.isBinary(j) == binary) {
        out.text(header).bytes(names[j]).ascii('\n');
        header = "";
      }
    }
  }
}
