package org.mirsep.memory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.SplitCut;

/** What one run has to tell a memory. Its recipes are read only once they are needed. */
public final class Lesson {
  /**
   * The result of one search.
   *
   * @param cuts the weightiest first
   */
  public record Result(LabelledModel model, List<SplitCut> cuts) {}

  private final LabelledModel model;
  private final List<Result> results;
  private final @Nullable Experience experience;
  private @Nullable List<StoredRecipe> recipes;

  /** The lesson of some searches, on the model or on forms that it later took. */
  public Lesson(LabelledModel model, List<Result> results) {
    this(model, results, null);
  }

  /** The same for a solve, with its experience by the user's variables of the model. */
  public Lesson(LabelledModel model, List<Result> results, @Nullable Experience experience) {
    this.experience = experience;
    this.model = model;
    this.results = List.copyOf(results);
  }

  LabelledModel model() {
    return model;
  }

  /** What did not help fades, unless there was no search. */
  Series applyTo(Series old) {
    Series taught = results.isEmpty() ? old : old.after(model.sample(), recipes());
    return experience == null
        ? taught
        : taught.with(model.sample(), old.solves().after(model, experience));
  }

  boolean isEmpty() {
    return results.isEmpty() && experience == null;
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
