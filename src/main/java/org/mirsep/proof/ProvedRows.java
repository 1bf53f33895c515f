package org.mirsep.proof;

import java.util.ArrayList;
import java.util.List;
import org.mirsep.model.Inequality;
import org.mirsep.model.sparse.SparseVector;

/** The rows that a proof may name: the model's, of rank 0, and then the cuts so far. */
final class ProvedRows {
  private static final int UNPROVED = -1;

  private final ExactModel model;
  private final Labels labels;
  private final LinearForm[] own;
  private final List<Cut> cuts = new ArrayList<>();

  private record Cut(LinearForm terms, double rhs, int rank) {}

  ProvedRows(ExactModel model, Labels labels) {
    this.model = model;
    this.labels = labels;
    this.own = new LinearForm[model.mip().rowCount()];
  }

  void add(Inequality cut, int rank) {
    cuts.add(new Cut(LinearForm.of(cut.terms()), cut.rhs(), rank));
  }

  /** Gives the next number to a cut that no proof may name. */
  void addUnproved() {
    add(new Inequality(SparseVector.EMPTY, 0), UNPROVED);
  }

  /** Checks that a proof may name a row. */
  void require(int row) throws Fault {
    if (row < 0) {
      throw new Fault("the proof names an unknown row");
    }
    if (row >= own.length + cuts.size()) {
      throw new Fault("the proof names " + labels.row(row) + ", which does not come before it");
    }
    if (rank(row) == UNPROVED) {
      throw new Fault("the proof names " + labels.row(row) + ", which is not proved");
    }
  }

  int rank(int row) {
    return row < own.length ? 0 : cuts.get(row - own.length).rank();
  }

  LinearForm terms(int row) {
    if (row >= own.length) {
      return cuts.get(row - own.length).terms();
    }
    if (own[row] == null) {
      own[row] = model.row(row);
    }
    return own[row];
  }

  boolean isTwoSided(int row) {
    return hasSide(row, 1) && hasSide(row, -1);
  }

  /** Whether a multiplier may have the given sign, which is not 0. */
  boolean hasSide(int row, int sign) {
    return Double.isFinite(nearestSide(row, sign < 0));
  }

  /** The b with y·(row·x) ≥ y·b for every multiplier y of the given sign, which is not 0. */
  double side(int row, int sign) throws Fault {
    double side = nearestSide(row, sign < 0);
    if (!Double.isFinite(side)) {
      throw Fault.missing(sign, "side", labels.row(row));
    }
    return side;
  }

  /** What {@link #side} lacks. */
  Rational remainder(int row, int sign) {
    int entry = model.mip().variableCount() + row;
    return row < own.length ? model.boundRemainder(entry, sign < 0) : Rational.ZERO;
  }

  private double nearestSide(int row, boolean upper) {
    if (row < own.length) {
      return model.nearestBound(model.mip().variableCount() + row, upper);
    }
    return upper ? Double.POSITIVE_INFINITY : cuts.get(row - own.length).rhs();
  }
}
