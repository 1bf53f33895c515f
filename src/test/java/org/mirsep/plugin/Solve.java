package org.mirsep.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.plugin.settings.Setting;
import org.mirsep.scip.Models;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.ScipInstance;

/** A real SCIP with the plugin, which checks every cut's proof. */
record Solve(ScipInstance scip, Plugin plugin) implements AutoCloseable {
  static final Mip SMALL = Models.knapsacks(3, 12, 1);

  /** Branching is next to useless here, and the closure is strong. */
  static final Mip SET_UPS = Models.setUps(5);

  /** A setting without a slash is one of the plugin's. */
  static Solve of(Mip model, String... settings) {
    ScipInstance scip = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE);
    Solve solve = new Solve(scip, Plugin.includeIn(scip.host()));
    scip.load(model);
    return solve.with("verify=true", "maxrounds=15").with(settings);
  }

  /** SCIP has nothing but its tree, so the first turn comes there. */
  static Solve bare(String... settings) {
    return bare(SET_UPS, settings);
  }

  static Solve bare(Mip model, String... settings) {
    Solve solve = of(model, "maxrounds=-1", "presolving/maxrounds=0");
    for (String name :
        List.of(
            "gomory",
            "aggregation",
            "impliedbounds",
            "mixing",
            "zerohalf",
            "clique",
            "mcf",
            "rapidlearning")) {
      solve.with("separating/" + name + "/freq=-1");
    }
    return solve
        .with("branching/pscost/priority=1000000", "estimation/restarts/restartpolicy=n")
        .with(settings);
  }

  static boolean isSearching() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("mirsep-search"));
  }

  Solve with(String... settings) {
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      scip.parameters().set((parts[0].contains("/") ? "" : Setting.PREFIX) + parts[0], parts[1]);
    }
    return this;
  }

  ScipInstance.Outcome run() {
    return scip.solve(Stop.never());
  }

  /** Solves, and returns SCIP's log. */
  String log(Path folder) throws IOException {
    return log(folder, "optimize");
  }

  /** Runs commands of SCIP's shell, and returns its log. */
  String log(Path folder, String commands) throws IOException {
    Path log = folder.resolve("scip.log");
    scip.shell(
        List.of("scip", "-q", "-l", log.toString(), "-c", commands + " quit"), file -> false);
    // Only a change of the log file closes it.
    scip.shell(List.of("scip", "-q", "-l", log + ".next", "-c", "quit"), file -> false);
    return Files.readString(log);
  }

  static double optimum(Mip model) {
    try (Solve plain = of(model, "freq=-1")) {
      return plain.run().primalBound();
    }
  }

  @Override
  public void close() {
    scip.close();
  }
}
