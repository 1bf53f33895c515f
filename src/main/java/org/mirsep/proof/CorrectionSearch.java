package org.mirsep.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.mirsep.model.sparse.SparseVector;

/**
 * Looks for corrections that cancel the residuals which no bound covers, by Gaussian elimination
 * with one equation for each such variable. It only proposes: {@link WeakDuality#minimum} judges.
 */
final class CorrectionSearch {
  /** Corrections can uncover further variables or rule out rows; each time is another pass. */
  private static final int MOST_PASSES = 100;

  /** In squared words of the numbers computed, which is a few seconds' worth. */
  private static final long MOST_WORK = 100_000_000;

  private static final int NO_ROOM = Double.MIN_EXPONENT;

  private final ProvedRows rows;
  private final WeakDuality duality;

  /** By row, the binary logarithm of roughly how far its multiplier may move. */
  private final Map<Integer, Integer> room = new TreeMap<>();

  /** Slack rows with one uncovered variable. As pivots they act like bounds, and cause no fill. */
  private final Set<Integer> bounding = new HashSet<>();

  private final List<Equation> solved = new ArrayList<>();
  private final Elimination elimination = new Elimination();
  private int passes;

  /** Σ terms · corrections = rhs. Once solved, the pivot's coefficient is 1 and is left out. */
  private static final class Equation {
    final Map<Integer, Rational> terms = new TreeMap<>();
    Rational rhs;
    int pivot;

    Equation(Rational rhs) {
      this.rhs = rhs;
    }
  }

  /** A search is for one claim. */
  CorrectionSearch(ProvedRows rows, WeakDuality duality) {
    this.rows = rows;
    this.duality = duality;
  }

  /**
   * The claim with further corrections on the given rows, such that nothing is {@link
   * WeakDuality#uncovered}; empty if none are found.
   */
  Optional<Claim> run(Claim claim, Collection<Integer> candidates, double distant) {
    Map<Integer, Rational> multipliers = claim.exactMultipliers();
    for (int row : candidates) {
      room.put(row, room(row, multipliers.getOrDefault(row, Rational.ZERO)));
    }
    while (true) {
      Optional<Claim> found = cancel(claim, distant);
      if (found.isEmpty() || !dropRowsOfWrongSign(found.get())) {
        return found;
      }
    }
  }

  /** Returns whether a candidate's multiplier has a sign for which its row has no side. */
  private boolean dropRowsOfWrongSign(Claim claim) {
    Map<Integer, Rational> wrong = claim.exactMultipliers();
    wrong.entrySet().removeIf(term -> rows.hasSide(term.getKey(), term.getValue().signum()));
    return room.keySet().removeAll(wrong.keySet());
  }

  private Optional<Claim> cancel(Claim claim, double distant) {
    solved.clear();
    Claim corrected = claim;
    while (passes++ < MOST_PASSES) {
      Map<Integer, Rational> uncovered = duality.uncovered(corrected, distant);
      if (uncovered.isEmpty()) {
        return Optional.of(corrected);
      }
      solved.forEach(equation -> equation.rhs = Rational.ZERO);
      for (Equation equation : equations(uncovered)) {
        if (!eliminate(equation)) {
          return Optional.empty();
        }
      }
      corrected = corrected.correctedBy(substituteBack());
    }
    return Optional.empty();
  }

  /** The multiplier of a row with one side must keep its sign. */
  private int room(int row, Rational multiplier) {
    int own = multiplier.signum() == 0 ? NO_ROOM : multiplier.roughLog();
    return rows.isTwoSided(row)
        ? Math.max(own, -Math.getExponent(rows.terms(row).doubles().largestMagnitude()))
        : own;
  }

  private Collection<Equation> equations(Map<Integer, Rational> residuals) {
    Map<Integer, Equation> byVariable = new TreeMap<>();
    residuals.forEach((variable, residual) -> byVariable.put(variable, new Equation(residual)));
    bounding.clear();
    for (int row : room.keySet()) {
      int held = 0;
      LinearForm form = rows.terms(row);
      SparseVector doubles = form.doubles();
      for (int k = 0; k < doubles.size(); k++) {
        Equation equation = byVariable.get(doubles.index()[k]);
        if (equation != null && doubles.value()[k] != 0) {
          Rational remainder = form.remainders().getOrDefault(doubles.index()[k], Rational.ZERO);
          equation.terms.put(row, Rational.of(doubles.value()[k]).plus(remainder));
          held++;
        }
      }
      if (held == 1 && room.getOrDefault(row, 0) == NO_ROOM) {
        bounding.add(row);
      }
    }
    return byVariable.values();
  }

  /** Adds an equation to those solved; false if it contradicts them, or the work is used up. */
  private boolean eliminate(Equation equation) {
    Map<Integer, Rational> terms = equation.terms;
    for (Equation earlier : solved) {
      Rational factor = terms.remove(earlier.pivot);
      if (factor != null) {
        earlier.terms.forEach(
            (row, term) ->
                terms.put(
                    row, elimination.less(terms.getOrDefault(row, Rational.ZERO), factor, term)));
        equation.rhs = elimination.less(equation.rhs, factor, earlier.rhs);
      }
      if (elimination.work() > MOST_WORK) {
        return false;
      }
    }
    terms.values().removeIf(term -> term.signum() == 0);
    if (terms.isEmpty()) {
      return equation.rhs.signum() == 0;
    }
    int best = Integer.MIN_VALUE;
    Rational inverse = Rational.ONE;
    for (Map.Entry<Integer, Rational> term : terms.entrySet()) {
      int effect =
          bounding.contains(term.getKey())
              ? Integer.MAX_VALUE
              : room.getOrDefault(term.getKey(), 0) + term.getValue().roughLog();
      if (effect > best) {
        best = effect;
        equation.pivot = term.getKey();
        inverse = term.getValue().inverse();
      }
    }
    Rational factor = inverse;
    terms.remove(equation.pivot);
    terms.replaceAll((row, term) -> term.times(factor));
    equation.rhs = equation.rhs.times(factor);
    solved.add(equation);
    return true;
  }

  private Map<Integer, Rational> substituteBack() {
    Map<Integer, Rational> corrections = new HashMap<>();
    for (int k = solved.size() - 1; k >= 0; k--) {
      Equation equation = solved.get(k);
      Rational value = equation.rhs.reduced();
      for (Map.Entry<Integer, Rational> term : equation.terms.entrySet()) {
        Rational known = corrections.get(term.getKey());
        value = known == null ? value : elimination.less(value, term.getValue(), known);
      }
      corrections.put(equation.pivot, value);
    }
    return corrections;
  }
}
