package org.mirsep.plugin.warmstart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.result.MemoryUpdates;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.memory.LabelledModel;
import org.mirsep.memory.Memory;
import org.mirsep.memory.MemoryMatch;
import org.mirsep.memory.MemoryUpdate;
import org.mirsep.memory.SolveHistory;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.plugin.report.Log;
import org.mirsep.plugin.settings.BadSettingException;
import org.mirsep.plugin.settings.Setting;
import org.mirsep.plugin.settings.Settings;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.UserVariables;

/**
 * A plugin's dealings with its {@link Memory}, if it has one. The memory knows the user's
 * variables, since presolve differs from solve to solve. Only SCIP's thread calls it, but for a
 * {@link SearchStart}'s report and {@link #use}.
 */
public final class WarmStart {
  /**
   * A solve saves on its way after so much work, a few seconds, and again whenever its work has
   * doubled. So a process that is killed loses half of a long solve at most.
   */
  public static final double FIRST_SAVE = 1e9;

  /** A solve stores what its first searches and its last have found, so many in all. */
  private static final int MOST_SEARCHES = 4;

  /** The memory's part in one search. */
  public static final class SearchStart {
    private final @Nullable Solve solve;
    private final @Nullable LabelledModel model;
    private final boolean warmStarted;

    private SearchStart(@Nullable Solve solve, @Nullable LabelledModel model, boolean warmStarted) {
      this.solve = solve;
      this.model = model;
      this.warmStarted = warmStarted;
    }

    /** A warm-started search keeps to rank 1, as a cut from cuts cannot be made again. */
    public SearchPlan applyTo(SearchPlan plan) {
      if (solve == null || model == null) {
        return plan;
      }
      return plan.withRecalled(solve.draft.recall(model).recipes())
          .withRank(warmStarted ? 1 : plan.rank());
    }

    public boolean isWarmStarted() {
      return warmStarted;
    }

    /** Takes each of the search's outcomes, on any thread. */
    public void report(ClosureOutcome outcome) {
      if (solve != null && model != null) {
        solve.note(model, outcome);
      }
    }
  }

  private final Host host;
  private volatile @Nullable Memory given;
  private @Nullable Original original;
  private @Nullable Solve solve;
  private @Nullable HistoryExchange history;
  private volatile @Nullable IOException writeFailure;
  private boolean met;
  private boolean searched;
  private double nextSave = FIRST_SAVE;

  /** For a copy: the user's problem as the copy was made, and its memory. */
  private record Original(LabelledModel.Variables variables, Solve solve) {}

  public WarmStart(Host host) {
    this.host = host;
  }

  /** For the solves that begin from now on. */
  public void use(@Nullable Memory memory) {
    given = memory;
  }

  /** Throws now what a file that cannot be used would cause in the solve. */
  public void check() {
    file().ifPresent(file -> read(file, new Memory()));
  }

  private Optional<Path> file() {
    String name = host.parameters().text(Setting.MEMORY.key());
    try {
      return name.isBlank() ? Optional.empty() : Optional.of(Path.of(name));
    } catch (InvalidPathException e) {
      throw new BadSettingException(Setting.MEMORY, String.valueOf(e.getMessage()));
    }
  }

  private static void read(Path file, Memory into) {
    try {
      into.add(file);
    } catch (IOException e) {
      throw new BadSettingException(Setting.MEMORY, String.valueOf(e.getMessage()));
    }
  }

  /** A new solve begins. */
  public void start() {
    writeFailure = null;
  }

  /** For each call. At a solve's first, reads the file and tells how much matches. */
  public void meet(FocusNode node) {
    if (met) {
      saveIfDue();
      return;
    }
    if (original != null) {
      solve = original.solve();
    } else if (given != null || file().isPresent()) {
      solve = begin(node);
    }
    met = true;
  }

  /** Empty without a memory, and in a copy. */
  public Optional<HistoryExchange> history() {
    return Optional.ofNullable(history);
  }

  private Solve begin(FocusNode node) {
    Optional<Path> file = file();
    Memory shared = given;
    Memory memory = shared == null ? new Memory() : shared;
    file.ifPresent(path -> read(path, memory));
    LabelledModel model =
        new LabelledModel(node.snapshot().lp(), variables(node), UserVariables.rowNames(node));
    MemoryMatch known = memory.recall(model);
    Log.line(host, known.summary());
    Solve begun = new Solve(memory, file, model, !known.recipes().isEmpty());
    history = new HistoryExchange(node, known.history(), begun::note);
    return begun;
  }

  /** Has the plugin of a copy of the node's problem take part in this solve. */
  public void shareWith(WarmStart copy, FocusNode node) {
    if (solve != null) {
      copy.original = new Original(variables(node), solve);
    }
  }

  /** A copy's first variables are those of the presolved problem that it was made from. */
  private LabelledModel.Variables variables(FocusNode node) {
    UserVariables own = UserVariables.at(node);
    LabelledModel.Variables outer =
        original == null ? LabelledModel.Variables.asWritten(own.names()) : original.variables();
    SparseMatrix terms = own.terms();
    int[] columns = new int[outer.columns().length];
    double[] factors = new double[columns.length];
    Arrays.fill(columns, -1);
    for (int v = 0; v < columns.length; v++) {
      int line = outer.columns()[v];
      if (line >= 0 && terms.length(line) == 1) {
        columns[v] = terms.index()[terms.start()[line]];
        factors[v] = outer.factors()[v] * terms.value()[terms.start()[line]];
      }
    }
    return new LabelledModel.Variables(outer.names(), columns, factors);
  }

  /** Whether some cuts of earlier runs apply to this solve. */
  public boolean hasCuts() {
    return solve != null && solve.hasCuts;
  }

  /** For a search on some rows of the node's snapshot, whose numbers there are the origins. */
  public SearchStart forSearch(FocusNode node, Mip rows, int[] origins) {
    Solve current = solve;
    if (current == null) {
      return new SearchStart(null, null, false);
    }
    List<String> names = UserVariables.rowNames(node);
    LabelledModel model =
        new LabelledModel(
            rows, variables(node), Arrays.stream(origins).mapToObj(names::get).toList());
    boolean warmStarted = !searched && startsEarly();
    searched = true;
    return new SearchStart(current, model, warmStarted);
  }

  /** Whether the first search is ahead of its usual time, and its rank is up to the plugin. */
  private boolean startsEarly() {
    return hasCuts()
        && !Settings.isRootEffort(host.parameters())
        && host.parameters().number(Setting.RANK.key()) == 0;
  }

  private void saveIfDue() {
    double work = solve == null ? 0 : solve.work();
    if (work >= nextSave) {
      nextSave = 2 * work;
      save();
    }
  }

  /**
   * Writes the file, if it is missing or lacks something that the solve has found. However often
   * that is, the solve counts once.
   */
  public void save() {
    Solve current = solve;
    if (current == null || original != null || current.file.isEmpty()) {
      return;
    }
    if (current.takeNews() || writeFailure != null) {
      try {
        current.memory.write(current.file.get());
        writeFailure = null;
      } catch (IOException e) {
        if (writeFailure == null) {
          host.say(Setting.NAME + ": " + e.getMessage());
        }
        writeFailure = e;
      }
    }
  }

  /**
   * Why the latest {@link #save} of the current or last solve failed, if it did. Its message names
   * the file and the cause. For any thread, also after {@link #end}.
   */
  public Optional<IOException> writeFailure() {
    return Optional.ofNullable(writeFailure);
  }

  /** The solve is over for good. */
  public void end() {
    if (solve != null && original == null) {
      solve.draft.commit();
      save();
    }
    solve = null;
    searched = false;
    nextSave = FIRST_SAVE;
    history = null;
    met = false;
  }

  /** What one solve has found so far. Thread-safe. */
  private static final class Solve {
    final Memory memory;
    final Optional<Path> file;
    final boolean hasCuts;
    final Memory.Draft draft;
    private final LabelledModel model;
    private final Map<LabelledModel, ClosureOutcome> searches = new LinkedHashMap<>();
    private @Nullable MemoryUpdate update;
    private @Nullable SolveHistory history;
    private boolean news;

    Solve(Memory memory, Optional<Path> file, LabelledModel model, boolean hasCuts) {
      this.memory = memory;
      this.file = file;
      this.model = model;
      this.hasCuts = hasCuts;
      news = file.filter(Files::notExists).isPresent();
      draft = memory.draft(model, this::update);
    }

    synchronized void note(LabelledModel searched, ClosureOutcome outcome) {
      if (searches.size() == MOST_SEARCHES && !searches.containsKey(searched)) {
        searches.remove(List.copyOf(searches.keySet()).get(MOST_SEARCHES - 1));
      }
      searches.put(searched, outcome);
      update = null;
      news = true;
    }

    synchronized void note(SolveHistory latest) {
      history = latest;
      update = null;
      news = true;
    }

    synchronized boolean takeNews() {
      boolean had = news;
      news = false;
      return had;
    }

    /** That of SCIP and of the searches. */
    synchronized double work() {
      long steps = searches.values().stream().mapToLong(ClosureOutcome::work).sum();
      return (history == null ? 0 : history.work()) + (double) steps;
    }

    private synchronized MemoryUpdate update() {
      if (update == null) {
        List<MemoryUpdate.Result> results = new ArrayList<>();
        searches.forEach(
            (searched, outcome) -> results.addAll(MemoryUpdates.of(searched, outcome)));
        update = new MemoryUpdate(model, results, history);
      }
      return update;
    }
  }
}
