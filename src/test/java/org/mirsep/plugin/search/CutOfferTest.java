package org.mirsep.plugin.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mirsep.model.sparse.SparseVector.ofDense;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.model.Inequality;
import org.mirsep.model.Proof;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;
import org.mirsep.source.SourceKind;

class CutOfferTest {
  @Test
  void scipGetsSmallIntegersAsTheyAreAndLargeOnesScaledExactly() {
    Inequality small = new Inequality(ofDense(27, -1000), 27);
    assertEquals(small, row(small));
    assertEquals(
        new Inequality(ofDense(3.0 / 524_288, -999_999.0 / 524_288), 5.0 / 524_288),
        row(new Inequality(ofDense(3, -999_999), 5)));
  }

  private static Inequality row(Inequality cut) {
    Proof.Side side = new Proof.Side(0, ofDense(), List.of());
    SplitCut made = new SplitCut(cut, new Split(ofDense(), 0), new Proof(side, side, List.of()));
    return CutOffer.row(new KeptCut(made, SourceKind.GOMORY, 1, 1));
  }
}
