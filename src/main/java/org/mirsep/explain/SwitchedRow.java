package org.mirsep.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mirsep.io.model.NamedModel;
import org.mirsep.model.Mip;
import org.mirsep.model.Slot;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.proof.Rational;

/**
 * A row {@code rest + m·z ≥ side} that a literal z, a binary variable or its complement, may switch
 * off. If the rest is at least L wherever z = 1, then {@code side − L} will do for m.
 *
 * @param sign −1 if the row is written as ≤, and so is negated here
 * @param coefficient of the variable here, which is −m if z is its complement
 * @param rhs of the row here
 */
public record SwitchedRow(
    int row, int sign, int variable, double coefficient, SparseVector rest, double rhs) {
  /** A smaller gain is not worth a modeller's time. */
  private static final double LEAST_GAIN = 0.01;

  /** The row as it is written, with these two numbers changed. */
  public record Tighter(SwitchedRow old, double coefficient, double rhs) {}

  /** For each inequality, the binary variable with the largest coefficient, if it stands out. */
  public static List<SwitchedRow> in(NamedModel model) {
    Mip.Rows rows = model.mip().rows();
    List<SwitchedRow> found = new ArrayList<>();
    for (int i = 0; i < rows.lower().length; i++) {
      if (Double.isFinite(rows.lower()[i]) == Double.isFinite(rows.upper()[i])) {
        continue;
      }
      int sign = Double.isFinite(rows.lower()[i]) ? 1 : -1;
      SparseVector terms = rows.matrix().line(i).times(sign);
      double largest = terms.largestMagnitude();
      int[] tops =
          IntStream.range(0, terms.size())
              .filter(k -> Math.abs(terms.value()[k]) == largest)
              .toArray();
      if (terms.size() > 1 && tops.length == 1 && model.isBinary(terms.index()[tops[0]])) {
        int[] others = IntStream.range(0, terms.size()).filter(k -> k != tops[0]).toArray();
        SparseVector rest =
            new SparseVector(
                IntStream.of(others).map(k -> terms.index()[k]).toArray(),
                IntStream.of(others).mapToDouble(k -> terms.value()[k]).toArray());
        double rhs = sign > 0 ? rows.lower()[i] : -rows.upper()[i];
        found.add(
            new SwitchedRow(i, sign, terms.index()[tops[0]], terms.value()[tops[0]], rest, rhs));
      }
    }
    return found;
  }

  /** The problem whose optimum is the best L. */
  public Mip leastRest(Mip model) {
    double[] lower = model.variables().lower().clone();
    double[] upper = model.variables().upper().clone();
    lower[variable] = coefficient > 0 ? 1 : 0;
    upper[variable] = lower[variable];
    return new Mip(
        new Mip.Objective(false, rest.toDense(lower.length), 0),
        new Mip.Variables(lower, upper, model.variables().integer()),
        model.rows());
  }

  /** An L that follows from the bounds of the slots; negative infinity if there is none. */
  public double leastRest(double[] bounds) {
    Rational sum = Rational.ZERO;
    for (int k = 0; k < rest.size(); k++) {
      double entry = rest.value()[k];
      double bound = bounds[Slot.of(rest.index()[k], entry)];
      if (Double.isInfinite(bound)) {
        return Double.NEGATIVE_INFINITY;
      }
      sum = sum.plus(Rational.of(Math.abs(entry)).times(Rational.of(bound)));
    }
    return sum.floor();
  }

  /** What an L makes of the row, rounded to the safe side; empty if it gains little. */
  public Optional<Tighter> tightened(double least) {
    if (!Double.isFinite(least)) {
      return Optional.empty();
    }
    Rational side = Rational.of(rhs).minus(Rational.of(Math.min(0, coefficient)));
    double m = Math.max(0, side.minus(Rational.of(least)).ceiling());
    if (m > (1 - LEAST_GAIN) * Math.abs(coefficient)) {
      return Optional.empty();
    }
    double newRhs = coefficient > 0 ? rhs : side.minus(Rational.of(m)).floor();
    return Optional.of(
        new Tighter(this, sign * Math.copySign(m, coefficient) + 0.0, sign * newRhs + 0.0));
  }
}
