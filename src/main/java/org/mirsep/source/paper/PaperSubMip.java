package org.mirsep.source.paper;

import org.mirsep.backend.SubMipSolver;
import org.mirsep.backend.SubMipSolver.Request;
import org.mirsep.backend.SubMipSolver.Style;
import org.mirsep.mir.Multipliers;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.Epsilons;
import org.mirsep.source.RowNeighbourhood;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.Source;
import org.mirsep.source.SourceKind;

/** Solves INT-SEP or APPX-MIR-SEP on the whole reduced support, with the node limits of §6.3. */
public final class PaperSubMip implements Source {
  /** Above the sub-SCIP's tolerances, which let it fake a violation of about 1e-6. */
  public static final double CUTOFF = 2e-5;

  private final CutGenerator generator;
  private final SourceKind kind;
  private final Epsilons epsilons;

  public PaperSubMip(CutGenerator generator, SourceKind kind, Epsilons epsilons) {
    this.generator = generator;
    this.kind = kind;
    this.epsilons = epsilons;
  }

  /** The limits for a model, which depend on whether other sources have found cuts. */
  static Request search(SourceKind kind, boolean haveCuts, int seed) {
    boolean intSep = kind == SourceKind.INT_SEP;
    long first = haveCuts ? 1000 : intSep ? 10_000 : SubMipSolver.UNLIMITED;
    double good = intSep ? 0.2 : 0.1;
    return new Request(
        Style.PAPER,
        CUTOFF,
        first,
        value -> value < good ? 1000 : 100,
        SubMipSolver.UNLIMITED,
        seed);
  }

  @Override
  public Step step(SeparationPoint point) {
    if (point.nextStep(kind) == 0) {
      solve(point, search(kind, point.found() > 0, generator.random().nextInt(1 << 20)));
    }
    return Step.EXHAUSTED;
  }

  /** Offers the cut of every solution, and marks the point if the search proves it closed. */
  public void solve(SeparationPoint point, Request search) {
    ReducedSupport at = point.support();
    RowNeighbourhood whole = RowNeighbourhood.whole(at);
    SeparationMip.Model model =
        kind == SourceKind.INT_SEP
            ? SeparationMip.intSep(at, whole)
            : SeparationMip.appxMirSep(at, whole, epsilons, Double.POSITIVE_INFINITY);
    SubMipSolver.Result result = generator.solve(model.mip(), search);
    SparseVector objective = SparseVector.ofDense(model.mip().objective().cost());
    boolean violated = false;
    for (double[] solution : result.solutions()) {
      Multipliers found =
          generator.reduced().forSplit(at, model.multipliers(solution), model.split(solution));
      generator.offer(point, found);
      violated |= objective.dot(solution) > CUTOFF;
    }
    // Beside a big M, violations are below the sub-MIP's cutoff.
    boolean conclusive = epsilons.isFine() && !at.system().bigM().isPresent();
    if (kind == SourceKind.APPX_MIR_SEP && result.exhausted() && !violated && conclusive) {
      point.markInClosure();
    }
  }
}
