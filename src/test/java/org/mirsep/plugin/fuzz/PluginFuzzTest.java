package org.mirsep.plugin.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mirsep.plugin.fuzz.RandomScenario.Mode;
import org.mirsep.plugin.report.Log;
import org.mirsep.plugin.report.Statistics;

/**
 * Seeded models, settings and life cycles, with and without the plugin. The system properties
 * {@code fuzz.first}, {@code fuzz.count} and {@code fuzz.step} choose the seeds. A case stays in
 * {@code target/fuzz} unless it passes, so that one which crashes the process is found there too.
 */
@Tag("scip")
class PluginFuzzTest {
  private static final int QUICK_COUNT = 720;
  private static final int SHOWN = 3;

  /** A case in which plain SCIP fails tests little, so there must be few. */
  private static final double MOST_FAULTS_OF_SCIP = 0.01;

  private static final String CUTS = "cuts handed over";
  private static final String BOUND = "a bound handed over";
  private static final String RESTART = "a restart by the plugin";
  private static final String TAKEN_BACK = "cuts taken back";
  private static final String SOLUTION = "a solution by the heuristic";
  private static final String RACE_SOLUTION = "a solution by the copy";
  private static final String RACE_WON = "a proof by the copy";
  private static final String EXPLORED = "separation in probing or a dive";
  private static final String SCIP_FAILS = "plain SCIP fails";

  /** The number of cases in which each thing has happened. */
  private final Map<String, Integer> tally = new TreeMap<>();

  private final List<String> failures = new ArrayList<>();

  /** The plugin's debug lines in the present case. */
  private final ListAppender<ILoggingEvent> lines = new ListAppender<>();

  /** For long runs, without Maven. */
  public static void main(String[] arguments) throws IOException {
    new PluginFuzzTest().scipGivesTheSameAnswersWithThePlugin();
  }

  @Test
  void scipGivesTheSameAnswersWithThePlugin() throws IOException {
    long first = Long.getLong("fuzz.first", 0);
    int count = Integer.getInteger("fuzz.count", QUICK_COUNT);
    int step = Integer.getInteger("fuzz.step", 1);
    Logger logger = (Logger) Log.logger();
    logger.setLevel(Level.DEBUG);
    logger.setAdditive(false);
    logger.addAppender(lines);
    lines.start();
    try {
      for (long k = 0; k < count; k++) {
        lines.list.clear();
        run(first + k * step);
      }
    } finally {
      logger.detachAppender(lines);
      logger.setAdditive(true);
      logger.setLevel(null);
    }
    System.out.println(count + " cases, " + failures.size() + " failures: " + tally);
    assertTrue(
        failures.isEmpty(),
        () -> "\n" + String.join("\n", failures.stream().limit(SHOWN).toList()));
    if (count >= QUICK_COUNT && step == 1) {
      List<String> expected =
          List.of(
              CUTS,
              BOUND,
              RESTART,
              TAKEN_BACK,
              SOLUTION,
              RACE_SOLUTION,
              RACE_WON,
              EXPLORED,
              "a race that the user has changed",
              "a race that the user has failed",
              "OPTIMAL",
              "INFEASIBLE",
              "TOTALNODELIMIT",
              "USERINTERRUPT");
      expected.forEach(event -> assertTrue(tally.containsKey(event), "no case has " + event));
      assertTrue(tally.getOrDefault(SCIP_FAILS, 0) <= MOST_FAULTS_OF_SCIP * count, tally::toString);
    }
  }

  private void run(long seed) throws IOException {
    String name = "seed " + seed + " (" + Mode.of(seed) + "): ";
    Scenario scenario = RandomScenario.of(seed);
    Path file =
        Files.createDirectories(Path.of("target", "fuzz")).resolve("plugin-" + seed + ".lp");
    Files.writeString(file, scenario.toString());
    Optional<String> fault;
    try {
      Comparison comparison = new Comparison(scenario);
      comparison
          .faultOfScip()
          .ifPresent(text -> System.out.println(name + SCIP_FAILS + ": " + text));
      count(comparison);
      fault = comparison.fault();
    } catch (RuntimeException e) {
      fault = Optional.of(e + " at " + List.of(e.getStackTrace()).stream().limit(SHOWN).toList());
    }
    if (fault.isPresent()) {
      System.out.println(name + fault.get());
      failures.add(name + fault.get() + "\n" + scenario);
    } else {
      Files.deleteIfExists(file);
    }
  }

  private void count(Comparison comparison) {
    Replay.Story story = comparison.withPlugin();
    List<Statistics> tallies = story.tallies();
    count(CUTS, tallies.stream().anyMatch(solve -> solve.cutsFound() > 0));
    count(BOUND, tallies.stream().anyMatch(solve -> solve.boundGained() > 0));
    count(
        RESTART,
        tallies.stream().anyMatch(solve -> solve.restarts() > 0)
            && story.results().stream().anyMatch(result -> result.restarts() > 0));
    count(
        TAKEN_BACK,
        lines.list.stream().anyMatch(line -> line.getMessage().contains("taking back")));
    count(SOLUTION, tallies.stream().anyMatch(solve -> solve.solutions() > 0));
    count(RACE_SOLUTION, tallies.stream().anyMatch(solve -> solve.raceSolutions() > 0));
    count(RACE_WON, tallies.stream().anyMatch(solve -> solve.stopped().contains("copy's bound")));
    count(EXPLORED, story.explorations() > 0);
    story.disturbances().stream().distinct().forEach(what -> count(what, true));
    count(SCIP_FAILS, comparison.faultOfScip().isPresent());
    story.results().stream()
        .map(result -> result.outcome().status().name())
        .distinct()
        .forEach(status -> count(status, true));
  }

  private void count(String event, boolean happened) {
    if (happened) {
      tally.merge(event, 1, Integer::sum);
    }
  }
}
