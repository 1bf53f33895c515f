package org.mirsep.plugin;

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
import org.mirsep.closure.Lessons;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.memory.Experience;
import org.mirsep.memory.LabelledModel;
import org.mirsep.memory.Lesson;
import org.mirsep.memory.Memory;
import org.mirsep.memory.Recollection;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.scip.FocusNode;
import org.mirsep.scip.Host;
import org.mirsep.scip.UserVariables;

/**
 * A plugin's dealings with its {@link Memory}, if it has one. The memory knows the user's
 * variables, since presolve differs from solve to solve. Only SCIP's thread calls it, but for a
 * {@link Briefing}'s report and {@link #use}.
 */
final class SolveMemory {
  /**
   * A solve saves on its way after so much work, a few seconds, and again whenever its work has
   * doubled. So a process that is killed loses half of a long solve at most.
   */
  static final double FIRST_SAVE = 1e9;

  /** A solve teaches what its first searches and its last have found, so many in all. */
  private static final int MOST_SEARCHES = 4;

  /** The memory's part in one search. */
  static final class Briefing {
    private final @Nullable Solve solve;
    private final @Nullable LabelledModel model;
    private final boolean opening;

    private Briefing(@Nullable Solve solve, @Nullable LabelledModel model, boolean opening) {
      this.solve = solve;
      this.model = model;
      this.opening = opening;
    }

    /** An opening search keeps to rank 1, as a cut from cuts cannot be made again. */
    SearchPlan applyTo(SearchPlan plan) {
      if (solve == null || model == null) {
        return plan;
      }
      return plan.withRecalled(solve.draft.recall(model).recipes())
          .withRank(opening ? 1 : plan.rank());
    }

    boolean isOpening() {
      return opening;
    }

    /** Takes each of the search's outcomes, on any thread. */
    void report(ClosureOutcome outcome) {
      if (solve != null && model != null) {
        solve.note(model, outcome);
      }
    }
  }

  private final Host host;
  private volatile @Nullable Memory given;
  private @Nullable Original original;
  private @Nullable Solve solve;
  private @Nullable SolveExperience experience;
  private volatile @Nullable IOException writeFailure;
  private boolean met;
  private boolean searched;
  private double nextSave = FIRST_SAVE;

  /** For a copy: the user's problem as the copy was made, and its memory. */
  private record Original(LabelledModel.Variables variables, Solve solve) {}

  SolveMemory(Host host) {
    this.host = host;
  }

  /** For the solves that begin from now on. */
  void use(@Nullable Memory memory) {
    given = memory;
  }

  /** Throws now what a file that cannot be used would cause in the solve. */
  void check() {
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
  void start() {
    writeFailure = null;
  }

  /** For each call. At a solve's first, reads the file and tells how much matches. */
  void meet(FocusNode node) {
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
  Optional<SolveExperience> experience() {
    return Optional.ofNullable(experience);
  }

  private Solve begin(FocusNode node) {
    Optional<Path> file = file();
    Memory shared = given;
    Memory memory = shared == null ? new Memory() : shared;
    file.ifPresent(path -> read(path, memory));
    LabelledModel model =
        new LabelledModel(node.snapshot().lp(), variables(node), UserVariables.rowNames(node));
    Recollection known = memory.recall(model);
    Log.line(host, known.summary());
    Solve begun = new Solve(memory, file, model, !known.recipes().isEmpty());
    experience = new SolveExperience(host, node, known.experience(), begun::note);
    return begun;
  }

  /** Has the plugin of a copy of the node's problem take part in this solve. */
  void shareWith(SolveMemory copy, FocusNode node) {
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
  boolean hasCuts() {
    return solve != null && solve.hasCuts;
  }

  /** For a search on some rows of the node's snapshot, whose numbers there are the origins. */
  Briefing brief(FocusNode node, Mip rows, int[] origins) {
    Solve current = solve;
    if (current == null) {
      return new Briefing(null, null, false);
    }
    List<String> names = UserVariables.rowNames(node);
    LabelledModel model =
        new LabelledModel(
            rows, variables(node), Arrays.stream(origins).mapToObj(names::get).toList());
    boolean opening = !searched && startsEarly();
    searched = true;
    return new Briefing(current, model, opening);
  }

  /** Whether the first search is ahead of its usual time, and its rank is up to the plugin. */
  private boolean startsEarly() {
    return hasCuts()
        && host.parameters().number(Setting.EFFORT.key()) == 0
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
   * Writes the file, if it is missing or lacks something that the solve has taught. However often
   * that is, the solve counts once.
   */
  void save() {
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
          host.say(Plugin.NAME + ": " + e.getMessage());
        }
        writeFailure = e;
      }
    }
  }

  /**
   * Why the latest {@link #save} of the current or last solve failed, if it did. Its message names
   * the file and the cause. For any thread, also after {@link #end}.
   */
  Optional<IOException> writeFailure() {
    return Optional.ofNullable(writeFailure);
  }

  /** The solve is over for good. */
  void end() {
    if (solve != null && original == null) {
      solve.draft.commit();
      save();
    }
    solve = null;
    searched = false;
    nextSave = FIRST_SAVE;
    experience = null;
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
    private @Nullable Lesson lesson;
    private @Nullable Experience experience;
    private boolean news;

    Solve(Memory memory, Optional<Path> file, LabelledModel model, boolean hasCuts) {
      this.memory = memory;
      this.file = file;
      this.model = model;
      this.hasCuts = hasCuts;
      news = file.filter(Files::notExists).isPresent();
      draft = memory.draft(model, this::lesson);
    }

    synchronized void note(LabelledModel searched, ClosureOutcome outcome) {
      if (searches.size() == MOST_SEARCHES && !searches.containsKey(searched)) {
        searches.remove(List.copyOf(searches.keySet()).get(MOST_SEARCHES - 1));
      }
      searches.put(searched, outcome);
      lesson = null;
      news = true;
    }

    synchronized void note(Experience latest) {
      experience = latest;
      lesson = null;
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
      return (experience == null ? 0 : experience.work()) + (double) steps;
    }

    private synchronized Lesson lesson() {
      if (lesson == null) {
        List<Lesson.Result> results = new ArrayList<>();
        searches.forEach((searched, outcome) -> results.addAll(Lessons.of(searched, outcome)));
        lesson = new Lesson(model, results, experience);
      }
      return lesson;
    }
  }
}
