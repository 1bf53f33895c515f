package org.mirsep.memory;

import java.util.List;
import java.util.Locale;
import org.mirsep.source.Recipe;

/**
 * What a memory has for one model.
 *
 * @param recipes the most promising first
 * @param history by the user's variables; {@link SolveHistory#NONE} if no solve has left any
 * @param held the recipes in the whole memory
 * @param share of the variables and rows of the most similar kind of model; NaN if it knows none
 */
public record MemoryMatch(List<Recipe> recipes, SolveHistory history, int held, double share) {
  public static final MemoryMatch NOTHING =
      new MemoryMatch(List.of(), SolveHistory.NONE, 0, Double.NaN);

  /** One line for the user. */
  public String summary() {
    if (Double.isNaN(share)) {
      return "the memory is empty";
    }
    return String.format(
        Locale.ROOT,
        "the memory matches %s%d%% of the variables and rows; %d of its %d cuts apply",
        share < Kinds.LEAST_SHARE ? "only " : "",
        Math.round(100 * share),
        recipes.size(),
        held);
  }
}
