package org.mirsep.memory;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.mirsep.model.SplitCut;
import org.mirsep.source.Recipe;

/** What searches have found, for each kind of model that they ran on. Thread-safe. */
public final class Memory {
  /** A model that has a smaller share of a kind's variables or rows is of another kind. */
  static final double LEAST_SHARE = 0.25;

  static final int MOST_SERIES = 16;
  static final long MOST_NUMBERS = 4 * Series.MOST_NUMBERS;

  /** The latest used first. */
  private volatile List<Series> all;

  /** An empty memory. */
  public Memory() {
    this(List.of());
  }

  private Memory(List<Series> all) {
    this.all = all;
  }

  /** Reads a file. Every failure's message names the file and the cause. */
  public static Memory read(Path file) throws IOException {
    return new Memory(MemoryFile.read(file));
  }

  /** Checks that a file can be written, and reads it if it is there. */
  public static Memory open(Path file) throws IOException {
    return new Memory(MemoryFile.open(file));
  }

  /** Replaces a file, but keeps what it holds that this memory has not seen. */
  public void write(Path file) throws IOException {
    MemoryFile.update(file, stored -> merged(all, stored));
  }

  /** Takes in what another memory holds. */
  public synchronized void add(Memory other) {
    all = merged(all, other.all);
  }

  private static List<Series> merged(List<Series> own, List<Series> others) {
    List<Series> left = new ArrayList<>(others);
    List<Series> result = new ArrayList<>();
    for (Series series : own) {
      Match match = bestOf(left, other -> other.sample().shareIn(series.sample()));
      result.add(match.isRelated() ? series.mergedWith(left.remove(match.place())) : series);
    }
    result.addAll(left);
    return capped(result);
  }

  private static List<Series> capped(List<Series> series) {
    int kept = 0;
    long numbers = 0;
    while (kept < Math.min(series.size(), MOST_SERIES)
        && numbers + series.get(kept).size() <= MOST_NUMBERS) {
      numbers += series.get(kept++).size();
    }
    return List.copyOf(series.subList(0, kept));
  }

  /** The number of recipes. */
  public int size() {
    return all.stream().mapToInt(series -> series.entries().size()).sum();
  }

  /** What it has for a model. */
  public Recollection recall(LabelledModel model) {
    List<Series> now = all;
    if (now.isEmpty()) {
      return Recollection.NOTHING;
    }
    Match match = bestOf(now, series -> series.sample().shareIn(model));
    if (!match.isRelated()) {
      return new Recollection(List.of(), Payoff.UNKNOWN, size(), match.share());
    }
    Series series = now.get(match.place());
    RecipeReader reader = new RecipeReader(model);
    List<Recipe> recipes = new ArrayList<>();
    series.entries().forEach(entry -> reader.read(entry.recipe()).ifPresent(recipes::add));
    return new Recollection(List.copyOf(recipes), series.payoff(), size(), match.share());
  }

  /**
   * Learns from a search, and lets fade what did not help it.
   *
   * @param cuts those of its result, the weightiest first
   */
  public void learn(LabelledModel model, List<SplitCut> cuts) {
    RecipeWriter writer = new RecipeWriter(model);
    List<StoredRecipe> recipes = new ArrayList<>();
    long numbers = 0;
    for (int k = 0; k < cuts.size() && numbers < Series.MOST_NUMBERS; k++) {
      StoredRecipe recipe = writer.write(cuts.get(k)).orElse(null);
      if (recipe != null) {
        recipes.add(recipe);
        numbers += recipe.size();
      }
    }
    Sample sample = model.sample();
    change(model, series -> series.after(sample, recipes));
  }

  /** Notes whether cuts paid in a solve. */
  public void notePayoff(LabelledModel model, boolean paid) {
    change(model, series -> series.with(series.payoff().after(paid)));
  }

  private synchronized void change(LabelledModel model, UnaryOperator<Series> how) {
    List<Series> changed = new ArrayList<>(all);
    Match match = bestOf(changed, series -> series.sample().shareIn(model));
    Series old = match.isRelated() ? changed.remove(match.place()) : Series.empty(model.sample());
    changed.add(0, how.apply(old));
    all = capped(changed);
  }

  private record Match(int place, double share) {
    boolean isRelated() {
      return share >= LEAST_SHARE;
    }
  }

  private static Match bestOf(List<Series> list, ToDoubleFunction<Series> share) {
    Match best = new Match(-1, 0);
    for (int k = 0; k < list.size(); k++) {
      double own = share.applyAsDouble(list.get(k));
      best = own > best.share() ? new Match(k, own) : best;
    }
    return best;
  }
}
