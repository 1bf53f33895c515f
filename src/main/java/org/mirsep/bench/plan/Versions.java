package org.mirsep.bench.plan;

import java.util.Objects;
import org.mirsep.scip.load.ScipLibrary;

/** The releases that an experiment measures. */
public record Versions(String mirsep, String scip) {
  /** Those of this process. */
  public static Versions here() {
    return new Versions(ofMirsep(), ScipLibrary.load().version());
  }

  /** From the jar's manifest. */
  public static String ofMirsep() {
    return Objects.requireNonNullElse(
        Versions.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  /** For reports: mirsep's release, and SCIP's if it is not the usual one. */
  public String mark(Versions usual) {
    return scip.equals(usual.scip()) ? mirsep : mirsep + ", SCIP " + scip;
  }
}
