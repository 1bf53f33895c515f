package org.mirsep.closure;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.closure.schedule.SourceTally;
import org.mirsep.model.LpSolution;
import org.mirsep.model.SplitCut;
import org.mirsep.source.SourceKind;

/**
 * The end of a run. Bounds are in the model's sense, with its constant; an unknown one is NaN.
 *
 * @param cuts with the relaxation they give at least {@code bound}, or make it infeasible. In a
 *     proof, row {@code model.rowCount() + k} is cut k, which stands earlier in this list
 * @param point the last LP solution; empty if there is none
 * @param optimum of the model as a minimisation, with {@code cuts} as further rows
 * @param trace the first LP as round 0, then every round
 * @param work in the units of {@link SearchPlan.Budget}
 */
public record ClosureOutcome(
    Status status,
    double lpBound,
    double bound,
    List<KeptCut> cuts,
    double[] point,
    Optional<LpSolution> optimum,
    int rounds,
    List<Round> trace,
    Map<SourceKind, SourceTally> sources,
    double masterSeconds,
    long work) {
  /** Of a run that was stopped before its first LP. */
  public static ClosureOutcome unbegun(Status status) {
    return new ClosureOutcome(
        status,
        Double.NaN,
        Double.NaN,
        List.of(),
        new double[0],
        Optional.empty(),
        0,
        List.of(),
        Map.of(),
        0,
        0);
  }

  /** Why a run ended. A spent work budget counts as {@code ROUND_LIMIT}. */
  public enum Status {
    INTEGRAL,
    CLOSURE_REACHED,
    STALLED,
    TIME_LIMIT,
    ROUND_LIMIT,
    INTERRUPTED,
    INFEASIBLE,
    UNBOUNDED
  }

  /** A cut with its dual value in the last master LP, which is not negative. */
  public record KeptCut(SplitCut cut, SourceKind source, double dual, int rank) {
    public static final Comparator<KeptCut> WEIGHTIEST_FIRST =
        Comparator.comparingDouble(KeptCut::weight).reversed();

    /** How much of the bound the cut carries, whatever its scale. */
    public double weight() {
      return dual * cut.inequality().terms().norm();
    }
  }

  /**
   * The state after a round.
   *
   * @param cuts in the master
   * @param terms of the cuts and splits that would be the result
   */
  public record Round(int number, double seconds, double bound, int cuts, long terms) {}
}
