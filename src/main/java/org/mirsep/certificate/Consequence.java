package org.mirsep.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mirsep.mir.arithmetic.CommonDenominator;
import org.mirsep.model.Duals;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.Proof;
import org.mirsep.model.Proof.Correction;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.proof.ProofChecker;

/**
 * Proves an inequality from a model's rows and cuts by weak duality alone. That makes it a cut with
 * an empty split, whose proof does not depend on the model's objective.
 */
public final class Consequence {
  /** Relative to a dual or to 1, a fraction this near is taken for its exact value. */
  private static final double NEAR = 1e-11;

  private static final double LARGEST_DENOMINATOR = 1e8;

  private final ProofChecker checker;

  /** The model minimises the terms of the inequality that is to be proved. */
  public Consequence(Mip model, List<SplitCut> cuts) {
    checker = new ProofChecker(model);
    cuts.forEach(checker::accept);
  }

  /** By the simple fractions near an LP's duals. An inequality that is tight needs exact ones. */
  public Optional<SplitCut> byFractions(Inequality inequality, double[] duals) {
    double[] errors =
        Arrays.stream(duals).map(dual -> NEAR * Math.max(1, Math.abs(dual))).toArray();
    double common = new CommonDenominator().of(duals, errors, LARGEST_DENOMINATOR);
    if (common == 0) {
      return Optional.empty();
    }
    List<Correction> multipliers = new ArrayList<>();
    for (int row = 0; row < duals.length; row++) {
      long numerator = Math.round(duals[row] * common);
      if (numerator != 0) {
        multipliers.add(
            new Correction(row, BigInteger.valueOf(numerator), BigInteger.valueOf((long) common)));
      }
    }
    return checked(inequality, multipliers);
  }

  /** By duals that prove a bound, with the corrections that the checker finds for them. */
  public Optional<SplitCut> by(Inequality inequality, Duals duals) {
    return checker
        .lastStep(duals)
        .flatMap(
            step ->
                checked(
                    inequality,
                    step.combination().rows().entrySet().stream()
                        .map(
                            row ->
                                new Correction(
                                    row.getKey(),
                                    row.getValue().numerator(),
                                    row.getValue().denominator()))
                        .toList()));
  }

  private Optional<SplitCut> checked(Inequality inequality, List<Correction> multipliers) {
    Proof.Side side = new Proof.Side(0, SparseVector.EMPTY, multipliers);
    Split none = new Split(SparseVector.EMPTY, 0);
    return Optional.of(new SplitCut(inequality, none, new Proof(side, side, List.of())))
        .filter(cut -> checker.fault(cut).isEmpty());
  }
}
