package org.mirsep.memory;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.mirsep.source.Recipe;

/** What searches have found, for each kind of model that they ran on. Thread-safe. */
public final class Memory {
  /** Runs that are never freed must not be kept for ever. */
  private static final int MOST_DRAFTS = 32;

  private final List<Draft> drafts = new ArrayList<>();

  /** Guards {@link #seen}, so that searches need not wait for a file. */
  private final Object fileTurn = new Object();

  /** The latest used first. */
  private List<Series> all;

  /** The same as it was last read or written. What a file has beyond that is from other jobs. */
  private List<Series> seen;

  /** An empty memory. */
  public Memory() {
    this(List.of());
  }

  private Memory(List<Series> all) {
    this.all = all;
    seen = all;
  }

  /** Reads a file. Every failure's message names the file and the cause. */
  public static Memory read(Path file) throws IOException {
    return new Memory(MemoryFile.read(file));
  }

  /** Replaces a file, but keeps what it holds that this memory has not seen. */
  public void write(Path file) throws IOException {
    synchronized (fileTurn) {
      List<Series> own = view();
      MemoryFile.update(file, stored -> Kinds.merged(own, stored, seen));
      seen = own;
    }
  }

  /** Checks that a file can be written, and takes in what it holds if it is there. */
  public void add(Path file) throws IOException {
    synchronized (fileTurn) {
      List<Series> stored = MemoryFile.open(file);
      synchronized (this) {
        all = Kinds.merged(all, stored, seen);
        seen = all;
      }
    }
  }

  /** The number of recipes. */
  public int size() {
    return size(view());
  }

  private static int size(List<Series> list) {
    return list.stream().mapToInt(series -> series.entries().size()).sum();
  }

  /** What it has for a model. */
  public MemoryMatch recall(LabelledModel model) {
    return recall(view(), model, model);
  }

  /** The recipes of a model's kind, for one of its forms. */
  private static MemoryMatch recall(List<Series> list, LabelledModel model, LabelledModel form) {
    if (list.isEmpty()) {
      return MemoryMatch.NOTHING;
    }
    Kinds.Match match = Kinds.match(list, model);
    if (!match.isRelated()) {
      return new MemoryMatch(List.of(), SolveHistory.NONE, size(list), match.share());
    }
    Series series = list.get(match.place());
    RecipeReader reader = new RecipeReader(form);
    List<Recipe> recipes = new ArrayList<>();
    series.entries().forEach(entry -> reader.read(entry.recipe()).ifPresent(recipes::add));
    StoredHistory solves = series.solves();
    SolveHistory history = solves.count() == 0 ? SolveHistory.NONE : solves.readFor(model);
    return new MemoryMatch(List.copyOf(recipes), history, size(list), match.share());
  }

  /** Learns from a run that is over. */
  public synchronized void learn(MemoryUpdate update) {
    all = Kinds.updated(all, update);
  }

  /** Begins to learn from a run whose update may still change. */
  public synchronized Draft draft(LabelledModel model, Supplier<MemoryUpdate> update) {
    if (drafts.size() == MOST_DRAFTS) {
      drafts.get(0).commit();
    }
    Draft draft = new Draft(model, update);
    drafts.add(draft);
    return draft;
  }

  /**
   * An update that counts as it stands whenever the memory is used. SCIP does not tell a separator
   * that it has returned, and the next solve may begin before the last one is freed.
   */
  public final class Draft {
    private final LabelledModel model;
    private final Supplier<MemoryUpdate> update;

    private Draft(LabelledModel model, Supplier<MemoryUpdate> update) {
      this.model = model;
      this.update = update;
    }

    /** What the memory has for a later form of the run's model, with the run's own update. */
    public MemoryMatch recall(LabelledModel form) {
      return Memory.recall(view(), model, form);
    }

    /** Learns the update for good. Further calls do nothing. */
    public void commit() {
      synchronized (Memory.this) {
        if (drafts.remove(this)) {
          learn(update.get());
        }
      }
    }
  }

  private synchronized List<Series> view() {
    List<Series> list = all;
    for (Draft draft : drafts) {
      list = Kinds.updated(list, draft.update.get());
    }
    return list;
  }
}
