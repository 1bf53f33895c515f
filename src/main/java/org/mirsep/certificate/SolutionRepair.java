package org.mirsep.certificate;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mirsep.io.model.NamedModel;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.lp.Simplex;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.MatrixBuilder;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.proof.ExactModel;
import org.mirsep.proof.LinearForm;
import org.mirsep.proof.ProvedSolution;
import org.mirsep.proof.ProvedSolution.Outcome;
import org.mirsep.proof.Rational;

/**
 * Turns a floating-point solution into an exact one. It only proposes: {@link ProvedSolution}
 * judges.
 *
 * <p>The integer variables are rounded and fixed. The LP over the others is solved in floating
 * point, and the vertex of its basis exactly. While that vertex violates a bound, however little,
 * the LP is solved again with the vertex as its origin and the violation magnified.
 */
public final class SolutionRepair {
  /** Ten times the widest tolerance that solvers have for integers by default. */
  private static final double NEAR = 1e-4;

  /** A value this near to a bound starts at it. */
  private static final double AT_BOUND = 1e-9;

  /** A magnified bound this far away counts as none. */
  private static final double DISTANT = 1e12;

  /** Each removes the violations down to about 1e-7 of the largest. */
  private static final int MOST_SOLVES = 12;

  /** For all solves together, in the units of {@link Simplex#work}. */
  private static final long BASE_WORK = 3_000_000_000L;

  private static final long WORK_PER_NON_ZERO = 10_000;

  private final ExactModel model;
  private final Mip mip;
  private final Rational[] point;
  private final Stop stop;

  /** The model's entry for each of the LP's: the continuous variables, then the rows with any. */
  private final int[] entries;

  private final int columns;
  private final Simplex simplex;

  private SolutionRepair(ExactModel model, Rational[] start, Stop stop) {
    this.model = model;
    this.stop = stop;
    mip = model.mip();
    point = start.clone();
    int[] free = IntStream.range(0, point.length).filter(j -> !isInteger(mip, j)).toArray();
    columns = free.length;
    int[] place = new int[point.length];
    Arrays.setAll(place, j -> Math.max(-1, Arrays.binarySearch(free, j)));
    MatrixBuilder matrix = new MatrixBuilder();
    IntStream.Builder rows = IntStream.builder();
    for (int i = 0; i < mip.rowCount(); i++) {
      SparseVector terms = mip.rows().matrix().line(i).restrict(place, columns);
      if (terms.size() > 0) {
        matrix.addLine(terms);
        rows.add(point.length + i);
      }
    }
    entries = IntStream.concat(IntStream.of(free), rows.build()).toArray();
    double[] scales = ScaledMatrix.columnScales(mip);
    double[] freeScales = IntStream.of(free).mapToDouble(j -> scales[j]).toArray();
    simplex = new Simplex(new ScaledMatrix(matrix.build(columns), freeScales));
    SparseVector cost = SparseVector.ofDense(mip.objective().minimisedCosts());
    simplex.setCost(cost.restrict(place, columns));
  }

  /** Whether there is a value for each variable, and each integer one is close enough to round. */
  public static boolean isIntegral(Mip model, double[] values) {
    return values.length == model.variableCount()
        && IntStream.range(0, values.length)
            .allMatch(j -> !isInteger(model, j) || isNear(values[j]));
  }

  /**
   * The best exact solution that is found with these integer values.
   *
   * @param exact a reading of the model
   * @param values a finite one for each variable
   */
  public static Outcome prove(NamedModel named, ExactModel exact, double[] values, Stop stop) {
    if (!named.complete()) {
      return Outcome.failed("parts of the model are left out: " + named.leftOutSummary());
    }
    Mip mip = named.mip();
    Rational[] given = new Rational[values.length];
    Arrays.setAll(
        given,
        j ->
            Rational.of(isInteger(mip, j) && isNear(values[j]) ? Math.rint(values[j]) : values[j]));
    Outcome asGiven = check(named, exact, given);
    boolean crossing =
        IntStream.range(0, values.length + mip.rowCount())
            .anyMatch(entry -> exact.crossing(entry).isPresent());
    if (crossing
        || !isIntegral(mip, values)
        || IntStream.range(0, values.length).allMatch(j -> isInteger(mip, j))) {
      return asGiven;
    }
    SolutionRepair repair = new SolutionRepair(exact, given, stop);
    Status status = repair.run();
    if (status == Status.OPTIMAL) {
      Outcome repaired = check(named, exact, repair.point);
      double sign = mip.objective().sign();
      double before = sign * asGiven.figure(ProvedSolution::safeObjective);
      double after = sign * repaired.figure(ProvedSolution::safeObjective);
      return asGiven.solution().isEmpty() || after < before ? repaired : asGiven;
    }
    String cause =
        status == Status.INFEASIBLE
            ? ", and no continuous values were found that mend it"
            : ", and the search for exact continuous values gave up";
    return asGiven.failure().map(fault -> Outcome.failed(fault + cause)).orElse(asGiven);
  }

  private static Outcome check(NamedModel named, ExactModel exact, Rational[] point) {
    return ProvedSolution.check(exact, point, named.variableNames(), named.rowNames());
  }

  private static boolean isInteger(Mip model, int variable) {
    return model.variables().integer()[variable];
  }

  private static boolean isNear(double value) {
    return Math.abs(value - Math.rint(value)) <= NEAR;
  }

  /** After {@code OPTIMAL}, the point is within the bounds of all the LP's entries. */
  private Status run() {
    long budget = BASE_WORK + WORK_PER_NON_ZERO * mip.rows().matrix().nonZeros();
    Rational[] values = values();
    int[] basis = new int[entries.length];
    for (int k = 0; k < basis.length; k++) {
      boolean low = Math.abs(room(k, values[k], false, 0)) < AT_BOUND;
      boolean high = Math.abs(room(k, values[k], true, 0)) < AT_BOUND;
      basis[k] = low ? Basis.LOWER : high ? Basis.UPPER : Basis.BASIC;
    }
    int magnifier = 0;
    for (int solves = 0; solves < MOST_SOLVES; solves++) {
      for (int k = 0; k < entries.length; k++) {
        double lower = room(k, values[k], false, magnifier);
        simplex.setBounds(k, lower, Math.max(lower, room(k, values[k], true, magnifier)));
      }
      simplex.setBasis(basis);
      Status status = simplex.solve(budget - simplex.work(), stop);
      if (status == Status.UNBOUNDED) {
        simplex.setCost(SparseVector.EMPTY);
        continue;
      }
      Arrays.setAll(basis, simplex::status);
      if (status != Status.OPTIMAL || !moveToVertex(basis, values, magnifier)) {
        return status == Status.INFEASIBLE ? status : Status.STOPPED;
      }
      values = values();
      int violation = largestViolation(values);
      if (violation == Integer.MIN_VALUE) {
        return Status.OPTIMAL;
      }
      magnifier = -violation;
    }
    return Status.STOPPED;
  }

  /** Of the LP's entries at the point. */
  private Rational[] values() {
    Rational[] values = new Rational[entries.length];
    Arrays.setAll(values, k -> k < columns ? point[entries[k]] : row(k).at(point));
    return values;
  }

  private LinearForm row(int entry) {
    return model.row(entries[entry] - point.length);
  }

  /** The way from a value to an entry's bound, times 2 to a power. */
  private double room(int entry, Rational value, boolean upper, int magnifier) {
    double none = upper ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    return model
        .bound(entries[entry], upper)
        .map(bound -> bound.minus(value).scaled(magnifier).approximately())
        .filter(way -> magnifier == 0 || Math.abs(way) < DISTANT)
        .orElse(none);
  }

  /** Its binary logarithm, roughly; the least {@code int} if there is none. */
  private int largestViolation(Rational[] values) {
    return IntStream.range(0, entries.length)
        .mapToObj(k -> model.excess(entries[k], values[k]))
        .filter(excess -> excess.signum() > 0)
        .mapToInt(Rational::roughLog)
        .max()
        .orElse(Integer.MIN_VALUE);
  }

  /** Puts the non-basic entries where they rest, and solves for the basic variables. */
  private boolean moveToVertex(int[] basis, Rational[] origin, int magnifier) {
    boolean[] unknown = new boolean[point.length];
    ExactEquations equations = new ExactEquations(point.length);
    for (int k = 0; k < entries.length; k++) {
      if (basis[k] != Basis.BASIC) {
        Rational moved = origin[k].plus(Rational.of(simplex.value(k)).scaled(-magnifier));
        Rational rest =
            basis[k] == Basis.ZERO
                ? moved
                : model.bound(entries[k], basis[k] == Basis.UPPER).orElse(moved);
        if (k < columns) {
          point[entries[k]] = rest;
        } else {
          Map<Integer, Rational> terms = row(k).coefficients();
          terms.keySet().removeIf(j -> !unknown[j]);
          equations.add(terms, rest.minus(row(k).at(point)));
        }
      } else if (k < columns) {
        unknown[entries[k]] = true;
        point[entries[k]] = Rational.ZERO;
      }
    }
    Optional<Rational[]> solved = equations.solve(stop);
    solved.ifPresent(found -> Arrays.setAll(point, j -> unknown[j] ? found[j] : point[j]));
    return solved.isPresent();
  }
}
