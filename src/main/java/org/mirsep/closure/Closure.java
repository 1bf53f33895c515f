package org.mirsep.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mirsep.backend.Backend;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.ClosureOutcome.Round;
import org.mirsep.closure.ClosureOutcome.Status;
import org.mirsep.closure.master.Feasibility;
import org.mirsep.closure.master.MasterLp;
import org.mirsep.closure.master.MasterRow;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.schedule.RoundBudget;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.closure.schedule.Separation;
import org.mirsep.closure.schedule.StallDetector;
import org.mirsep.mir.ScaleDiagnosis;
import org.mirsep.model.Basis;
import org.mirsep.model.Inequality;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SparseVector;
import org.mirsep.model.Stop;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SeparationContext;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.SplitPool;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The cutting-plane loop of §6.2: solve the master LP, separate its solution, add cuts, repeat. */
public final class Closure implements AutoCloseable {
  /** So many failed master LPs in a row end the run. */
  private static final int MOST_FAILURES = 5;

  private final Mip model;
  private final SeparationContext context;
  private final SearchPlan options;
  private final MasterLp master;
  private final RecentPoints recent = new RecentPoints();
  private final RoundBudget roundBudget = new RoundBudget();
  private final CutPool cuts;
  private final SplitPool splits;
  private final Separation separation;
  private final List<Round> trace = new ArrayList<>();
  private List<MasterRow> given;
  private Stop stop = Stop.never();
  private Consumer<Round> listener = round -> {};
  private @Nullable StallDetector detector;
  private Optional<LpSolution> optimum = Optional.empty();
  private boolean solved;
  private long workLimit;
  private List<KeptCut> kept = List.of();
  private double[] point = new double[0];
  private Optional<Basis> firstBasis = Optional.empty();
  private double bound = Double.NaN;
  private double masterSeconds;
  private long targetWork;
  private int rounds;
  private boolean attained;
  private boolean diagnosed;

  /** Prepares a search that {@link #advance} carries out, at once or in slices. Not thread-safe. */
  public Closure(Mip model, MasterStart start, SearchPlan options, Backend backend) {
    this.model = model;
    this.options = options;
    context = SeparationContext.of(model, options.cutLimits(), backend);
    given = toRows(start.givenCuts());
    cuts = new CutPool(!options.paper());
    master = new MasterLp(context);
    start.basis().ifPresent(basis -> master.startFrom(basis, given));
    splits = new SplitPool(context.system());
    separation = new Separation(context, options);
  }

  private List<MasterRow> toRows(List<Inequality> rows) {
    return rows.stream().map(row -> new MasterRow(row, model.variableCount())).toList();
  }

  /**
   * Optimises over the MIR closure of a model.
   *
   * @param listener called on this thread after the first LP and after each round
   */
  public static ClosureOutcome optimise(
      Mip model,
      MasterStart start,
      SearchPlan options,
      Backend backend,
      Stop stop,
      Consumer<Round> listener) {
    try (Closure closure = new Closure(model, start, options, backend)) {
      return closure.advance(Long.MAX_VALUE, stop, listener);
    }
  }

  /**
   * Goes on where the last call ended, and returns the whole search's result so far. No thread
   * works between calls.
   *
   * @param slice the work after which no further round starts; the status is then {@code
   *     ROUND_LIMIT}
   */
  public ClosureOutcome advance(long slice, Stop limit, Consumer<Round> roundListener) {
    stop = limit;
    listener = roundListener;
    workLimit = work() + Math.min(slice, options.budget().work() - work());
    Status status = run();
    separation.rest();
    if (status == Status.STALLED && !diagnosed) {
      diagnosed = true;
      ScaleDiagnosis.of(context.system(), point)
          .ifPresent(cause -> log().warn("the model's scale may be why the run stalls: {}", cause));
    }
    return outcome(status);
  }

  /** Replaces the rows that shape the point to separate, and that no multipliers combine. */
  public void replaceGivenCuts(List<Inequality> rows) {
    given = toRows(rows);
    solved = false;
  }

  /** The splits of the cuts that have been tight, for a search on a related model. */
  public List<SparseVector> splits() {
    return splits.learned();
  }

  /** Has the search try integer vectors on the integer variables as splits. */
  public void suggest(List<SparseVector> suggestions) {
    suggestions.forEach(splits::suggest);
  }

  @Override
  public void close() {
    separation.close();
  }

  private Status run() {
    if (!solved) {
      LpSolution.Status first = solveMaster();
      if (first != LpSolution.Status.OPTIMAL) {
        return withoutOptimum(first);
      }
      if (rounds == 0 && given.stream().noneMatch(MasterRow::isTight)) {
        firstBasis = Optional.of(master.basis());
      }
      accept();
    }
    if (detector == null) {
      long size = (long) context.system().entries() + context.system().rows().nonZeros();
      detector = new StallDetector(master.value(), work(), size);
    }
    StallDetector stall = detector;
    for (int failures = 0; failures < MOST_FAILURES; ) {
      Optional<Status> end = reasonToEnd(stall).or(() -> addCuts(stall));
      if (end.isPresent()) {
        return end.get();
      }
      LpSolution.Status status = solveMaster();
      if (status == LpSolution.Status.INFEASIBLE || status == LpSolution.Status.STOPPED) {
        return withoutOptimum(status);
      }
      rounds++;
      failures = status == LpSolution.Status.OPTIMAL ? 0 : failures + 1;
      if (failures == 0) {
        separation.scheduler().settle(cuts.credits());
        cuts.review(splits);
        accept();
        stall.record(master.value(), work());
      } else {
        log().debug("round {}: the master LP failed, so its new cuts are dropped", rounds);
        cuts.retract();
      }
    }
    return Status.STALLED;
  }

  private static Logger log() {
    return LoggerFactory.getLogger(Closure.class);
  }

  private Status withoutOptimum(LpSolution.Status status) {
    if (status == LpSolution.Status.INFEASIBLE) {
      kept = cuts.active().stream().map(Closure::toKept).toList();
      point = new double[0];
      optimum = Optional.empty();
      bound = inModelSense(Double.POSITIVE_INFINITY);
      return Status.INFEASIBLE;
    }
    if (status == LpSolution.Status.UNBOUNDED) {
      bound = inModelSense(Double.NEGATIVE_INFINITY);
      return Status.UNBOUNDED;
    }
    if (status == LpSolution.Status.FAILED) {
      log().warn("the LP relaxation could not be solved, so there is no bound");
      return Status.STALLED;
    }
    return stopped();
  }

  private Status stopped() {
    return stop.cancelled() ? Status.INTERRUPTED : Status.TIME_LIMIT;
  }

  private Optional<Status> reasonToEnd(StallDetector stall) {
    SearchPlan.Budget budget = options.budget();
    if (attained && Feasibility.isIntegral(model, point)) {
      return Optional.of(Status.INTEGRAL);
    }
    if (stop.requested()) {
      return Optional.of(stopped());
    }
    if (rounds >= budget.rounds() || work() >= workLimit) {
      return Optional.of(Status.ROUND_LIMIT);
    }
    boolean stalled = stall.stalledRounds() > budget.stallRounds() || workLeft(stall) <= 0;
    return stalled ? Optional.of(Status.STALLED) : Optional.empty();
  }

  private long workLeft(StallDetector stall) {
    long deadline = options.paper() ? Long.MAX_VALUE : stall.deadline();
    return Math.min(workLimit, deadline) - work();
  }

  /** Puts violated cuts into the master, or says why there are none. */
  private Optional<Status> addCuts(StallDetector stall) {
    ReducedSupport at = new ReducedSupport(context.system(), point);
    long enough = roundBudget.enough(rounds, work());
    if (!options.paper() && RoundBudget.separatesMean(rounds)) {
      ReducedSupport mean = new ReducedSupport(context.system(), recent.mean(point.length, rounds));
      SeparationPoint target =
          counted(
              new SeparationPoint(mean, Optional.empty(), splits, RoundBudget.slackAtMean(rounds)));
      if (cuts.admit(separate(target, enough, 2 * enough, stall), point, at) > 0) {
        return Optional.empty();
      }
    }
    SeparationPoint target =
        counted(new SeparationPoint(at, rounds == 0 ? firstBasis : Optional.empty(), splits, 0));
    for (int known = -1; known < target.found() && !stop.requested(); ) {
      known = target.found();
      List<FoundCut> found = separate(target, enough, Long.MAX_VALUE, stall);
      if (target.found() == known && !stop.requested() && work() < workLimit) {
        long allowed = Math.min(stall.lastTry(), workLimit - work());
        found = concat(found, separation.lastResort(target, allowed, stop));
      }
      if (cuts.admit(found, point, at) > 0) {
        return Optional.empty();
      }
    }
    return target.isInClosure()
        ? Optional.of(Status.CLOSURE_REACHED)
        : reasonToEnd(stall).or(() -> Optional.of(Status.STALLED));
  }

  private SeparationPoint counted(SeparationPoint target) {
    targetWork += target.work();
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

  private LpSolution.Status solveMaster() {
    double start = stop.elapsed();
    long work = master.work();
    solved = false;
    LpSolution.Status status = master.solve(concat(given, cuts.active()), stop);
    double seconds = stop.elapsed() - start;
    roundBudget.record(master.work() - work, seconds);
    masterSeconds += seconds;
    return status;
  }

  /** Makes the master's solution the result so far. */
  private void accept() {
    point = master.point();
    attained = master.isAttained();
    recent.add(point);
    bound = inModelSense(master.value());
    List<CutPool.Member> tight = cuts.active().stream().filter(MasterRow::isTight).toList();
    kept = tight.stream().map(Closure::toKept).toList();
    optimum = Optional.of(master.solution(tight));
    solved = true;
    long terms = tight.stream().mapToLong(CutPool.Member::size).sum();
    trace.add(new Round(rounds, stop.elapsed(), bound, cuts.active().size(), terms));
    listener.accept(trace.get(trace.size() - 1));
  }

  private static KeptCut toKept(CutPool.Member member) {
    return new KeptCut(member.found.cut(), member.found.variant().kind(), member.dual(), 1);
  }

  private double inModelSense(double value) {
    return (model.objective().maximise() ? -value : value) + model.objective().constant();
  }

  private long work() {
    return master.work() + cuts.work() + targetWork + separation.scheduler().work();
  }

  private ClosureOutcome outcome(Status status) {
    double lpBound = trace.isEmpty() ? bound : trace.get(0).bound();
    return new ClosureOutcome(
        status,
        lpBound,
        bound,
        kept,
        point,
        optimum,
        rounds,
        List.copyOf(trace),
        separation.scheduler().tallies(kept.stream().map(KeptCut::source).toList()),
        masterSeconds,
        work());
  }
}
