package org.mirsep.closure;

import org.mirsep.backend.Basis;
import org.mirsep.model.IndexedVector;
import org.mirsep.model.Inequality;

/** An inequality in the master LP, with its part of the last solution. */
class MasterRow {
  final Inequality inequality;
  final IndexedVector terms;
  int status = Basis.BASIC;
  double weight = 1;
  double dual;

  MasterRow(Inequality inequality, int variables) {
    this.inequality = inequality;
    terms = new IndexedVector(inequality.terms(), variables);
  }

  boolean isTight() {
    return status != Basis.BASIC;
  }
}
