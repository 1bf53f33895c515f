package org.mirsep.bench.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One way to run every instance.
 *
 * @param arguments the options of the command, without the seed
 * @param scipSettings the lines of a SCIP settings file; empty for {@link Kind#BOUND}
 * @param timeLimit in seconds, as in {@code arguments}; possibly infinite
 * @param threads the cores that a run needs
 */
public record Configuration(
    String name,
    Kind kind,
    List<String> arguments,
    List<String> scipSettings,
    double timeLimit,
    int threads) {
  /** What a run measures. */
  public enum Kind {
    /** The bound of {@code mirsep bound}. */
    BOUND,
    /** The bound after SCIP's root node. */
    ROOT,
    /** The time, nodes and final bounds of a whole SCIP solve. */
    SOLVE
  }

  /** The argument of a configuration whose runs form a series. The runner adds the file. */
  public static final String MEMORY = "--memory";

  /** Whether each run starts from the memory that the run of the instance before it left. */
  public boolean isSeries() {
    return arguments.contains(MEMORY);
  }

  /** What moves its bound besides rank-1 cuts of the model as written; empty if nothing does. */
  public Optional<String> beyondRankOne() {
    if (kind == Kind.BOUND) {
      boolean higher = arguments.stream().anyMatch(argument -> argument.startsWith("--rank="));
      return higher ? Optional.of("cuts of higher rank") : Optional.empty();
    }
    boolean asWritten =
        scipSettings.contains("emphasis: presolving off")
            && arguments.stream().noneMatch(argument -> argument.startsWith("--set=presolving/"));
    return Optional.of((asWritten ? "SCIP's" : "SCIP's presolve and its") + " cuts of any rank");
  }

  /** The same as a series. */
  public Configuration asSeries() {
    List<String> more = new ArrayList<>(arguments);
    more.add(MEMORY);
    return new Configuration(name, kind, List.copyOf(more), scipSettings, timeLimit, threads);
  }

  /** Finds the LP bound, where no other run and no built-in figure gives it. */
  static final Configuration RELAXATION =
      new Configuration(
          "(relaxation)",
          Kind.BOUND,
          List.of("--max-rounds=0"),
          List.of(),
          Double.POSITIVE_INFINITY,
          1);
}
