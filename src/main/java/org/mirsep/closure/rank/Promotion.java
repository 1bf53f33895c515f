package org.mirsep.closure.rank;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What becomes of earlier cuts in the next {@link Stage}. All others are dropped.
 *
 * @param base those that multipliers may combine
 * @param carried the other tight ones
 */
record Promotion(List<DerivedCut> base, List<DerivedCut> carried) {
  /** Dense rows slow every split LP, so the base takes the sparsest up to so many non-zeros. */
  private static final long BASE_TERMS = 400_000;

  /** Once the proofs of the tight cuts hold so many numbers, no further ancestry is begun. */
  private static final long LONGEST_PROOF = 8_000_000;

  /**
   * Promotes the tight cuts and the spare ones, as far as their rank is below the highest.
   *
   * @param spare slack cuts that may still help to derive others
   */
  static Promotion of(Collection<DerivedCut> tight, List<DerivedCut> spare, int highestRank) {
    boolean full = proofSize(tight) > LONGEST_PROOF;
    Set<DerivedCut> candidates = new LinkedHashSet<>(tight);
    candidates.addAll(spare);
    List<DerivedCut> sparsestFirst = new ArrayList<>(candidates);
    sparsestFirst.sort(Comparator.comparingInt(cut -> cut.inequality().terms().size()));
    List<DerivedCut> base = new ArrayList<>();
    long terms = 0;
    for (DerivedCut cut : sparsestFirst) {
      if (cut.rank() < highestRank && (!full || cut.depth() < 2) && terms < BASE_TERMS) {
        base.add(cut);
        terms += cut.inequality().terms().size();
      }
    }
    Set<DerivedCut> promoted = new HashSet<>(base);
    return new Promotion(base, tight.stream().filter(cut -> !promoted.contains(cut)).toList());
  }

  /** The numbers that some cuts and their ancestors hold. */
  static long proofSize(Collection<DerivedCut> cuts) {
    return DerivedCut.withAncestors(cuts).stream().mapToLong(DerivedCut::size).sum();
  }
}
