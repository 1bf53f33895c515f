package org.mirsep.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Evaluates a {@link Claim}. Every verdict of the checker rests on {@link #minimum}. */
final class WeakDuality {
  /** A residual below 2 to this power may be a rounding error. */
  private static final int ROUNDING_EXPONENT = -30;

  private final ProvedRows rows;
  private final ProvedBounds bounds;
  private final Labels labels;
  private final Residuals residuals;
  private final ExactSums total = ExactSums.single();

  WeakDuality(ProvedRows rows, ProvedBounds bounds, Labels labels, int variables) {
    this.rows = rows;
    this.bounds = bounds;
    this.labels = labels;
    this.residuals = new Residuals(rows, variables);
  }

  /** Σᵢ yᵢ·sideᵢ + Σⱼ rⱼ·boundⱼ, which the claim's form is at least. */
  Rational minimum(Claim claim) throws Fault {
    total.clear(0);
    Rational sum = sumOverRows(claim);
    residuals.compute(claim);
    for (int entry = 0; entry < residuals.count(); entry++) {
      int sign = residuals.signum(entry);
      if (sign != 0) {
        int variable = residuals.variable(entry);
        double bound = bounds.nearest(variable, sign);
        if (!Double.isFinite(bound)) {
          throw Fault.missing(sign, "bound", labels.variable(variable));
        }
        sum = sum.plus(residuals.addTo(total, entry, bound));
        Rational remainder = bounds.remainder(variable, sign);
        if (remainder.signum() != 0) {
          sum = sum.plus(residuals.value(entry).times(remainder));
        }
      }
    }
    return sum.plus(total.value(0));
  }

  /** Adds the products of doubles in Σᵢ yᵢ·sideᵢ to the total, and returns the rest. */
  private Rational sumOverRows(Claim claim) throws Fault {
    Map<Integer, Rational> inexact = new TreeMap<>(claim.corrections());
    for (int k = 0; k < claim.multipliers().size(); k++) {
      int row = claim.multipliers().index()[k];
      double multiplier = claim.multipliers().value()[k];
      int sign = (int) Math.signum(multiplier);
      if (claim.corrections().containsKey(row) || rows.remainder(row, sign).signum() != 0) {
        inexact.merge(row, Rational.of(multiplier), Rational::plus);
      } else if (sign != 0) {
        total.add(0, multiplier, rows.side(row, sign));
      }
    }
    Rational sum = Rational.ZERO;
    for (Map.Entry<Integer, Rational> term : inexact.entrySet()) {
      int sign = term.getValue().signum();
      if (sign != 0) {
        Rational side = Rational.of(rows.side(term.getKey(), sign));
        sum = sum.plus(term.getValue().times(side.plus(rows.remainder(term.getKey(), sign))));
      }
    }
    return sum;
  }

  /**
   * By variable, the residuals that meet no bound, and the tiny ones that meet a distant one.
   *
   * @param distant the magnitude from which a bound is that
   */
  Map<Integer, Rational> uncovered(Claim claim, double distant) {
    residuals.compute(claim);
    Map<Integer, Rational> uncovered = new TreeMap<>();
    for (int entry = 0; entry < residuals.count(); entry++) {
      int sign = residuals.signum(entry);
      double bound = sign == 0 ? 0 : Math.abs(bounds.nearest(residuals.variable(entry), sign));
      if (Double.isInfinite(bound)
          || (bound >= distant && residuals.value(entry).roughLog() < ROUNDING_EXPONENT)) {
        uncovered.put(residuals.variable(entry), residuals.value(entry));
      }
    }
    return uncovered;
  }

  /** The multipliers behind {@link #minimum}, each times a positive factor. */
  Combination combination(Claim claim, Rational factor) {
    residuals.compute(claim);
    List<Combination.Bound> used = new ArrayList<>();
    for (int entry = 0; entry < residuals.count(); entry++) {
      int sign = residuals.signum(entry);
      if (sign != 0) {
        int variable = residuals.variable(entry);
        Rational multiplier = residuals.value(entry).times(factor);
        used.add(new Combination.Bound(variable, multiplier, bounds.source(variable, sign)));
      }
    }
    Map<Integer, Rational> multipliers = claim.exactMultipliers();
    multipliers.replaceAll((row, multiplier) -> multiplier.times(factor));
    return new Combination(multipliers, used);
  }
}
