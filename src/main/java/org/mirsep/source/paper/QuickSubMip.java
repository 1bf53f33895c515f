package org.mirsep.source.paper;

import java.util.SplittableRandom;
import org.mirsep.backend.SubMipSolver.Request;
import org.mirsep.backend.SubMipSolver.Style;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.Epsilons;
import org.mirsep.source.RowNeighbourhood;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.Source;
import org.mirsep.source.SourceKind;

/**
 * Discovers splits with a small APPX-MIR-SEP: a few connected rows, a coarse ℰ and small bounds on
 * ᾱ. The split of every solution, violated or not, goes through the split LP.
 */
public final class QuickSubMip implements Source {
  private static final int FEWEST_INTEGERS = 10;
  private static final int MOST_INTEGERS = 120;
  private static final int MOST_BITS = 4;
  private static final long NODES = 300;
  private static final long ITERATIONS = 20_000;

  private final CutGenerator generator;
  private final Epsilons finest;

  public QuickSubMip(CutGenerator generator, Epsilons finest) {
    this.generator = generator;
    this.finest = finest;
  }

  @Override
  public Step step(SeparationPoint point) {
    int step = point.nextStep(SourceKind.APPX_MIR_SEP);
    if (point.agenda().units().isEmpty() || step > 2 * point.support().width()) {
      return Step.EXHAUSTED;
    }
    SplittableRandom random = generator.random();
    double spread = StrictMath.pow((double) MOST_INTEGERS / FEWEST_INTEGERS, random.nextDouble());
    int integers = (int) (FEWEST_INTEGERS * spread);
    RowNeighbourhood part =
        generator.grow(point, new RowNeighbourhood.Size(integers, 4 * integers, 3 * integers));
    Epsilons epsilons = finest.largest(1 + random.nextInt(MOST_BITS));
    SeparationMip.Model model =
        SeparationMip.appxMirSep(point.support(), part, epsilons, 1 << random.nextInt(3));
    Request search =
        new Request(
            Style.QUICK,
            PaperSubMip.CUTOFF,
            NODES,
            value -> NODES / 3,
            ITERATIONS,
            random.nextInt(1 << 20));
    for (double[] solution : generator.solve(model.mip(), search).solutions()) {
      generator.trySplit(point, model.split(solution), model.multipliers(solution));
    }
    return Step.MORE;
  }
}
