package org.mirsep;

import java.util.Objects;
import jscip.Scip;
import org.mirsep.plugin.Plugin;
import org.mirsep.scip.host.Host;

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
 * IllegalStateException} with the failure as its cause.
 */
public final class MirSeparator {
  private final Host host;
  private final Plugin plugin;

  private MirSeparator(Host host) {
    this.host = host;
    plugin = Plugin.includeIn(host);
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
    return new MirSeparator(Host.ofJscipOpt(Objects.requireNonNull(scip, "scip")));
  }

  /**
   * Has the solves that begin from now on start from a memory and add to it. The memory is shared,
   * not copied.
   */
  public void useMemory(SearchMemory memory) {
    plugin.useMemory(Objects.requireNonNull(memory, "memory").memory());
  }

  /**
   * Returns the counts of the current or last solve. Any thread may ask, also after {@code free}.
   *
   * @throws IllegalStateException once, for a failure of the separator that {@code solve()} could
   *     not throw: JSCIPOpt allows that only while a Java message handler has no log file
   */
  public SeparatorStatistics statistics() {
    host.rethrow();
    return new SeparatorStatistics(plugin.statistics());
  }
}
