package org.mirsep.proof;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.sparse.SparseVector;

/**
 * The exact vector r = α − yA − tπ, held for the variables that it touches alone. Its entries are
 * numbered from 0 in the order in which they were touched.
 */
final class Residuals {
  private static final int UNTOUCHED = -1;

  private final ProvedRows rows;
  private final ExactSums sums = new ExactSums();
  private final int[] entryOf;
  private final int[] variableOf;

  /** The entries to which more than products of doubles contribute; they leave the sums. */
  private final @Nullable Rational[] fractions;

  private final Map<Integer, BitRange> rowRanges = new HashMap<>();
  private int count;

  /** The least and the greatest exponent that a lowest set bit has, among some numbers. */
  private record BitRange(int least, int greatest) {
    static BitRange of(SparseVector vector) {
      int least = 0;
      int greatest = 0;
      for (double value : vector.value()) {
        int bit = value == 0 ? 0 : Bits.lowestBit(value);
        least = Math.min(least, bit);
        greatest = Math.max(greatest, bit);
      }
      return new BitRange(least, greatest);
    }

    /** Widened to hold the products of other numbers with a factor. */
    BitRange with(BitRange other, double factor) {
      int bit = factor == 0 ? 0 : Bits.lowestBit(factor);
      return new BitRange(
          Math.min(least, other.least + bit), Math.max(greatest, other.greatest + bit));
    }
  }

  Residuals(ProvedRows rows, int variables) {
    this.rows = rows;
    this.entryOf = new int[variables];
    this.variableOf = new int[variables];
    this.fractions = new Rational[variables];
    Arrays.fill(entryOf, UNTOUCHED);
  }

  void compute(Claim claim) {
    SparseVector multipliers = claim.multipliers();
    reset(claim);
    add(1, claim.target().doubles());
    add(-claim.weight(), claim.split());
    for (int k = 0; k < multipliers.size(); k++) {
      add(-multipliers.value()[k], rows.terms(multipliers.index()[k]).doubles());
    }
    add(Rational.ONE, claim.target().remainders());
    for (int k = 0; k < multipliers.size(); k++) {
      Map<Integer, Rational> remainders = rows.terms(multipliers.index()[k]).remainders();
      if (!remainders.isEmpty()) {
        add(Rational.of(-multipliers.value()[k]), remainders);
      }
    }
    BigInteger common =
        claim.corrections().values().stream()
            .map(Rational::divisor)
            .reduce(BigInteger.ONE, Rational::commonMultiple);
    claim
        .corrections()
        .forEach(
            (row, correction) ->
                add(correction.over(common).negate(), rows.terms(row).coefficients()));
  }

  int count() {
    return count;
  }

  int variable(int entry) {
    return variableOf[entry];
  }

  int signum(int entry) {
    Rational fraction = fractions[entry];
    return fraction == null ? sums.signum(entry) : fraction.signum();
  }

  Rational value(int entry) {
    Rational fraction = fractions[entry];
    return fraction == null ? sums.value(entry) : fraction;
  }

  /**
   * Adds an entry times a finite double to a {@link ExactSums#single} sum, and returns what that
   * cannot hold. Call {@link #signum} first.
   */
  Rational addTo(ExactSums total, int entry, double factor) {
    Rational fraction = fractions[entry];
    if (fraction != null) {
      return fraction.times(Rational.of(factor));
    }
    sums.addTo(total, entry, factor);
    return Rational.ZERO;
  }

  private void reset(Claim claim) {
    for (int k = 0; k < count; k++) {
      entryOf[variableOf[k]] = UNTOUCHED;
      fractions[k] = null;
    }
    count = 0;
    BitRange range =
        BitRange.of(claim.target().doubles()).with(BitRange.of(claim.split()), claim.weight());
    SparseVector multipliers = claim.multipliers();
    for (int k = 0; k < multipliers.size(); k++) {
      BitRange ofRow =
          rowRanges.computeIfAbsent(
              multipliers.index()[k], row -> BitRange.of(rows.terms(row).doubles()));
      range = range.with(ofRow, multipliers.value()[k]);
    }
    sums.reset(range.least(), range.greatest());
  }

  private void add(double factor, SparseVector vector) {
    if (factor == 0) {
      return;
    }
    long odd = Bits.oddPart(factor);
    int bit = Bits.lowestBit(factor);
    int[] index = vector.index();
    double[] value = vector.value();
    for (int k = 0; k < index.length; k++) {
      if (value[k] != 0) {
        sums.add(entryFor(index[k]), odd, Bits.oddPart(value[k]), bit + Bits.lowestBit(value[k]));
      }
    }
  }

  /** Only after all doubles have been added. */
  private void add(Rational factor, Map<Integer, Rational> vector) {
    for (Map.Entry<Integer, Rational> term : vector.entrySet()) {
      int entry = entryFor(term.getKey());
      fractions[entry] = value(entry).plus(factor.times(term.getValue()));
    }
  }

  private int entryFor(int variable) {
    if (entryOf[variable] == UNTOUCHED) {
      entryOf[variable] = sums.open();
      variableOf[count++] = variable;
    }
    return entryOf[variable];
  }
}
