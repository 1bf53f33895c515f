package org.mirsep;

import java.util.Optional;
import org.mirsep.plugin.Plugin;

/** What the separator has done in one SCIP solve, restarts included. Immutable. */
public final class SeparatorStatistics {
  private final Plugin.Tally tally;

  SeparatorStatistics(Plugin.Tally tally) {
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

  @Override
  public String toString() {
    return tally.toString();
  }
}
