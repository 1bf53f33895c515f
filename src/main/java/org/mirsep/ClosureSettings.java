package org.mirsep;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.memory.Memory;
import org.mirsep.source.Epsilons;
import org.mirsep.source.SourceKind;

/**
 * How {@link MirClosure} searches for cuts. Immutable, and so safe to share between threads: each
 * {@code with} method returns a changed copy, or throws {@link IllegalArgumentException} for a
 * value out of range.
 */
public final class ClosureSettings {
  /** The time limit when neither a time limit nor a round limit is set. */
  public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

  /** The most threads that a run can use. */
  public static final int MAX_THREADS = 256;

  /** For {@link #withRank}: no limit. */
  public static final int ANY_RANK = Integer.MAX_VALUE;

  /** The order in which sources of cuts are tried. */
  public enum Strategy {
    /** The fast path: split LPs over a pool of splits, and sub-MIPs to find new splits. */
    DEFAULT,
    /** The loop of Dash, Günlük and Lodi, as a baseline. */
    PAPER
  }

  /** Writing may pass the time limit by this much, which is a few million terms of dense cuts. */
  private static final double WRITING_GRACE_SECONDS = 1;

  private final SearchPlan options;
  private final @Nullable Duration timeLimit;
  private final Duration writingPerTerm;
  private final @Nullable SearchMemory memory;
  private final UserInput user;

  private ClosureSettings(
      SearchPlan options,
      @Nullable Duration timeLimit,
      Duration writingPerTerm,
      @Nullable SearchMemory memory,
      UserInput user) {
    this.options = options;
    this.timeLimit = timeLimit;
    this.writingPerTerm = writingPerTerm;
    this.memory = memory;
    this.user = user;
  }

  /** Returns the default strategy with every source, rank 1, one thread and seed 0. */
  public static ClosureSettings defaults() {
    return new ClosureSettings(SearchPlan.DEFAULT, null, Duration.ZERO, null, UserInput.NONE);
  }

  /** Returns the names of the sources of cuts, as settings take and results report them. */
  public static List<String> sourceNames() {
    return Arrays.stream(SourceKind.values()).map(SourceKind::key).toList();
  }

  /** Limits the wall time of each call of {@code optimize} or {@code separate}. */
  public ClosureSettings withTimeLimit(Duration limit) {
    require(
        !Objects.requireNonNull(limit, "limit").isNegative(),
        "the time limit must not be negative, but is " + limit);
    return new ClosureSettings(options, limit, writingPerTerm, memory, user);
  }

  /**
   * Ends {@code optimize} early enough for its cuts to be written within a second of the time
   * limit, if each term of a cut or of its split takes this long. The default is zero.
   */
  public ClosureSettings withWritingTime(Duration perTerm) {
    require(
        !Objects.requireNonNull(perTerm, "perTerm").isNegative(),
        "the writing time must not be negative, but is " + perTerm);
    return new ClosureSettings(options, timeLimit, perTerm, memory, user);
  }

  /**
   * Limits the rounds of {@code optimize}; 0 solves the LP relaxation alone. This lifts the default
   * time limit, so that with one thread a run repeats exactly.
   */
  public ClosureSettings withMaxRounds(int rounds) {
    require(rounds >= 0, "the round limit must not be negative, but is " + rounds);
    SearchPlan.Budget old = options.budget();
    return with(options.withBudget(new SearchPlan.Budget(rounds, old.work(), old.stallRounds())));
  }

  /**
   * Lets {@code optimize} derive cuts from earlier cuts, up to this rank or {@link #ANY_RANK}. The
   * default is 1, which is also the rank of all cuts from {@code separate}.
   */
  public ClosureSettings withRank(int rank) {
    require(rank >= 1, "the rank must be 1 or more, not " + rank);
    return with(options.withRank(rank));
  }

  /** Sets the number of threads on which sources run side by side. */
  public ClosureSettings withThreads(int threads) {
    require(
        threads >= 1 && threads <= MAX_THREADS,
        "threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    return with(options.withThreads(threads));
  }

  /** Sets the seed of every random choice. */
  public ClosureSettings withSeed(long seed) {
    return with(options.withSeed(seed));
  }

  /** Sets the strategy. */
  public ClosureSettings withStrategy(Strategy strategy) {
    return with(options.withPaper(Objects.requireNonNull(strategy, "strategy") == Strategy.PAPER));
  }

  /** Switches off these of the {@link #sourceNames}, and switches on all others. */
  public ClosureSettings withoutSources(String... names) {
    return with(options.withSources(EnumSet.complementOf(sources(names))));
  }

  /** Switches on these of the {@link #sourceNames}, and switches off all others. */
  public ClosureSettings withOnlySources(String... names) {
    return with(options.withSources(sources(names)));
  }

  private static EnumSet<SourceKind> sources(String... names) {
    List<String> given = Arrays.asList(names);
    for (String name : given) {
      require(
          sourceNames().contains(name),
          "there is no source '" + name + "'; choose from " + sourceNames());
    }
    EnumSet<SourceKind> sources = EnumSet.allOf(SourceKind.class);
    sources.removeIf(source -> !given.contains(source.key()));
    return sources;
  }

  /**
   * Has the source "user" seek the best cut of each of these splits at each point. A split is π by
   * variable name, with whole numbers on integer variables; π₀ follows from the point. A search
   * throws {@link IllegalArgumentException} for any other.
   */
  public ClosureSettings withSplits(List<? extends Map<String, ? extends Number>> splits) {
    return withSplits(UserInput.fixed(splits));
  }

  /** Like {@link #withSplits(List)}, with splits that depend on the point. */
  public ClosureSettings withSplits(Proposer splits) {
    return with(new UserInput(Objects.requireNonNull(splits, "splits"), user.multipliers()));
  }

  /**
   * Has the source "user" try the MIR cut of each of these combinations of rows at each point. One
   * is λ by row name, of either sign. A search throws {@link IllegalArgumentException} for an
   * unknown row, or a number that is not finite.
   */
  public ClosureSettings withMultipliers(
      List<? extends Map<String, ? extends Number>> multipliers) {
    return withMultipliers(UserInput.fixed(multipliers));
  }

  /** Like {@link #withMultipliers(List)}, with multipliers that depend on the point. */
  public ClosureSettings withMultipliers(Proposer multipliers) {
    return with(new UserInput(user.splits(), Objects.requireNonNull(multipliers, "multipliers")));
  }

  /** Makes the set ℰ of APPX-MIR-SEP {2^-1, …, 2^-k̄}, for k̄ from 1 to 20; the default is 6. */
  public ClosureSettings withKbar(int kbar) {
    return with(options.withEpsilons(Epsilons.powersOfTwo(kbar)));
  }

  /** Sets ℰ to any numbers in (0, 1], in place of {@link #withKbar}. */
  public ClosureSettings withEpsilons(double... epsilons) {
    return with(options.withEpsilons(new Epsilons(Arrays.stream(epsilons).boxed().toList())));
  }

  /**
   * Has {@code optimize} start from a memory and add to it. The paper's strategy only adds, and
   * {@code separate} only reads. The memory is shared, not copied.
   */
  public ClosureSettings withMemory(SearchMemory shared) {
    return new ClosureSettings(
        options, timeLimit, writingPerTerm, Objects.requireNonNull(shared, "shared"), user);
  }

  /** Returns the settings in one line, in the words of the {@code with} methods. */
  @Override
  public String toString() {
    List<String> off =
        Arrays.stream(SourceKind.values())
            .filter(source -> !options.sources().contains(source))
            .map(SourceKind::key)
            .toList();
    int rounds = options.budget().rounds();
    return new StringJoiner(", ")
        .add("time limit " + (Double.isFinite(seconds()) ? seconds() + " s" : "none"))
        .add("max rounds " + (rounds == Integer.MAX_VALUE ? "none" : rounds))
        .add("rank " + (options.rank() == ANY_RANK ? "any" : options.rank()))
        .add("threads " + options.threads())
        .add("seed " + options.seed())
        .add("strategy " + (options.paper() ? "paper" : "default"))
        .add("without sources " + off)
        .add("epsilons " + options.epsilons().values())
        .add("writing time " + seconds(writingPerTerm) + " s per term")
        .toString();
  }

  /** With the user's proposals, which are checked against the model. */
  SearchPlan plan(Model model) {
    return options.withProposals(user.on(model));
  }

  ClosureSettings withoutMemory() {
    return new ClosureSettings(options, timeLimit, writingPerTerm, null, user);
  }

  Optional<Memory> memory() {
    return Optional.ofNullable(memory).map(SearchMemory::memory);
  }

  double seconds() {
    if (timeLimit != null) {
      return seconds(timeLimit);
    }
    boolean roundsLimited = options.budget().rounds() < Integer.MAX_VALUE;
    return roundsLimited ? Double.POSITIVE_INFINITY : (double) DEFAULT_TIME_LIMIT.toSeconds();
  }

  /** The seconds by which a search with so many terms in its result must end early. */
  double writingMargin(long terms) {
    return Math.max(0, seconds(writingPerTerm) * terms - WRITING_GRACE_SECONDS);
  }

  private static double seconds(Duration duration) {
    return duration.toSeconds() + duration.toNanosPart() / 1e9;
  }

  private ClosureSettings with(SearchPlan changed) {
    return new ClosureSettings(changed, timeLimit, writingPerTerm, memory, user);
  }

  private ClosureSettings with(UserInput changed) {
    return new ClosureSettings(options, timeLimit, writingPerTerm, memory, changed);
  }

  private static void require(boolean condition, String complaint) {
    if (!condition) {
      throw new IllegalArgumentException(complaint);
    }
  }
}
