package org.mirsep.source;

import java.util.List;
import org.mirsep.backend.LpSolution.Status;
import org.mirsep.lp.Simplex;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SparseVector;

/**
 * Bound strengthening (§6.2.1): minimises and maximises a fractional variable over the model's LP.
 * The duals make a base inequality whose MIR cut is at least the rounded bound.
 */
final class BoundStrengthening implements Source {
  /** An LP may take this many times the size of the model in work. */
  private static final long WORK_PER_ENTRY = 3000;

  private final Workbench bench;
  private final RelaxationLp relaxation;

  BoundStrengthening(Workbench bench) {
    this.bench = bench;
    relaxation = new RelaxationLp(bench);
  }

  @Override
  public Step step(Target target) {
    List<SplitPool.Candidate> units = target.agenda().units();
    int next = target.nextStep(SourceKind.BOUNDS);
    if (target.basis().isEmpty() || next >= 2 * units.size()) {
      relaxation.release();
      return Step.EXHAUSTED;
    }
    Simplex lp = relaxation.open(target.basis().get());
    ReducedSupport at = target.support();
    int column = units.get(next / 2).split().index()[0];
    int variable = at.variable(column);
    double sign = next % 2 == 0 ? 1 : -1;
    lp.setCost(SparseVector.of(variable, sign));
    long limit = WORK_PER_ENTRY * (at.system().entries() + at.system().rows().nonZeros());
    if (lp.solve(limit, bench.stop()) == Status.OPTIMAL
        && Math.ceil(sign * lp.value(variable)) > sign * at.value(variable)) {
      SparseVector rows = lp.duals().times(sign);
      bench.offer(target, RelaxationLp.isolating(at, lp, rows, column));
    }
    relaxation.book();
    return Step.MORE;
  }
}
