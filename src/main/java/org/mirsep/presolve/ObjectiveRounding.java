package org.mirsep.presolve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.mirsep.mir.CutLimits;
import org.mirsep.mir.lemma.SafeLemmas;
import org.mirsep.model.HugeBounds;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.model.Stopped;
import org.mirsep.model.sparse.SparseVector;

/**
 * Rounds a bound up to the next value that the objective can take, by a split on the objective.
 *
 * @param terms whole numbers on integer variables
 * @param step as a minimisation, the objective is step · terms + offset
 * @param offset what the fixed variables cost
 */
public record ObjectiveRounding(SparseVector terms, double step, double offset) {
  private static final int MOST_DECIMALS = 6;

  private static final double LARGEST_TERM = 1e12;

  /** The work for finding the bounds that unbounded variables have, by the LP's size. */
  private static final long WORK_PER_ENTRY = 200;

  /** Empty if the objective's values have no common step. */
  public static Optional<ObjectiveRounding> of(Mip model) {
    Mip.Variables variables = model.variables();
    double[] cost = model.objective().minimisedCosts();
    double offset = 0;
    boolean bounded = true;
    for (int j = 0; j < cost.length; j++) {
      if (variables.lower()[j] == variables.upper()[j]) {
        offset += cost[j] * variables.lower()[j];
        cost[j] = 0;
      } else if (cost[j] != 0 && !variables.integer()[j]) {
        return Optional.empty();
      }
      bounded &= cost[j] == 0 || !HugeBounds.isHuge(variables.upper()[j] - variables.lower()[j]);
    }
    SparseVector costs = SparseVector.ofDense(cost);
    // A step such as 0.1 leaves rounding errors in the last proof, which only bounds can pay for.
    for (int decimals = 0; decimals <= (bounded ? MOST_DECIMALS : 0); decimals++) {
      double power = Math.pow(10, decimals);
      double[] scaled = costs.times(power).value();
      if (scaled.length > 0 && Arrays.stream(scaled).allMatch(ObjectiveRounding::isWhole)) {
        double divisor =
            (double)
                Arrays.stream(scaled)
                    .mapToLong(entry -> Math.abs(Math.round(entry)))
                    .reduce(0, Coefficients::greatestCommonDivisor);
        Arrays.setAll(scaled, k -> Math.rint(scaled[k]) / divisor);
        SparseVector terms = new SparseVector(costs.index(), scaled);
        return Optional.of(new ObjectiveRounding(terms, divisor / power, offset));
      }
    }
    return Optional.empty();
  }

  private static boolean isWhole(double value) {
    return Math.abs(value) < LARGEST_TERM
        && Math.abs(value - Math.rint(value)) <= 4 * Math.ulp(value);
  }

  /** The least value of the objective from a bound on; the bound itself if that is one, nearly. */
  public double rounded(double bound) {
    double next = step * level(bound) + offset;
    return next - bound > Domain.TOLERANCE * step ? next : bound;
  }

  private double level(double bound) {
    double steps = (bound - offset) / step;
    return Math.ceil(steps - Domain.TOLERANCE - 100 * Domain.ROUNDING_MARGIN * Math.abs(steps));
  }

  /**
   * The cut that gives the rounded bound, if it can be proved before the stop.
   *
   * @param lp the model with any cuts as further rows
   * @param duals of its rows, at an optimum with the value {@code bound}
   */
  public Optional<SplitCut> prove(
      Mip lp, double[] duals, double bound, CutLimits limits, Stop stop) {
    SafeLemmas safe = new SafeLemmas(lp, limits, false);
    Inequality wanted = new Inequality(terms, level(bound));
    double[] usable = duals.clone();
    for (int i = 0; i < usable.length; i++) {
      usable[i] *= Double.isFinite(safe.lemmas().side(i, usable[i] > 0 ? 1 : -1)) ? 1 / step : 0;
    }
    SparseVector multipliers = SparseVector.ofDense(usable);
    OptionalInt row = round(safe, wanted, multipliers);
    if (row.isEmpty() && tightenBounds(safe, WORK_PER_ENTRY * lp.size(), stop)) {
      row = round(safe, wanted, multipliers);
    }
    return row.stream()
        .mapToObj(safe.lemmas()::lemma)
        .filter(cut -> cut.inequality().rhs() == wanted.rhs())
        .findFirst();
  }

  /** False if it is stopped. */
  private static boolean tightenBounds(SafeLemmas safe, long work, Stop stop) {
    try {
      Domain domain = new Domain(safe, stop);
      domain.propagate(() -> domain.work() > work || stop.requested());
      return !stop.requested();
    } catch (Stopped e) {
      return false;
    }
  }

  /** Slightly smaller duals leave each variable some of its cost, which one bound can pay for. */
  private static OptionalInt round(SafeLemmas safe, Inequality wanted, SparseVector duals) {
    for (double share : List.of(1.0, 1 - 100 * Domain.ROUNDING_MARGIN)) {
      OptionalInt row = safe.round(wanted, duals.times(share));
      if (row.isPresent()) {
        return row;
      }
    }
    return OptionalInt.empty();
  }
}
