package org.mirsep.mir;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mirsep.mir.arithmetic.AsWritten;
import org.mirsep.mir.arithmetic.Directed;
import org.mirsep.model.Fraction;
import org.mirsep.model.ReducedSupport;

/**
 * Gives a side the corrections that {@link FreeVariableRepair} finds for the model's doubles. Where
 * the decimals {@link AsWritten} differ, a checker solves for the same rows again. So the side
 * names every row that either reading needs, and leaves room for both results.
 */
final class Corrections {
  private long work;

  /** A variable without a bound, with its coefficients in the unscaled cut and in the split. */
  record FreeTerm(int variable, double coefficient, double split) {}

  /** False if one of the readings has no corrections. */
  boolean apply(ReducedSupport at, SideSum side, List<FreeTerm> terms) {
    FreeVariableRepair repair = new FreeVariableRepair(at, side.multipliers, Fraction::of);
    Optional<Map<Integer, Fraction>> inDoubles = solve(repair, side, terms);
    Optional<Map<Integer, Fraction>> asWritten =
        inDoubles.isEmpty() || repair.isExact()
            ? Optional.of(Map.of())
            : solve(new FreeVariableRepair(at, side.multipliers, AsWritten::shortest), side, terms);
    if (inDoubles.isEmpty() || asWritten.isEmpty()) {
      return false;
    }
    Map<Integer, Fraction> changes = new TreeMap<>(inDoubles.get());
    changes.values().removeIf(change -> change.signum() == 0);
    asWritten.get().keySet().forEach(row -> changes.putIfAbsent(row, Fraction.ZERO));
    changes.forEach(
        (row, change) -> {
          Fraction other = asWritten.get().get(row);
          double lastDigit = Directed.ROUNDING * Math.abs(side.multipliers.get(row));
          double size = size(change) + (other == null ? 0 : size(other) + lastDigit);
          side.correct(at, row, change, 2 * size);
        });
    return true;
  }

  private static double size(Fraction change) {
    return change.signum() == 0 ? 0 : change.magnitudeBound();
  }

  private Optional<Map<Integer, Fraction>> solve(
      FreeVariableRepair repair, SideSum side, List<FreeTerm> terms) {
    boolean possible =
        terms.stream()
            .allMatch(
                term ->
                    Double.isFinite(term.coefficient())
                        && repair.require(
                            term.variable(), term.coefficient(), side.weight(), term.split()));
    work += repair.work();
    return possible ? repair.solve() : Optional.empty();
  }

  /** The operations counted so far. */
  long work() {
    return work;
  }
}
