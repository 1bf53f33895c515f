package org.mirsep.mir.lemma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.mirsep.cost.CutCost;
import org.mirsep.mir.arithmetic.CommonDenominator;
import org.mirsep.mir.arithmetic.Directed;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.Proof;
import org.mirsep.model.Slot;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.SparseVector;

/**
 * Finds the cut in small integers that a safe cut stands for. It guesses the fractions behind the
 * proof's multipliers and the coefficients that they give. Two {@link EnclosedSide}s then prove a
 * right-hand side, which is exact unless it depends on a number that differs as written. So a wrong
 * guess gives a weak cut, which is refused. Not thread-safe.
 */
public final class ExactCuts {
  /** The largest coefficient of a result. */
  private static final double LARGEST = 1e6;

  /** Doubles hold all integers up to here. */
  private static final double LARGEST_NUMERATOR = 0x1p53;

  /** The relative errors that the multipliers are supposed to have, one after the other. */
  private static final double[] NOISE = {1e-12, 1e-10, 6e-14};

  /** A split's weight is a long sum, and so many times less accurate than a multiplier. */
  private static final double WEIGHT_NOISE = 30;

  /** Relative to the largest, a safe coefficient is at most this far from the one it stands for. */
  private static final double MARGIN = 1e-7;

  /** Likewise, the most that a safe cut has where it could not afford a zero. */
  private static final double STAND_IN = 1e-5;

  /** Relative to its own size, a number may be this much weaker than in the safe cut. */
  private static final double ROUNDING = 1e-9;

  private final Lemmas premises;
  private final EnclosedSide enclosure;
  private final CommonDenominator denominators = new CommonDenominator();
  private final Accumulator down;
  private final Accumulator up;
  private long work;

  /**
   * A cut with coprime integers.
   *
   * @param factor it is about so many times the safe cut
   */
  public record Multiple(SplitCut cut, double factor) {}

  public ExactCuts(Mip model) {
    premises = new Lemmas(model);
    enclosure = new EnclosedSide(premises);
    down = new Accumulator(model.variableCount());
    up = new Accumulator(model.variableCount());
  }

  /**
   * A cut as strong as a safe one, within rounding, from the same split and rows. Empty if none is
   * found, or the cut is in coprime integers already.
   *
   * @param safe its proof has no denominator
   * @param parents the rows after the model's in the cut's proof
   */
  public Optional<Multiple> of(SplitCut safe, List<SplitCut> parents) {
    Inequality given = safe.inequality();
    if (given.terms().size() == 0 || isInLowestTerms(given)) {
      return Optional.empty();
    }
    Proof proof = safe.proof();
    premises.restart(parents, proof.bounds());
    double weights = proof.down().splitWeight() + proof.up().splitWeight();
    double unit = weights > 0 ? weights : 1;
    double[] values = concat(numbers(proof.down(), unit), numbers(proof.up(), unit));
    double[] sizes = concat(sizes(proof.down(), unit), sizes(proof.up(), unit));
    work += CutCost.exactCut(safe.size() + values.length);
    List<Double> tried = new ArrayList<>(List.of(0.0));
    for (double noise : NOISE) {
      double common = denominators.of(values, times(sizes, noise), LARGEST_NUMERATOR);
      if (!tried.contains(common)) {
        tried.add(common);
        Optional<Multiple> found = derive(safe, common / unit);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isInLowestTerms(Inequality cut) {
    double[] all = concat(cut.terms().value(), new double[] {cut.rhs()});
    return Arrays.stream(all).allMatch(ExactCuts::isWhole) && divisor(all) == 1;
  }

  private static double[] numbers(Proof.Side side, double unit) {
    return times(concat(side.rows().value(), new double[] {side.splitWeight()}), 1 / unit);
  }

  /** What the errors of {@link #numbers} are relative to. */
  private double[] sizes(Proof.Side side, double unit) {
    SparseVector rows = side.rows();
    double[] sizes = new double[rows.size() + 1];
    for (int k = 0; k < rows.size(); k++) {
      SparseVector row = premises.terms(rows.index()[k]);
      sizes[k] = Math.abs(rows.value()[k]) / unit + 1 / Math.max(1e-9, row.largestMagnitude());
      work += CutCost.checkCut(row.size());
    }
    sizes[rows.size()] = WEIGHT_NOISE;
    return sizes;
  }

  /** The cut whose multipliers are the integers nearest to a multiple of the safe cut's. */
  private Optional<Multiple> derive(SplitCut safe, double multiple) {
    Proof proof = safe.proof();
    Proof whole =
        new Proof(rounded(proof.down(), multiple), rounded(proof.up(), multiple), proof.bounds());
    double[] ideal = coefficients(safe, whole, multiple);
    double largest = Arrays.stream(ideal).map(Math::abs).max().orElse(0);
    double[] errors = new double[ideal.length];
    Arrays.fill(errors, NOISE[0] * largest);
    double more = denominators.of(ideal, errors, LARGEST_NUMERATOR / (1 + largest));
    double[] numerators = Arrays.stream(ideal).map(value -> Math.rint(value * more)).toArray();
    double divisor = divisor(numerators);
    if (divisor == 0 || largest * more > LARGEST * divisor + 0.5) {
      return Optional.empty();
    }
    SparseVector terms = withoutZeros(safe.inequality().terms().index(), numerators);
    return prove(terms, safe, scaled(whole, more))
        .flatMap(cut -> inLowestTerms(cut, divisor, multiple * more))
        .filter(exact -> isAsStrong(exact, safe.inequality()));
  }

  private static Proof.Side rounded(Proof.Side side, double multiple) {
    double[] values =
        Arrays.stream(side.rows().value()).map(y -> Math.rint(y * multiple)).toArray();
    return new Proof.Side(
        Math.rint(side.splitWeight() * multiple),
        withoutZeros(side.rows().index(), values),
        List.of());
  }

  private static Proof scaled(Proof proof, double factor) {
    return new Proof(rounded(proof.down(), factor), rounded(proof.up(), factor), proof.bounds());
  }

  /** For each term of the safe cut, the coefficient of the side that it was taken from. */
  private double[] coefficients(SplitCut safe, Proof whole, double multiple) {
    sum(down, whole.down(), safe.split().terms(), -1);
    sum(up, whole.up(), safe.split().terms(), 1);
    SparseVector terms = safe.inequality().terms().times(multiple);
    double largest = terms.largestMagnitude();
    double[] chosen = new double[terms.size()];
    for (int k = 0; k < chosen.length; k++) {
      double value = terms.value()[k];
      double below = down.get(terms.index()[k]);
      double above = up.get(terms.index()[k]);
      double side = Math.abs(below - value) < Math.abs(above - value) ? below : above;
      boolean standsIn =
          Math.abs(value) <= STAND_IN * largest && Math.abs(side) <= NOISE[0] * largest;
      chosen[k] = standsIn || Math.abs(side - value) <= MARGIN * largest ? side : value;
    }
    return chosen;
  }

  private void sum(Accumulator sums, Proof.Side side, SparseVector split, int sign) {
    sums.clear();
    sums.add(split, sign * side.splitWeight());
    for (int k = 0; k < side.rows().size(); k++) {
      SparseVector row = premises.terms(side.rows().index()[k]);
      sums.add(row, side.rows().value()[k]);
      work += CutCost.safeRow(row.size());
    }
  }

  /** The terms with the right-hand side that a proof gives them, if it is finite. */
  private Optional<SplitCut> prove(SparseVector terms, SplitCut safe, Proof proof) {
    List<Lemmas.Bound> used = new ArrayList<>();
    SparseVector split = safe.split().terms();
    enclosure.start(terms, proof.down().rows());
    enclosure.subtract(split, -proof.down().splitWeight(), safe.split().rhs());
    double below = enclosure.safeRhs(used);
    enclosure.start(terms, proof.up().rows());
    enclosure.subtract(split, proof.up().splitWeight(), safe.split().rhs() + 1);
    double above = enclosure.safeRhs(used);
    Proof lean = new Proof(proof.down(), proof.up(), used.isEmpty() ? List.of() : proof.bounds());
    return Double.isFinite(below + above)
        ? Optional.of(
            new SplitCut(new Inequality(terms, Math.min(below, above)), safe.split(), lean))
        : Optional.empty();
  }

  /**
   * Divides a cut in integers by their divisor, but keeps a factor that makes the right-hand side
   * whole, if there is room for one.
   */
  private Optional<Multiple> inLowestTerms(SplitCut cut, double divisor, double multiple) {
    SparseVector terms = cut.inequality().terms();
    double largest = terms.largestMagnitude() / divisor;
    double rhs = cut.inequality().rhs() / divisor;
    double[] error = {NOISE[0] * (largest + Math.abs(rhs))};
    double factor = Math.max(1, denominators.of(new double[] {rhs}, error, LARGEST / largest));
    double common = divisor(new double[] {factor, divisor});
    double above = factor / common;
    double below = divisor / common;
    Proof proof = scaled(cut.proof(), above);
    if (!(Math.max(largest(proof.down()), largest(proof.up())) < LARGEST_NUMERATOR)) {
      return Optional.empty();
    }
    double[] values = Arrays.stream(terms.value()).map(value -> value / below * above).toArray();
    double product = -Directed.productUp(-cut.inequality().rhs(), above);
    Inequality lowest =
        new Inequality(new SparseVector(terms.index(), values), quotientDown(product, below));
    Proof over = new Proof(proof.down(), proof.up(), proof.bounds(), below);
    return Optional.of(
        new Multiple(new SplitCut(lowest, cut.split(), over), multiple * above / below));
  }

  private static double largest(Proof.Side side) {
    return Math.max(side.splitWeight(), side.rows().largestMagnitude());
  }

  private static double quotientDown(double dividend, double divisor) {
    double quotient = dividend / divisor + 0.0;
    return Directed.productUp(quotient, divisor) > dividend ? Math.nextDown(quotient) : quotient;
  }

  /** Whether the cut and the bounds imply the safe cut, within rounding. */
  private boolean isAsStrong(Multiple exact, Inequality safe) {
    Inequality cut = exact.cut().inequality();
    down.clear();
    down.add(cut.terms(), 1 / exact.factor());
    double implied = cut.rhs() / exact.factor();
    for (int k = 0; k < safe.terms().size(); k++) {
      int j = safe.terms().index()[k];
      double difference = safe.terms().value()[k] - down.get(j);
      if (Math.abs(difference) > ROUNDING * Math.abs(down.get(j))) {
        implied += Math.abs(difference) * premises.bound(Slot.of(j, difference));
      }
    }
    double size = safe.terms().largestMagnitude() + Math.abs(safe.rhs());
    return implied >= safe.rhs() - ROUNDING * size;
  }

  private static boolean isWhole(double value) {
    return value == Math.rint(value) && Math.abs(value) <= LARGEST_NUMERATOR;
  }

  /** The greatest common divisor of some integers; 0 if all are. */
  private static double divisor(double[] integers) {
    long divisor = 0;
    for (int k = 0; k < integers.length && divisor != 1; k++) {
      for (long other = (long) Math.abs(integers[k]); other != 0; ) {
        long rest = divisor % other;
        divisor = other;
        other = rest;
      }
    }
    return (double) divisor;
  }

  private static SparseVector withoutZeros(int[] index, double[] value) {
    SparseVector kept = SparseVector.ofDense(value);
    return new SparseVector(Arrays.stream(kept.index()).map(k -> index[k]).toArray(), kept.value());
  }

  private static double[] concat(double[] first, double[] second) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  /** The operations counted so far. */
  public long work() {
    return work + enclosure.work() + denominators.work();
  }
}
