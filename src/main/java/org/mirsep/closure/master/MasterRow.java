package org.mirsep.closure.master;

import org.mirsep.model.Basis;
import org.mirsep.model.Inequality;
import org.mirsep.model.sparse.IndexedVector;

/** An inequality in the master LP, with its part of the last solution. */
public class MasterRow {
  private final Inequality inequality;
  private final IndexedVector terms;
  private int status = Basis.BASIC;
  private double weight = 1;
  private double dual;
  private boolean isNew = true;

  public MasterRow(Inequality inequality, int variables) {
    this.inequality = inequality;
    terms = new IndexedVector(inequality.terms(), variables);
  }

  public Inequality inequality() {
    return inequality;
  }

  public IndexedVector terms() {
    return terms;
  }

  public boolean isTight() {
    return status != Basis.BASIC;
  }

  /** Never negative. */
  public double dual() {
    return dual;
  }

  /** Forgets what means nothing once the row has left the master. */
  public void leaveMaster() {
    weight = 1;
    isNew = true;
  }

  /** Whether no solve has had the row since it entered the master. */
  boolean isNew() {
    return isNew;
  }

  int status() {
    return status;
  }

  double weight() {
    return weight;
  }

  /** Takes the row's part of a solution. A negative dual value is a solver's noise. */
  void solved(int basisStatus, double pricingWeight, double dualValue) {
    isNew = false;
    status = basisStatus;
    weight = pricingWeight;
    dual = Math.max(0, dualValue);
  }
}
