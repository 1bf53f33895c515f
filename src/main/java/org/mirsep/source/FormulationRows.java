package org.mirsep.source;

import org.mirsep.mir.Multipliers;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SparseMatrix;
import org.mirsep.model.SparseVector;

/**
 * Cuts based on the rows of the formulation (§6.2.3): a row divided by the coefficient of a
 * fractional variable, with each variable measured from its nearest bound.
 */
final class FormulationRows implements Source {
  private final Workbench bench;

  FormulationRows(Workbench bench) {
    this.bench = bench;
  }

  @Override
  public Step step(Target target) {
    ReducedSupport at = target.support();
    SparseMatrix rows = at.rows();
    int row = target.nextStep(SourceKind.ROWS);
    if (row >= rows.lines()) {
      return Step.EXHAUSTED;
    }
    for (int k = rows.start()[row]; k < rows.start()[row + 1] && !bench.stop().requested(); k++) {
      if (at.isFractional(rows.index()[k])) {
        Multipliers scaled = Multipliers.of(SparseVector.of(row, 1 / rows.value()[k]));
        bench.offer(target, scaled);
      }
    }
    return Step.MORE;
  }
}
