package org.mirsep.certificate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.lp.Simplex;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.MatrixBuilder;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;

/**
 * Moves optimal duals a little, so that the reduced cost of each variable with one bound has,
 * beyond rounding error, the sign that this bound covers.
 *
 * <p>That is the LP with those variables' costs shifted. The shift is far below a solver's
 * tolerance, so it is solved magnified, over the optimal face and with the optimum as the origin,
 * and its duals are added to the given ones. Variables on a ray of that face can have no such
 * margin; like free ones, they are left to the checker's corrections.
 */
final class DualRefinement {
  /** The margin, relative to the terms that a reduced cost is summed from. */
  private static final double SHIFT = 1e-12;

  /** Relative to those terms, a smaller reduced cost is rounding error. */
  private static final double ZERO_REDUCED_COST = 1e-2 * SHIFT;

  /** A larger reduced cost or dual, likewise relative, keeps its sign. */
  private static final double SETTLED = 1e-7;

  /** A variable's terms count as at least this share of a typical variable's. */
  private static final double SMALLEST_SIZE = 1e-3;

  /** A bound of this magnitude that the optimum is not near is as costly as none. */
  private static final double DISTANT = 1e7;

  /** How far a variable may move towards a missing bound, relative to its value and scale. */
  private static final double REACH = 1e6;

  /** A variable that moves by this share of its reach is taken to be on a ray. */
  private static final double ON_RAY = 1e-4;

  private static final int MOST_SOLVES = 10;

  /**
   * For all solves together, in the units of {@link Simplex#work}: about a second, and more on a
   * large LP.
   */
  private static final long BASE_WORK = 300_000_000L;

  private static final long WORK_PER_NON_ZERO = 1000;

  private final Mip lp;
  private final SparseMatrix matrix;
  private final double[] point;
  private final Basis basis;
  private final double[] scales;
  private final double[] duals;
  private final double[] reducedCosts;
  private final double[] sizes;
  private final Stop stop;

  /** The LP is a minimisation. */
  DualRefinement(Mip lp, LpSolution optimum, double[] scales, Stop stop) {
    this.lp = lp;
    this.stop = stop;
    this.scales = scales;
    matrix = lp.rows().matrix();
    point = optimum.primal();
    basis = optimum.basis();
    duals = optimum.duals().clone();
    reducedCosts = new double[point.length];
    sizes = new double[point.length];
  }

  /** The duals as they were given, if they need no margin or none is found in time. */
  SparseVector run() {
    clearSignsWithoutSide();
    SparseVector given = SparseVector.ofDense(duals);
    price();
    double typical = typicalSize();
    for (int i = 0; i < duals.length; i++) {
      duals[i] = Math.abs(duals[i]) * scaledSize(i) < SETTLED * typical ? 0 : duals[i];
    }
    price();
    Arrays.setAll(sizes, j -> Math.max(sizes[j], SMALLEST_SIZE * typical / scales[j]));
    int[] face = IntStream.range(0, point.length).filter(j -> !isSettled(j)).toArray();
    if (stop.requested() || IntStream.of(face).allMatch(j -> isOpen(j, false) == isOpen(j, true))) {
      return given;
    }
    Simplex simplex = overFace(face);
    if (!solve(simplex, face)) {
      return given;
    }
    Arrays.setAll(duals, i -> duals[i] + SHIFT * simplex.reducedCost(face.length + i));
    clearSignsWithoutSide();
    return SparseVector.ofDense(duals);
  }

  private void clearSignsWithoutSide() {
    for (int i = 0; i < duals.length; i++) {
      double side = duals[i] > 0 ? lp.rows().lower()[i] : lp.rows().upper()[i];
      duals[i] = Double.isFinite(side) && Double.isFinite(duals[i]) ? duals[i] : 0;
    }
  }

  private void price() {
    Arrays.setAll(reducedCosts, j -> lp.objective().cost()[j]);
    Arrays.setAll(sizes, j -> Math.abs(reducedCosts[j]));
    for (int i = 0; i < duals.length; i++) {
      for (int k = matrix.start()[i]; duals[i] != 0 && k < matrix.start()[i + 1]; k++) {
        double term = duals[i] * matrix.value()[k];
        reducedCosts[matrix.index()[k]] -= term;
        sizes[matrix.index()[k]] += Math.abs(term);
      }
    }
  }

  /** The geometric mean of the sizes, in scaled units, leaving out those that are noise. */
  private double typicalSize() {
    double[] scaled =
        IntStream.range(0, sizes.length).mapToDouble(j -> sizes[j] * scales[j]).toArray();
    double least = SHIFT * Arrays.stream(scaled).max().orElse(0);
    return Math.exp(
        Arrays.stream(scaled).filter(s -> s > least).map(Math::log).average().orElse(0));
  }

  private double scaledSize(int row) {
    double largest = 0;
    for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
      largest = Math.max(largest, Math.abs(matrix.value()[k]) * scales[matrix.index()[k]]);
    }
    return largest;
  }

  private boolean isSettled(int j) {
    int status = basis.variables()[j];
    double sign = status == Basis.LOWER ? 1 : status == Basis.UPPER ? -1 : 0;
    return bound(j, false) == bound(j, true) || sign * reducedCosts[j] > SETTLED * sizes[j];
  }

  private double bound(int j, boolean upper) {
    return upper ? lp.variables().upper()[j] : lp.variables().lower()[j];
  }

  /** Whether a variable lacks a bound that could pay for a rounding error. */
  private boolean isOpen(int j, boolean upper) {
    double size = Math.abs(bound(j, upper));
    return size >= DISTANT && Math.abs(bound(j, upper) - point[j]) >= size / 2;
  }

  private double reach(int j) {
    return REACH * (scales[j] + Math.abs(point[j]));
  }

  private Simplex overFace(int[] face) {
    int[] place = new int[point.length];
    Arrays.fill(place, -1);
    for (int k = 0; k < face.length; k++) {
      place[face[k]] = k;
    }
    MatrixBuilder restricted = new MatrixBuilder();
    for (int i = 0; i < duals.length; i++) {
      restricted.addLine(matrix.line(i).restrict(place, face.length));
    }
    double[] faceScales = IntStream.of(face).mapToDouble(j -> scales[j]).toArray();
    Simplex simplex = new Simplex(new ScaledMatrix(restricted.build(face.length), faceScales));
    int[] status = new int[face.length + duals.length];
    for (int k = 0; k < face.length; k++) {
      int j = face[k];
      status[k] = basis.variables()[j];
      double down = isOpen(j, false) ? -reach(j) : bound(j, false) - point[j];
      double up = isOpen(j, true) ? reach(j) : bound(j, true) - point[j];
      setRange(simplex, k, status[k], down, up);
    }
    for (int i = 0; i < duals.length; i++) {
      int entry = face.length + i;
      status[entry] = basis.rows()[i];
      double activity = matrix.dot(i, point);
      double lower = lp.rows().lower()[i];
      double upper = lp.rows().upper()[i];
      if (duals[i] != 0 || lower == upper) {
        simplex.setBounds(entry, 0, 0);
      } else {
        setRange(simplex, entry, status[entry], lower - activity, upper - activity);
      }
    }
    simplex.setBasis(status);
    return simplex;
  }

  /** The range holds the origin, and ends there on the side of a non-basic entry. */
  private static void setRange(Simplex simplex, int entry, int status, double down, double up) {
    simplex.setBounds(
        entry,
        status == Basis.LOWER ? 0 : Math.min(0, down),
        status == Basis.UPPER ? 0 : Math.max(0, up));
  }

  /** Solves again, without the costs of the variables on a ray, until none is at its reach. */
  private boolean solve(Simplex simplex, int[] face) {
    double[] cost = IntStream.of(face).mapToDouble(this::magnifiedCost).toArray();
    long budget = BASE_WORK + WORK_PER_NON_ZERO * matrix.start()[duals.length];
    for (int solves = 0; solves < MOST_SOLVES; solves++) {
      simplex.setCost(SparseVector.ofDense(cost));
      if (simplex.solve(budget - simplex.work(), stop) != LpSolution.Status.OPTIMAL) {
        return false;
      }
      double[] moved = new double[face.length];
      Arrays.setAll(moved, k -> simplex.value(k) / reach(face[k]));
      int[] onRay =
          IntStream.range(0, face.length)
              .filter(k -> Math.abs(moved[k]) > ON_RAY && isOpen(face[k], moved[k] > 0))
              .toArray();
      if (IntStream.of(onRay).allMatch(k -> Math.abs(moved[k]) < 1)
          || IntStream.of(onRay).allMatch(k -> cost[k] == 0)) {
        break;
      }
      IntStream.of(onRay).forEach(k -> cost[k] = 0);
    }
    return true;
  }

  private double magnifiedCost(int j) {
    double own =
        Math.abs(reducedCosts[j]) < ZERO_REDUCED_COST * sizes[j] ? 0 : reducedCosts[j] / SHIFT;
    return own + (isOpen(j, false) ? sizes[j] : 0) - (isOpen(j, true) ? sizes[j] : 0);
  }
}
