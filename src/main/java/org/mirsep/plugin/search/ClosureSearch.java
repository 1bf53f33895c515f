package org.mirsep.plugin.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mirsep.backend.Backend;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.ClosureOutcome.Status;
import org.mirsep.closure.rank.Closure;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.plugin.heuristic.ClosurePoint;
import org.mirsep.plugin.heuristic.RowGraph;
import org.mirsep.plugin.report.Log;
import org.mirsep.plugin.report.Reason;
import org.mirsep.plugin.report.StatisticsRecorder;
import org.mirsep.plugin.settings.Setting;
import org.mirsep.plugin.warmstart.WarmStart;
import org.mirsep.proof.ProofChecker;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.ObjectiveMap;

/**
 * A search for the closure of one snapshot of SCIP's LP. One thread at a time advances it, and any
 * may read its results. Its bounds are {@linkplain ObjectiveMap minimised values}.
 */
public final class ClosureSearch implements AutoCloseable {
  private static final Set<Status> PAUSED =
      Set.of(Status.ROUND_LIMIT, Status.TIME_LIMIT, Status.INTERRUPTED);

  /**
   * What one call of {@link #advance} has done, whether another could do more, and why it has
   * ended.
   */
  record Slice(int rounds, boolean canGoOn, Reason ending) {}

  private final FocusNode.Snapshot snapshot;
  private final ObjectiveMap objective;
  private final int run;
  private final RankedRows rows;
  private final Supplier<Closure> setUp;
  private final SearchLimits limits;
  private final WarmStart.SearchStart warmStart;
  private final boolean keepsCutsShort;
  private final Set<Inequality> sent = new HashSet<>();

  /** Stands for this search in the statistics, which must not keep its memory alive. */
  private final Object token = new Object();

  private @Nullable Closure closure;
  private volatile @Nullable Offers offers;
  private volatile @Nullable ClosureOutcome latest;

  /**
   * Copies the node's LP.
   *
   * @param shortCuts whether to seek only cuts about as long as the model's rows, where the user
   *     has set no limit
   */
  ClosureSearch(FocusNode node, SearchLimits limits, boolean shortCuts, WarmStart memory) {
    this.limits = limits;
    snapshot = node.snapshot();
    objective = node.objectiveMap();
    run = node.run();
    rows = RankedRows.of(snapshot, limits.rank());
    int terms = shortCuts ? SearchLimits.shortCut(snapshot) : Integer.MAX_VALUE;
    keepsCutsShort =
        terms < snapshot.ids().length && limits.settings().number(Setting.MAXTERMS) < 0;
    warmStart = memory.forSearch(node, rows.model(), rows.origins());
    SearchPlan plan = warmStart.applyTo(limits.plan(rows.rowRank(), terms));
    double spare = node.megabytesLeft() - SearchLimits.megabytes(nonZeros());
    Host host = node.host();
    Thread scipsThread = Thread.currentThread();
    Consumer<String> log =
        line -> {
          if (Thread.currentThread().equals(scipsThread)) {
            Log.line(host, line);
          }
        };
    Backend backend = ScipBackend.of(host.library(), Math.max(1, spare) / plan.threads(), log);
    setUp = () -> new Closure(rows.model(), rows.start(), plan, backend);
  }

  /** Set up by the thread that first needs it, which need not be SCIP's. */
  private Closure closure() {
    closure = closure == null ? setUp.get() : closure;
    return closure;
  }

  FocusNode.Snapshot snapshot() {
    return snapshot;
  }

  ObjectiveMap objective() {
    return objective;
  }

  /** Whether SCIP still solves the problem of the snapshot. */
  boolean fits(FocusNode node) {
    return node.run() == run && node.matches(snapshot);
  }

  private int nonZeros() {
    return snapshot.lp().rows().matrix().nonZeros();
  }

  /** Takes over the splits of an earlier search, as far as their variables are still there. */
  void learnFrom(ClosureSearch earlier) {
    Map<Integer, Integer> places = new HashMap<>();
    for (int j = 0; j < snapshot.ids().length; j++) {
      if (snapshot.lp().variables().integer()[j]) {
        places.put(snapshot.ids()[j], j);
      }
    }
    int[] place = new int[earlier.snapshot.ids().length];
    Arrays.setAll(place, j -> places.getOrDefault(earlier.snapshot.ids()[j], -1));
    closure()
        .suggest(
            earlier.closure().splits().stream()
                .map(split -> split.restrict(place, places.size()))
                .filter(split -> split.size() > 1)
                .toList());
  }

  /** Works until the steps or rounds are spent, or the bound has passed the cutoff. */
  Slice advance(
      long steps,
      int rounds,
      DoubleSupplier cutoff,
      Consumer<ClosureOutcome.Round> watcher,
      Stop stop) {
    int roundsBefore = rounds();
    AtomicBoolean enough = new AtomicBoolean(rounds == 0 && latest != null);
    ClosureOutcome outcome =
        closure()
            .advance(
                steps,
                stop.or(enough::get),
                round -> {
                  watcher.accept(round);
                  enough.set(
                      objective.toMinimised(round.bound()) > cutoff.getAsDouble()
                          || round.number() - roundsBefore >= rounds);
                });
    offers = new Offers(rows.model(), CutOffer.of(this, outcome, limits.choose(outcome)));
    latest = outcome;
    warmStart.report(outcome);
    boolean closesGap = bound() > cutoff.getAsDouble();
    return new Slice(
        outcome.rounds() - roundsBefore,
        !isOver() && !stop.requested() && !closesGap,
        closesGap ? Reason.GAP_CLOSED : ending(outcome.status(), stop));
  }

  void recordIn(StatisticsRecorder statistics) {
    statistics.reached(bound(), objective);
    outcome().ifPresent(now -> statistics.searched(token, now.sources()));
  }

  private static Reason ending(Status status, Stop stop) {
    return switch (status) {
      case TIME_LIMIT -> Reason.OUT_OF_TIME;
      case INTERRUPTED -> stop.cancelled() ? Reason.INTERRUPTED : Reason.ROUND_LIMIT;
      case ROUND_LIMIT -> Reason.SOLVE_ENDED;
      case INFEASIBLE -> Reason.GAP_CLOSED;
      case INTEGRAL, CLOSURE_REACHED, STALLED, UNBOUNDED -> Reason.EXHAUSTED;
    };
  }

  /** Empty before the first slice has ended. */
  Optional<Offers> offers() {
    return Optional.ofNullable(offers);
  }

  /** The latest optimum, if there is one. */
  Optional<ClosurePoint> point() {
    ClosureOutcome now = latest;
    if (now == null || now.optimum().isEmpty()) {
      return Optional.empty();
    }
    List<Inequality> cuts = now.cuts().stream().map(kept -> kept.cut().inequality()).toList();
    RowGraph graph = new RowGraph(RankedRows.of(snapshot, 1).model().rows());
    return Optional.of(
        new ClosurePoint(rows.model().withRows(cuts), snapshot.ids(), now.optimum().get(), graph));
  }

  /** Whether a memory has started it ahead of SCIP's separators. */
  boolean isWarmStarted() {
    return warmStart.isWarmStarted();
  }

  boolean keepsCutsShort() {
    return keepsCutsShort;
  }

  private Optional<ClosureOutcome> outcome() {
    return Optional.ofNullable(latest);
  }

  int rounds() {
    return outcome().map(ClosureOutcome::rounds).orElse(0);
  }

  long steps() {
    return outcome().map(ClosureOutcome::work).orElse(0L);
  }

  /** Minus infinity until the first LP is solved. */
  double bound() {
    ClosureOutcome now = latest;
    return now == null || Double.isNaN(now.bound())
        ? Double.NEGATIVE_INFINITY
        : objective.toMinimised(now.bound());
  }

  /** What the cuts have added to the first LP. */
  double gain() {
    return outcome()
        .map(now -> objective.scale() * (now.bound() - now.lpBound()))
        .filter(Double::isFinite)
        .orElse(0.0);
  }

  /** Whether more work would bring nothing. */
  boolean isOver() {
    ClosureOutcome now = latest;
    return now != null && !PAUSED.contains(now.status());
  }

  /** Whether the heap has run out, on this thread or on one of the search's. */
  public static boolean isOutOfMemory(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return true;
      }
    }
    return false;
  }

  /** Those of the cuts that SCIP has not been given. */
  List<Inequality> unsent(List<KeptCut> cuts) {
    return cuts.stream().map(CutOffer::row).filter(cut -> !sent.contains(cut)).toList();
  }

  void sent(List<Inequality> cuts) {
    sent.addAll(cuts);
  }

  /** The rank in SCIP's terms that none of these cuts exceeds. */
  int rank(List<KeptCut> cuts) {
    int rank = rows.rowRank() + cuts.stream().mapToInt(KeptCut::rank).max().orElse(1);
    return Math.min(rank, FocusNode.UNKNOWN_RANK);
  }

  /** Checks an outcome's cuts before SCIP relies on them, if the user has asked for that. */
  void verify(ClosureOutcome outcome) {
    if (limits.settings().whole(Setting.VERIFY) == 1) {
      verify(rows.model(), outcome.cuts().stream().map(KeptCut::cut).toList());
    }
  }

  /** Throws if a cut does not follow from its proof, the model and the cuts before it. */
  public static void verify(Mip model, List<SplitCut> cuts) {
    ProofChecker checker = new ProofChecker(model);
    for (SplitCut cut : cuts) {
      Optional<String> fault = checker.accept(cut);
      if (fault.isPresent()) {
        throw new UnprovedCutException(fault.get());
      }
    }
  }

  @Override
  public void close() {
    if (closure != null) {
      closure.close();
    }
  }
}
