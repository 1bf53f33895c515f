package org.mirsep.closure.master;

import java.util.Arrays;
import java.util.List;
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
  private boolean isBinding;
  private boolean isNew = true;

  public MasterRow(Inequality inequality, int variables) {
    this(inequality, new IndexedVector(inequality.terms(), variables));
  }

  private MasterRow(Inequality inequality, IndexedVector terms) {
    this.inequality = inequality;
    this.terms = terms;
  }

  /** The same inequality with the same dual, for another solver. */
  public MasterRow copy() {
    MasterRow copy = new MasterRow(inequality, terms);
    copy.estimated(dual);
    return copy;
  }

  public Inequality inequality() {
    return inequality;
  }

  public IndexedVector terms() {
    return terms;
  }

  /** Whether it is at its side in the last basis. */
  public boolean isTight() {
    return status != Basis.BASIC;
  }

  /** Whether the last solution rests on it, be that exact or approximate. */
  public boolean isBinding() {
    return isBinding;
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

  /** Takes the row's part of a basis. */
  void setBasis(int basisStatus, double pricingWeight) {
    status = basisStatus;
    weight = pricingWeight;
  }

  /** Takes the row's dual in that basis, if it is optimal. A negative one is a solver's noise. */
  void solved(double dualValue) {
    isNew = false;
    dual = Math.max(0, dualValue);
    isBinding = isTight();
  }

  /** Takes the row's part of an approximate solution, which has no basis. */
  void estimated(double dualValue) {
    dual = Math.max(0, dualValue);
    isBinding = dual > 0;
  }

  /** Some duals, and then those of the rows. */
  static double[] duals(double[] first, List<? extends MasterRow> rows) {
    double[] all = Arrays.copyOf(first, first.length + rows.size());
    for (int r = 0; r < rows.size(); r++) {
      all[first.length + r] = rows.get(r).dual();
    }
    return all;
  }
}
