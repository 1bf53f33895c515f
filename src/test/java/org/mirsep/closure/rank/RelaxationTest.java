package org.mirsep.closure.rank;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mirsep.model.Basis;
import org.mirsep.model.Inequality;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Proof;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SourceVariant;

class RelaxationTest {
  /** The cut x ≥ least in a model without rows, with a proof that only names its parents. */
  private static DerivedCut cut(double least, DerivedCut... parents) {
    SparseVector named = parents.length == 0 ? SparseVector.EMPTY : SparseVector.of(0, 1);
    Proof.Side side = new Proof.Side(1, named, List.of());
    SparseVector x = SparseVector.of(0, 1);
    SplitCut cut =
        new SplitCut(new Inequality(x, least), new Split(x, 0), new Proof(side, side, List.of()));
    return new DerivedCut(
        new FoundCut(cut, SourceVariant.of(SourceKind.ROWS)), 0, List.of(parents));
  }

  @Test
  void anAncestorOfAnyDepthReturnsOnlyIfItIsViolated() {
    DerivedCut violated = cut(3);
    DerivedCut tight = cut(2, cut(1, violated));
    Basis basis = new Basis(new int[] {Basis.BASIC}, new int[0]);
    LpSolution atTwo =
        new LpSolution(LpSolution.Status.OPTIMAL, new double[] {2}, new double[0], basis);
    Relaxation optimum = new Relaxation(atTwo, Map.of(tight, 1.0), new int[0]);
    assertEquals(List.of(violated), optimum.violatedAncestors());
  }
}
