package org.mirsep.plugin.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.mirsep.memory.Memory;

/**
 * A user's callbacks and starts under the settings and stops of {@link PluginFuzzTest}, and with
 * its system properties. Plain SCIP would have the same callbacks, so each result is held against
 * the model with ordinary rows. A case is played twice, and all share one memory: it fits the
 * second play, and misleads the next case, whose variables have the same names.
 */
@Tag("scip")
class CallbackFuzzTest {
  private static final int QUICK_COUNT = 90;

  private static final Set<String> EXPECTED =
      Set.of(
          "restarts",
          "the plugin's cuts",
          "its restarts",
          "a call in the tree",
          "a violated cut",
          "an offer",
          "a failure at a node",
          "a failure at no node",
          "a start taken",
          "a start rejected");

  private final Map<String, Integer> tally = new TreeMap<>();
  private final List<String> failures = new ArrayList<>();

  @Test
  void aCallbackGivesTheAnswersOfOrdinaryRows() {
    long first = Long.getLong("fuzz.first", 0);
    int count = Integer.getInteger("fuzz.count", QUICK_COUNT);
    Memory memory = new Memory();
    for (long seed = first; seed < first + count; seed++) {
      Scenario scenario = RandomScenario.withCallback(seed, memory);
      Answer right = Answer.secondOpinion(scenario.problem());
      for (int play = 0; play < 2; play++) {
        String name = "seed " + seed + ": ";
        Replay.Story story =
            assertDoesNotThrow(() -> Replay.withPlugin(scenario), () -> name + "\n" + scenario);
        story.events().forEach(event -> count(event, true));
        faultOf(story, right).ifPresent(fault -> failures.add(name + fault + "\n" + scenario));
        count("restarts", story.results().stream().anyMatch(each -> each.restarts() > 0));
        count("the plugin's cuts", story.tallies().stream().anyMatch(each -> each.cutsFound() > 0));
        count("its restarts", story.tallies().stream().anyMatch(each -> each.restarts() > 0));
      }
    }
    System.out.println(count + " cases, " + failures.size() + " failures: " + tally);
    assertEquals(List.of(), failures.stream().limit(3).toList());
    assertTrue(
        count < QUICK_COUNT || (tally.keySet().equals(EXPECTED) && memory.size() > 0),
        tally::toString);
  }

  private static Optional<String> faultOf(Replay.Story story, Answer right) {
    return story.results().stream()
        .flatMap(result -> right.faultOf(result).stream())
        .findFirst()
        .or(() -> story.error().map(Throwable::toString));
  }

  private void count(String event, boolean happened) {
    if (happened) {
      tally.merge(event, 1, Integer::sum);
    }
  }
}
