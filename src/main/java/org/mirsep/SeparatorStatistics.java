package org.mirsep;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.mirsep.plugin.report.Fields;
import org.mirsep.plugin.report.Statistics;

/** What the separator has done in one SCIP solve, restarts included. Immutable. */
public final class SeparatorStatistics {
  private final Statistics tally;

  SeparatorStatistics(Statistics tally) {
    this.tally = tally;
  }

  /** Returns how often the separator searched for cuts. */
  public long calls() {
    return tally.calls();
  }

  /** Returns the number of cuts that it handed to SCIP. */
  public long cutsFound() {
    return tally.cutsFound();
  }

  /** Returns how often one of them entered SCIP's LP. */
  public long cutsApplied() {
    return tally.cutsApplied();
  }

  /** Returns the wall time of its calls, in seconds. */
  public double seconds() {
    return tally.seconds();
  }

  /** Returns why SCIP got no cut, if it got none. */
  public Optional<String> reason() {
    return tally.reason();
  }

  /**
   * Returns the best bound that the search reached, in the model's sense and with its constant,
   * whether or not SCIP got it. Empty if there was no search.
   */
  public OptionalDouble closureBound() {
    return known(tally.closureBound());
  }

  /** Returns by how much the handovers improved SCIP's dual bound, in all. Never negative. */
  public double boundGained() {
    return tally.boundGained();
  }

  /** Returns how often it had SCIP restart. */
  public long restarts() {
    return tally.restarts();
  }

  /** Returns how many solutions its heuristic has found, each the best so far. */
  public long solutions() {
    return tally.solutions();
  }

  /** Returns the wall time of that heuristic, in seconds. It is no part of {@link #seconds}. */
  public double heuristicSeconds() {
    return tally.heuristicSeconds();
  }

  /** Returns how many solutions SCIP has taken from a racing copy, each the best so far. */
  public long raceSolutions() {
    return tally.raceSolutions();
  }

  /** Returns that copy's dual bound, in the model's sense. Empty without a race or a bound. */
  public OptionalDouble raceBound() {
    return known(tally.raceBound());
  }

  private static OptionalDouble known(double bound) {
    return Double.isNaN(bound) ? OptionalDouble.empty() : OptionalDouble.of(bound);
  }

  /** Returns why the search stopped, or did not begin. The wording may change. */
  public String stopped() {
    return tally.stopped();
  }

  /**
   * Returns the work of each source that was called, by {@link ClosureSettings#sourceNames}, summed
   * over the searches of the solve.
   */
  public Map<String, ClosureResult.Source> sources() {
    Map<String, ClosureResult.Source> sources = new LinkedHashMap<>();
    tally.sources().forEach((key, source) -> sources.put(key, ClosureResult.Source.of(source)));
    return Collections.unmodifiableMap(sources);
  }

  /**
   * Returns all the statistics by name, as for a log: numbers, texts, and nested maps for the
   * sources. An unknown bound is NaN, and a missing reason is null.
   */
  public Map<String, @Nullable Object> asMap() {
    return Fields.of(tally);
  }

  @Override
  public String toString() {
    return tally.toString();
  }
}
