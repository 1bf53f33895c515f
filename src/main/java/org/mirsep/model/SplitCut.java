package org.mirsep.model;

/** An inequality that holds, by its proof, on both sides of its split over the LP relaxation. */
public record SplitCut(Inequality inequality, Split split, Proof proof) {
  /** The non-zeros of the cut and its split. */
  public long size() {
    return (long) inequality.terms().size() + split.terms().size();
  }
}
