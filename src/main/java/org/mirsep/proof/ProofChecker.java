package org.mirsep.proof;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mirsep.model.Mip;
import org.mirsep.model.Proof;
import org.mirsep.model.SparseMatrix;
import org.mirsep.model.SparseVector;
import org.mirsep.model.SplitCut;

/**
 * Checks the inequality of {@link Proof} exactly, with no tolerance and no LP. A cut that passes is
 * valid for the model and of rank 1. The work for a cut is in proportion to the rows that its proof
 * uses. One thread at a time may use a checker.
 */
public final class ProofChecker {
  private final SparseMatrix matrix;
  private final WellFormed wellFormed;
  private final ProvedBounds bounds;
  private final Residuals residuals;

  /** What one side proves, less the cut's right-hand side. */
  private final ExactSums margin = ExactSums.single();

  /** A checker whose messages give variables and rows by number. */
  public ProofChecker(Mip model) {
    this(model, List.of(), List.of());
  }

  public ProofChecker(Mip model, List<String> variableNames, List<String> rowNames) {
    Labels labels = new Labels(variableNames, rowNames);
    this.matrix = model.rows().matrix();
    this.wellFormed = new WellFormed(model, labels);
    this.bounds = new ProvedBounds(model, labels);
    this.residuals = new Residuals(matrix);
  }

  /** Why the cut does not follow from its proof; empty if it does. */
  public Optional<String> fault(SplitCut cut) {
    String where = "";
    try {
      wellFormed.check(cut);
      bounds.derive(cut.proof().bounds());
      where = "the down side of the split fails: ";
      checkSide(cut, cut.proof().down(), false);
      where = "the up side of the split fails: ";
      checkSide(cut, cut.proof().up(), true);
      return Optional.empty();
    } catch (Fault fault) {
      return Optional.of(where + fault.getMessage());
    }
  }

  private void checkSide(SplitCut cut, Proof.Side side, boolean up) throws Fault {
    double weight = up ? side.splitWeight() : -side.splitWeight();
    residuals.compute(cut.inequality().terms(), side.rows(), weight, cut.split().terms());
    margin.clear(0);
    margin.add(0, -1, cut.inequality().rhs());
    margin.add(0, weight, cut.split().rhs());
    margin.add(0, weight, up ? 1 : 0);

    BigInteger denominator = commonDenominator(side.corrections());
    Map<Integer, Dyadic> corrections = scaled(side.corrections(), denominator);
    Dyadic scale = Dyadic.of(denominator);
    Dyadic rational = correctedVariables(corrections, scale);
    rational = rational.plus(rowSides(side.rows(), corrections, scale));
    residuals.addMinimum(bounds, margin);

    if (corrections.isEmpty() && margin.signum(0) >= 0) {
      return;
    }
    Dyadic total = margin.value(0).times(scale).plus(rational);
    if (total.signum() < 0) {
      String shortfall = total.times(-1).roughlyOver(denominator);
      throw new Fault("the right-hand side is " + shortfall + " above what the proof supports");
    }
  }

  /**
   * Takes the variables of the corrected rows out of the residuals, and returns {@code scale} times
   * their part of Σⱼ rⱼ·boundⱼ.
   */
  private Dyadic correctedVariables(Map<Integer, Dyadic> corrections, Dyadic scale) throws Fault {
    Map<Integer, Dyadic> changes = new TreeMap<>();
    for (Map.Entry<Integer, Dyadic> correction : corrections.entrySet()) {
      int row = correction.getKey();
      for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
        Dyadic change = correction.getValue().times(-matrix.value()[k]);
        changes.merge(matrix.index()[k], change, Dyadic::plus);
      }
    }
    Dyadic sum = Dyadic.ZERO;
    for (Map.Entry<Integer, Dyadic> change : changes.entrySet()) {
      Dyadic residual = residuals.remove(change.getKey()).times(scale).plus(change.getValue());
      sum = sum.plus(residual.times(bounds.ofVariable(change.getKey(), residual.signum())));
    }
    return sum;
  }

  /**
   * Adds Σᵢ yᵢ·sideᵢ over the uncorrected rows to the margin, and returns {@code scale} times that
   * sum over the corrected ones.
   */
  private Dyadic rowSides(SparseVector rows, Map<Integer, Dyadic> corrections, Dyadic scale)
      throws Fault {
    Map<Integer, Dyadic> corrected = new TreeMap<>(corrections);
    for (int k = 0; k < rows.size(); k++) {
      int row = rows.index()[k];
      double multiplier = rows.value()[k];
      if (!corrected.isEmpty() && corrected.containsKey(row)) {
        corrected.merge(row, scale.times(multiplier), Dyadic::plus);
      } else {
        margin.add(0, multiplier, bounds.ofRow(row, (int) Math.signum(multiplier)));
      }
    }
    Dyadic sum = Dyadic.ZERO;
    for (Map.Entry<Integer, Dyadic> row : corrected.entrySet()) {
      Dyadic multiplier = row.getValue();
      sum = sum.plus(multiplier.times(bounds.ofRow(row.getKey(), multiplier.signum())));
    }
    return sum;
  }

  private static BigInteger commonDenominator(List<Proof.Correction> corrections) {
    BigInteger common = BigInteger.ONE;
    for (Proof.Correction correction : corrections) {
      BigInteger next = correction.denominator();
      common = common.multiply(next.divide(common.gcd(next)));
    }
    return common;
  }

  /** Each row's correction times the common denominator. */
  private static Map<Integer, Dyadic> scaled(List<Proof.Correction> list, BigInteger common) {
    Map<Integer, Dyadic> byRow = new TreeMap<>();
    for (Proof.Correction correction : list) {
      BigInteger value = correction.numerator().multiply(common.divide(correction.denominator()));
      byRow.merge(correction.row(), Dyadic.of(value), Dyadic::plus);
    }
    return byRow;
  }
}
