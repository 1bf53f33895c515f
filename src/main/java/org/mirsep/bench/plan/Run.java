package org.mirsep.bench.plan;

/**
 * A run to be made, here or on a cluster node.
 *
 * @param model an absolute path
 * @param killAfter the seconds after which its process counts as hung
 */
public record Run(RunSettings settings, String model, int threads, double killAfter) {
  public Run with(RunSettings others) {
    return new Run(others, model, threads, killAfter);
  }
}
