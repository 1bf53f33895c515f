package org.mirsep.scip;

import java.nio.file.Path;
import org.mirsep.scip.solve.ScipInstance;

/** A real SCIP pricer that finds no variables, from {@code src/test/c/pricer.c}. */
public final class IdlePricer {
  private IdlePricer() {}

  /** The instance must have a problem. */
  public static void activateIn(ScipInstance scip) {
    Path library = Path.of("target", "native", System.mapLibraryName("idle_pricer"));
    System.load(library.toAbsolutePath().toString());
    Calls.check("activate a pricer", activate(scip.host().api(), scip.pointer()));
  }

  private static native int activate(long api, long scip);
}
