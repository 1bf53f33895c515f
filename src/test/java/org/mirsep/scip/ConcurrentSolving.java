package org.mirsep.scip;

import static org.junit.jupiter.api.Assumptions.abort;

import java.util.List;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.ScipInstance;

/** Some builds of SCIP, such as conda-forge's 9.2, cannot solve concurrently. */
public final class ConcurrentSolving {
  private ConcurrentSolving() {}

  /** Skips the calling test on such a build. No function of SCIP 9 tells, so this tries. */
  public static void assumeAvailable() {
    try (ScipInstance scip = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE)) {
      scip.load(Models.knapsacks(1, 2, 1));
      scip.shell(List.of("scip", "-q", "-c", "concurrentopt quit"), file -> false);
    } catch (ScipException e) {
      if (!String.valueOf(e.getMessage()).endsWith("no reader or plugin for this")) {
        throw e;
      }
      abort("this SCIP cannot solve concurrently");
    }
  }
}
