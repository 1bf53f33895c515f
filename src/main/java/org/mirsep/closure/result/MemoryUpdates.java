package org.mirsep.closure.result;

import java.util.List;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.memory.LabelledModel;
import org.mirsep.memory.MemoryUpdate;

/** Puts a search's result into the terms of a memory. */
public final class MemoryUpdates {
  private MemoryUpdates() {}

  /** The cuts that carry most of the bound come first. A search without a round tells nothing. */
  public static List<MemoryUpdate.Result> of(LabelledModel model, ClosureOutcome outcome) {
    if (outcome.rounds() == 0) {
      return List.of();
    }
    return List.of(
        new MemoryUpdate.Result(
            model,
            outcome.cuts().stream().sorted(KeptCut.WEIGHTIEST_FIRST).map(KeptCut::cut).toList()));
  }
}
