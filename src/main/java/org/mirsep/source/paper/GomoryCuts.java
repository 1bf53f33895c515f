package org.mirsep.source.paper;

import java.util.List;
import org.mirsep.lp.Simplex;
import org.mirsep.mir.Multipliers;
import org.mirsep.model.Basis;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.Source;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SplitPool;

/**
 * Gomory mixed-integer cuts (§6.2.2): λ is a row of the inverse of the first optimal basis. Later
 * bases hold cuts, so theirs would not be of rank 1.
 */
public final class GomoryCuts implements Source {
  private final CutGenerator generator;
  private final RelaxationLp relaxation;
  private final boolean choosesBasis;

  /**
   * Prepares the source for one thread.
   *
   * @param choosesBasis whether to look for a better basis of the vertex, which the paper does not
   */
  public GomoryCuts(CutGenerator generator, boolean choosesBasis) {
    this.choosesBasis = choosesBasis;
    this.generator = generator;
    relaxation = new RelaxationLp(generator);
  }

  @Override
  public Step step(SeparationPoint point) {
    List<SplitPool.Candidate> units = point.agenda().units();
    int next = point.nextStep(SourceKind.GOMORY);
    if (point.basis().isEmpty() || next >= units.size()) {
      relaxation.release();
      return Step.EXHAUSTED;
    }
    boolean isNew = !relaxation.isOpen();
    Simplex lp = relaxation.open(point.basis().get());
    if (isNew && choosesBasis) {
      relaxation.pivotOutIdleIntegers(point.support());
    }
    SparseVector split = units.get(next).split();
    int variable = point.support().variable(split.index()[0]);
    boolean basic = lp.status(variable) == Basis.BASIC;
    SparseVector rows = basic ? lp.inverseRow(variable) : SparseVector.EMPTY;
    relaxation.book();
    generator.offer(point, new Multipliers(rows, new int[0], split));
    return Step.MORE;
  }
}
