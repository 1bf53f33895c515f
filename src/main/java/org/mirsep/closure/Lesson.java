package org.mirsep.closure;

import java.util.Comparator;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.memory.LabelledModel;
import org.mirsep.memory.Memory;

/** Passes a search's result to a memory. */
public final class Lesson {
  private Lesson() {}

  /** The cuts that carry most of the bound come first. A search without a round tells nothing. */
  public static void teach(Memory memory, LabelledModel model, ClosureOutcome outcome) {
    if (outcome.rounds() > 0) {
      memory.learn(
          model,
          outcome.cuts().stream()
              .sorted(Comparator.comparingDouble(Lesson::weight).reversed())
              .map(KeptCut::cut)
              .toList());
    }
  }

  private static double weight(KeptCut kept) {
    return kept.dual() * kept.cut().inequality().terms().norm();
  }
}
