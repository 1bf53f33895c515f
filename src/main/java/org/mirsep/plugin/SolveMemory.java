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
import org.mirsep.memory.Lesson.Verdict;
import org.mirsep.memory.Memory;
import org.mirsep.memory.Payoff;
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
  /** A solve in which cuts have not paid makes the search wait this many times as long. */
  private static final double PATIENCE = 8;

  /** So many such solves count. The wait then ends after about a minute. */
  private static final int MOST_DISAPPOINTMENTS = 2;

  /** A solve teaches what its first searches and its last have found, so many in all. */
  private static final int MOST_SEARCHES = 4;

  /** The memory's part in one search. */
  static final class Briefing {
    private final @Nullable Solve solve;
    private final @Nullable LabelledModel model;
    private final @Nullable OpeningSearch opening;

    private Briefing(
        @Nullable Solve solve, @Nullable LabelledModel model, @Nullable OpeningSearch opening) {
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
          .withRank(opening == null ? plan.rank() : 1);
    }

    boolean isOpening() {
      return opening != null;
    }

    /** Takes each of the search's outcomes, on any thread. */
    void report(ClosureOutcome outcome) {
      if (opening != null) {
        opening.note(outcome);
      }
      if (solve != null && model != null) {
        solve.note(model, outcome);
      }
    }
  }

  private final Host host;
  private final Plugin plugin;
  private volatile @Nullable Memory given;
  private @Nullable Original original;
  private @Nullable Solve solve;
  private @Nullable OpeningSearch opening;
  private @Nullable SolveExperience experience;
  private volatile @Nullable IOException writeFailure;
  private boolean met;

  /** For a copy: the user's problem as the copy was made, and its memory. */
  private record Original(LabelledModel.Variables variables, Solve solve) {}

  SolveMemory(Host host, Plugin plugin) {
    this.host = host;
    this.plugin = plugin;
  }

  /** For the solves that begin from now on. */
  void use(@Nullable Memory memory) {
    given = memory;
  }

  /** Throws now what a file that cannot be used would cause in the solve. */
  void check() {
    Optional<Path> file = file();
    if (file.isPresent()) {
      open(file.get());
    }
  }

  private Optional<Path> file() {
    String name = host.parameters().text(Setting.MEMORY.key());
    try {
      return name.isBlank() ? Optional.empty() : Optional.of(Path.of(name));
    } catch (InvalidPathException e) {
      throw new BadSettingException(Setting.MEMORY, String.valueOf(e.getMessage()));
    }
  }

  private static Memory open(Path file) {
    try {
      return Memory.open(file);
    } catch (IOException e) {
      throw new BadSettingException(Setting.MEMORY, String.valueOf(e.getMessage()));
    }
  }

  /** At a solve's first node, reads the file and tells how much matches. */
  void meet(FocusNode node) {
    if (opening != null) {
      opening.observe(node);
    }
    if (met) {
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
    writeFailure = null;
    Optional<Path> file = file();
    Memory shared = given;
    Memory memory = shared == null ? new Memory() : shared;
    file.map(SolveMemory::open).ifPresent(memory::add);
    LabelledModel model =
        new LabelledModel(node.snapshot().lp(), variables(node), UserVariables.rowNames(node));
    Recollection known = memory.recall(model);
    Log.line(host, known.summary());
    Solve begun = new Solve(memory, file, model, known.payoff(), plugin);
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

  /**
   * The factor on the search's usual wait: 0 where cuts have paid, and more where they have not.
   */
  double patience() {
    Payoff payoff = solve == null ? Payoff.UNKNOWN : solve.payoff;
    int solves = Math.min(payoff.solves(), MOST_DISAPPOINTMENTS);
    return payoff.mean() > 0 ? 0 : Math.pow(PATIENCE, -payoff.mean() * solves);
  }

  /** For a search on some rows of the node's snapshot, whose numbers there are the origins. */
  Briefing brief(FocusNode node, Mip rows, int[] origins) {
    Solve current = solve;
    if (current == null) {
      return new Briefing(null, null, null);
    }
    List<String> names = UserVariables.rowNames(node);
    LabelledModel model =
        new LabelledModel(
            rows, variables(node), Arrays.stream(origins).mapToObj(names::get).toList());
    if (opening != null || !startsEarly()) {
      return new Briefing(current, model, null);
    }
    opening = new OpeningSearch(node);
    current.opening = opening;
    return new Briefing(current, model, opening);
  }

  /** Whether the first search is ahead of its usual time, and its rank is up to the plugin. */
  private boolean startsEarly() {
    return patience() == 0
        && host.parameters().number(Setting.EFFORT.key()) == 0
        && host.parameters().number(Setting.RANK.key()) == 0;
  }

  /** Writes the file, if it is missing or lacks something that the solve has taught. */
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
    opening = null;
    experience = null;
    met = false;
  }

  /** What one solve has found so far. Thread-safe. */
  private static final class Solve {
    final Memory memory;
    final Optional<Path> file;
    final Payoff payoff;
    final Memory.Draft draft;
    volatile @Nullable OpeningSearch opening;
    private final LabelledModel model;
    private final Map<LabelledModel, ClosureOutcome> searches = new LinkedHashMap<>();
    private final Plugin plugin;
    private @Nullable Lesson lesson;
    private @Nullable Experience experience;
    private Verdict verdict = Verdict.UNKNOWN;
    private boolean news;

    Solve(Memory memory, Optional<Path> file, LabelledModel model, Payoff payoff, Plugin plugin) {
      this.memory = memory;
      this.file = file;
      this.model = model;
      this.payoff = payoff;
      this.plugin = plugin;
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

    /** Cuts have paid if SCIP was given some, or a bound, and an opening search kept up. */
    private Verdict judge() {
      OpeningSearch early = opening;
      if (searches.isEmpty()) {
        return Verdict.UNKNOWN;
      }
      if (!plugin.hasHandedOver()) {
        return Verdict.UNPAID;
      }
      double treeShare = experience == null ? 0 : experience.treeWork() / experience.work();
      return early == null ? Verdict.PAID : early.verdict(treeShare);
    }

    private synchronized Lesson lesson() {
      Verdict latest = judge();
      if (lesson == null || latest != verdict) {
        List<Lesson.Result> results = new ArrayList<>();
        searches.forEach((searched, outcome) -> results.addAll(Lessons.of(searched, outcome)));
        verdict = latest;
        lesson = new Lesson(model, results, verdict, experience);
      }
      return lesson;
    }
  }
}
