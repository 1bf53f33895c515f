package org.mirsep.source;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** The recipes of one search. Each is handed out once, to whichever thread asks. Thread-safe. */
public final class RecipeQueue {
  public static final RecipeQueue EMPTY = new RecipeQueue(List.of());

  private final List<Recipe> recipes;
  private final AtomicInteger taken = new AtomicInteger();

  public RecipeQueue(List<Recipe> recipes) {
    this.recipes = List.copyOf(recipes);
  }

  /** Whether it has ever had none. */
  public boolean isBlank() {
    return recipes.isEmpty();
  }

  public Optional<Recipe> next() {
    int place = taken.getAndUpdate(count -> Math.min(recipes.size(), count + 1));
    return place < recipes.size() ? Optional.of(recipes.get(place)) : Optional.empty();
  }
}
