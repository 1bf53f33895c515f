package org.mirsep.closure.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mirsep.backend.Backend;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.ClosureOutcome.Round;
import org.mirsep.closure.ClosureOutcome.Status;
import org.mirsep.closure.CuttingPlanes;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.schedule.DiminishingReturns;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.closure.schedule.SourceTally;
import org.mirsep.mir.lemma.ExactCuts;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.model.Stopped;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SourceKind;
import org.slf4j.LoggerFactory;

/**
 * Optimises over the MIR closure of a model. At rank 1 that is one {@link Stage}. Above, a stage
 * that has stopped paying hands its cuts to the next as rows. Not thread-safe.
 */
public final class Closure implements AutoCloseable {
  /** Under a limit on the rank, the lowest stage gets this share of each later one's work. */
  private static final double LOWEST_SHARE = 0.4;

  /**
   * Most runs end at their limit, and then still get these seconds to make their cuts exact, and as
   * many again to round their bound.
   */
  private static final double GRACE = 0.5;

  private final Mip model;
  private final SearchPlan plan;
  private final Stages stages = new Stages();
  private final Trace trace;
  private final Backend backend;
  private final ExactCuts converter;
  private Stage stage;
  private @Nullable LowestStage lowest;
  private @Nullable Presolving presolving;
  private boolean presolveIsDue;
  private @Nullable StageOptimum lp;
  private DiminishingReturns returns = new DiminishingReturns(0);
  private @Nullable StageOptimum best;

  /** The last optimum of a stage that has ended, until the next has begun. */
  private @Nullable StageOptimum ended;

  private boolean diagnosed;

  /** Prepares a search without presolve, which {@link #advance} carries out in slices. */
  public Closure(Mip model, MasterStart start, SearchPlan plan, Backend backend) {
    this(model, start, plan, backend, Stop.never());
  }

  private Closure(Mip model, MasterStart start, SearchPlan plan, Backend backend, Stop stop) {
    this.model = model;
    this.plan = plan;
    this.backend = backend;
    converter = new ExactCuts(model);
    trace = new Trace(model, plan.budget());
    stage = stages.add(new Stage(Reduction.none(model), start, plan, backend, stop));
  }

  /**
   * Runs a whole search, with presolve if the plan has that source.
   *
   * @param listener called on this thread after the first LP and after each round
   */
  public static ClosureOutcome optimise(
      Mip model,
      MasterStart start,
      SearchPlan plan,
      Backend backend,
      Stop stop,
      Consumer<Round> listener) {
    try (Closure closure = new Closure(model, start, plan, backend, stop)) {
      closure.presolveIsDue = Presolving.suits(plan, start);
      return closure.advance(Long.MAX_VALUE, stop, listener);
    } catch (Stopped e) {
      return ClosureOutcome.unbegun(CuttingPlanes.endedBy(stop));
    }
  }

  /**
   * Goes on where the last call ended, and returns the whole search's result so far. No thread
   * works between calls.
   *
   * @param slice the work after which no further round starts; the status is then {@code
   *     ROUND_LIMIT}
   */
  public ClosureOutcome advance(long slice, Stop stop, Consumer<Round> listener) {
    Status status;
    try {
      status = runStages(slice, stop, listener);
    } catch (Stopped e) {
      status = CuttingPlanes.endedBy(stop);
    }
    return outcome(status, stop.laterBy(GRACE));
  }

  /** If the making of a stage is {@link Stopped}, the next call takes it up again. */
  private Status runStages(long slice, Stop stop, Consumer<Round> listener) {
    long limit = work() + Math.min(slice, plan.budget().work() - work());
    trace.resume();
    Watch watch = new Watch(stop, listener);
    Status status = ended != null ? Status.STALLED : stage.loop.run(limit - work(), stop, watch);
    if (presolveIsDue && status == Status.STALLED && best != null) {
      presolve(best, stop);
      status = stage.loop.run(limit - work(), stop, watch);
    }
    while (plan.rank() > 1 && isEndOfStage(status)) {
      ended = ended == null && isWorthAnotherStage() ? best : ended;
      if (ended == null) {
        return Status.STALLED;
      }
      beginNextStage(ended, limit, stop, watch);
      ended = null;
      status = stage.loop.run(limit - work(), stop, watch);
    }
    return status;
  }

  /** Follows the model's own LP, whose bound is reported as that of round 0. */
  private void presolve(StageOptimum solved, Stop stop) {
    presolveIsDue = false;
    lp = solved;
    Presolving begun = new Presolving(model, plan, stop);
    presolving = begun;
    Optional<Stage> reduced =
        begun.reduce(solved.optimum().solution(), stage.loop.work(), backend, stop);
    if (reduced.isPresent()) {
      stage = stages.add(reduced.get());
      returns = new DiminishingReturns(work());
    }
  }

  /** The splits of the cuts that have been tight, for a search on a related model. */
  public List<SparseVector> splits() {
    return stage.loop.splits().learned();
  }

  /** Has the search try integer vectors on the integer variables as splits. */
  public void suggest(List<SparseVector> suggestions) {
    suggestions.forEach(stage.loop.splits()::suggest);
  }

  @Override
  public void close() {
    stages.close();
  }

  /** Records the present stage's optima, and ends it by the plan's limits. */
  private final class Watch implements CuttingPlanes.Control {
    private final Stop stop;
    private final Consumer<Round> listener;

    Watch(Stop stop, Consumer<Round> listener) {
      this.stop = stop;
      this.listener = listener;
    }

    @Override
    public void accept(CuttingPlanes.Optimum optimum) {
      if (presolving != null) {
        presolving.credit(optimum);
      }
      estimate(optimum.value());
      report(new StageOptimum(stage, optimum));
    }

    /** Makes an optimum the search's result. */
    void report(StageOptimum next) {
      boolean presolveGains =
          lp != null && lp.equals(best) && next.optimum().value() != lp.optimum().value();
      boolean isRound = next.optimum().afterRound() || presolveGains;
      best = best == null ? next : best.followedBy(next);
      trace.add(best, isRound, work(), stop.elapsed()).ifPresent(listener);
    }

    @Override
    public void estimate(double value) {
      returns.record(value, stage.loop.work());
    }

    @Override
    public List<FoundCut> cutsAt(double[] point) {
      return presolving == null ? List.of() : presolving.cutsAt(point, work(), stop);
    }

    @Override
    public Optional<Status> reasonToEnd() {
      if (!trace.hasRoundsLeft()) {
        return Optional.of(Status.ROUND_LIMIT);
      }
      boolean yields = returns.haveSetIn() || (lowest != null && lowest.outpaces(returns));
      boolean ends = presolveIsDue || trace.hasIdled() || (plan.rank() > 1 && yields);
      return ends ? Optional.of(Status.STALLED) : Optional.empty();
    }
  }

  /** Records the lowest stage's optima, which count as rounds once they are the best. */
  private final class LowestWatch implements CuttingPlanes.Control {
    private final LowestStage watched;
    private final Watch watch;

    LowestWatch(LowestStage watched, Watch watch) {
      this.watched = watched;
      this.watch = watch;
    }

    @Override
    public void accept(CuttingPlanes.Optimum optimum) {
      estimate(optimum.value());
      if (best != null && optimum.value() > best.optimum().value()) {
        watch.report(new StageOptimum(watched.stage, optimum));
      }
    }

    @Override
    public void estimate(double value) {
      watched.returns.record(value, watched.stage.loop.work());
    }

    @Override
    public Optional<Status> reasonToEnd() {
      return trace.hasRoundsLeft() ? Optional.empty() : Optional.of(Status.ROUND_LIMIT);
    }
  }

  private static boolean isEndOfStage(Status status) {
    return status == Status.STALLED || status == Status.CLOSURE_REACHED;
  }

  private boolean isWorthAnotherStage() {
    return leads(stage)
        && !trace.hasIdled()
        && !trace.hasStalled(work())
        && !stage.loop.cuts().isEmpty();
  }

  private void beginNextStage(StageOptimum own, long limit, Stop stop, Watch watch) {
    Stopped.check(stop);
    List<DerivedCut> spare = new ArrayList<>(stage.ownCuts());
    if (lowest != null) {
      spare.addAll(resume(lowest, limit, stop, watch));
    }
    Relaxation optimum =
        Objects.requireNonNull(best).relaxation().exact(converter, stop.laterBy(GRACE));
    if (plan.rank() < Integer.MAX_VALUE) {
      optimum.duals().keySet().forEach(cut -> spare.addAll(cut.parents()));
    }
    if (!leads(stage)) {
      spare.addAll(own.relaxation().duals().keySet());
    }
    spare.addAll(optimum.violatedAncestors());
    Promotion promotion = Promotion.of(optimum.duals().keySet(), exact(spare, stop), plan.rank());
    trace.inherit(Promotion.proofSize(optimum.duals().keySet()));
    Stage next = stages.add(stage.next(promotion, optimum, stop));
    if (lowest == null) {
      lowest = new LowestStage(stage, returns);
    } else {
      stages.end(stage);
    }
    stage = next;
    returns = new DiminishingReturns(work());
  }

  private List<DerivedCut> exact(List<DerivedCut> cuts, Stop stop) {
    return cuts.stream().map(cut -> cut.exact(converter, stop).cut()).toList();
  }

  /**
   * Gives the lowest stage its turn, and returns its cuts if it had one. Under a limit on the rank
   * it always has, as cuts of the highest rank are only as good as the rows below them.
   */
  private List<DerivedCut> resume(LowestStage low, long limit, Stop stop, Watch watch) {
    boolean isLimited = plan.rank() < Integer.MAX_VALUE;
    if (!isLimited && !low.outpaces(returns)) {
      return List.of();
    }
    long share = (long) (LOWEST_SHARE * (double) stage.loop.work());
    do {
      long slice = low.outpaces(returns) ? low.stage.loop.work() / 2 : share;
      low.resume(Math.min(slice, limit - work()), stop, new LowestWatch(low, watch));
      Stopped.check(stop);
    } while (low.outpaces(returns) && leads(low.stage) && work() < limit && trace.hasRoundsLeft());
    return low.stage.ownCuts();
  }

  private boolean leads(Stage some) {
    return best != null && best.stage().equals(some);
  }

  private long work() {
    return stages.work() + converter.work() + (presolving == null ? 0 : presolving.work());
  }

  private ClosureOutcome outcome(Status status, Stop stop) {
    StageOptimum last = best;
    double value = status == Status.UNBOUNDED ? Double.NEGATIVE_INFINITY : Double.NaN;
    List<DerivedCut> held = new ArrayList<>(stage.ownCuts());
    Relaxation.Listing listing = Relaxation.listWithoutOptimum(List.of());
    if (status == Status.INFEASIBLE) {
      value = Double.POSITIVE_INFINITY;
      held.addAll(stage.earlierCuts());
      held.addAll(stage.reduction().lemmas());
      listing = Relaxation.listWithoutOptimum(exact(held, stop));
    } else if (last != null) {
      BoundedListing result = listed(last, stop);
      if (lp != null && status != Status.INTEGRAL) {
        result = rounded(result, lp, stop.laterBy(GRACE));
      }
      value = result.value();
      listing = result.listing();
    }
    if (status == Status.STALLED) {
      explainStall();
    }
    List<Round> rounds = trace.entries();
    return new ClosureOutcome(
        status,
        rounds.isEmpty() ? trace.inModelSense(value) : rounds.get(0).bound(),
        trace.inModelSense(value),
        listing.cuts(),
        listing.optimum().map(LpSolution::primal).orElse(new double[0]),
        listing.optimum(),
        trace.rounds(),
        rounds,
        tallies(listing.cuts()),
        stages.masterSeconds(),
        work());
  }

  private BoundedListing listed(StageOptimum solved, Stop stop) {
    Relaxation exact = solved.restored().exact(converter, stop);
    return new BoundedListing(exact.withoutMargins(solved.optimum().value()), exact.list());
  }

  /** Where the last cuts leave no rank for rounding, the first LP's rounded bound may be better. */
  private BoundedListing rounded(BoundedListing last, StageOptimum firstLp, Stop stop) {
    return last.rounded(model, plan, last.value(), stop)
        .or(() -> listed(firstLp, stop).rounded(model, plan, last.value(), stop))
        .orElse(last);
  }

  private void explainStall() {
    if (best == null) {
      warn("the LP relaxation could not be solved, so there is no bound");
    } else if (!diagnosed) {
      diagnosed = true;
      stage
          .loop
          .diagnosis()
          .ifPresent(cause -> warn("the model's scale may be why the run stalls: " + cause));
    }
  }

  private static void warn(String message) {
    LoggerFactory.getLogger(Closure.class).warn(message);
  }

  private Map<SourceKind, SourceTally> tallies(List<KeptCut> kept) {
    Map<SourceKind, SourceTally> sums = stages.tallies();
    if (presolving != null) {
      sums.put(SourceKind.PRESOLVE, presolving.tally());
    }
    kept.forEach(cut -> sums.merge(cut.source(), SourceTally.KEPT_CUT, SourceTally::plus));
    return sums;
  }
}
