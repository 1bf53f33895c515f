package org.mirsep.model;

/** An inequality that holds, by its proof, on both sides of its split over the LP relaxation. */
public record SplitCut(Inequality inequality, Split split, Proof proof) {}
