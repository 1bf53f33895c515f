package org.mirsep.source;

import java.util.SplittableRandom;
import org.mirsep.backend.SubMipSolver.Search;
import org.mirsep.backend.SubMipSolver.Style;

/**
 * Discovers splits with a small APPX-MIR-SEP: a few connected rows, a coarse ℰ and small bounds on
 * ᾱ. The split of every solution, violated or not, goes through the split LP.
 */
final class QuickSubMip implements Source {
  private static final int FEWEST_INTEGERS = 10;
  private static final int MOST_INTEGERS = 120;
  private static final int MOST_BITS = 4;
  private static final long NODES = 300;
  private static final long ITERATIONS = 20_000;

  private final Workbench bench;
  private final Epsilons finest;

  QuickSubMip(Workbench bench, Epsilons finest) {
    this.bench = bench;
    this.finest = finest;
  }

  @Override
  public Step step(Target target) {
    int step = target.nextStep(SourceKind.APPX_MIR_SEP);
    if (target.agenda().units().isEmpty() || step > 2 * target.support().width()) {
      return Step.EXHAUSTED;
    }
    SplittableRandom random = bench.random();
    double spread = StrictMath.pow((double) MOST_INTEGERS / FEWEST_INTEGERS, random.nextDouble());
    int integers = (int) (FEWEST_INTEGERS * spread);
    Neighbourhood part =
        Neighbourhood.grow(
            target, new Neighbourhood.Size(integers, 4 * integers, 3 * integers), random);
    Epsilons epsilons = finest.largest(1 + random.nextInt(MOST_BITS));
    SeparationMip.Model model =
        SeparationMip.appxMirSep(target.support(), part, epsilons, 1 << random.nextInt(3));
    Search search =
        new Search(
            Style.QUICK,
            PaperSubMip.CUTOFF,
            NODES,
            value -> NODES / 3,
            ITERATIONS,
            random.nextInt(1 << 20));
    for (double[] solution : bench.solve(model.mip(), search).solutions()) {
      bench.trySplit(target, model.split(solution), model.multipliers(solution));
    }
    return Step.MORE;
  }
}
