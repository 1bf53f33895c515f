package org.mirsep.closure.schedule;

/** A source's time, the violated cuts that it found, and how many of them are in the result. */
public record SourceTally(double seconds, int calls, int found, int kept) {
  public SourceTally plus(SourceTally other) {
    return new SourceTally(
        seconds + other.seconds, calls + other.calls, found + other.found, kept + other.kept);
  }
}
