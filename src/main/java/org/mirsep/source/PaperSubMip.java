package org.mirsep.source;

import org.mirsep.backend.SubMipSolver;
import org.mirsep.backend.SubMipSolver.Search;
import org.mirsep.backend.SubMipSolver.Style;
import org.mirsep.mir.Multipliers;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SparseVector;

/** Solves INT-SEP or APPX-MIR-SEP on the whole reduced support, with the node limits of §6.3. */
final class PaperSubMip implements Source {
  /** Above the sub-SCIP's tolerances, which let it fake a violation of about 1e-6. */
  static final double CUTOFF = 2e-5;

  private final Workbench bench;
  private final SourceKind kind;
  private final Epsilons epsilons;

  PaperSubMip(Workbench bench, SourceKind kind, Epsilons epsilons) {
    this.bench = bench;
    this.kind = kind;
    this.epsilons = epsilons;
  }

  /** The limits for a model, which depend on whether other sources have found cuts. */
  static Search search(SourceKind kind, boolean haveCuts, int seed) {
    boolean intSep = kind == SourceKind.INT_SEP;
    long first = haveCuts ? 1000 : intSep ? 10_000 : SubMipSolver.UNLIMITED;
    double good = intSep ? 0.2 : 0.1;
    return new Search(
        Style.PAPER,
        CUTOFF,
        first,
        value -> value < good ? 1000 : 100,
        SubMipSolver.UNLIMITED,
        seed);
  }

  @Override
  public Step step(Target target) {
    if (target.nextStep(kind) == 0) {
      solve(target, search(kind, target.found() > 0, bench.random().nextInt(1 << 20)));
    }
    return Step.EXHAUSTED;
  }

  /** Offers the cut of every solution, and marks the target if the search proves it closed. */
  void solve(Target target, Search search) {
    ReducedSupport at = target.support();
    Neighbourhood whole = Neighbourhood.whole(at);
    SeparationMip.Model model =
        kind == SourceKind.INT_SEP
            ? SeparationMip.intSep(at, whole)
            : SeparationMip.appxMirSep(at, whole, epsilons, Double.POSITIVE_INFINITY);
    SubMipSolver.Result result = bench.solve(model.mip(), search);
    SparseVector objective = SparseVector.ofDense(model.mip().objective().cost());
    boolean violated = false;
    for (double[] solution : result.solutions()) {
      Multipliers found =
          bench.reduced().forSplit(at, model.multipliers(solution), model.split(solution));
      bench.offer(target, found);
      violated |= objective.dot(solution) > CUTOFF;
    }
    if (kind == SourceKind.APPX_MIR_SEP && result.exhausted() && !violated) {
      target.markInClosure();
    }
  }
}
