package org.mirsep.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.backend.Backend;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.io.ModelWriter;
import org.mirsep.io.model.Numbered;
import org.mirsep.io.text.OutputFile;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;

/**
 * Whole runs on seeded tiny models. The system properties {@code fuzz.first} and {@code fuzz.count}
 * choose the seeds. The first models that fail are written to {@code target/fuzz}.
 */
class FuzzTest {
  private static final int QUICK_COUNT = 1500;
  private static final int SHOWN = 30;

  private final Map<String, Integer> tally = new TreeMap<>();
  private final List<String> failures = new ArrayList<>();

  @Test
  void randomModelsGetValidCutsAndRightAnswers() throws IOException {
    long first = Long.getLong("fuzz.first", 0);
    int count = Integer.getInteger("fuzz.count", QUICK_COUNT);
    Backend backend = ScipBackend.of(ScipLibrary.load());
    for (long seed = first; seed < first + count; seed++) {
      try {
        Trial trial = new Trial(seed, backend);
        count(trial.outcome());
        trial.check();
      } catch (AssertionError | RuntimeException e) {
        report(seed, e);
      }
    }
    System.out.println(count + " models, " + failures.size() + " failures: " + tally);
    assertTrue(
        failures.isEmpty(),
        () -> "\n" + String.join("\n", failures.subList(0, Math.min(SHOWN, failures.size()))));
    List<String> expected =
        List.of(
            "chains",
            "proofs in fractions",
            "proofs in fractions from cuts",
            "INTEGRAL",
            "INTEGRAL with cuts",
            "INFEASIBLE",
            "INFEASIBLE with cuts",
            "UNBOUNDED");
    assertTrue(count < QUICK_COUNT || tally.keySet().containsAll(expected), tally::toString);
  }

  /** Rows with terms of 1e9 and duals of 1e10, where one rounding error moves the optimum. */
  @ParameterizedTest
  @ValueSource(longs = {5117, 20_489, 23_747})
  void anIllConditionedLpGetsItsExactValue(long seed) {
    new Trial(seed, ScipBackend.of(ScipLibrary.load())).check();
  }

  /** Chains of rank 10 and more, in which an ancestor has left the master and is violated again. */
  @ParameterizedTest
  @ValueSource(longs = {50_179, 70_194, 84_574})
  void theBoundOfALongChainIsThatOfItsTightCuts(long seed) {
    new Trial(seed, ScipBackend.of(ScipLibrary.load())).check();
  }

  /** SCIP finds a node's LP of this model's sub-MIP unbounded, and solves it again and again. */
  @Test
  void aSubMipThatMakesNoProgressEnds() {
    new Trial(26_523, ScipBackend.of(ScipLibrary.load())).check();
  }

  private void count(ClosureOutcome outcome) {
    tally.merge(outcome.status() + (outcome.cuts().isEmpty() ? "" : " with cuts"), 1, Integer::sum);
    if (outcome.cuts().stream().anyMatch(kept -> kept.rank() > 1)) {
      tally.merge("chains", 1, Integer::sum);
    }
    for (ClosureOutcome.KeptCut kept : outcome.cuts()) {
      if (kept.cut().proof().denominator() > 1) {
        tally.merge("proofs in fractions" + (kept.rank() > 1 ? " from cuts" : ""), 1, Integer::sum);
      }
    }
    tally.merge("cuts", outcome.cuts().size(), Integer::sum);
  }

  private void report(long seed, Throwable failure) throws IOException {
    String strategy = Trial.usesPaper(seed) ? "paper" : "default";
    String cause =
        failure instanceof AssertionError
            ? failure.getMessage()
            : failure + " at " + Arrays.stream(failure.getStackTrace()).limit(3).toList();
    failures.add(
        "seed %d (%s, %s): %s".formatted(seed, RandomModels.numbersOf(seed), strategy, cause));
    if (failures.size() <= SHOWN) {
      Path file = Files.createDirectories(Path.of("target", "fuzz")).resolve(seed + ".mps");
      ModelWriter.write(OutputFile.prepare(file), Numbered.model(RandomModels.of(seed)), List.of());
    }
  }
}
