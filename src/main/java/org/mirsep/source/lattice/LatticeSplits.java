package org.mirsep.source.lattice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mirsep.cost.SourceCost;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.Kernels;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.RowNeighbourhood;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.Source;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SourceVariant;
import org.mirsep.source.SplitRows;

/**
 * Discovers splits by lattice reduction. A split cuts off the point if it is fractional there and
 * short in the norm of the split LP, so this reduces the integer lattice under {@link SplitMetric},
 * and passes the most promising basis vectors, and their sums, through the split LP. It works on a
 * random neighbourhood; as the source {@code LOCAL} it keeps the split LP to those rows too, which
 * is far cheaper and gives sparse cuts.
 */
public final class LatticeSplits implements Source {
  private static final int COLUMNS_PER_INTEGER = 6;
  private static final long REDUCTION_WORK = 100_000_000;
  private static final double LARGEST_COEFFICIENT = 1e4;

  /** Of so many variables, the most fractional gets a neighbourhood: it has the deepest cuts. */
  private static final int SEEDS = 3;

  /** A basis is given up after this many splits in a row without a new cut. */
  private static final int MOST_FAILURES = 2;

  private final CutGenerator generator;
  private final Deque<SparseVector> waiting = new ArrayDeque<>();
  private @Nullable SeparationPoint current;
  private @Nullable SplitRows local;
  private final SourceVariant variant;
  private final int[] places;
  private int failures;

  /** Basis vector {@code first} plus {@code sign} times vector {@code second}. */
  private record Choice(int first, int second, int sign, double score) {}

  public LatticeSplits(CutGenerator generator, SourceVariant variant) {
    this.variant = variant;
    this.generator = generator;
    places = new int[generator.context().system().variables()];
  }

  @Override
  public Step step(SeparationPoint point) {
    if (point.agenda().units().isEmpty()) {
      return Step.EXHAUSTED;
    }
    if (!point.equals(current) || waiting.isEmpty() || failures >= MOST_FAILURES) {
      if (point.nextStep(variant.kind()) > 20 * point.support().width()) {
        return Step.EXHAUSTED;
      }
      current = point;
      failures = 0;
      waiting.clear();
      reduce(point);
    }
    if (!waiting.isEmpty()) {
      int known = point.found();
      if (local == null) {
        generator.trySplit(point, waiting.remove(), SparseVector.EMPTY);
      } else {
        generator.trySplit(point, local, waiting.remove(), SparseVector.EMPTY);
      }
      failures = point.found() > known ? 0 : failures + 1;
    }
    return Step.MORE;
  }

  private void reduce(SeparationPoint point) {
    ReducedSupport at = point.support();
    int integers = (int) (variant.size() * StrictMath.exp(generator.random().nextDouble() - 0.5));
    RowNeighbourhood.Size size =
        new RowNeighbourhood.Size(integers, COLUMNS_PER_INTEGER * integers, Integer.MAX_VALUE);
    RowNeighbourhood part = generator.grow(point, size, SEEDS);
    SplitMetric metric = new SplitMetric(at, part, places, generator.random());
    Lattice lattice = new Lattice(metric.basis());
    lattice.reduce(REDUCTION_WORK, generator.stop());
    local = variant.kind() == SourceKind.LOCAL ? generator.rowsOf(point, part) : null;
    int count = metric.integers.length;
    double[] values = new double[count];
    for (int k = 0; k < count; k++) {
      values[k] = at.value(at.variable(metric.integers[k]));
    }
    for (Choice choice : choices(at, lattice, values)) {
      double[] sum = lattice.combinations[choice.first()].clone();
      Kernels.addScaled(sum, choice.sign(), lattice.combinations[choice.second()], 0, count);
      SparseVector split = SparseVector.ofDense(sum);
      for (int k = 0; k < split.size(); k++) {
        split.index()[k] = metric.integers[split.index()[k]];
      }
      if (split.largestMagnitude() <= LARGEST_COEFFICIENT) {
        waiting.add(split);
      }
    }
    generator.charge(metric.work + lattice.work + SourceCost.pairVectors(count));
  }

  /** Each basis vector, alone and with its best partner; the most promising first. */
  private static List<Choice> choices(ReducedSupport at, Lattice lattice, double[] values) {
    int count = values.length;
    double[] activity = new double[count];
    double[][] products = new double[count][count];
    for (int a = 0; a < count; a++) {
      activity[a] = dot(lattice.combinations[a], values, count);
      for (int b = 0; b <= a; b++) {
        products[a][b] = dot(lattice.vectors[a], lattice.vectors[b], b + 1);
        products[b][a] = products[a][b];
      }
    }
    List<Choice> choices = new ArrayList<>();
    for (int a = 0; a < count; a++) {
      choices.add(new Choice(a, a, 0, score(at, products[a][a], activity[a])));
      Choice best = new Choice(a, a, 0, Double.POSITIVE_INFINITY);
      for (int b = 0; b < a; b++) {
        for (int sign = -1; sign <= 1; sign += 2) {
          double square = products[a][a] + products[b][b] + 2 * sign * products[a][b];
          double score = score(at, square, activity[a] + sign * activity[b]);
          best = score < best.score() ? new Choice(a, b, sign, score) : best;
        }
      }
      choices.add(best);
    }
    choices.removeIf(choice -> !Double.isFinite(choice.score()));
    choices.sort(Comparator.comparingDouble(Choice::score));
    return choices;
  }

  /** The squared length against the most that a split of this fractionality can afford. */
  private static double score(ReducedSupport at, double squaredLength, double activity) {
    double f = activity - Math.floor(activity);
    double room = f * (1 - f);
    return at.hasFraction(f) ? (squaredLength + 1e-4) / (room * room) : Double.POSITIVE_INFINITY;
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
