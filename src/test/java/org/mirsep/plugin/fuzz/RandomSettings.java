package org.mirsep.plugin.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.mirsep.scip.UserProgram.Part;

/** Draws settings that leave the plugin something to do, and make it act at once and briefly. */
final class RandomSettings {
  /** SCIP's own restarts would end a solve that has a limit on them, and would spoil a count. */
  static final List<String> NO_OWN_RESTARTS =
      List.of(
          "presolving/restartfac=1",
          "presolving/immrestartfac=1",
          "presolving/subrestartfac=1",
          "estimation/restarts/restartpolicy=n");

  /** Cheap heuristics, for a cutoff that is known at the root. */
  static final List<String> ROUNDING =
      List.of(
          "heuristics/simplerounding/freq=1",
          "heuristics/rounding/freq=1",
          "heuristics/oneopt/freq=1");

  private final Random random;
  private final List<String> drawn = new ArrayList<>();

  RandomSettings(Random random) {
    this.random = random;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private boolean maybe(double probability, String name, Object... values) {
    boolean chosen = chance(probability);
    if (chosen) {
      drawn.add(name + "=" + values[random.nextInt(values.length)]);
    }
    return chosen;
  }

  private Step.Set take() {
    Step.Set step = new Step.Set(List.copyOf(drawn));
    drawn.clear();
    return step;
  }

  List<Part> partsOff(boolean separatorsOff) {
    List<Part> off = new ArrayList<>();
    if (chance(0.6)) {
      off.add(Part.PRESOLVING);
    }
    if (chance(0.88)) {
      off.add(Part.HEURISTICS);
    }
    if (chance(0.8) || separatorsOff) {
      off.add(Part.SEPARATORS);
    }
    return off;
  }

  Step.Set ofScip() {
    // Those cuts trip an assertion of SCIP's if the first LP is not the root's.
    drawn.add("constraints/SOS1/autocutsfromsos1=false");
    maybe(0.7, "separating/maxroundsroot", 0, 0, 0, 0, 1, 3);
    maybe(0.1, "separating/maxrounds", 1, 2);
    // Always, since switching presolving off forbids restarts.
    maybe(1, "presolving/maxrestarts", -1, -1, -1, -1, -1, 0, 0, 0, 1, 2);
    if (maybe(0.12, "limits/restarts", 0, 0, 1, 2)) {
      drawn.addAll(NO_OWN_RESTARTS);
    }
    if (maybe(
        0.4, "nodeselection/" + pick("bfs", "dfs", "breadthfirst") + "/stdpriority", 1_000_000)) {
      maybe(0.5, "nodeselection/bfs/maxplungedepth", 0);
    }
    // Strong branching solves such small models before they have a tree.
    maybe(0.75, "branching/" + pick("pscost", "mostinf") + "/priority", 1_000_000);
    maybe(0.8, "constraints/components/maxprerounds", 0);
    maybe(0.2, "misc/allowstrongdualreds", false);
    maybe(0.2, "misc/allowweakdualreds", false);
    if (chance(0.3)) {
      drawn.addAll(ROUNDING);
    }
    maybe(0.1, "misc/scaleobj", false);
    maybe(0.3, "conflict/enable", false);
    maybe(0.1, "lp/rowagelimit", 0, 1);
    maybe(0.05, "lp/solvefreq", 2);
    maybe(0.1, "limits/time", 1e6);
    maybe(0.3, "randomization/randomseedshift", 1, 2, 3);
    return take();
  }

  Step.Set ofPlugin() {
    maybe(0.15, "effort", 1);
    maybe(1, "minwork", 1, 2, 2, 4);
    maybe(0.2, "workfactor", 0, 0.1, 1);
    maybe(0.92, "mingain", 0);
    maybe(1, "maxrounds", 1, 2, 3, 3, 5);
    maybe(0.25, "delay", false);
    maybe(0.3, "rank", -1, 1, 2);
    maybe(0.12, "threads", 2);
    maybe(0.5, "race", false);
    // It solves most of these models at once, and so leaves the cuts little to do.
    maybe(0.7, "heuristics/mirsep/freq", -1);
    maybe(0.5, "verify", true);
    if (maybe(0.02, "strategy", "paper")) {
      drawn.addAll(List.of("maxrounds=1", "kbar=2"));
    }
    maybe(0.1, "maxcuts", 1, 3);
    maybe(0.5, "seed", 1, 2, 3);
    maybe(0.5, "takeback", 0, 1e20, 1e20, 1e20);
    return take();
  }

  /** Has the first search take place in the tree, and go far enough to pay for a restart. */
  Step.Set inTheTree() {
    drawn.addAll(
        List.of("separating/maxroundsroot=0", "effort=0", "mingain=0", "maxcuts=-1", "threads=1"));
    drawn.addAll(List.of("strategy=default", "minwork=6"));
    maybe(1, "maxrounds", 4, 6, 10);
    return take();
  }

  Step.Set ofRace() {
    drawn.addAll(List.of("effort=0", "race=true", "threads=2"));
    maybe(0.1, "threads", 3);
    // After a restart, the copy's solutions must find their way into another problem.
    if (maybe(0.3, "limits/autorestartnodes", 2, 4)) {
      drawn.add("limits/restarts=-1");
    }
    return take();
  }

  /** What a user may change while a solve is stopped. */
  Step.Set changes(boolean ofRestarts) {
    maybe(ofRestarts ? 0.25 : 0, "presolving/maxrestarts", -1, 0, 0);
    maybe(0.15, "separating/maxroundsroot", -1, 0);
    maybe(0.15, "effort", 0, 1);
    maybe(0.15, "minwork", 0, 6);
    maybe(0.08, "threads", 1, 2);
    maybe(0.08, "freq", -1, 0, 1);
    return take();
  }

  private String pick(String... names) {
    return names[random.nextInt(names.length)];
  }
}
