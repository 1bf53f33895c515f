package org.mirsep.closure.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.mirsep.mir.lemma.Lemmas;
import org.mirsep.mir.lemma.ReducedModel;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Proof;
import org.mirsep.model.Proof.ImpliedBound;
import org.mirsep.model.Slot;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SourceVariant;

/** The model that presolve has left. Its lemmas become cuts when a result needs them. */
final class PresolvedReduction implements Reduction {
  private static final Proof.Side UNNAMED = new Proof.Side(1, SparseVector.EMPTY, List.of());

  private final ReducedModel reduced;
  private final Lemmas lemmas;
  private final int originalRows;
  private final Map<Integer, DerivedCut> derived = new HashMap<>();
  private final Map<Integer, FoundCut> offers = new HashMap<>();
  private final IdentityHashMap<FoundCut, Integer> rowOfOffer = new IdentityHashMap<>();

  PresolvedReduction(ReducedModel reduced) {
    this.reduced = reduced;
    lemmas = reduced.lemmas();
    originalRows = lemmas.model().rowCount();
  }

  @Override
  public Mip model() {
    return reduced.mip();
  }

  /** A lemma for the cut pool. Its proof names rows that a stage lacks, so that stays here. */
  FoundCut offer(int row) {
    SplitCut lemma = lemmas.lemma(row);
    Proof blank = new Proof(UNNAMED, UNNAMED, List.of());
    SplitCut cut = new SplitCut(lemma.inequality(), lemma.split(), blank);
    FoundCut found =
        offers.computeIfAbsent(row, r -> new FoundCut(cut, SourceVariant.of(SourceKind.PRESOLVE)));
    rowOfOffer.put(found, row);
    return found;
  }

  @Override
  public DerivedCut derive(FoundCut found, List<DerivedCut> base) {
    Integer offered = rowOfOffer.get(found);
    if (offered != null) {
      return lemma(offered);
    }
    int firstBase = lemmas.rowCount();
    SplitCut cut = reduced.restore(found.cut(), k -> base.get(k).inequality().terms(), firstBase);
    return new DerivedCut(
        cut,
        found.variant().kind(),
        originalRows,
        row -> row < firstBase ? lemma(row) : base.get(row - firstBase));
  }

  /** Chains of lemmas are long, so this makes the missing ancestors in order, with no recursion. */
  private DerivedCut lemma(int row) {
    DerivedCut known = derived.get(row);
    if (known != null) {
      return known;
    }
    List<Integer> waiting = new ArrayList<>(List.of(row));
    TreeSet<Integer> missing = new TreeSet<>(waiting);
    for (int k = 0; k < waiting.size(); k++) {
      for (int parent : lemmas.lemma(waiting.get(k)).proof().rows().toArray()) {
        if (parent >= originalRows && !derived.containsKey(parent) && missing.add(parent)) {
          waiting.add(parent);
        }
      }
    }
    for (int next : missing) {
      derived.put(
          next, new DerivedCut(lemmas.lemma(next), SourceKind.PRESOLVE, originalRows, this::lemma));
    }
    return Objects.requireNonNull(derived.get(row));
  }

  @Override
  public List<DerivedCut> lemmas() {
    IntStream ofBounds =
        IntStream.range(0, 2 * model().variableCount())
            .flatMap(slot -> reduced.tightened(slot).stream().mapToInt(ImpliedBound::row));
    return IntStream.concat(IntStream.range(0, model().rowCount()).map(reduced::origin), ofBounds)
        .filter(row -> row >= originalRows)
        .mapToObj(this::lemma)
        .toList();
  }

  /** A row that presolve has dropped is basic, and a lemma's row or bound becomes a tight cut. */
  @Override
  public Relaxation restore(Relaxation optimum) {
    LpSolution solution = optimum.solution();
    double[] rowDuals = new double[originalRows];
    int[] rowStatuses = new int[originalRows];
    Arrays.fill(rowStatuses, Basis.BASIC);
    Map<DerivedCut, Double> duals = new LinkedHashMap<>();
    for (int i = 0; i < solution.duals().length; i++) {
      int row = reduced.origin(i);
      int status = solution.basis().rows()[i];
      if (row < originalRows) {
        rowDuals[row] = solution.duals()[i];
        rowStatuses[row] = status;
      } else if (status != Basis.BASIC) {
        duals.put(lemma(row), Math.max(0, solution.duals()[i]));
      }
    }
    optimum.duals().forEach((cut, dual) -> duals.merge(cut, dual, Double::sum));
    int[] statuses = solution.basis().variables().clone();
    double[] reducedCosts = reducedCosts(rowDuals, duals);
    for (int j = 0; j < statuses.length; j++) {
      if (statuses[j] == Basis.LOWER || statuses[j] == Basis.UPPER) {
        int slot = activeSlot(j, statuses[j], reducedCosts[j]);
        Optional<ImpliedBound> bound = reduced.tightened(slot);
        double dual = Math.max(0, Slot.sign(slot) * reducedCosts[j]);
        bound.ifPresent(step -> duals.merge(lemma(step.row()), dual, Double::sum));
        statuses[j] =
            bound.isPresent() ? Basis.BASIC : Slot.isUpper(slot) ? Basis.UPPER : Basis.LOWER;
      }
    }
    Basis basis = new Basis(statuses, rowStatuses);
    return new Relaxation(
        new LpSolution(solution.status(), solution.primal(), rowDuals, basis),
        duals,
        optimum.givenStatuses());
  }

  /** The bound that holds a variable. Of a fixed one's, the original's own needs no cut. */
  private int activeSlot(int variable, int status, double reducedCost) {
    Mip.Variables variables = model().variables();
    if (variables.lower()[variable] < variables.upper()[variable]) {
      return Slot.of(variable, status == Basis.UPPER ? -1 : 1);
    }
    int slot = Slot.of(variable, reducedCost);
    return reducedCost == 0 && reduced.tightened(slot).isPresent() ? Slot.opposite(slot) : slot;
  }

  private double[] reducedCosts(double[] rowDuals, Map<DerivedCut, Double> duals) {
    double[] costs = model().objective().minimisedCosts();
    for (int i = 0; i < rowDuals.length; i++) {
      if (rowDuals[i] != 0) {
        lemmas.terms(i).addTo(costs, -rowDuals[i]);
      }
    }
    duals.forEach((cut, dual) -> cut.inequality().terms().addTo(costs, -dual));
    return costs;
  }
}
