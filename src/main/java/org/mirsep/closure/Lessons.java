package org.mirsep.closure;

import java.util.Comparator;
import java.util.List;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.memory.LabelledModel;
import org.mirsep.memory.Lesson;

/** Puts a search's result into the terms of a memory. */
public final class Lessons {
  private Lessons() {}

  /** The cuts that carry most of the bound come first. A search without a round tells nothing. */
  public static List<Lesson.Result> of(LabelledModel model, ClosureOutcome outcome) {
    if (outcome.rounds() == 0) {
      return List.of();
    }
    return List.of(
        new Lesson.Result(
            model,
            outcome.cuts().stream()
                .sorted(Comparator.comparingDouble(Lessons::weight).reversed())
                .map(KeptCut::cut)
                .toList()));
  }

  private static double weight(KeptCut kept) {
    return kept.dual() * kept.cut().inequality().terms().norm();
  }
}
