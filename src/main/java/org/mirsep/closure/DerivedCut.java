package org.mirsep.closure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.model.Inequality;
import org.mirsep.model.SplitCut;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SourceKind;

/**
 * A cut with the earlier cuts that its proof names. It refers to no others, so an ancestor that
 * nothing needs is garbage. Equality is identity.
 */
final class DerivedCut {
  /** In its proof, row {@code modelRows + k} is parent k. */
  private final SplitCut cut;

  private final SourceKind source;
  private final int modelRows;
  private final List<DerivedCut> parents;
  private final int rank;

  /** Takes a cut that was made from the model's rows followed by those of the base. */
  DerivedCut(FoundCut found, int modelRows, List<DerivedCut> base) {
    this.modelRows = modelRows;
    source = found.variant().kind();
    int[] named =
        base.isEmpty()
            ? new int[0]
            : found.cut().proof().rows().filter(i -> i >= modelRows).distinct().sorted().toArray();
    parents = Arrays.stream(named).mapToObj(i -> base.get(i - modelRows)).toList();
    rank = 1 + parents.stream().mapToInt(DerivedCut::rank).max().orElse(0);
    cut = renumbered(found.cut(), k -> Arrays.binarySearch(named, modelRows + k));
  }

  private SplitCut renumbered(SplitCut old, IntUnaryOperator place) {
    if (parents.isEmpty()) {
      return old;
    }
    IntUnaryOperator row = i -> i < modelRows ? i : modelRows + place.applyAsInt(i - modelRows);
    return new SplitCut(old.inequality(), old.split(), old.proof().renumbered(row));
  }

  /** Some cuts and all their ancestors, each after its parents. */
  static List<DerivedCut> withAncestors(Collection<DerivedCut> cuts) {
    List<DerivedCut> all = new ArrayList<>(cuts);
    Set<DerivedCut> seen = new HashSet<>(cuts);
    for (int k = 0; k < all.size(); k++) {
      all.get(k).parents.stream().filter(seen::add).forEach(all::add);
    }
    all.sort(Comparator.comparingInt(DerivedCut::rank));
    return all;
  }

  /** The cut for a list in which each of its parents has the given place. */
  KeptCut listed(ToIntFunction<DerivedCut> place, double dual) {
    return new KeptCut(renumbered(cut, k -> place.applyAsInt(parents.get(k))), source, dual, rank);
  }

  Inequality inequality() {
    return cut.inequality();
  }

  List<DerivedCut> parents() {
    return parents;
  }

  int rank() {
    return rank;
  }

  /** The numbers that the cut, its split and its proof hold. */
  long size() {
    return cut.size() + cut.proof().down().rows().size() + cut.proof().up().rows().size();
  }
}
