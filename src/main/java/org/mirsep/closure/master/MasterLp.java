package org.mirsep.closure.master;

import java.util.Arrays;
import java.util.List;
import org.mirsep.closure.master.SiftingLp.Start;
import org.mirsep.cost.MasterCost;
import org.mirsep.lp.exact.RationalSimplex;
import org.mirsep.model.Basis;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.HugeBounds;
import org.mirsep.model.LpSolution;
import org.mirsep.model.LpSolution.Status;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.source.SeparationContext;

/**
 * The relaxation plus cuts, as a minimisation. The fast solver's answer stands only if it is an
 * optimum that weak duality confirms. Otherwise a small LP is solved exactly, and a larger one by a
 * native solver. The getters describe a solve that has just ended {@code OPTIMAL}.
 */
public final class MasterLp {
  /** The relative duality gap of an optimum. */
  private static final double GAP = 1e-7;

  /** How far a variable without a bound is taken to go, where no exact answer can be had. */
  private static final double REACH = 1e3;

  /** Decimal data that meet exactly may miss by this share once they are doubles. */
  private static final double DECIMAL_SLACK = 1e-13;

  /** The work that our own simplex method gets for the first LP. */
  private static final long QUICK_FIRST_LP = 150_000_000;

  private static final long QUICK_PER_ENTRY = 150;

  /** A later LP gets that, and so many times the interior-point method's work. */
  private static final int WANDERING = 2;

  private final SeparationContext context;
  private final LargeLp large;
  private final boolean boundsCross;
  private final MasterStart origin;

  /** The model, without its {@link HugeBounds} until a solution needs them. */
  private BoundedSystem system;

  private MasterSolution solution;
  private SiftingLp sifting;
  private Start start = Start.NOTHING;
  private double value;

  /** The work of the present solve from a basis, its pauses included. */
  private long wandered;

  private long work;

  public MasterLp(SeparationContext context, MasterStart origin) {
    this.context = context;
    this.origin = origin;
    large = new LargeLp(context.backend());
    boundsCross = context.system().hasCrossingBounds();
    setUp(HugeBounds.dropped(context.system()).map(BoundedSystem::new).orElse(context.system()));
  }

  private void setUp(BoundedSystem relaxation) {
    system = relaxation;
    solution = new MasterSolution(system);
    sifting = new SiftingLp(system, context.variableScales(), solution);
    start = Start.NOTHING;
  }

  private void startAnew(BoundedSystem relaxation) {
    work += solution.work + sifting.work();
    setUp(relaxation);
  }

  /** Sets the basis of the first solve. */
  public void startFrom(Basis basis, List<? extends MasterRow> rows) {
    solution.setBasis(basis, rows);
    start = Start.BASIS;
  }

  /** Has the next solve start from an approximate optimum. The further rows have their duals. */
  void startNear(double[] point, double[] duals, List<? extends MasterRow> rows) {
    solution.approximate(point, duals, rows);
    start = Start.APPROXIMATION;
  }

  /**
   * Solves with the given further rows, from the basis that they and the last solve left.
   *
   * @param most the work after which the simplex method ends as {@code STOPPED}. After an optimum,
   *     the next one goes on from there
   */
  public Status solve(List<? extends MasterRow> rows, long most, Stop stop) {
    if (boundsCross) {
      return Status.INFEASIBLE;
    }
    Status status = solveRelaxation(rows, most, stop);
    BoundedSystem whole = context.system();
    if (system.equals(whole)
        || status == Status.STOPPED
        || status == Status.INFEASIBLE
        || (status == Status.OPTIMAL && HugeBounds.holdAt(whole, solution.point))) {
      return status;
    }
    startAnew(whole);
    return solveRelaxation(rows, most, stop);
  }

  private Status solveRelaxation(List<? extends MasterRow> rows, long most, Stop stop) {
    boolean small = RationalSimplex.suits(solution.duals.length + rows.size(), system.variables());
    Status status =
        start == Start.NOTHING ? solveFirst(rows, most, stop) : solveAgain(rows, most, stop);
    // What is left of another solver's ill-conditioned basis can be a far worse start than none.
    if (status == Status.STOPPED
        && start == Start.BASIS
        && sifting.basisWasSingular()
        && !stop.requested()) {
      startAnew(system);
      status = solveFirst(rows, most, stop);
    }
    double reach = small ? Double.POSITIVE_INFINITY : REACH;
    if (status == Status.OPTIMAL
        && isClosed(solution.gap(rows, reach))
        && (!small || Feasibility.isInRelaxation(system.model(), solution.point))) {
      value = solution.value();
    } else if (status != Status.STOPPED) {
      Mip lp = lpWith(rows);
      status = small ? solveExactly(lp, rows, status, stop) : solveWithBackend(lp, rows, stop);
    }
    if (status == Status.OPTIMAL) {
      start = Start.OPTIMUM;
    } else if (start.isPausable() || start == Start.APPROXIMATION) {
      start = Start.PAUSED;
    }
    return status;
  }

  /**
   * Most first LPs need few pivots, also after presolve. The others go to the interior-point method
   * for a basis.
   */
  private Status solveFirst(List<? extends MasterRow> rows, long most, Stop stop) {
    long quick = quick();
    long earlierWork = origin.earlierWork();
    Status status =
        origin
            .earlier()
            .flatMap(MasterStart.Earlier::optimum)
            .filter(optimum -> rows.isEmpty())
            .map(optimum -> solveNear(optimum, Math.max(quick, earlierWork / 4), stop))
            .orElse(Status.STOPPED);
    if (status == Status.STOPPED && earlierWork <= quick) {
      status = sifting.solve(rows, Start.NOTHING, quick, stop);
    }
    return status != Status.STOPPED || stop.requested()
        ? status
        : solveFromInside(rows, most, stop);
  }

  /**
   * A solve from a basis can wander, so it too gives way to the interior-point method. One from an
   * approximation has less far to go than that method.
   */
  private Status solveAgain(List<? extends MasterRow> rows, long most, Stop stop) {
    wandered = start == Start.PAUSED ? wandered : 0;
    if (start == Start.APPROXIMATION) {
      return sifting.solve(rows, start, most, stop);
    }
    long size = system.model().size();
    size += rows.stream().mapToLong(row -> row.inequality().terms().size()).sum();
    long limit = quick() + WANDERING * large.expectedWork(size);
    long before = sifting.work();
    Status status = sifting.solve(rows, start, Math.min(most, limit - wandered), stop);
    long spent = sifting.work() - before;
    wandered += spent;
    return status == Status.STOPPED && wandered >= limit && spent < most && !stop.requested()
        ? solveFromInside(rows, most, stop)
        : status;
  }

  private long quick() {
    return QUICK_FIRST_LP + QUICK_PER_ENTRY * system.model().size();
  }

  /** That basis can be too ill-conditioned to factor, so what follows needs a limit too. */
  private Status solveFromInside(List<? extends MasterRow> rows, long most, Stop stop) {
    long limit = Math.max(most, quick());
    LpSolution found = large.fromNothing(lpWith(rows), stop);
    if (found.status() == Status.OPTIMAL) {
      solution.set(found, rows);
      return sifting.solve(rows, Start.OPTIMUM, limit, stop);
    }
    return found.status() == Status.FAILED
        ? sifting.solve(rows, Start.NOTHING, limit, stop)
        : found.status();
  }

  /** From the optimum before presolve. Unless that leads to one, it leaves no trace. */
  private Status solveNear(LpSolution optimum, long most, Stop stop) {
    solution.set(optimum, List.of());
    solution.moveIntoBounds();
    if (sifting.solve(List.of(), Start.APPROXIMATION, most, stop) == Status.OPTIMAL) {
      return Status.OPTIMAL;
    }
    startAnew(system);
    return Status.STOPPED;
  }

  /** The LP as a minimisation. */
  private Mip lpWith(List<? extends MasterRow> rows) {
    Mip lp = system.model().withRows(rows.stream().map(MasterRow::inequality).toList());
    return new Mip(new Mip.Objective(false, solution.cost, 0), lp.variables(), lp.rows());
  }

  private boolean isClosed(double gap) {
    return gap <= GAP * Math.max(1, Math.abs(solution.value()));
  }

  /** An LP is infeasible only if it stays so with its sides widened by {@link #DECIMAL_SLACK}. */
  private Status solveExactly(Mip lp, List<? extends MasterRow> rows, Status guess, Stop stop) {
    work += MasterCost.fallback(lp.size());
    Mip.Rows own = lp.rows();
    Mip.Rows sides = new Mip.Rows(own.matrix(), widen(own.lower(), -1), widen(own.upper(), 1));
    Mip loose = new Mip(lp.objective(), lp.variables(), sides);
    if ((guess == Status.INFEASIBLE || guess == Status.UNBOUNDED)
        && RationalSimplex.classify(loose, stop) == guess) {
      return guess;
    }
    LpSolution exact = RationalSimplex.minimise(lp, stop);
    if (exact.status() == Status.INFEASIBLE) {
      exact = RationalSimplex.minimise(loose, stop);
    }
    if (exact.status() == Status.OPTIMAL) {
      solution.set(exact, rows);
      value = solution.value();
    }
    return exact.status();
  }

  private static double[] widen(double[] sides, int sign) {
    return Arrays.stream(sides).map(s -> s + sign * DECIMAL_SLACK * Math.abs(s)).toArray();
  }

  /** Rows are scaled first, since the solver's tolerance on their duals is absolute. */
  private Status solveWithBackend(Mip lp, List<? extends MasterRow> rows, Stop stop) {
    SparseMatrix matrix = lp.rows().matrix();
    double[] factors = new double[matrix.lines()];
    for (int i = 0; i < factors.length; i++) {
      double size = i < solution.duals.length ? system.rowSize(i) : 1;
      factors[i] = size == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(size) / 2);
    }
    Mip scaled = new Mip(lp.objective(), lp.variables(), lp.rows().times(factors));
    Basis basis = start.isPausable() ? solution.basis(rows) : null;
    LpSolution found = large.settle(scaled, basis, stop);
    if (found.status() != Status.OPTIMAL) {
      return found.status();
    }
    Arrays.setAll(found.duals(), i -> found.duals()[i] * factors[i]);
    solution.set(found, rows);
    double gap = solution.gap(rows, REACH);
    value = solution.value() - (isClosed(gap) ? 0 : gap);
    return Double.isFinite(gap) ? Status.OPTIMAL : Status.FAILED;
  }

  /** A copy of the solution. */
  public double[] point() {
    return solution.point.clone();
  }

  /** The optimum without the constant, less any duality gap that no solver could close. */
  public double value() {
    return value;
  }

  /** Whether the point attains the value. */
  public boolean isAttained() {
    return value == solution.value();
  }

  /** A copy of the solution, on the model's rows and then the given ones. */
  public LpSolution solution(List<? extends MasterRow> rows) {
    double[] duals = MasterRow.duals(solution.duals, rows);
    return new LpSolution(Status.OPTIMAL, point(), duals, solution.basis(rows));
  }

  /** The basis, which is one of the model's own LP while no further row is tight. */
  public Basis basis() {
    return solution.basis(List.of());
  }

  public long work() {
    return work + solution.work + sifting.work() + large.work();
  }
}
