package org.mirsep.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import org.mirsep.model.DecimalModel;
import org.mirsep.model.Inequality;
import org.mirsep.model.Split;
import org.mirsep.model.sparse.SparseVector;

/** An inequality as a person writes it: {@code terms ≥ rhs}, or {@code terms ≤ rhs}. */
public record Relation(SparseVector terms, boolean atMost, double rhs) {
  public static Relation of(Inequality inequality) {
    return new Relation(inequality.terms(), false, inequality.rhs());
  }

  public Inequality inequality() {
    return atMost ? new Inequality(terms.times(-1), 0 - rhs) : new Inequality(terms, rhs);
  }

  /** The same inequality, turned so that its right-hand side or else its first term is positive. */
  public Relation upright() {
    boolean turn = rhs < 0 || (rhs == 0 && terms.size() > 0 && terms.value()[0] < 0);
    return turn ? new Relation(terms.times(-1), !atMost, 0 - rhs) : this;
  }

  /** Such as {@code 3 x - y >= 0.5}, with all digits. */
  public String text(List<String> names) {
    return text(names, Relation::number);
  }

  /** The same with a way to write numbers. */
  public String text(List<String> names, DoubleFunction<String> number) {
    StringJoiner sum = new StringJoiner(" ").setEmptyValue("0");
    for (int k = 0; k < terms.size(); k++) {
      String size = number.apply(Math.abs(terms.value()[k]));
      sum.add(terms.value()[k] < 0 ? "-" : "+");
      sum.add((size.equals("1") ? "" : size + " ") + names.get(terms.index()[k]));
    }
    return sum.toString().replaceFirst("^\\+ ", "")
        + (atMost ? " <= " : " >= ")
        + number.apply(rhs);
  }

  /** Such as {@code x + y <= 1 or >= 2}. */
  public static String text(Split split, List<String> names) {
    boolean turn = split.terms().size() > 0 && split.terms().value()[0] < 0;
    double down = turn ? -1 - split.rhs() : split.rhs();
    Relation side = new Relation(split.terms().times(turn ? -1 : 1), true, down);
    return side.text(names) + " or >= " + number(down + 1);
  }

  /** A number to eight digits, unless it is whole. */
  public static String rounded(double value) {
    return number(rounded(value, RoundingMode.HALF_EVEN));
  }

  /** The same in a direction, and as a number. */
  public static double rounded(double value, RoundingMode mode) {
    return !Double.isFinite(value) || value == Math.rint(value)
        ? value
        : DecimalModel.shortest(value).round(new MathContext(8, mode)).doubleValue();
  }

  /** The shortest text that reads as the same double, with an exponent only for extremes. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "unknown" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal digits = DecimalModel.shortest(value).stripTrailingZeros();
    return Math.abs(value) >= 1 && Math.abs(value) < 1e16
        ? digits.toPlainString()
        : digits.toString();
  }
}
