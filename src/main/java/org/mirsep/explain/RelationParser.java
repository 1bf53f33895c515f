package org.mirsep.explain;

import java.math.BigDecimal;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.NameTable;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.model.sparse.SparseVector;

/**
 * Reads an inequality such as {@code x <= 20 y + 2.5*s}, with terms and numbers on both sides. The
 * LP reader would not do, as a model's names may hold any character: here the longest one counts.
 */
public final class RelationParser {
  private static final Pattern SENSE = Pattern.compile("<=|=<|≤|>=|=>|≥");
  private static final Pattern SIGN = Pattern.compile("[-+]");
  private static final Pattern TIMES = Pattern.compile("\\*");
  private static final Pattern NUMBER =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern WORD = Pattern.compile("[^-+<>=≤≥\\s]+");

  private final NameTable variables;
  private final TreeMap<Integer, BigDecimal> terms = new TreeMap<>();
  private BigDecimal rhs = BigDecimal.ZERO;
  private String rest;

  private RelationParser(String text, NamedModel model) {
    rest = text.strip();
    variables = NameTable.of(model.variableNames());
  }

  /**
   * The inequality with all terms on the left.
   *
   * @throws IllegalArgumentException if the text is none, or names an unknown variable
   */
  public static Relation parse(String text, NamedModel model) {
    return new RelationParser(text, model).relation();
  }

  private Relation relation() {
    side(1);
    String sense = take(SENSE);
    if (sense.isEmpty()) {
      throw expected("'<=' or '>='");
    }
    side(-1);
    if (!rest.isEmpty()) {
      throw expected("'+', '-' or the end");
    }
    terms.values().removeIf(value -> value.doubleValue() == 0);
    SparseVector left = SparseVector.of(terms);
    if (Math.max(left.largestMagnitude(), rhs.abs().doubleValue()) >= NamedModel.INFINITE) {
      throw new IllegalArgumentException("the inequality's numbers must be below 1e20 in size");
    }
    return new Relation(left, sense.contains("<") || sense.equals("≤"), rhs.doubleValue());
  }

  private void side(int factor) {
    String sign = take(SIGN);
    do {
      term(BigDecimal.valueOf(sign.equals("-") ? -factor : factor));
      sign = take(SIGN);
    } while (!sign.isEmpty());
  }

  /** A number that is also a variable's name is a coefficient if a name follows. */
  private void term(BigDecimal factor) {
    String whole = rest;
    String number = take(NUMBER);
    BigDecimal value = number.isEmpty() ? factor : factor.multiply(new BigDecimal(number));
    boolean product = !number.isEmpty() && !take(TIMES).isEmpty();
    int length = nameLength(rest);
    int alone = nameLength(whole);
    if (alone > 0 && (length == 0 || alone > number.length())) {
      rest = whole;
      addTerm(alone, factor);
    } else if (length > 0) {
      addTerm(length, value);
    } else if (WORD.matcher(rest).lookingAt()) {
      throw new IllegalArgumentException(
          "the model has no variable " + InputException.quote(take(WORD)));
    } else if (number.isEmpty() || product) {
      throw expected(product ? "a variable" : "a number or a variable");
    } else {
      rhs = rhs.subtract(value);
    }
  }

  private void addTerm(int length, BigDecimal coefficient) {
    terms.merge(variables.find(rest.substring(0, length)), coefficient, BigDecimal::add);
    rest = rest.substring(length).stripLeading();
  }

  /** Of the longest variable's name that begins a text and ends a word; 0 if there is none. */
  private int nameLength(String text) {
    for (int end = Math.min(text.length(), SizeLimits.NAME_BYTES); end > 0; end--) {
      boolean endsWord = !WORD.matcher(text).region(end, text.length()).lookingAt();
      if (endsWord && variables.find(text.substring(0, end)) != NameTable.ABSENT) {
        return end;
      }
    }
    return 0;
  }

  /** What matches at the front, which may be nothing. */
  private String take(Pattern pattern) {
    Matcher match = pattern.matcher(rest);
    String taken = match.lookingAt() ? match.group() : "";
    rest = rest.substring(taken.length()).stripLeading();
    return taken;
  }

  private IllegalArgumentException expected(String what) {
    String place = rest.isEmpty() ? "its end" : InputException.quote(rest);
    return new IllegalArgumentException("the inequality needs " + what + " at " + place);
  }
}
