package org.mirsep.bench.plan;

import java.util.ArrayList;
import java.util.List;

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
