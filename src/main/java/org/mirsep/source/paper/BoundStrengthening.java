package org.mirsep.source.paper;

import java.util.List;
import org.mirsep.lp.Simplex;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.Source;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SplitPool;

/**
 * Bound strengthening (§6.2.1): minimises and maximises a fractional variable over the model's LP.
 * The duals make a base inequality whose MIR cut is at least the rounded bound.
 */
public final class BoundStrengthening implements Source {
  /** An LP may take this many times the size of the model in work. */
  private static final long WORK_PER_ENTRY = 3000;

  /** The paper takes a subset of the variables. Here it is those that so much work pays for. */
  private static final long MOST_WORK = 300_000_000;

  private final CutGenerator generator;
  private long work;
  private final RelaxationLp relaxation;

  public BoundStrengthening(CutGenerator generator) {
    this.generator = generator;
    relaxation = new RelaxationLp(generator);
  }

  @Override
  public Step step(SeparationPoint point) {
    List<SplitPool.Candidate> units = point.agenda().units();
    int next = point.nextStep(SourceKind.BOUNDS);
    if (point.basis().isEmpty() || next >= 2 * units.size() || work > MOST_WORK) {
      relaxation.release();
      return Step.EXHAUSTED;
    }
    long before = generator.work();
    Simplex lp = relaxation.open(point.basis().get());
    ReducedSupport at = point.support();
    int column = units.get(next / 2).split().index()[0];
    int variable = at.variable(column);
    double sign = next % 2 == 0 ? 1 : -1;
    lp.setCost(SparseVector.of(variable, sign));
    long limit = WORK_PER_ENTRY * (at.system().entries() + at.system().rows().nonZeros());
    if (lp.solve(limit, generator.stop()) == Status.OPTIMAL
        && Math.ceil(sign * lp.value(variable)) > sign * at.value(variable)) {
      SparseVector rows = lp.duals().times(sign);
      generator.offer(point, RelaxationLp.isolating(at, lp, rows, column));
    }
    relaxation.book();
    work += generator.work() - before;
    return Step.MORE;
  }
}
