package org.mirsep.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mirsep.model.sparse.SparseVector.ofDense;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mirsep.io.model.NamedModel;
import org.mirsep.model.Inequality;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Proof;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;

class ReadingTest {
  private static List<String> kinds(List<String> names) {
    MipBuilder mip = new MipBuilder();
    names.forEach(name -> mip.integer(0, 5, 0));
    Kinds kinds = new Kinds(NamedModel.of("m", mip.minimise(0), names, List.of()));
    return IntStream.range(0, names.size()).mapToObj(kinds::ofVariable).distinct().toList();
  }

  @Test
  void aKindIsANameWithoutItsIndices() {
    assertEquals(
        List.of("in_stock", "ship", "y", "<integer>"),
        kinds(List.of("in_stock_1_2", "in_stock_3", "ship[NY,3]", "ship(LA)", "y7", "17")));
    assertEquals(
        List.of("open", "ship"),
        kinds(
            IntStream.range(0, 52)
                .mapToObj(k -> (k < 26 ? "open_" : "ship_") + (char) ('a' + k % 26))
                .toList()));
  }

  @Test
  void anEquationOfTheProofShortensACut() {
    MipBuilder mip = new MipBuilder();
    for (int j = 0; j < 4; j++) {
      mip.term(mip.continuous(0, 1, 0), 2);
    }
    mip.row(2, 2);
    mip.integer(0, 1, 0);
    Proof.Side side = new Proof.Side(1, ofDense(1), List.of());
    SplitCut cut =
        new SplitCut(
            new Inequality(ofDense(0, 3, 3, 3, -1), 0),
            new Split(ofDense(0, 0, 0, 0, 1), 0),
            new Proof(side, side, List.of()));
    assertEquals(
        "3 a + y <= 3", Shortening.of(cut, mip.minimise(0)).text(List.of("a", "b", "c", "d", "y")));
  }
}
