package org.mirsep.source;

/** One setting of a source, which earns its share of the work apart from the others. */
public record SourceVariant(SourceKind kind, int size) {
  /** A source with one setting. */
  public static SourceVariant of(SourceKind kind) {
    return new SourceVariant(kind, 0);
  }
}
