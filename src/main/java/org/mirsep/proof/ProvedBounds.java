package org.mirsep.proof;

import java.util.ArrayList;
import java.util.List;
import org.mirsep.model.Mip;
import org.mirsep.model.Proof.ImpliedBound;
import org.mirsep.model.SparseMatrix;

/** Bounds that hold over the LP relaxation: the model's own, and those that a proof has derived. */
final class ProvedBounds {
  private final Mip model;
  private final Labels labels;
  private final double[] lower;
  private final double[] upper;
  private final List<Integer> tightened = new ArrayList<>();
  private final ExactSums slack = ExactSums.single();

  ProvedBounds(Mip model, Labels labels) {
    this.model = model;
    this.labels = labels;
    this.lower = model.variables().lower().clone();
    this.upper = model.variables().upper().clone();
  }

  /** Goes back to the model's bounds, then checks and adopts the given ones in their order. */
  void derive(List<ImpliedBound> bounds) throws Fault {
    for (int variable : tightened) {
      lower[variable] = model.variables().lower()[variable];
      upper[variable] = model.variables().upper()[variable];
    }
    tightened.clear();
    for (ImpliedBound bound : bounds) {
      check(bound);
      int variable = bound.variable();
      tightened.add(variable);
      if (bound.upper()) {
        upper[variable] = Math.min(upper[variable], bound.value());
      } else {
        lower[variable] = Math.max(lower[variable], bound.value());
      }
    }
  }

  /** The finite b with r·x ≥ r·b for every coefficient r of the given sign. */
  double ofVariable(int variable, int sign) throws Fault {
    double bound = sign == 0 ? 0 : sign > 0 ? lower[variable] : upper[variable];
    if (!Double.isFinite(bound)) {
      throw new Fault(missing(sign, "bound", labels.variable(variable)));
    }
    return bound;
  }

  /** The finite b with y·(row·x) ≥ y·b for every multiplier y of the given sign. */
  double ofRow(int row, int sign) throws Fault {
    double side = sign == 0 ? 0 : sign > 0 ? model.rows().lower()[row] : model.rows().upper()[row];
    if (!Double.isFinite(side)) {
      throw new Fault(missing(sign, "side", labels.row(row)));
    }
    return side;
  }

  private void check(ImpliedBound bound) throws Fault {
    String claim = bound.upper() ? "the implied upper bound of " : "the implied lower bound of ";
    try {
      if (!follows(bound)) {
        throw new Fault("it does not follow from " + labels.row(bound.row()));
      }
    } catch (Fault fault) {
      throw new Fault(claim + labels.variable(bound.variable()) + " fails: " + fault.getMessage());
    }
  }

  /**
   * With s = ±1 such that the row reads s·a·x ≥ s·side and bounds xⱼ in the claimed direction, the
   * value v follows if s·side + Σₖ min(−s·aₖ·xₖ) − s·aⱼ·v ≥ 0, where k runs over the others.
   */
  private boolean follows(ImpliedBound bound) throws Fault {
    SparseMatrix matrix = model.rows().matrix();
    int from = matrix.start()[bound.row()];
    int to = matrix.start()[bound.row() + 1];
    int own = from;
    while (own < to && matrix.index()[own] != bound.variable()) {
      own++;
    }
    if (own == to) {
      return false;
    }
    int sign = (matrix.value()[own] > 0) == bound.upper() ? -1 : 1;
    slack.clear(0);
    slack.add(0, sign, ofRow(bound.row(), sign));
    for (int k = from; k < to; k++) {
      double factor = -sign * matrix.value()[k];
      double at = k == own ? bound.value() : ofVariable(matrix.index()[k], factor > 0 ? 1 : -1);
      slack.add(0, factor, at);
    }
    return slack.signum(0) >= 0;
  }

  private static String missing(int sign, String what, String owner) {
    return "it needs " + (sign > 0 ? "a lower " : "an upper ") + what + " that " + owner + " lacks";
  }
}
