package org.mirsep.cli.option;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mirsep.ClosureSettings;
import org.mirsep.cli.process.UsageException;
import org.mirsep.source.Epsilons;
import org.mirsep.source.SourceKind;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of the search for cuts, which the commands that search share. */
public final class SearchFlags {
  private static final Epsilons DEFAULT_EPSILONS = Epsilons.powersOfTwo(Epsilons.DEFAULT_BITS);

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      converter = Converters.Seconds.class,
      description =
          "Wall seconds from the start of reading, or 'inf'. Default: 60; none with --max-rounds.")
  private @Nullable Double timeLimit;

  @Option(
      names = "--max-rounds",
      paramLabel = "N",
      converter = Converters.NonNegative.class,
      description = "Stop after N rounds of cuts; 0 solves the LP alone.")
  private @Nullable Integer maxRounds;

  @Option(
      names = "--rank",
      paramLabel = "N",
      converter = Rank.class,
      description = "The highest rank of a cut, or 'inf' for any. Default: 1.")
  private @Nullable Integer rank;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Threads.class,
      description = "Run sources of cuts side by side. Default: 1.")
  private @Nullable Integer threads;

  @Option(
      names = "--strategy",
      paramLabel = "NAME",
      converter = Strategy.class,
      description = "'default', the fast path, or 'paper', the published loop.")
  private @Nullable String strategy;

  @Option(
      names = "--without",
      paramLabel = "SOURCE",
      split = ",",
      converter = Source.class,
      completionCandidates = Source.class,
      description = "Switch off sources of cuts: ${COMPLETION-CANDIDATES}.")
  private List<SourceKind> without = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "SOURCE",
      split = ",",
      converter = Source.class,
      description = "Switch off all sources but these.")
  private List<SourceKind> only = new ArrayList<>();

  @Option(
      names = "--kbar",
      paramLabel = "K",
      converter = Kbar.class,
      description = "APPX-MIR-SEP uses the epsilons 1/2, ..., 1/2^K. Default: 6.")
  private @Nullable Epsilons kbar;

  @Option(
      names = "--epsilons",
      paramLabel = "E,...",
      converter = EpsilonList.class,
      description = "Any numbers in (0, 1] as those epsilons, in place of --kbar.")
  private @Nullable Epsilons epsilons;

  /** Possibly infinite. A round limit lifts the default, so that the run repeats exactly. */
  public double timeLimit() {
    return timeLimit == null && maxRounds != null ? Double.POSITIVE_INFINITY : timeLimitOrDefault();
  }

  /** For runs to which a round limit does not apply. */
  double timeLimitOrDefault() {
    return timeLimit == null ? (double) ClosureSettings.DEFAULT_TIME_LIMIT.toSeconds() : timeLimit;
  }

  int threads() {
    return threads == null ? 1 : threads;
  }

  /** {@link ClosureSettings#ANY_RANK} for any. */
  int rank() {
    return rank == null ? 1 : rank;
  }

  String strategy() {
    return strategy == null ? "default" : strategy;
  }

  /** These options for the library, once reading has taken some of the time. */
  public ClosureSettings settings(long seed, double secondsSpent) {
    // The cast turns an infinite limit into one of centuries.
    Duration left = Duration.ofNanos((long) (Math.max(0, timeLimit() - secondsSpent) * 1e9));
    return ClosureSettings.defaults()
        .withTimeLimit(left)
        .withMaxRounds(maxRounds == null ? Integer.MAX_VALUE : maxRounds)
        .withRank(rank())
        .withThreads(threads())
        .withSeed(seed)
        .withStrategy(
            strategy().equals("paper")
                ? ClosureSettings.Strategy.PAPER
                : ClosureSettings.Strategy.DEFAULT)
        .withOnlySources(sources().toArray(String[]::new))
        .withEpsilons(epsilons().values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The keys of the sources that are on. */
  private Stream<String> sources() {
    return Stream.of(SourceKind.values())
        .filter(source -> (only.isEmpty() || only.contains(source)) && !without.contains(source))
        .map(SourceKind::key);
  }

  /** Refuses options that contradict each other. */
  public void check() {
    if (kbar != null && epsilons != null) {
      throw new UsageException("--kbar and --epsilons set the same thing; give one of them");
    }
  }

  /** These options as arguments, the same for every way of writing the same search. */
  public List<String> arguments() {
    List<String> arguments = new ArrayList<>();
    arguments.add("--strategy=" + strategy());
    arguments.add("--time-limit=" + Converters.Seconds.text(timeLimit()));
    arguments.add("--threads=" + threads());
    if (maxRounds != null) {
      arguments.add("--max-rounds=" + maxRounds);
    }
    if (rank() > 1) {
      arguments.add("--rank=" + (rank() == ClosureSettings.ANY_RANK ? "inf" : rank()));
    }
    only.stream().sorted().distinct().forEach(source -> arguments.add("--only=" + source.key()));
    without.stream()
        .sorted()
        .distinct()
        .forEach(source -> arguments.add("--without=" + source.key()));
    if (!epsilons().equals(DEFAULT_EPSILONS)) {
      arguments.add(
          "--epsilons="
              + epsilons().values().stream().map(String::valueOf).collect(Collectors.joining(",")));
    }
    return arguments;
  }

  /** Takes from others what these options do not say. Sources switched off add up. */
  void inherit(SearchFlags others) {
    timeLimit = timeLimit == null ? others.timeLimit : timeLimit;
    maxRounds = maxRounds == null ? others.maxRounds : maxRounds;
    rank = rank == null ? others.rank : rank;
    threads = threads == null ? others.threads : threads;
    strategy = strategy == null ? others.strategy : strategy;
    epsilons = kbar == null && epsilons == null ? others.epsilons() : epsilons;
    only = only.isEmpty() ? others.only : only;
    without.addAll(others.without);
  }

  private Epsilons epsilons() {
    check();
    Epsilons given = kbar == null ? epsilons : kbar;
    return given == null ? DEFAULT_EPSILONS : given;
  }

  public static final class Threads implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return Converters.whole(text, 1, ClosureSettings.MAX_THREADS);
    }
  }

  static final class Rank implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      try {
        return text.equalsIgnoreCase("inf")
            ? ClosureSettings.ANY_RANK
            : Converters.whole(text, 1, ClosureSettings.ANY_RANK);
      } catch (TypeConversionException e) {
        throw Converters.refusal(text, "a whole number, 1 or more, or 'inf'");
      }
    }
  }

  static final class Strategy implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      if (!text.equals("default") && !text.equals("paper")) {
        throw Converters.refusal(text, "'default' or 'paper'");
      }
      return text;
    }
  }

  static final class Source implements ITypeConverter<SourceKind>, Iterable<String> {
    @Override
    public SourceKind convert(String text) {
      for (SourceKind source : SourceKind.values()) {
        if (source.key().equals(text)) {
          return source;
        }
      }
      throw Converters.refusal(text, "one of " + String.join(", ", this));
    }

    @Override
    public Iterator<String> iterator() {
      return ClosureSettings.sourceNames().iterator();
    }
  }

  static final class Kbar implements ITypeConverter<Epsilons> {
    @Override
    public Epsilons convert(String text) {
      return Epsilons.powersOfTwo(Converters.whole(text, 1, Epsilons.MAX_BITS));
    }
  }

  static final class EpsilonList implements ITypeConverter<Epsilons> {
    @Override
    public Epsilons convert(String text) {
      try {
        return Epsilons.parse(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }
}
