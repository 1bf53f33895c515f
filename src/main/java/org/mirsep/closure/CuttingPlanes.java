package org.mirsep.closure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mirsep.closure.ClosureOutcome.Status;
import org.mirsep.closure.master.Feasibility;
import org.mirsep.closure.master.MasterLp;
import org.mirsep.closure.master.MasterRow;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.schedule.RoundBudget;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.closure.schedule.Separation;
import org.mirsep.closure.schedule.SourceTally;
import org.mirsep.closure.schedule.StallDetector;
import org.mirsep.model.Inequality;
import org.mirsep.model.LpSolution;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.Stop;
import org.mirsep.model.Stopped;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SeparationContext;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SplitPool;
import org.slf4j.LoggerFactory;

/**
 * The cutting-plane loop of §6.2 on one set of rows: solve the master LP, separate its solution,
 * add cuts, repeat. Not thread-safe.
 */
public final class CuttingPlanes implements AutoCloseable {
  /** So many failed master LPs in a row end the run. */
  private static final int MOST_FAILURES = 5;

  /**
   * The paper's loop ends with an APPX-MIR-SEP that is to prove the closure, so it gets seconds.
   */
  private static final long PAPER_LAST_TRY = 2_000_000_000;

  private final SeparationContext context;
  private final boolean isPaper;
  private final MasterLp master;
  private final RoundBudget roundBudget;
  private final CutSupply supply;
  private final CutPool cuts;
  private final Separation separation;
  private final RelaxAndCut steps;
  private final RoundSolver solver;
  private final List<MasterRow> given;
  private Stop stop = Stop.never();
  private @Nullable StallDetector detector;
  private double[] point = new double[0];
  private long workLimit;
  private int rounds;
  private boolean solved;

  /** Whoever runs the loop. */
  public interface Control {
    /** Takes each optimum of the master LP. */
    default void accept(Optimum optimum) {}

    /** Takes what the master's value is thought to be between two optima. */
    default void estimate(double value) {}

    /** Cuts from outside the sources, for the point of a round. */
    default List<FoundCut> cutsAt(double[] point) {
      return List.of();
    }

    /** Asked before each round. */
    default Optional<Status> reasonToEnd() {
      return Optional.empty();
    }
  }

  /**
   * An optimum of the master LP.
   *
   * @param value as a minimisation, without the constant
   * @param isAttained false if the value is only a bound on that of the solution
   * @param solution on the model's rows, then the given cuts, then the tight ones
   * @param cuts the number of the loop's own cuts in the master
   * @param afterRound false if no cut was added for it
   */
  public record Optimum(
      double value,
      boolean isAttained,
      LpSolution solution,
      List<FoundCut> tight,
      int cuts,
      boolean afterRound) {}

  public CuttingPlanes(
      SeparationContext context,
      MasterStart start,
      SearchPlan plan,
      RecentPoints recent,
      Stop setUp) {
    this.context = context;
    isPaper = plan.paper();
    roundBudget = new RoundBudget(context.system().model(), start.earlierWork());
    given = toRows(start.givenCuts());
    Stopped.check(setUp);
    master = new MasterLp(context, start);
    start.basis().ifPresent(basis -> master.startFrom(basis, given));
    Stopped.check(setUp);
    supply = new CutSupply(context, plan, recent);
    cuts = supply.cuts;
    separation = supply.separation;
    steps = new RelaxAndCut(context, supply, this::rows, this::work);
    solver = new RoundSolver(master, steps, roundBudget, cuts, this::rows, this::work);
  }

  private List<MasterRow> toRows(List<Inequality> rows) {
    return rows.stream().map(row -> new MasterRow(row, context.system().variables())).toList();
  }

  /** Goes on where the last call ended, for about so much work. No thread works afterwards. */
  public Status run(long slice, Stop limit, Control control) {
    stop = limit;
    workLimit = work() + Math.min(slice, Long.MAX_VALUE / 2);
    Status status = loop(control);
    separation.rest();
    return status;
  }

  private Status loop(Control control) {
    if (!solved) {
      LpSolution.Status first = solveMaster(false, control);
      if (first != LpSolution.Status.OPTIMAL) {
        return withoutOptimum(first);
      }
      supply.start(master.point());
      accept(control, false);
    }
    if (detector == null) {
      detector = new StallDetector(master.value(), work(), context.system().model());
    }
    StallDetector stall = detector;
    for (int failures = 0; failures < MOST_FAILURES; ) {
      Optional<Status> end = reasonToEnd(stall, control).or(() -> addCuts(stall, control));
      if (end.isPresent()) {
        return end.get();
      }
      // The first round often gains most, which must not wait for a solve that may never end.
      LpSolution.Status status = solveMaster(!isPaper && rounds > 0, control);
      if (status == LpSolution.Status.STOPPED && !stop.requested()) {
        cuts.retract();
      }
      if (status == LpSolution.Status.INFEASIBLE || status == LpSolution.Status.STOPPED) {
        return withoutOptimum(status);
      }
      rounds++;
      failures = status == LpSolution.Status.OPTIMAL ? 0 : failures + 1;
      if (failures == 0) {
        supply.review(master.point());
        accept(control, true);
        stall.record(master.value(), work());
      } else {
        LoggerFactory.getLogger(CuttingPlanes.class)
            .debug("round {}: the master LP failed, so its new cuts are dropped", rounds);
        cuts.retract();
      }
    }
    return Status.STALLED;
  }

  private Status withoutOptimum(LpSolution.Status status) {
    return switch (status) {
      case INFEASIBLE -> Status.INFEASIBLE;
      case UNBOUNDED -> Status.UNBOUNDED;
      case STOPPED -> stop.requested() ? endedBy(stop) : Status.ROUND_LIMIT;
      case FAILED, OPTIMAL -> Status.STALLED;
    };
  }

  /** The status of a run that this stop has ended. */
  public static Status endedBy(Stop stop) {
    return stop.cancelled() ? Status.INTERRUPTED : Status.TIME_LIMIT;
  }

  private Optional<Status> reasonToEnd(StallDetector stall, Control control) {
    if (solved && master.isAttained() && Feasibility.isIntegral(context.system().model(), point)) {
      return Optional.of(Status.INTEGRAL);
    }
    if (stop.requested()) {
      return Optional.of(endedBy(stop));
    }
    if (work() >= workLimit) {
      return Optional.of(Status.ROUND_LIMIT);
    }
    return control
        .reasonToEnd()
        .or(() -> workLeft(stall) <= 0 ? Optional.of(Status.STALLED) : Optional.empty());
  }

  private long workLeft(StallDetector stall) {
    return Math.min(workLimit, stall.deadline()) - work();
  }

  /** Puts violated cuts into the master, or says why there are none. */
  private Optional<Status> addCuts(StallDetector stall, Control control) {
    cuts.offer(control.cutsAt(point), point.length);
    if (stop.requested()) {
      return Optional.of(endedBy(stop));
    }
    ReducedSupport at = new ReducedSupport(context.system(), point);
    long enough =
        steps.arePaying() && steps.haveRoom(workLimit, stop)
            ? steps.budget.enough(work())
            : roundBudget.enough(rounds, work());
    if (RoundBudget.separatesMean(rounds)) {
      SeparationPoint target = supply.mean(RoundBudget.slackAtMean(rounds));
      if (cuts.admit(separate(target, enough, 2 * enough, stall), point, at, roundBudget.intake())
          > 0) {
        return Optional.empty();
      }
    }
    if (stop.requested()) {
      return Optional.of(endedBy(stop));
    }
    SeparationPoint target =
        supply.prepare(at, rounds == 0 ? Optional.of(master.basis()) : Optional.empty(), 0);
    for (int known = -1; known < target.found() && !stop.requested(); ) {
      known = target.found();
      List<FoundCut> found = separate(target, enough, Long.MAX_VALUE, stall);
      if (target.found() == known && !stop.requested() && work() < workLimit) {
        long wished = Math.max(isPaper ? PAPER_LAST_TRY : 0, stall.lastTry());
        long allowed = Math.min(wished, workLimit - work());
        found = concat(found, separation.lastResort(target, allowed, stop));
      }
      if (cuts.admit(found, point, at, roundBudget.intake()) > 0) {
        return Optional.empty();
      }
    }
    return target.isInClosure()
        ? Optional.of(Status.CLOSURE_REACHED)
        : reasonToEnd(stall, control).or(() -> Optional.of(Status.STALLED));
  }

  private List<FoundCut> separate(
      SeparationPoint target, long enough, long most, StallDetector stall) {
    Separation.Effort effort = new Separation.Effort(enough, Math.min(most, workLeft(stall)));
    return separation.separate(target, effort, roundBudget.beforeMaster(stop), stop);
  }

  private static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).toList();
  }

  private LpSolution.Status solveMaster(boolean mayStep, Control control) {
    solved = false;
    return solver.solve(mayStep, workLimit, stop, control);
  }

  private List<MasterRow> rows() {
    return concat(given, cuts.active());
  }

  private void accept(Control control, boolean afterRound) {
    List<CutPool.Member> tight = cuts.active().stream().filter(MasterRow::isTight).toList();
    LpSolution solution = master.solution(concat(given, tight));
    point = solution.primal();
    solved = true;
    steps.restart(solution);
    List<FoundCut> found = tight.stream().map(member -> member.found).toList();
    roundBudget.noteTight(found);
    int held = cuts.active().size();
    control.accept(
        new Optimum(master.value(), master.isAttained(), solution, found, held, afterRound));
  }

  /** The cuts in the master, tight or not. */
  public List<FoundCut> cuts() {
    return cuts.active().stream().map(member -> member.found).toList();
  }

  public SplitPool splits() {
    return supply.splits;
  }

  /** What about the model's scale may keep cuts from being found at the last point. */
  public Optional<String> diagnosis() {
    return ScaleDiagnosis.of(context.system(), point);
  }

  public Map<SourceKind, SourceTally> tallies() {
    return separation.scheduler().tallies();
  }

  public double masterSeconds() {
    return solver.seconds();
  }

  public long work() {
    return master.work() + steps.work() + supply.work();
  }

  @Override
  public void close() {
    separation.close();
  }
}
