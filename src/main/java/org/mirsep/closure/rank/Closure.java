package org.mirsep.closure.rank;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
import org.mirsep.closure.schedule.StallDetector;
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
  /** Under a limit on the rank, the first stage goes on for this share of each later one's work. */
  private static final double FIRST_STAGE_SHARE = 0.4;

  /**
   * Most runs end at their limit, and then still get these seconds to make their cuts exact, and as
   * many again to round their bound.
   */
  private static final double GRACE = 0.5;

  private final Mip model;
  private final SearchPlan plan;
  private final Stage first;
  private final List<Round> trace = new ArrayList<>();
  private final Map<SourceKind, SourceTally> endedTallies = new EnumMap<>(SourceKind.class);
  private final Backend backend;
  private final ExactCuts converter;
  private Stage stage;
  private @Nullable Presolving presolving;
  private boolean presolveIsDue;
  private @Nullable Latest lp;
  private DiminishingReturns returns = new DiminishingReturns(0);
  private @Nullable StallDetector stall;
  private @Nullable Latest latest;
  private double endedMasterSeconds;
  private long endedWork;
  private long ancestorTerms;
  private int rounds;
  private boolean firstIsExhausted;
  private boolean diagnosed;

  /** The best optimum, and the stage that can read it. */
  private record Latest(Stage stage, CuttingPlanes.Optimum optimum) {
    Relaxation relaxation() {
      return stage.relaxation(optimum);
    }

    /** On the original model's rows. */
    Relaxation restored() {
      return stage.reduction().restore(relaxation());
    }
  }

  /** Prepares a search without presolve, which {@link #advance} carries out in slices. */
  public Closure(Mip model, MasterStart start, SearchPlan plan, Backend backend) {
    this(model, start, plan, backend, Stop.never());
  }

  private Closure(Mip model, MasterStart start, SearchPlan plan, Backend backend, Stop stop) {
    this.model = model;
    this.plan = plan;
    this.backend = backend;
    converter = new ExactCuts(model);
    first = new Stage(Reduction.none(model), start, plan, backend, stop);
    stage = first;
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

  /** A stage whose making is {@link Stopped} leaves the one before it in place. */
  private Status runStages(long slice, Stop stop, Consumer<Round> listener) {
    long limit = work() + Math.min(slice, plan.budget().work() - work());
    if (stall != null) {
      stall.resetRounds();
    }
    Status status = stage.loop.run(limit - work(), stop, new Watch(stop, listener));
    if (presolveIsDue && status == Status.STALLED && latest != null) {
      presolve(latest, stop);
      status = stage.loop.run(limit - work(), stop, new Watch(stop, listener));
    }
    while (plan.rank() > 1 && isEndOfStage(status)) {
      if (!beginNextStage(limit, stop)) {
        return Status.STALLED;
      }
      status = stage.loop.run(limit - work(), stop, new Watch(stop, listener));
    }
    return status;
  }

  /** Follows the model's own LP, whose bound is reported as that of round 0. */
  private void presolve(Latest solved, Stop stop) {
    presolveIsDue = false;
    lp = solved;
    Presolving begun = new Presolving(model, plan, stop);
    presolving = begun;
    stage =
        begun.reduce(solved.optimum().solution(), first.loop.work(), backend, stop).orElse(first);
    if (!stage.equals(first)) {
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
    stage.close();
    if (!stage.equals(first)) {
      first.close();
    }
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
      boolean isPresolvedLp = lp != null && lp.equals(latest);
      latest = new Latest(stage, optimum);
      if (presolving != null) {
        presolving.credit(optimum);
      }
      returns.record(optimum.value(), stage.loop.work());
      if (stall == null) {
        stall = new StallDetector(optimum.value(), work(), model);
      } else if (optimum.afterRound() || (isPresolvedLp && hasRisen(optimum))) {
        stall.record(optimum.value(), work());
        rounds++;
      } else {
        return;
      }
      long terms = ancestorTerms + optimum.tight().stream().mapToLong(c -> c.cut().size()).sum();
      int cuts = optimum.cuts() + stage.earlierCuts().size();
      trace.add(new Round(rounds, stop.elapsed(), inModelSense(optimum.value()), cuts, terms));
      listener.accept(trace.get(trace.size() - 1));
    }

    @Override
    public void estimate(double value) {
      returns.record(value, stage.loop.work());
    }

    private boolean hasRisen(CuttingPlanes.Optimum optimum) {
      return inModelSense(optimum.value()) != trace.get(0).bound();
    }

    @Override
    public List<FoundCut> cutsAt(double[] point) {
      return presolving == null ? List.of() : presolving.cutsAt(point, work(), stop);
    }

    @Override
    public Optional<Status> reasonToEnd() {
      if (rounds >= plan.budget().rounds()) {
        return Optional.of(Status.ROUND_LIMIT);
      }
      boolean ends = presolveIsDue || hasIdled() || (plan.rank() > 1 && returns.haveSetIn());
      return ends ? Optional.of(Status.STALLED) : Optional.empty();
    }
  }

  private boolean hasIdled() {
    return stall != null && stall.stalledRounds() >= plan.budget().stallRounds();
  }

  private static boolean isEndOfStage(Status status) {
    return status == Status.STALLED || status == Status.CLOSURE_REACHED;
  }

  /** False if there is nothing to gain from one. */
  private boolean beginNextStage(long limit, Stop stop) {
    Latest last = latest;
    if (last == null
        || !last.stage().equals(stage)
        || hasIdled()
        || (stall != null && work() > stall.deadline())) {
      return false;
    }
    Stopped.check(stop);
    Relaxation optimum = last.relaxation().exact(converter, stop.laterBy(GRACE));
    List<DerivedCut> spare = new ArrayList<>(stage.ownCuts());
    if (spare.isEmpty()) {
      return false;
    }
    if (plan.rank() < Integer.MAX_VALUE) {
      optimum.duals().keySet().forEach(cut -> spare.addAll(cut.parents()));
    }
    if (plan.rank() < Integer.MAX_VALUE && !stage.equals(first)) {
      long share = (long) (FIRST_STAGE_SHARE * (double) stage.loop.work());
      resumeFirstStage(Math.min(share, limit - work()), stop);
      spare.addAll(first.ownCuts());
    }
    spare.addAll(optimum.violatedAncestors());
    Promotion promotion = Promotion.of(optimum.duals().keySet(), exact(spare, stop), plan.rank());
    ancestorTerms = Promotion.proofSize(optimum.duals().keySet());
    Stage next = stage.next(promotion, optimum, stop);
    if (!stage.equals(first)) {
      add(endedTallies, stage.loop.tallies());
      endedMasterSeconds += stage.loop.masterSeconds();
      endedWork += stage.loop.work();
      stage.close();
    }
    stage = next;
    returns = new DiminishingReturns(work());
    return true;
  }

  private List<DerivedCut> exact(List<DerivedCut> cuts, Stop stop) {
    return cuts.stream().map(cut -> cut.exact(converter, stop).cut()).toList();
  }

  /** Cuts of the highest rank are only as good as the rows below them, which are cheap. */
  private void resumeFirstStage(long slice, Stop stop) {
    firstIsExhausted =
        firstIsExhausted
            || first.loop.run(slice, stop, CuttingPlanes.UNWATCHED) != Status.ROUND_LIMIT;
  }

  private static void add(Map<SourceKind, SourceTally> sums, Map<SourceKind, SourceTally> more) {
    more.forEach((kind, tally) -> sums.merge(kind, tally, SourceTally::plus));
  }

  private List<Stage> liveStages() {
    return stage.equals(first) ? List.of(first) : List.of(first, stage);
  }

  private long work() {
    return endedWork
        + converter.work()
        + (presolving == null ? 0 : presolving.work())
        + first.loop.work()
        + (stage.equals(first) ? 0 : stage.loop.work());
  }

  private double inModelSense(double value) {
    return model.objective().sign() * value + model.objective().constant();
  }

  private ClosureOutcome outcome(Status status, Stop stop) {
    Latest last = latest;
    double value = status == Status.UNBOUNDED ? Double.NEGATIVE_INFINITY : Double.NaN;
    List<DerivedCut> held = new ArrayList<>(stage.ownCuts());
    Relaxation.Listing listing = Relaxation.listWithoutOptimum(List.of());
    if (status == Status.INFEASIBLE) {
      value = Double.POSITIVE_INFINITY;
      held.addAll(stage.earlierCuts());
      held.addAll(stage.reduction().lemmas());
      listing = Relaxation.listWithoutOptimum(exact(held, stop));
    } else if (last != null) {
      BoundedListing best = listed(last, stop);
      if (lp != null && status != Status.INTEGRAL) {
        best = rounded(best, lp, stop.laterBy(GRACE));
      }
      value = best.value();
      listing = best.listing();
    }
    if (status == Status.STALLED) {
      explainStall();
    }
    return new ClosureOutcome(
        status,
        trace.isEmpty() ? inModelSense(value) : trace.get(0).bound(),
        inModelSense(value),
        listing.cuts(),
        listing.optimum().map(LpSolution::primal).orElse(new double[0]),
        listing.optimum(),
        rounds,
        List.copyOf(trace),
        tallies(listing.cuts()),
        endedMasterSeconds + liveStages().stream().mapToDouble(s -> s.loop.masterSeconds()).sum(),
        work());
  }

  private BoundedListing listed(Latest solved, Stop stop) {
    Relaxation exact = solved.restored().exact(converter, stop);
    return new BoundedListing(exact.withoutMargins(solved.optimum().value()), exact.list());
  }

  /** Where the last cuts leave no rank for rounding, the first LP's rounded bound may be better. */
  private BoundedListing rounded(BoundedListing last, Latest firstLp, Stop stop) {
    return last.rounded(model, plan, last.value(), stop)
        .or(() -> listed(firstLp, stop).rounded(model, plan, last.value(), stop))
        .orElse(last);
  }

  private void explainStall() {
    if (latest == null) {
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
    Map<SourceKind, SourceTally> sums = new EnumMap<>(SourceKind.class);
    add(sums, endedTallies);
    liveStages().forEach(live -> add(sums, live.loop.tallies()));
    if (presolving != null) {
      sums.put(SourceKind.PRESOLVE, presolving.tally());
    }
    kept.forEach(cut -> sums.merge(cut.source(), SourceTally.KEPT_CUT, SourceTally::plus));
    return sums;
  }
}
