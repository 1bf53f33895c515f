package org.mirsep.memory;

import java.util.List;
import java.util.Locale;
import org.mirsep.source.Recipe;

/**
 * What a memory has for one model.
 *
 * @param recipes the most promising first
 * @param experience by the user's variables; {@link Experience#NONE} if no solve has left any
 * @param held the recipes in the whole memory
 * @param share of the variables and rows of the most similar kind of model; NaN if it knows none
 */
public record Recollection(List<Recipe> recipes, Experience experience, int held, double share) {
  public static final Recollection NOTHING =
      new Recollection(List.of(), Experience.NONE, 0, Double.NaN);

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
