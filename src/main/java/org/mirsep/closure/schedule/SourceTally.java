package org.mirsep.closure.schedule;

/**
 * The work of one source.
 *
 * @param cutsFound the violated cuts that it found
 * @param cutsKept those of them that are in the result
 * @param nodes of the branch-and-bound trees of its sub-MIPs
 */
public record SourceTally(double seconds, int calls, int cutsFound, int cutsKept, long nodes) {
  public static final SourceTally NONE = new SourceTally(0, 0, 0, 0, 0);
  public static final SourceTally KEPT_CUT = new SourceTally(0, 0, 0, 1, 0);

  public static SourceTally ofCall(double seconds, int cutsFound, long nodes) {
    return new SourceTally(seconds, 1, cutsFound, 0, nodes);
  }

  public SourceTally plus(SourceTally other) {
    return new SourceTally(
        seconds + other.seconds,
        calls + other.calls,
        cutsFound + other.cutsFound,
        cutsKept + other.cutsKept,
        nodes + other.nodes);
  }
}
