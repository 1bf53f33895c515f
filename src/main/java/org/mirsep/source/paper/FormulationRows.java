package org.mirsep.source.paper;

import org.mirsep.mir.Multipliers;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.Source;
import org.mirsep.source.SourceKind;

/**
 * Cuts based on the rows of the formulation (§6.2.3): a row divided by the coefficient of a
 * fractional variable, with each variable measured from its nearest bound.
 */
public final class FormulationRows implements Source {
  private final CutGenerator generator;

  public FormulationRows(CutGenerator generator) {
    this.generator = generator;
  }

  @Override
  public Step step(SeparationPoint point) {
    ReducedSupport at = point.support();
    SparseMatrix rows = at.rows();
    int row = point.nextStep(SourceKind.ROWS);
    if (row >= rows.lines()) {
      return Step.EXHAUSTED;
    }
    for (int k = rows.start()[row];
        k < rows.start()[row + 1] && !generator.stop().requested();
        k++) {
      if (at.isFractional(rows.index()[k])) {
        Multipliers scaled = Multipliers.of(SparseVector.of(row, 1 / rows.value()[k]));
        generator.offer(point, scaled);
      }
    }
    return Step.MORE;
  }
}
