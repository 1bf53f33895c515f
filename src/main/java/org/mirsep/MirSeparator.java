package org.mirsep;

import java.util.List;
import java.util.Objects;
import jscip.Scip;
import jscip.Variable;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.plugin.Plugin;
import org.mirsep.scip.callback.Start;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.JscipOpt;
import org.mirsep.scip.host.Variables;
import org.mirsep.scip.load.JscipOptLibrary;

/**
 * The separator {@code mirsep} in an application on JSCIPOpt, with SCIP 9 or later. This is the
 * only class that needs JSCIPOpt.
 *
 * <pre>{@code
 * MirSeparator mirsep = MirSeparator.includeIn(scip);
 * scip.setIntParam("separating/mirsep/effort", 1);
 * scip.solve();
 * System.out.println(mirsep.statistics());
 * }</pre>
 *
 * <p>If the separator fails, the solve is interrupted and {@code solve()} throws an {@link
 * IllegalStateException} with the failure as its cause. What a {@linkplain #useCallbacks callback}
 * throws, {@code solve()} throws as it is.
 */
public final class MirSeparator {
  private static final Handles<Variable> VARIABLES = JscipOpt::positionOf;

  private final Scip scip;
  private final Host host;
  private final Plugin plugin;

  private MirSeparator(Scip scip) {
    this.scip = scip;
    host = JscipOpt.hostOf(scip);
    plugin = Plugin.includeIn(host);
  }

  /**
   * Does what {@code System.loadLibrary("jscip")} does, but a failure names its remedy.
   *
   * @throws IllegalStateException if JSCIPOpt's library, or one that it needs, cannot be loaded
   */
  public static void loadJscipOpt() {
    JscipOptLibrary.load();
  }

  /**
   * Adds the separator, and its parameters under {@code separating/mirsep/}, to a SCIP instance. It
   * uses the libscip that JSCIPOpt has loaded, and is freed with the instance.
   *
   * @param scip an instance after {@code create} and before {@code solve}
   * @throws IllegalStateException if the instance is not created, is freed, has begun to solve or
   *     has the separator already, or if its SCIP is of an unsupported version
   */
  public static MirSeparator includeIn(Scip scip) {
    return new MirSeparator(Objects.requireNonNull(scip, "scip"));
  }

  /**
   * Has the solves that begin from now on start from a memory and add to it. The memory is shared,
   * not copied.
   */
  public void useMemory(SearchMemory memory) {
    plugin.useMemory(Objects.requireNonNull(memory, "memory").memory());
  }

  /**
   * Sets the callbacks, once, before {@code solve}. They name variables by the objects of {@code
   * createVar} or {@code getOrigVars}, which must not be released before the solve has ended.
   *
   * @throws IllegalArgumentException if a variable with a priority is not in the problem
   * @throws IllegalStateException if the instance is freed, has begun to solve or has callbacks
   */
  public void useCallbacks(Callbacks<Variable> callbacks) {
    Objects.requireNonNull(callbacks, "callbacks");
    host.requireProblem("callbacks must be set");
    callbacks.includeIn(host, VARIABLES, List.of(), rows -> {});
  }

  /**
   * Gives SCIP a solution to start from, once the model and the callbacks are complete. The values
   * of the variables that are not listed are sought in a short solve, which keeps the others.
   *
   * @return false if the start is rejected: it is infeasible, or could not be completed
   * @throws IllegalArgumentException for a variable that is repeated or not in the problem, or a
   *     value that is not finite
   * @throws IllegalStateException if the instance is freed or has begun to solve
   */
  public boolean addStart(List<Variable> variables, double[] values) {
    host.requireProblem("a start must be given");
    SparseVector given = VARIABLES.vector(variables, values, Variables.original(host), "a start");
    return Start.give(host, given, scip::solve);
  }

  /**
   * Returns the counts of the current or last solve. Any thread may ask, also after {@code free}.
   *
   * @throws IllegalStateException once, for a failure of the separator or a callback that {@code
   *     solve()} could not throw: JSCIPOpt allows that only while a Java message handler has no log
   *     file
   */
  public SeparatorStatistics statistics() {
    host.rethrow();
    return new SeparatorStatistics(plugin.statistics());
  }
}
