package org.mirsep.source;

/** One setting of a source, which earns its share of the work apart from the others. */
public record Arm(SourceKind kind, int size) {
  /** A source with one setting. */
  public static Arm of(SourceKind kind) {
    return new Arm(kind, 0);
  }
}
