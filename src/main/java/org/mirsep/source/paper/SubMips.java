package org.mirsep.source.paper;

import java.util.SplittableRandom;
import org.mirsep.backend.SubMipSolver;
import org.mirsep.backend.SubMipSolver.Request;
import org.mirsep.cost.SourceCost;
import org.mirsep.model.Mip;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.Epsilons;
import org.mirsep.source.RowNeighbourhood;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.Source;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SourceVariant;

/**
 * Discovers splits with INT-SEP (§6.2.4) or APPX-MIR-SEP (§6.2.5), on the reduced support or on
 * some connected rows of it. The split of every solution, violated or not, gets its best
 * multipliers from the LP of Theorem 11.
 */
public final class SubMips implements Source {
  /** The size of the variant that takes the whole reduced support. */
  public static final int WHOLE = 0;

  /** Above the sub-SCIP's tolerances, which let it fake a violation of about 1e-6. */
  private static final double LEAST_VIOLATION = 2e-5;

  /** A few rows have few fractions to tell apart, so their model has at most so many epsilons. */
  private static final int LOCAL_EPSILONS = 4;

  /** Bounds on ᾱ are powers of two below this one. Without any, the search wanders off. */
  private static final int BOUND_BITS = 3;

  /**
   * No sub-MIP gets more than this share of the work so far, unless that pays for too few nodes.
   */
  private static final double SHARE_OF_RUN = 0.005;

  private static final long FEWEST_NODES = 50;

  /** On a large support, even the fewest nodes must wait until the share pays for this many. */
  private static final long FEWEST_NODES_ON_WHOLE = 5;

  private static final long ITERATIONS_PER_NODE = 50;

  private final CutGenerator generator;
  private final SourceVariant variant;
  private final Epsilons epsilons;
  private long nodes;

  /** The variant's size is the typical number of integer variables, or {@link #WHOLE}. */
  public SubMips(CutGenerator generator, SourceVariant variant, Epsilons epsilons) {
    this.generator = generator;
    this.variant = variant;
    this.epsilons = epsilons;
  }

  /** The node limits of §6.3, but none above a cap. */
  static Request limits(SourceKind kind, long mostNodes, int seed) {
    double good = kind == SourceKind.INT_SEP ? 0.2 : 0.1;
    long usual = Math.min(1000, mostNodes);
    return new Request(
        Double.NEGATIVE_INFINITY,
        usual,
        value -> value < good ? usual : usual / 10,
        ITERATIONS_PER_NODE * usual,
        seed);
  }

  @Override
  public Step step(SeparationPoint point) {
    ReducedSupport at = point.support();
    if (point.agenda().units().isEmpty() || point.nextStep(variant.kind()) > 2 * at.width()) {
      return Step.EXHAUSTED;
    }
    SplittableRandom random = generator.random();
    boolean whole = variant.size() == WHOLE;
    int integers = (int) (variant.size() * StrictMath.pow(2, random.nextDouble(-1, 1)));
    RowNeighbourhood part =
        whole
            ? RowNeighbourhood.whole(at)
            : generator.grow(
                point, new RowNeighbourhood.Size(integers, 4 * integers, 3 * integers), 1);
    double bound = 1 << random.nextInt(BOUND_BITS);
    Epsilons used = whole ? epsilons : epsilons.largest(1 + random.nextInt(LOCAL_EPSILONS));
    SeparationMip.Model model =
        variant.kind() == SourceKind.INT_SEP
            ? SeparationMip.intSep(at, part, bound)
            : SeparationMip.appxMirSep(at, part, used, bound);
    long affordable = nodesFor(model.mip(), (long) (SHARE_OF_RUN * (double) generator.work()));
    if (part.rows().length > 0 && (!whole || affordable >= FEWEST_NODES_ON_WHOLE)) {
      long most = Math.max(FEWEST_NODES, affordable);
      solve(point, model, limits(variant.kind(), most, random.nextInt(1 << 20)));
    }
    return whole ? Step.EXHAUSTED : Step.MORE;
  }

  /** Solves the unrestricted APPX-MIR-SEP, and marks the point if that proves it in the closure. */
  public void certify(SeparationPoint point, long work) {
    ReducedSupport at = point.support();
    SeparationMip.Model model =
        SeparationMip.appxMirSep(
            at, RowNeighbourhood.whole(at), epsilons, Double.POSITIVE_INFINITY);
    long most = Math.max(1, nodesFor(model.mip(), work));
    SubMipSolver.Result result =
        solve(point, model, new Request(LEAST_VIOLATION, most, value -> 100, 20 * most, 0));
    SparseVector objective = SparseVector.ofDense(model.mip().objective().cost());
    boolean violated =
        result.solutions().stream().anyMatch(found -> objective.dot(found) > LEAST_VIOLATION);
    // Beside a big M, violations are below the sub-MIP's cutoff.
    if (result.exhausted() && !violated && epsilons.isFine() && !at.system().bigM().isPresent()) {
      point.markInClosure();
    }
  }

  private static long nodesFor(Mip separation, long work) {
    return work / SourceCost.subMipNodeWithIterations(separation.size());
  }

  private SubMipSolver.Result solve(
      SeparationPoint point, SeparationMip.Model model, Request search) {
    SubMipSolver.Result result = generator.solve(model.mip(), search);
    nodes += result.nodes();
    for (double[] solution : result.solutions()) {
      generator.trySplit(point, model.split(solution), model.multipliers(solution));
    }
    return result;
  }

  @Override
  public long nodes() {
    return nodes;
  }
}
