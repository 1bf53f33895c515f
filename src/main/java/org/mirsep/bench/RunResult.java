package org.mirsep.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The stored file of one run. Component names are its JSON members.
 *
 * @param started an ISO 8601 instant
 * @param output what the command printed under {@code --json}; empty unless it finished
 * @param verification the {@code mirsep verify} process, if one was run
 */
record RunResult(
    int format,
    RunSettings settings,
    Environment environment,
    String started,
    Execution process,
    JsonNode output,
    @Nullable Execution verification) {
  static final int FORMAT = 1;

  /** How a process ended. */
  enum Ending {
    FINISHED,
    /** Exit code 1: a check failed. */
    REJECTED,
    /** Exit code 2: the model or an option was refused. */
    REFUSED,
    CRASHED,
    HUNG;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One process, from its start to its end.
   *
   * @param message its last words, if it did not finish
   * @param peakMebibytes of resident memory, where the system tells
   */
  record Execution(
      Ending ending,
      int exitCode,
      String message,
      double wallSeconds,
      @Nullable Double peakMebibytes) {
    boolean finished() {
      return ending == Ending.FINISHED;
    }
  }
}
