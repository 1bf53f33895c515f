package org.mirsep.bench.plan;

import org.jspecify.annotations.Nullable;

/**
 * A run to be made, here or on a cluster node.
 *
 * @param model an absolute path
 * @param killAfter the seconds after which its process counts as hung
 * @param previous in a series, the run whose memory it starts from
 */
public record Run(
    RunSettings settings,
    String model,
    int threads,
    double killAfter,
    @Nullable RunSettings previous) {
  public Run with(RunSettings others) {
    return new Run(others, model, threads, killAfter, previous);
  }
}
