package org.mirsep.bench.plan;

import java.util.List;
import org.mirsep.bench.plan.Configuration.Kind;

/** The SCIP runs that mirsep is compared with, and their settings files. */
public enum Peer {
  /** SCIP's default separators. */
  SCIP_CUTS("scip-cuts", Kind.ROOT, cutsAlone("", "")),
  /** Chvátal-Gomory cuts from a sub-MIP. By default it would stop after 50 rounds. */
  CGMIP(
      "cgmip",
      Kind.ROOT,
      cutsAlone(
          "emphasis: separating off",
          """
          separating/cgmip/freq = 0
          separating/cgmip/maxroundsroot = -1
          """)),
  /** Relax-and-cut. By default it would wait for a restart and a degenerate LP, and run once. */
  LAGROMORY(
      "lagromory",
      Kind.ROOT,
      cutsAlone(
          "emphasis: separating off",
          """
          separating/lagromory/freq = 0
          separating/lagromory/minrestart = 0
          separating/lagromory/dualdegeneracyratethreshold = 0
          separating/lagromory/maxroundsroot = -1
          """)),
  /** The whole default root node. */
  SCIP_ROOT("scip-root", Kind.ROOT, ""),
  /** A whole default solve. */
  SCIP_SOLVE("scip-solve", Kind.SOLVE, "");

  private final String key;
  private final Kind kind;
  private final String settings;

  Peer(String key, Kind kind, String settings) {
    this.key = key;
    this.kind = kind;
    this.settings = settings;
  }

  public String key() {
    return key;
  }

  public Kind kind() {
    return kind;
  }

  /** The lines of its settings file. */
  public List<String> settings() {
    return settings.lines().filter(line -> !line.isBlank()).toList();
  }

  /**
   * The model as written, with nothing but cuts to move the bound, not even strong branching, and
   * with no stall limit to end them early. SCIP takes emphasis lines only at the top of a file.
   */
  private static String cutsAlone(String emphasis, String parameters) {
    return emphasis
        + """

        emphasis: presolving off
        emphasis: heuristics off
        propagating/maxrounds = 0
        propagating/maxroundsroot = 0
        branching/pscost/priority = 1000000
        separating/maxstallroundsroot = -1
        """
        + parameters;
  }
}
