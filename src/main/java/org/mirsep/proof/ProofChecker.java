package org.mirsep.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.mirsep.model.Duals;
import org.mirsep.model.Mip;
import org.mirsep.model.Proof;
import org.mirsep.model.Proof.ImpliedBound;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;

/**
 * Checks the inequality of {@link Proof} exactly, with no tolerance and no LP. A cut that passes is
 * valid for the model. The work for a cut is in proportion to the rows that its proof uses. One
 * thread at a time may use a checker.
 */
public final class ProofChecker {
  /** A bound of this magnitude makes even a rounding error costly. */
  private static final double DISTANT = 1e7;

  /** A correction so many bits below the largest multiplier may be a rounding error. */
  private static final int ROUNDING_BITS = 20;

  private final ExactModel model;
  private final Labels labels;
  private final ProvedRows rows;
  private final ProvedBounds bounds;
  private final WellFormed wellFormed;
  private final WeakDuality duality;

  /** The steps of a cut's proof. Each side also has the split's inequality, with its weight. */
  public record Steps(Map<ImpliedBound, Combination> implied, Combination down, Combination up) {}

  /**
   * The last step of a proof.
   *
   * @param minimum what the step bounds from below is the objective as a minimisation, without its
   *     constant, or 0 for a ray
   */
  public record LastStep(ProvedBound bound, Combination combination, Rational minimum) {}

  /** A claim that has been evaluated. */
  private record Proved(Claim claim, Rational minimum) {}

  /** A checker of the model's doubles, whose messages give variables and rows by number. */
  public ProofChecker(Mip model) {
    this(model, List.of(), List.of());
  }

  public ProofChecker(Mip model, List<String> variableNames, List<String> rowNames) {
    this(ExactModel.ofDoubles(model), variableNames, rowNames);
  }

  public ProofChecker(ExactModel model, List<String> variableNames, List<String> rowNames) {
    this.model = model;
    labels = new Labels(variableNames, rowNames, model.mip().rowCount());
    rows = new ProvedRows(model, labels);
    bounds = new ProvedBounds(model);
    wellFormed = new WellFormed(model.mip(), rows, labels);
    duality = new WeakDuality(rows, bounds, labels, model.mip().variableCount());
  }

  /** Why the cut does not follow from its proof; empty if it does. */
  public Optional<String> fault(SplitCut cut) {
    try {
      wellFormed.check(cut);
      bounds.reset();
      for (ImpliedBound bound : cut.proof().bounds()) {
        check(bound);
        bounds.adopt(bound);
      }
      checkSide(cut, false);
      checkSide(cut, true);
      return Optional.empty();
    } catch (Fault fault) {
      return Optional.of(fault.reason());
    }
  }

  /**
   * Like {@link #fault}, and makes the cut the next row after the model's. Later proofs may name it
   * if it is proved.
   */
  public Optional<String> accept(SplitCut cut) {
    Optional<String> fault = fault(cut);
    if (fault.isPresent()) {
      rows.addUnproved();
    } else {
      rows.add(cut.inequality(), 1 + cut.proof().rows().map(rows::rank).max().orElse(0));
    }
    return fault;
  }

  /** Of an accepted cut, counting from 0: one more than the highest rank that its proof names. */
  public int rank(int cut) {
    return rows.rank(model.mip().rowCount() + cut);
  }

  /** What duals on the model's rows and the accepted cuts prove. */
  public ProvedBound bound(Duals duals) {
    if (crossingEntry().isPresent()) {
      return infeasible();
    }
    try {
      return bound(duals, prove(duals));
    } catch (Fault fault) {
      return new ProvedBound(Double.NaN, Optional.of(fault.reason()));
    }
  }

  /** An entry of the model whose bounds cross, which needs no duals to make it infeasible. */
  public OptionalInt crossingEntry() {
    return IntStream.range(0, model.mip().variableCount() + model.mip().rowCount())
        .filter(entry -> model.crossing(entry).isPresent())
        .findFirst();
  }

  /** Spells out the proof of a cut that has no fault. */
  public Steps steps(SplitCut cut) {
    try {
      bounds.reset();
      Map<ImpliedBound, Combination> implied = new LinkedHashMap<>();
      for (ImpliedBound bound : cut.proof().bounds()) {
        Claim claim = check(bound);
        implied.putIfAbsent(bound, duality.combination(claim, size(claim, bound).inverse()));
        bounds.adopt(bound);
      }
      Rational unit = Rational.of(cut.proof().denominator()).inverse();
      Combination down = duality.combination(checkSide(cut, false), unit);
      return new Steps(implied, down, duality.combination(checkSide(cut, true), unit));
    } catch (Fault fault) {
      throw new IllegalArgumentException(fault.reason(), fault);
    }
  }

  /** Spells out what duals prove; empty if they prove nothing. */
  public Optional<LastStep> lastStep(Duals duals) {
    try {
      Proved proved = prove(duals);
      Combination combination = duality.combination(proved.claim(), Rational.ONE);
      return Optional.of(new LastStep(bound(duals, proved), combination, proved.minimum()));
    } catch (Fault fault) {
      return Optional.empty();
    }
  }

  /** The row, times ±1, must bound the variable's own term in the claimed direction. */
  private Claim check(ImpliedBound bound) throws Fault {
    LinearForm term = rows.terms(bound.row()).only(bound.variable());
    boolean negate = (term.doubles().value()[0] > 0) == bound.upper();
    Claim claim =
        Claim.withoutSplit(
            negate ? term.negate() : term, SparseVector.of(bound.row(), negate ? -1 : 1));
    Rational size = size(claim, bound);
    Rational needed = size.times(Rational.of(bound.upper() ? -bound.value() : bound.value()));
    try {
      if (size.signum() <= 0 || duality.minimum(claim).minus(needed).signum() < 0) {
        throw new Fault("it does not follow from " + labels.row(bound.row()));
      }
      return claim;
    } catch (Fault fault) {
      String which = bound.upper() ? "the implied upper bound of " : "the implied lower bound of ";
      throw fault.in(which + labels.variable(bound.variable()));
    }
  }

  /** The s for which the claim's target is s·x, or −s·x for an upper bound. */
  private static Rational size(Claim claim, ImpliedBound bound) {
    Rational own = claim.target().coefficients().getOrDefault(bound.variable(), Rational.ZERO);
    return bound.upper() ? own.negate() : own;
  }

  /** Returns the claim that proves the side, for the cut times the proof's denominator. */
  private Claim checkSide(SplitCut cut, boolean up) throws Fault {
    Proof.Side side = up ? cut.proof().up() : cut.proof().down();
    Map<Integer, Rational> corrections = new TreeMap<>();
    for (Proof.Correction one : side.corrections()) {
      corrections.merge(
          one.row(), new Rational(one.numerator(), 0, one.denominator()), Rational::plus);
    }
    double weight = up ? side.splitWeight() : -side.splitWeight();
    Rational denominator = Rational.of(cut.proof().denominator());
    LinearForm terms = LinearForm.multiple(cut.inequality().terms(), cut.proof().denominator());
    Claim claim = new Claim(terms, weight, cut.split().terms(), side.rows(), corrections);
    Rational limit = Rational.of(cut.split().rhs()).plus(up ? Rational.ONE : Rational.ZERO);
    Rational needed =
        Rational.of(cut.inequality().rhs())
            .times(denominator)
            .minus(Rational.of(weight).times(limit));
    try {
      Rational shortfall = needed.minus(duality.minimum(claim)).times(denominator.inverse());
      if (shortfall.signum() > 0) {
        throw new Fault(
            "the right-hand side is " + shortfall.roughly() + " above what the proof supports");
      }
      return claim;
    } catch (Fault fault) {
      // Corrections that cancel a column of doubles do not cancel its decimals.
      Optional<Proved> again =
          model.isDecimal()
              ? corrected(claim, List.of(corrections.keySet(), set(cut.proof().rows())))
              : Optional.empty();
      return again
          .filter(proved -> proved.minimum().minus(needed).signum() >= 0)
          .orElseThrow(() -> fault.in("the " + (up ? "up" : "down") + " side of the split"))
          .claim();
    }
  }

  private Proved prove(Duals duals) throws Fault {
    wellFormed.checkMultipliers(duals.rows());
    bounds.reset();
    LinearForm cost = maximises() ? model.objective().negate() : model.objective();
    Claim claim =
        Claim.withoutSplit(duals.ray() ? LinearForm.of(SparseVector.EMPTY) : cost, duals.rows());
    int own = model.mip().rowCount();
    Set<Integer> usable =
        set(
            IntStream.concat(
                IntStream.of(duals.rows().index()),
                IntStream.range(0, own).filter(rows::isTwoSided)));
    // The model's rows come first, since they are sparse and their numbers short. Slack ones stand
    // in for the bounds that they imply.
    List<Integer> ofModel = usable.stream().filter(row -> row < own).toList();
    Set<Integer> withSlack =
        set(IntStream.concat(IntStream.range(0, own), IntStream.of(duals.rows().index())));
    Optional<Proved> corrected =
        corrected(claim, List.of(ofModel, usable))
            .or(
                () ->
                    corrected(claim, List.of(withSlack))
                        .filter(found -> !restsOnOtherRows(found.claim(), usable)));
    Proved proved =
        corrected.isPresent() ? corrected.get() : new Proved(claim, duality.minimum(claim));
    if (duals.ray() && proved.minimum().signum() <= 0) {
      throw new Fault("the ray gives no contradiction");
    }
    return proved;
  }

  /** Slack rows may take up rounding errors. With more, they prove another, weaker bound. */
  private static boolean restsOnOtherRows(Claim claim, Set<Integer> usable) {
    int most = Math.getExponent(claim.multipliers().largestMagnitude()) - ROUNDING_BITS;
    return claim.corrections().entrySet().stream()
        .filter(term -> !usable.contains(term.getKey()) && term.getValue().signum() != 0)
        .anyMatch(term -> term.getValue().roughLog() > most);
  }

  private ProvedBound bound(Duals duals, Proved proved) {
    if (duals.ray()) {
      return infeasible();
    }
    Rational constant = maximises() ? model.constant().negate() : model.constant();
    double floor = proved.minimum().plus(constant).floor();
    return Double.isFinite(floor)
        ? new ProvedBound(maximises() ? 0 - floor : floor, Optional.empty())
        : new ProvedBound(Double.NaN, Optional.of("it is beyond the range of doubles"));
  }

  /** The bound of a model without a feasible point. */
  public ProvedBound infeasible() {
    return new ProvedBound(
        maximises() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY, Optional.empty());
  }

  private boolean maximises() {
    return model.mip().objective().maximise();
  }

  /** The better of cancelling the residuals at distant bounds and paying for them. */
  private Optional<Proved> corrected(Claim claim, List<Collection<Integer>> choicesOfRows) {
    List<Proved> found = new ArrayList<>();
    for (double distant : new double[] {DISTANT, Double.POSITIVE_INFINITY}) {
      choicesOfRows.stream()
          .map(choice -> new CorrectionSearch(rows, duality).run(claim, choice, distant))
          .flatMap(candidate -> candidate.flatMap(this::evaluate).stream())
          .findFirst()
          .ifPresent(found::add);
    }
    return found.stream().max((a, b) -> a.minimum().minus(b.minimum()).signum());
  }

  private Optional<Proved> evaluate(Claim claim) {
    try {
      return Optional.of(new Proved(claim, duality.minimum(claim)));
    } catch (Fault fault) {
      return Optional.empty();
    }
  }

  private static Set<Integer> set(IntStream rows) {
    return rows.collect(TreeSet::new, Set::add, Set::addAll);
  }
}
