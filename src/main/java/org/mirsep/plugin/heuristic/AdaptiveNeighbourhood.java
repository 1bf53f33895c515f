package org.mirsep.plugin.heuristic;

import java.util.Optional;
import java.util.SplittableRandom;
import org.mirsep.model.Neighbourhood;
import org.mirsep.plugin.policy.Budget;
import org.mirsep.plugin.policy.SolveProgress;

/** One kind of neighbourhood, with the size that its attempts have shown to suit. */
final class AdaptiveNeighbourhood {
  /** What stays free. */
  enum Kind {
    /** The variables that are fractional at the closure's point (RENS). */
    ROUNDING(1, 1),
    /** Those on which that point and the best solution disagree (RINS). */
    DISAGREEMENT(1, 1),
    /**
     * Those around one of these. Regions differ from attempt to attempt, so many short ones pay.
     */
    REGION(0.25, 0.3);

    /** For a region, free over fixed variables; else free over fractional or disagreeing ones. */
    private final double firstWidth;

    /** The factor on the budget's effort for one attempt. */
    private final double effort;

    Kind(double firstWidth, double effort) {
      this.firstWidth = firstWidth;
      this.effort = effort;
    }
  }

  /** A neighbourhood that was searched to the end grows, and one that was too hard shrinks. */
  private static final double GROWTH = 1.5;

  /** It shrinks faster, as a small one costs little. */
  private static final double SHRINKAGE = 0.5;

  private final Kind kind;
  private double width;
  private double debt;

  AdaptiveNeighbourhood(Kind kind) {
    this.kind = kind;
    width = kind.firstWidth;
  }

  /** The next neighbourhood; without a solution, that of {@link Kind#ROUNDING}. */
  Neighbourhood next(
      ClosurePoint point, int[] ids, Optional<double[]> best, SplittableRandom random) {
    return kind == Kind.REGION && best.isPresent()
        ? point.region(ids, best.get(), width / (1 + width), random)
        : point.around(ids, best.filter(any -> kind != Kind.ROUNDING), width, random);
  }

  /**
   * The most work of the next attempt's solve. Rounding is in vain without its first LP, which
   * starts cold and is not much smaller than SCIP's.
   */
  double effort(SolveProgress now) {
    double least = kind == Kind.ROUNDING ? now.scip().firstWork() / 2 : 0;
    return Math.max(least, kind.effort * Budget.effort(now));
  }

  /** The work that its solutions have not earned. The kind with the least goes next. */
  double debt() {
    return debt;
  }

  /** Learns from an attempt, which has cost so much more than it has earned. */
  void learn(Neighbourhood part, boolean exhausted, boolean found, double loss) {
    debt = Math.max(0, debt + loss);
    if (exhausted ? !part.isWhole() : !found) {
      width *= exhausted ? GROWTH : SHRINKAGE;
    }
  }
}
