package org.mirsep.scip.solve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Stop;
import org.mirsep.scip.Calls;
import org.mirsep.scip.Native;
import org.mirsep.scip.load.ScipLibrary;

/**
 * A solve whose result another thread can take while SCIP still presolves, since some presolvers
 * heed neither the time limit nor an interrupt.
 */
public final class EarlyResult {
  private final ScipInstance scip;
  private final long api;
  private volatile @Nullable Incumbent best;

  /** For an instance that has not solved yet, and once for each. */
  public EarlyResult(ScipLibrary library, ScipInstance scip) {
    this.scip = scip;
    api = library.api();
    Calls.run("include an event handler", () -> Native.prepareListening(api, scip.pointer()));
  }

  /** As {@link ScipInstance#solve}; {@code firstNamed} is as for {@link ScipInstance#incumbent}. */
  public ScipInstance.Outcome solve(Stop stop, int firstNamed) {
    Runnable listener =
        () -> {
          if (isComplete()) {
            best = scip.incumbent(firstNamed).orElse(null);
          }
        };
    return scip.solve(stop, () -> Native.solveListening(api, scip.pointer(), false, listener));
  }

  /**
   * Whether {@link #best} is all that SCIP has, as its search has not begun. Any thread may ask, as
   * long as none discards the solve or closes the instance.
   */
  public boolean isComplete() {
    int stage = Native.getStage(api, scip.pointer());
    return stage < Native.STAGE_TRANSFORMED
        || (stage < Native.STAGE_SOLVING && Native.getNTotalNodes(api, scip.pointer()) == 0);
  }

  /** The best solution from before the search, for any thread. */
  public Optional<Incumbent> best() {
    return Optional.ofNullable(best);
  }
}
