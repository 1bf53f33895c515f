package org.mirsep.memory;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.mirsep.source.Recipe;

/** What searches have found, for each kind of model that they ran on. Thread-safe. */
public final class Memory {
  /** A model that has a smaller share of a kind's variables or rows is of another kind. */
  static final double LEAST_SHARE = 0.25;

  static final int MOST_SERIES = 16;
  static final long MOST_NUMBERS = 4 * Series.MOST_NUMBERS;

  /** Runs that are never freed must not be kept for ever. */
  private static final int MOST_DRAFTS = 32;

  private final List<Draft> drafts = new ArrayList<>();

  /** The latest used first. */
  private List<Series> all;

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
    List<Series> own = view();
    MemoryFile.update(file, stored -> merged(own, stored));
  }

  /** Takes in what another memory holds. */
  public void add(Memory other) {
    List<Series> others = other.view();
    synchronized (this) {
      all = merged(all, others);
    }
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
    return size(view());
  }

  private static int size(List<Series> list) {
    return list.stream().mapToInt(series -> series.entries().size()).sum();
  }

  /** What it has for a model. */
  public Recollection recall(LabelledModel model) {
    return recall(view(), model, model);
  }

  /** The recipes of a model's kind, for one of its forms. */
  private static Recollection recall(List<Series> list, LabelledModel model, LabelledModel form) {
    if (list.isEmpty()) {
      return Recollection.NOTHING;
    }
    Match match = bestOf(list, series -> series.sample().shareIn(model));
    if (!match.isRelated()) {
      return new Recollection(
          List.of(), Payoff.UNKNOWN, Experience.NONE, size(list), match.share());
    }
    Series series = list.get(match.place());
    RecipeReader reader = new RecipeReader(form);
    List<Recipe> recipes = new ArrayList<>();
    series.entries().forEach(entry -> reader.read(entry.recipe()).ifPresent(recipes::add));
    StoredExperience solves = series.solves();
    Experience experience = solves.count() == 0 ? Experience.NONE : solves.readFor(model);
    return new Recollection(
        List.copyOf(recipes), series.payoff(), experience, size(list), match.share());
  }

  /** Learns from a run that is over. */
  public synchronized void learn(Lesson lesson) {
    all = taught(all, lesson);
  }

  /** Begins to learn from a run whose lesson may still change. */
  public synchronized Draft draft(LabelledModel model, Supplier<Lesson> lesson) {
    if (drafts.size() == MOST_DRAFTS) {
      drafts.get(0).commit();
    }
    Draft draft = new Draft(model, lesson);
    drafts.add(draft);
    return draft;
  }

  /**
   * A lesson that counts as it stands whenever the memory is used. SCIP does not tell a separator
   * that it has returned, and the next solve may begin before the last one is freed.
   */
  public final class Draft {
    private final LabelledModel model;
    private final Supplier<Lesson> lesson;

    private Draft(LabelledModel model, Supplier<Lesson> lesson) {
      this.model = model;
      this.lesson = lesson;
    }

    /** What the memory has for a later form of the run's model, with the run's own lesson. */
    public Recollection recall(LabelledModel form) {
      return Memory.recall(view(), model, form);
    }

    /** Learns the lesson for good. Further calls do nothing. */
    public void commit() {
      synchronized (Memory.this) {
        if (drafts.remove(this)) {
          learn(lesson.get());
        }
      }
    }
  }

  private synchronized List<Series> view() {
    List<Series> list = all;
    for (Draft draft : drafts) {
      list = taught(list, draft.lesson.get());
    }
    return list;
  }

  private static List<Series> taught(List<Series> list, Lesson lesson) {
    if (lesson.isEmpty()) {
      return list;
    }
    LabelledModel model = lesson.model();
    List<Series> changed = new ArrayList<>(list);
    Match match = bestOf(changed, series -> series.sample().shareIn(model));
    Series old = match.isRelated() ? changed.remove(match.place()) : Series.empty(model.sample());
    changed.add(0, lesson.applyTo(old));
    return capped(changed);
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
