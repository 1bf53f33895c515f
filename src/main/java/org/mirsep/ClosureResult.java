package org.mirsep;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.source.SourceKind;

/**
 * The end of a run of {@link MirClosure#optimize}. Bounds are in the model's own sense, with its
 * constant, and are valid however the run ended. One is infinite for an infeasible or unbounded
 * relaxation, and NaN if the run stopped before it was known. Immutable.
 */
public final class ClosureResult {
  /** Why a run ended. */
  public enum Status {
    /** The last LP solution is feasible for the model, so the bound is optimal. */
    INTEGRAL,
    /** APPX-MIR-SEP proved that no cut is violated by 2^-k̄ or more. */
    CLOSURE_REACHED,
    /** No more cuts were found, without that proof. */
    STALLED,
    /** The time was up. */
    TIME_LIMIT,
    /** The rounds were used up. */
    ROUND_LIMIT,
    /** The run was cancelled, or its thread interrupted. */
    INTERRUPTED,
    /** The relaxation is infeasible, with or without cuts. */
    INFEASIBLE,
    /** The relaxation is unbounded. */
    UNBOUNDED
  }

  /**
   * The state after a round.
   *
   * @param number 0 for the first LP
   * @param seconds since the run began
   * @param bound the bound so far
   * @param cuts the number of cuts in the LP
   */
  public record Round(int number, double seconds, double bound, int cuts) {}

  /**
   * The work of one source of cuts.
   *
   * @param seconds spent in it
   * @param cutsFound the violated cuts that it found
   * @param cutsKept those of them that are in {@link ClosureResult#cuts}
   */
  public record Source(double seconds, int cutsFound, int cutsKept) {}

  private final ClosureOutcome outcome;
  private final Status status;
  private final List<Cut> cuts;
  private final double seconds;

  ClosureResult(Model model, ClosureOutcome outcome, double seconds) {
    Status reached = Status.valueOf(outcome.status().name());
    this.outcome = outcome;
    this.status =
        reached == Status.INTEGRAL && !model.named().complete() ? Status.STALLED : reached;
    this.cuts = outcome.cuts().stream().map(kept -> new Cut(model, kept.cut())).toList();
    this.seconds = seconds;
  }

  /** Returns why the run ended; never {@code INTEGRAL} if the model has parts left out. */
  public Status status() {
    return status;
  }

  /** Returns the bound of the LP relaxation without cuts. */
  public double lpBound() {
    return outcome.lpBound();
  }

  /** Returns the bound of the LP relaxation with the {@link #cuts}. */
  public double bound() {
    return outcome.bound();
  }

  /** Returns the cuts, all of rank 1. */
  public List<Cut> cuts() {
    return cuts;
  }

  /** Returns the last LP solution by variable index, as a new array; empty if there is none. */
  public double[] point() {
    return outcome.point().clone();
  }

  /** Returns the number of rounds after the first LP. */
  public int rounds() {
    return outcome.rounds();
  }

  /** Returns the wall time of the run. */
  public double seconds() {
    return seconds;
  }

  /** Returns the state after the first LP and after each round. */
  public List<Round> trace() {
    return outcome.trace().stream().map(ClosureResult::round).toList();
  }

  /** Returns the work of each source that took part, by {@link ClosureSettings#sourceNames}. */
  public Map<String, Source> sources() {
    Map<String, Source> sources = new LinkedHashMap<>();
    for (SourceKind kind : SourceKind.values()) {
      org.mirsep.closure.schedule.SourceTally tally = outcome.sources().get(kind);
      if (tally != null) {
        sources.put(kind.key(), new Source(tally.seconds(), tally.found(), tally.kept()));
      }
    }
    return Collections.unmodifiableMap(sources);
  }

  @Override
  public String toString() {
    return status + ": bound " + bound() + " (LP " + lpBound() + ") with " + cuts.size() + " cuts";
  }

  static Round round(ClosureOutcome.Round round) {
    return new Round(round.number(), round.seconds(), round.bound(), round.cuts());
  }
}
