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
import org.mirsep.model.Basis;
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
  private final long leastLastTry;
  private final MasterLp master;
  private final RecentPoints recent;
  private final RoundBudget roundBudget;
  private final CutPool cuts;
  private final SplitPool splits;
  private final Separation separation;
  private final List<MasterRow> given;
  private Stop stop = Stop.never();
  private @Nullable StallDetector detector;
  private double[] point = new double[0];
  private double masterSeconds;
  private long pointWork;
  private long workLimit;
  private int rounds;
  private boolean solved;

  /** Lets the loop run to its own end. */
  public static final Control UNWATCHED = new Control() {};

  /** Whoever runs the loop. */
  public interface Control {
    /** Takes each optimum of the master LP. */
    default void accept(Optimum optimum) {}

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
   * @param solution on the model's rows, then the given cuts, then the tight ones
   * @param cuts the number of the loop's own cuts in the master
   * @param afterRound false if no cut was added for it
   */
  public record Optimum(
      double value, LpSolution solution, List<FoundCut> tight, int cuts, boolean afterRound) {}

  public CuttingPlanes(
      SeparationContext context,
      MasterStart start,
      SearchPlan plan,
      RecentPoints recent,
      Stop setUp) {
    this.context = context;
    this.recent = recent;
    leastLastTry = plan.paper() ? PAPER_LAST_TRY : 0;
    roundBudget = new RoundBudget(context.system().model(), start.earlierWork());
    given = toRows(start.givenCuts());
    cuts = new CutPool(plan.heuristics());
    Stopped.check(setUp);
    master = new MasterLp(context, start.earlierWork());
    start.basis().ifPresent(basis -> master.startFrom(basis, given));
    Stopped.check(setUp);
    splits = new SplitPool(context.system());
    separation = new Separation(context, plan);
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
      LpSolution.Status first = solveMaster();
      if (first != LpSolution.Status.OPTIMAL) {
        return withoutOptimum(first);
      }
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
      LpSolution.Status status = solveMaster();
      if (status == LpSolution.Status.STOPPED && !stop.requested()) {
        cuts.retract();
      }
      if (status == LpSolution.Status.INFEASIBLE || status == LpSolution.Status.STOPPED) {
        return withoutOptimum(status);
      }
      rounds++;
      failures = status == LpSolution.Status.OPTIMAL ? 0 : failures + 1;
      if (failures == 0) {
        separation.scheduler().settle(cuts.credits());
        cuts.review(splits);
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
    long enough = roundBudget.enough(rounds, work());
    if (RoundBudget.separatesMean(rounds)) {
      ReducedSupport mean = new ReducedSupport(context.system(), recent.mean(point.length));
      SeparationPoint target = prepare(mean, Optional.empty(), RoundBudget.slackAtMean(rounds));
      if (cuts.admit(separate(target, enough, 2 * enough, stall), point, at, roundBudget.mostCuts())
          > 0) {
        return Optional.empty();
      }
    }
    if (stop.requested()) {
      return Optional.of(endedBy(stop));
    }
    SeparationPoint target =
        prepare(at, rounds == 0 ? Optional.of(master.basis()) : Optional.empty(), 0);
    for (int known = -1; known < target.found() && !stop.requested(); ) {
      known = target.found();
      List<FoundCut> found = separate(target, enough, Long.MAX_VALUE, stall);
      if (target.found() == known && !stop.requested() && work() < workLimit) {
        long allowed = Math.min(Math.max(leastLastTry, stall.lastTry()), workLimit - work());
        found = concat(found, separation.lastResort(target, allowed, stop));
      }
      if (cuts.admit(found, point, at, roundBudget.mostCuts()) > 0) {
        return Optional.empty();
      }
    }
    return target.isInClosure()
        ? Optional.of(Status.CLOSURE_REACHED)
        : reasonToEnd(stall, control).or(() -> Optional.of(Status.STALLED));
  }

  private SeparationPoint prepare(ReducedSupport at, Optional<Basis> basis, double slack) {
    SeparationPoint target = new SeparationPoint(context, at, basis, splits, slack);
    pointWork += target.work();
    return target;
  }

  private List<FoundCut> separate(
      SeparationPoint target, long enough, long most, StallDetector stall) {
    Separation.Effort effort = new Separation.Effort(enough, Math.min(most, workLeft(stall)));
    return separation.separate(target, effort, roundBudget.beforeMaster(stop), stop);
  }

  private static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    return Stream.<T>concat(first.stream(), second.stream()).toList();
  }

  /**
   * A master LP that stalls must not make a slice endless. It may take as much as the loop has by
   * the end of the slice; past that, the round's cuts are dropped.
   */
  private long masterLimit() {
    return Math.max(workLimit, work());
  }

  private LpSolution.Status solveMaster() {
    double start = stop.elapsed();
    long work = master.work();
    solved = false;
    LpSolution.Status status = master.solve(concat(given, cuts.active()), masterLimit(), stop);
    double seconds = stop.elapsed() - start;
    roundBudget.record(master.work() - work, seconds);
    roundBudget.adaptCuts(cuts.added(), work());
    masterSeconds += seconds;
    return status;
  }

  private void accept(Control control, boolean afterRound) {
    List<CutPool.Member> tight = cuts.active().stream().filter(MasterRow::isTight).toList();
    LpSolution solution = master.solution(concat(given, tight));
    point = solution.primal();
    recent.add(point);
    solved = true;
    List<FoundCut> found = tight.stream().map(member -> member.found).toList();
    roundBudget.noteTight(found);
    control.accept(new Optimum(master.value(), solution, found, cuts.active().size(), afterRound));
  }

  /** The cuts in the master, tight or not. */
  public List<FoundCut> cuts() {
    return cuts.active().stream().map(member -> member.found).toList();
  }

  public SplitPool splits() {
    return splits;
  }

  /** What about the model's scale may keep cuts from being found at the last point. */
  public Optional<String> diagnosis() {
    return ScaleDiagnosis.of(context.system(), point);
  }

  public Map<SourceKind, SourceTally> tallies() {
    return separation.scheduler().tallies();
  }

  public double masterSeconds() {
    return masterSeconds;
  }

  public long work() {
    return master.work() + cuts.work() + pointWork + separation.scheduler().work();
  }

  @Override
  public void close() {
    separation.close();
  }
}
