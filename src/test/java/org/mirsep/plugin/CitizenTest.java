package org.mirsep.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.plugin.Solve.SMALL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.io.ModelWriter;
import org.mirsep.io.model.Numbered;
import org.mirsep.io.text.OutputFile;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.plugin.report.Statistics;
import org.mirsep.scip.ConcurrentSolving;
import org.mirsep.scip.IdlePricer;
import org.mirsep.scip.Models;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.ScipInstance;

/** The plugin among SCIP's limits, restarts and other plugins. A hang is a failure. */
@Tag("scip")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CitizenTest {
  private static final double OPTIMUM = Solve.optimum(SMALL);

  @TempDir Path folder;

  /** The separator's first call would search one sub-MIP after another for hours. */
  private static Solve endless(String... settings) {
    return Solve.of(Models.knapsacks(30, 200, 1), "effort=1", "strategy=paper", "kbar=20")
        .with("sources=appxmirsep", "maxrounds=-1", "stallrounds=1000000", "timelimit=1e6")
        .with("delay=false", "presolving/maxrounds=0")
        .with(settings);
  }

  /** Each limit allows the search about a second of its hours; the overrun is twenty times that. */
  @ParameterizedTest
  @CsvSource({
    "limits/time=1.5, timeshare=1, TIMELIMIT",
    "limits/time=1000, timeshare=0.001, NODELIMIT",
    "limits/time=1000, timelimit=1, NODELIMIT"
  })
  void keepsToTheTimeLimit(String scipLimit, String ownLimit, ScipStatus expected) {
    String nodes = "limits/nodes=" + (expected == ScipStatus.NODELIMIT ? 1 : -1);
    try (Solve solve = endless(scipLimit, ownLimit, nodes)) {
      Stop overrun = Stop.after(20);
      assertEquals(expected, solve.scip().solve(overrun).status());
      assertFalse(overrun.requested());
      assertTrue(solve.plugin().statistics().calls() > 0);
    }
  }

  @Test
  void anInterruptReachesTheSubScip() {
    Thread solver = Thread.currentThread();
    AtomicBoolean inside = new AtomicBoolean();
    Stop onceInSubScip =
        Stop.never()
            .or(
                () -> {
                  inside.compareAndSet(
                      false, solver.getStackTrace()[0].getMethodName().equals("search"));
                  return inside.get();
                });
    try (Solve solve = endless()) {
      assertEquals(ScipStatus.USERINTERRUPT, solve.scip().solve(onceInSubScip).status());
      assertEquals(1, solve.plugin().statistics().calls());
      assertEquals(
          ScipStatus.NODELIMIT,
          solve
              .with(
                  "freq=-1",
                  "limits/nodes=1",
                  "separating/maxroundsroot=1",
                  "branching/pscost/priority=1000000")
              .run()
              .status());
    }
  }

  @Test
  void keepsToTheMemoryLimit() throws IOException {
    boolean stayedOut = false;
    for (int megabytes = 5; megabytes < 40 && !stayedOut; megabytes++) {
      try (Solve solve = endless("limits/memory=" + megabytes, "limits/nodes=1", "maxrounds=0")) {
        solve.with("separating/maxroundsroot=1", "branching/pscost/priority=1000000");
        stayedOut = solve.log(folder).contains("staying out, as too little of SCIP's memory limit");
        assertEquals(0, solve.plugin().statistics().calls());
      }
    }
    assertTrue(stayedOut);
  }

  @Test
  void survivesRestarts() throws IOException {
    try (Solve solve = Solve.of(SMALL, "effort=1", "maxrounds=1", "limits/autorestartnodes=2")) {
      // Too few rounds to finish at the root, however strong the cuts.
      solve.with("delay=FALSE", "separating/maxroundsroot=2", "branching/pscost/priority=1000000");
      String log = solve.log(folder);
      assertTrue(log.contains("(restart)"), log);
      assertEquals(OPTIMUM, solve.scip().outcome().primalBound(), 1e-6);
      assertTrue(solve.plugin().statistics().calls() > 1);
    }
  }

  @Test
  void solvesAgainAfterFreeTransformAndWithAnotherModel() {
    Mip other = Models.knapsacks(4, 9, 3);
    try (Solve solve = Solve.of(SMALL, "limits/maxorigsol=0", "minwork=5")) {
      solve.run();
      Statistics first = solve.plugin().statistics();
      solve.scip().freeTransform();
      assertEquals(OPTIMUM, solve.run().primalBound(), 1e-6);
      assertEquals(first.cutsFound(), solve.plugin().statistics().cutsFound());
      solve.scip().load(other);
      assertEquals(Solve.optimum(other), solve.run().primalBound(), 1e-6);
    }
  }

  @Test
  void aSolveThatItsCutsHaveEndedLeavesScipAbleToSolveAgainWithKeptStatistics() {
    try (Solve solve = Solve.of(SMALL, "effort=1", "misc/resetstat=false")) {
      assertEquals(ScipStatus.OPTIMAL, solve.run().status());
      solve.scip().freeTransform();
      assertEquals(OPTIMUM, solve.run().dualBound(), 1e-6);
      assertTrue(solve.plugin().statistics().calls() > 0);
      assertEquals(0, solve.scip().parameters().number("misc/resetstat"));
    }
  }

  @Test
  void instancesRunInParallelThreads() throws Exception {
    Callable<Double> task =
        () -> {
          try (Solve solve = Solve.of(SMALL, "effort=1")) {
            return solve.run().primalBound();
          }
        };
    ExecutorService threads = Executors.newFixedThreadPool(4);
    for (Future<Double> value : threads.invokeAll(Collections.nCopies(8, task))) {
      assertEquals(OPTIMUM, value.get(), 1e-6);
    }
    threads.shutdown();
  }

  @Test
  void staysOutWithAPricerAndSaysWhyOnce() throws IOException {
    try (Solve solve = Solve.of(SMALL, "effort=1", "delay=false")) {
      IdlePricer.activateIn(solve.scip());
      String log = solve.log(folder);
      assertEquals(
          1, log.lines().filter(line -> line.contains("staying out, as a pricer")).count());
      assertEquals(0, solve.plugin().statistics().calls());
    }
  }

  @Test
  void saysOnceThatConcurrentSolversRunWithoutIt() throws IOException {
    ConcurrentSolving.assumeAvailable();
    try (Solve solve = Solve.of(SMALL, "parallel/minnthreads=2", "parallel/maxnthreads=2")) {
      String log = solve.log(folder, "concurrentopt");
      assertEquals(
          List.of("mirsep: staying out, as concurrent solvers cannot call into Java"),
          log.lines().filter(line -> line.startsWith("mirsep: ")).toList(),
          log);
      assertEquals(OPTIMUM, solve.scip().outcome().primalBound(), 1e-6);
    }
  }

  @Test
  void cutsWhileColumnsAreOutsideTheLp() throws IOException {
    Mip wide = Models.knapsacks(3, 30, 1);
    Path file = folder.resolve("model.mps");
    ModelWriter.write(OutputFile.prepare(file), Numbered.model(wide), List.of());
    try (Solve solve = Solve.of(SMALL, "effort=1", "reading/dynamiccols=true")) {
      solve.scip().read(file);
      assertEquals(Solve.optimum(wide), solve.run().primalBound(), 1e-6);
      assertTrue(solve.plugin().statistics().cutsApplied() > 0);
    }
  }

  @Test
  void scipCountsEachCutOnce() throws IOException {
    try (Solve solve = Solve.of(SMALL, "effort=1", "limits/nodes=1", "presolving/maxrestarts=0")) {
      String log = solve.log(folder, "optimize display statistics");
      List<String> heads = words(log, "Separators ");
      Statistics tally = solve.plugin().statistics();
      assertTrue(tally.cutsFound() > 0);
      assertEquals(
          tally.cutsFound(),
          Long.parseLong(words(log, "  mirsep ").get(heads.indexOf("FoundCuts"))));
      assertTrue(tally.cutsApplied() <= tally.cutsFound(), tally.toString());
    }
  }

  private static List<String> words(String log, String start) {
    String line = log.lines().filter(each -> each.startsWith(start)).findFirst().orElseThrow();
    return List.of(line.strip().split("\\s+"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "extra: b = 1 -> x0 + x1 <= 1 | ",
        "extra: [ x0 * x1 + x2 ^2 ] <= 3 | ",
        "extra: x0 >= 0 | SOS\\n s: S1:: x0:1 x1:2 x2:3"
      })
  void cutsFromTheLinearRowsOfOtherModels(String row, String section) throws IOException {
    Path file = folder.resolve("model.lp");
    ModelWriter.write(OutputFile.prepare(file), Numbered.model(SMALL), List.of());
    String ending = "Binaries\n b\n" + (section == null ? "" : section.replace("\\n", "\n"));
    Files.writeString(
        file,
        Files.readString(file)
            .replaceFirst("(?im)^Bounds", " " + row + "\n link: b + x3 >= 1\nBounds")
            .replaceFirst("(?im)^End", ending + "\nEnd"));
    try (Solve plain = Solve.of(SMALL, "freq=-1");
        Solve solve = Solve.of(SMALL, "effort=1", "delay=false", "presolving/maxrounds=0")) {
      plain.scip().read(file);
      solve.scip().read(file);
      assertEquals(1, solve.scip().linearPart().leftOut().size());
      assertEquals(plain.run().primalBound(), solve.run().primalBound(), 1e-5);
      assertTrue(solve.plugin().statistics().cutsApplied() > 0);
    }
  }

  @Test
  void includingTwiceOrLateOrAfterFreeingIsAnException() {
    Solve solve = Solve.of(SMALL);
    Host host = solve.scip().host();
    assertThrows(IllegalStateException.class, () -> Plugin.includeIn(host));
    solve.run();
    Statistics before = solve.plugin().statistics();
    solve.close();
    solve.close();
    assertEquals(before, solve.plugin().statistics());
    assertThrows(IllegalStateException.class, () -> Plugin.includeIn(host));
    assertThrows(IllegalStateException.class, solve.plugin()::checkSettings);
    assertThrows(IllegalStateException.class, solve::run);
    try (ScipInstance solved = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE)) {
      solved.load(SMALL);
      solved.solve(Stop.never());
      assertThrows(IllegalStateException.class, () -> Plugin.includeIn(solved.host()));
    }
  }
}
