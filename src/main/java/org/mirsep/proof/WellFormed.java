package org.mirsep.proof;

import java.util.function.IntFunction;
import org.mirsep.model.Mip;
import org.mirsep.model.Proof;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;

/** The conditions on a cut that need no arithmetic. */
final class WellFormed {
  private final Mip model;
  private final Labels labels;
  private final ProvedRows rows;
  private long[] lastSeenIn;
  private long vectors;

  WellFormed(Mip model, ProvedRows rows, Labels labels) {
    this.rows = rows;
    this.model = model;
    this.labels = labels;
    this.lastSeenIn = new long[model.variableCount()];
  }

  /**
   * Checks that all numbers are finite, indices known and not repeated, the split integral and on
   * integer variables, weights not negative and denominators positive.
   */
  void check(SplitCut cut) throws Fault {
    checkVector(cut.inequality().terms(), model.variableCount(), "the cut", labels::variable);
    require(Double.isFinite(cut.inequality().rhs()), "the right-hand side is not finite");
    checkSplit(cut.split());
    double denominator = cut.proof().denominator();
    require(
        isInteger(denominator) && denominator > 0,
        "the proof's denominator is not a positive integer");
    checkSide(cut.proof().down());
    checkSide(cut.proof().up());
    for (Proof.ImpliedBound bound : cut.proof().bounds()) {
      require(
          within(bound.variable(), model.variableCount()),
          "an implied bound names a variable that the model lacks");
      rows.require(bound.row());
      require(Double.isFinite(bound.value()), "an implied bound is not finite");
    }
  }

  void checkMultipliers(SparseVector multipliers) throws Fault {
    for (int row : multipliers.index()) {
      rows.require(row);
      if (row >= lastSeenIn.length) {
        lastSeenIn = new long[2 * row + 1];
      }
    }
    checkVector(multipliers, lastSeenIn.length, "the proof", labels::row);
  }

  private void checkSplit(Split split) throws Fault {
    SparseVector terms = split.terms();
    checkVector(terms, model.variableCount(), "the split", labels::variable);
    require(isInteger(split.rhs()), "the split's right-hand side is not an integer");
    for (int k = 0; k < terms.size(); k++) {
      int variable = terms.index()[k];
      if (!isInteger(terms.value()[k])) {
        throw new Fault("the split has a fractional coefficient on " + labels.variable(variable));
      }
      if (!model.variables().integer()[variable]) {
        throw new Fault("the split uses the continuous " + labels.variable(variable));
      }
    }
  }

  private void checkSide(Proof.Side side) throws Fault {
    double weight = side.splitWeight();
    require(Double.isFinite(weight) && weight >= 0, "a split weight is negative or not finite");
    checkMultipliers(side.rows());
    for (Proof.Correction correction : side.corrections()) {
      rows.require(correction.row());
      require(correction.denominator().signum() > 0, "a correction's denominator is not positive");
    }
  }

  private void checkVector(SparseVector vector, int size, String owner, IntFunction<String> label)
      throws Fault {
    require(vector.index().length == vector.value().length, "indices and values do not pair up");
    vectors++;
    for (int k = 0; k < vector.size(); k++) {
      int index = vector.index()[k];
      if (!within(index, size)) {
        throw new Fault(owner + " names " + label.apply(index) + ", which the model lacks");
      }
      if (lastSeenIn[index] == vectors) {
        throw new Fault(owner + " names " + label.apply(index) + " twice");
      }
      if (!Double.isFinite(vector.value()[k])) {
        throw new Fault(owner + " has no finite number for " + label.apply(index));
      }
      lastSeenIn[index] = vectors;
    }
  }

  private static boolean within(int index, int size) {
    return index >= 0 && index < size;
  }

  private static boolean isInteger(double value) {
    return Double.isFinite(value) && value == Math.rint(value);
  }

  private static void require(boolean condition, String otherwise) throws Fault {
    if (!condition) {
      throw new Fault(otherwise);
    }
  }
}
