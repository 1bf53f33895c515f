package org.mirsep.source;

import java.util.List;
import org.mirsep.backend.Basis;
import org.mirsep.lp.Simplex;
import org.mirsep.mir.Multipliers;
import org.mirsep.model.SparseVector;

/**
 * Gomory mixed-integer cuts (§6.2.2): λ is a row of the inverse of the first optimal basis. Later
 * bases hold cuts, so theirs would not be of rank 1.
 */
final class GomoryCuts implements Source {
  private final Workbench bench;
  private final RelaxationLp relaxation;

  GomoryCuts(Workbench bench) {
    this.bench = bench;
    relaxation = new RelaxationLp(bench);
  }

  @Override
  public Step step(Target target) {
    List<SplitPool.Candidate> units = target.agenda().units();
    int next = target.nextStep(SourceKind.GOMORY);
    if (target.basis().isEmpty() || next >= units.size()) {
      relaxation.release();
      return Step.EXHAUSTED;
    }
    Simplex lp = relaxation.open(target.basis().get());
    SparseVector split = units.get(next).split();
    int variable = target.support().variable(split.index()[0]);
    boolean basic = lp.status(variable) == Basis.BASIC;
    SparseVector rows = basic ? lp.inverseRow(variable) : SparseVector.EMPTY;
    relaxation.book();
    bench.offer(target, new Multipliers(rows, new int[0], split));
    return Step.MORE;
  }
}
