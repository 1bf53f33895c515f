package org.mirsep.closure.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.mir.lemma.ExactCuts;
import org.mirsep.model.Inequality;
import org.mirsep.model.Proof;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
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
  private final int depth;
  private @Nullable Exact exact;

  /** A cut that stands in for another, of which it is about so many times. */
  record Exact(DerivedCut cut, double factor) {}

  /** Takes a cut that was made from the model's rows followed by those of the base. */
  DerivedCut(FoundCut found, int modelRows, List<DerivedCut> base) {
    this(found.cut(), found.variant().kind(), modelRows, row -> base.get(row - modelRows));
  }

  /** Takes a cut whose proof names the model's rows, and beyond them the rows of some parents. */
  DerivedCut(SplitCut made, SourceKind source, int modelRows, IntFunction<DerivedCut> parent) {
    this.modelRows = modelRows;
    this.source = source;
    int[] named = made.proof().rows().filter(i -> i >= modelRows).sorted().distinct().toArray();
    parents = Arrays.stream(named).mapToObj(parent).toList();
    int below = parents.stream().mapToInt(DerivedCut::depth).max().orElse(0);
    depth = source == SourceKind.PRESOLVE ? below : below + 1;
    rank = 1 + parents.stream().mapToInt(DerivedCut::rank).max().orElse(0);
    cut = renumbered(made, k -> Arrays.binarySearch(named, modelRows + k));
  }

  private SplitCut renumbered(SplitCut old, IntUnaryOperator place) {
    if (parents.isEmpty()) {
      return old;
    }
    IntUnaryOperator row = i -> i < modelRows ? i : modelRows + place.applyAsInt(i - modelRows);
    return new SplitCut(old.inequality(), old.split(), old.proof().renumbered(row));
  }

  /**
   * The cut in small integers, or else this one, which other cuts may still have as a parent. The
   * first call decides, and makes no attempt after the stop.
   */
  Exact exact(ExactCuts converter, Stop stop) {
    if (exact == null) {
      exact = stop.requested() ? new Exact(this, 1) : convert(converter);
    }
    return exact;
  }

  private Exact convert(ExactCuts converter) {
    return converter
        .of(cut, parents.stream().map(parent -> parent.cut).toList())
        .map(
            found -> {
              DerivedCut twin =
                  new DerivedCut(found.cut(), source, modelRows, i -> parents.get(i - modelRows));
              twin.exact = new Exact(twin, 1);
              return new Exact(twin, found.factor());
            })
        .orElseGet(() -> new Exact(this, 1));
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

  /** Its rank, if what presolve has proved counts as part of the model. */
  int depth() {
    return depth;
  }

  /** The numbers that the cut, its split and its proof hold. */
  long size() {
    Proof proof = cut.proof();
    return cut.size()
        + proof.down().rows().size()
        + proof.up().rows().size()
        + proof.bounds().size();
  }
}
