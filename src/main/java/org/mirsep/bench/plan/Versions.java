package org.mirsep.bench.plan;

import java.util.Objects;
import org.mirsep.scip.ScipLibrary;

/** The releases that an experiment measures. */
public record Versions(String mirsep, String scip) {
  /** Those of this process. */
  public static Versions here() {
    String mirsep = Versions.class.getPackage().getImplementationVersion();
    return new Versions(
        Objects.requireNonNullElse(mirsep, "unpackaged"), ScipLibrary.load().version());
  }

  /** For reports: mirsep's release, and SCIP's if it is not the usual one. */
  public String mark(Versions usual) {
    return scip.equals(usual.scip()) ? mirsep : mirsep + ", SCIP " + scip;
  }
}
