package org.mirsep.memory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.SplitCut;

/** What one run has to tell a memory. Its recipes are read only once they are needed. */
public final class MemoryUpdate {
  /**
   * The result of one search.
   *
   * @param cuts the weightiest first
   */
  public record Result(LabelledModel model, List<SplitCut> cuts) {}

  private final LabelledModel model;
  private final List<Result> results;
  private final @Nullable SolveHistory history;
  private @Nullable List<StoredRecipe> recipes;

  /** The update of some searches, on the model or on forms that it later took. */
  public MemoryUpdate(LabelledModel model, List<Result> results) {
    this(model, results, null);
  }

  /** The same for a solve, with its history by the user's variables of the model. */
  public MemoryUpdate(LabelledModel model, List<Result> results, @Nullable SolveHistory history) {
    this.history = history;
    this.model = model;
    this.results = List.copyOf(results);
  }

  LabelledModel model() {
    return model;
  }

  /** What did not help fades, unless there was no search. */
  Series applyTo(Series old) {
    Series updated = results.isEmpty() ? old : old.after(model.sample(), recipes());
    return history == null
        ? updated
        : updated.with(model.sample(), old.solves().after(model, history));
  }

  boolean isEmpty() {
    return results.isEmpty() && history == null;
  }

  private synchronized List<StoredRecipe> recipes() {
    if (recipes == null) {
      List<StoredRecipe> all = new ArrayList<>();
      results.forEach(result -> write(result, Series.MOST_NUMBERS / results.size(), all));
      recipes = all;
    }
    return recipes;
  }

  private static void write(Result result, long room, List<StoredRecipe> into) {
    RecipeWriter writer = new RecipeWriter(result.model());
    long numbers = 0;
    for (int k = 0;
        k < Math.min(result.cuts().size(), Series.MOST_ENTRIES) && numbers < room;
        k++) {
      StoredRecipe recipe = writer.write(result.cuts().get(k)).orElse(null);
      if (recipe != null) {
        into.add(recipe);
        numbers += recipe.size();
      }
    }
  }
}
