package org.mirsep.proof;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.mirsep.model.sparse.SparseVector.ofDense;

import java.math.BigInteger;
import java.util.List;
import org.mirsep.io.model.NamedModel;
import org.mirsep.model.Inequality;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Proof;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;

/** Minimise y with 2x ≥ 1 and 2y ≥ 3x, for integers x, y ≥ 0. */
public final class Chain {
  public static final NamedModel MODEL = model();

  /** x ≥ 1, then y ≥ 2, then x + y ≥ 3 from a correction on the first and a bound by the second. */
  public static final List<SplitCut> CUTS =
      List.of(rounded(0, 1, ofDense(1), 1), rounded(1, 2, ofDense(0, 1, 3), 1), sum());

  private Chain() {}

  /** That a variable is at least an integer, as its rows contradict one less. */
  public static SplitCut rounded(
      int variable, double least, SparseVector multipliers, double weight) {
    SparseVector unit = SparseVector.of(variable, 1);
    Proof.Side up = new Proof.Side(1, SparseVector.EMPTY, List.of());
    return new SplitCut(
        new Inequality(unit, least),
        new Split(unit, least - 1),
        new Proof(new Proof.Side(weight, multipliers, List.of()), up, List.of()));
  }

  private static SplitCut sum() {
    Proof.Correction first = new Proof.Correction(2, BigInteger.ONE, BigInteger.ONE);
    Proof.Side side = new Proof.Side(0, SparseVector.EMPTY, List.of(first));
    return new SplitCut(
        new Inequality(ofDense(1, 1), 3),
        new Split(ofDense(1), 1),
        new Proof(side, side, List.of(new Proof.ImpliedBound(1, false, 2, 3))));
  }

  private static NamedModel model() {
    MipBuilder model = new MipBuilder();
    int x = model.integer(0, POSITIVE_INFINITY, 0);
    int y = model.integer(0, POSITIVE_INFINITY, 1);
    model.term(x, 2).row(1, POSITIVE_INFINITY);
    model.term(x, -3).term(y, 2).row(0, POSITIVE_INFINITY);
    return NamedModel.of("chain", model.minimise(0), List.of("x", "y"), List.of("half", "ratio"));
  }
}
