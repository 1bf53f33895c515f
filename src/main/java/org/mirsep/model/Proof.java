package org.mirsep.model;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mirsep.model.sparse.SparseVector;

/**
 * Weak duality, once for each side of a split (π, π₀). Every double stands for its exact value.
 *
 * <p>For a cut αx ≥ β and a side with row multipliers y and weight w ≥ 0, let t = −w and p = π₀
 * (down) or t = w and p = π₀ + 1 (up), and r = α − yA − tπ. The side is proved when
 *
 * <pre>t·p + Σᵢ yᵢ·(yᵢ > 0 ? lower side : upper side) + Σⱼ rⱼ·(rⱼ > 0 ? lower : upper) ≥ β</pre>
 *
 * where each non-zero yᵢ and rⱼ meets a finite number. Row {@code model.rowCount() + k} is cut k of
 * the list that the cut stands in.
 *
 * @param bounds stand in for infinite variable bounds; each may rest on those before it
 * @param denominator a positive integer by which all that the sides hold is divided to give y and w
 */
public record Proof(Side down, Side up, List<ImpliedBound> bounds, double denominator) {
  /** A proof whose sides hold y and w themselves. */
  public Proof(Side down, Side up, List<ImpliedBound> bounds) {
    this(down, up, bounds, 1);
  }

  /** The multiplier of a row is its entry in {@code rows} plus its correction, if it has one. */
  public record Side(double splitWeight, SparseVector rows, List<Correction> corrections) {
    private IntStream named() {
      return IntStream.concat(
          IntStream.of(rows.index()), corrections.stream().mapToInt(Correction::row));
    }

    private Side renumbered(IntUnaryOperator place) {
      return new Side(
          splitWeight,
          new SparseVector(IntStream.of(rows.index()).map(place).toArray(), rows.value()),
          corrections.stream()
              .map(c -> new Correction(place.applyAsInt(c.row()), c.numerator(), c.denominator()))
              .toList());
    }
  }

  /** A rational addend that makes the residual of free variables exactly zero. */
  public record Correction(int row, BigInteger numerator, BigInteger denominator) {}

  /**
   * A bound that follows from one row and the bounds of its other variables, with no appeal to
   * integrality.
   */
  public record ImpliedBound(int variable, boolean upper, double value, int row) {}

  /** The rows that the proof names, with repeats. */
  public IntStream rows() {
    return IntStream.concat(
        IntStream.concat(down.named(), up.named()), bounds.stream().mapToInt(ImpliedBound::row));
  }

  /** The same proof, with each row's number replaced. */
  public Proof renumbered(IntUnaryOperator place) {
    return new Proof(
        down.renumbered(place),
        up.renumbered(place),
        bounds.stream()
            .map(
                b ->
                    new ImpliedBound(b.variable(), b.upper(), b.value(), place.applyAsInt(b.row())))
            .toList(),
        denominator);
  }
}
