package org.mirsep.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.model.sparse.SparseVector.ofDense;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.model.Numbered;
import org.mirsep.io.text.OutputFile;
import org.mirsep.model.DecimalModel;
import org.mirsep.model.Duals;
import org.mirsep.model.Inequality;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.proof.Chain;
import org.mirsep.proof.ExactModel;
import org.mirsep.proof.ProofChecker;
import org.mirsep.proof.ProvedSolution;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;

class CertificateTest {
  @TempDir private Path folder;

  @Test
  void spellsOutAChain() throws IOException {
    assertEquals(2, write(Chain.MODEL, Chain.CUTS.subList(0, 2), 3));
    assertEquals(
        """
        VER 1.0
        VAR 2
        x
        y
        INT 2
        0
        1
        OBJ min
        1 1 1
        CON 4 2
        GB_x G 0 1 0 1
        GB_y G 0 1 1 1
        GR_half G 1 1 0 2
        GR_ratio G 0 2 0 -3 1 2
        RTP range 2 inf
        SOL 0
        DER 11
        cut1_down L 0 1 0 1 { asm } 8
        cut1_if_down G 1 1 0 1 { lin 2 2 1 4 -1 } 8
        cut1_up G 1 1 0 1 { asm } 8
        cut1_if_up G 1 1 0 1 { lin 1 6 1 } 8
        cut1 G 1 1 0 1 { uns 5 4 7 6 } -1
        cut2_down L 1 1 1 1 { asm } 13
        cut2_if_down G 2 1 1 1 { lin 3 3 1 8 3 9 -1 } 13
        cut2_up G 2 1 1 1 { asm } 13
        cut2_if_up G 2 1 1 1 { lin 1 11 1 } 13
        cut2 G 2 1 1 1 { uns 10 9 12 11 } -1
        bound G 2 OBJ { lin 1 13 1 } -1
        """,
        Files.readString(file()));
  }

  @Test
  void viprchkAcceptsCorrectionsAndImpliedBoundsFromCuts() throws Exception {
    write(Chain.MODEL, Chain.CUTS, 3);
    assertTrue(Viprchk.accepts(file()));
  }

  /** As doubles, 3 · 0.3 is below 0.9. */
  @Test
  void leavesOutACutThatHoldsForTheDoublesAloneAndItsDescendants() throws IOException {
    MipBuilder builder = new MipBuilder();
    int x = builder.integer(0, 10, 1);
    builder.term(x, 0.3).row(0.9, Double.POSITIVE_INFINITY);
    NamedModel model = Numbered.model(builder.minimise(0));
    SplitCut four = Chain.rounded(x, 4, ofDense(0x1p60), 0.3 * 0x1p60);
    SplitCut child = Chain.rounded(x, 4, ofDense(0, 2), 1);
    ProofChecker doubles = new ProofChecker(model.mip());
    assertEquals(Optional.empty(), doubles.accept(four).or(() -> doubles.accept(child)));

    double bound = write(model, List.of(four, child), 2);
    assertTrue(bound <= 3 && bound > 3 - 1e-9, () -> "bound " + bound);
    assertTrue(Files.readString(file()).startsWith("% 2 of 2 cuts are not proved"));
  }

  /** With t large enough, the cut holds for any x, so the exact LP has the bound of its row. */
  @Test
  void fallsBackOnTheBoundWithoutCutsThatARayUndoes() throws IOException {
    MipBuilder builder = new MipBuilder();
    int x = builder.integer(Double.NEGATIVE_INFINITY, 10, 1);
    builder.continuous(0, Double.POSITIVE_INFINITY, 0);
    builder.term(x, 1).row(0.5, Double.POSITIVE_INFINITY);
    SplitCut exact = Chain.rounded(x, 1, ofDense(2), 1);
    SplitCut padded =
        new SplitCut(new Inequality(ofDense(1, 1e-15), 1), exact.split(), exact.proof());

    assertEquals(0.5, write(Numbered.model(builder.minimise(0)), List.of(padded), 1), 1e-9);
    assertTrue(Files.readString(file()).startsWith("% the certificate's bound does without"));
  }

  private double write(NamedModel model, List<SplitCut> cuts, int tightRow) throws IOException {
    return Certificate.write(
            OutputFile.prepare(file()),
            model,
            ExactModel.ofDecimals(DecimalModel.of(model.mip())),
            cuts,
            Optional.of(new Duals(false, SparseVector.of(tightRow, 1))),
            new DualSearch(
                model.mip(),
                ScipBackend.of(ScipLibrary.load()),
                new DualTime(0, Double.POSITIVE_INFINITY),
                () -> false),
            ProvedSolution.Outcome.NONE)
        .bound()
        .value();
  }

  private Path file() {
    return folder.resolve("proof.vipr");
  }
}
