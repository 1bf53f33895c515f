package org.mirsep.bench.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mirsep.bench.plan.RunSettings;

/**
 * The stored file of one run. Component names are its JSON members.
 *
 * @param started an ISO 8601 instant
 * @param output what the command printed under {@code --json}; empty unless it finished
 * @param verification the {@code mirsep verify} process, if one was run
 * @param verdict what that printed under {@code --json}; release 0.1.0 stored none
 */
public record RunResult(
    int format,
    RunSettings settings,
    Environment environment,
    String started,
    Execution process,
    JsonNode output,
    @Nullable Execution verification,
    @Nullable JsonNode verdict) {
  public static final int FORMAT = 1;

  /** How a process ended. */
  public enum Ending {
    FINISHED,
    /** Exit code 1: a check failed. */
    REJECTED,
    /** Exit code 2: the model or an option was refused. */
    REFUSED,
    CRASHED,
    HUNG;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One process, from its start to its end.
   *
   * @param message its last words, if it did not finish
   * @param peakMebibytes of resident memory, where the system tells
   */
  public record Execution(
      Ending ending,
      int exitCode,
      String message,
      double wallSeconds,
      @Nullable Double peakMebibytes) {
    public boolean finished() {
      return ending == Ending.FINISHED;
    }

    /** The same process, judged by what it printed. */
    public Execution restated(Ending judged, String words) {
      return new Execution(judged, exitCode, words, wallSeconds, peakMebibytes);
    }
  }
}
