package org.mirsep.plugin.race;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Stop;
import org.mirsep.plugin.report.Reason;
import org.mirsep.plugin.report.Statistics;
import org.mirsep.plugin.search.SideThread;
import org.mirsep.plugin.settings.Setting;
import org.mirsep.plugin.warmstart.WarmStart;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.solve.ProblemCopy;
import org.mirsep.scip.solve.ScipInstance;

/**
 * Solves a copy of SCIP's problem on another thread, with a separator of its own. The two threads
 * meet only in the fields that are volatile or atomic. Values are minimised values of the user's
 * solve.
 */
final class Racer implements AutoCloseable {
  /**
   * Some of SCIP's presolvers heed no interrupt. A copy that is in one for longer than this is left
   * to stop and to free itself.
   */
  private static final double GRACE_SECONDS = 2;

  /** What the user's solve has reached; with an objective limit, that need not be a solution. */
  private record Standing(double minimised, Optional<double[]> point) {}

  private final SideThread side = new SideThread();
  private final ProblemCopy copy;
  private final CopySeparator separator;
  private final AtomicReference<@Nullable Standing> inbox = new AtomicReference<>();
  private final AtomicReference<double @Nullable []> outbox = new AtomicReference<>();
  private volatile double bound = Double.NEGATIVE_INFINITY;
  private volatile double megabytes;
  private volatile @Nullable Reason ending;
  private volatile double @Nullable [] optimum;

  /** SCIP's thread: the best minimised value that it has told the copy of, or heard from it. */
  private double sent = Double.POSITIVE_INFINITY;

  /** The same for the copy's thread. */
  private double shared = Double.POSITIVE_INFINITY;

  private Racer(ProblemCopy copy, CopySeparator separator) {
    this.copy = copy;
    this.separator = separator;
    separator.watchNodes(this::exchange);
    Parameters parameters = copy.parameters();
    parameters.set(Setting.THREADS.key(), (int) parameters.number(Setting.THREADS.key()) - 1);
    parameters.set(Setting.RACE.key(), false);
    parameters.set(Setting.PREFIX + "delay", false);
    parameters.set(ProblemCopy.SEED, (int) parameters.number(ProblemCopy.SEED) ^ 1);
  }

  /** Empty if the problem cannot be copied. */
  static Optional<Racer> of(
      FocusNode node, WarmStart memory, Function<Host, CopySeparator> include) {
    AtomicReference<@Nullable CopySeparator> included = new AtomicReference<>();
    return ProblemCopy.of(node, host -> included.set(include.apply(host)))
        .map(
            copy -> {
              CopySeparator separator = Objects.requireNonNull(included.get());
              memory.shareWith(separator.memory(), node);
              return new Racer(copy, separator);
            });
  }

  /** Sets the copy to work, unless it is at work or over, until the user's solve stops. */
  void resume(Host source) {
    if (!side.isBusy() && ending == null) {
      side.start(Stop.never().or(() -> !source.isSolving()), this::solve);
    }
  }

  private void solve(Stop stop) {
    try {
      ScipInstance.Outcome outcome = copy.solve(stop);
      ScipStatus status = outcome.status();
      boolean proved = status == ScipStatus.OPTIMAL || status == ScipStatus.INFEASIBLE;
      copy.best().ifPresent(outbox::set);
      if (proved) {
        optimum = status == ScipStatus.OPTIMAL ? copy.best().orElse(null) : null;
        bound =
            copy.proves(
                status == ScipStatus.OPTIMAL ? outcome.primalBound() : Double.POSITIVE_INFINITY);
      }
      if (status != ScipStatus.USERINTERRUPT) {
        ending = status == ScipStatus.MEMLIMIT ? Reason.MEMORY : Reason.COPY_ENDED;
      }
    } catch (ScipException e) {
      ending = Reason.COPY_ENDED;
      // An error of SCIP's own in the copy says nothing about the user's solve.
      if (e.getCause() != null) {
        throw e;
      }
    }
  }

  /** At a node of the copy, on its thread. */
  private void exchange(FocusNode node) {
    if (minimised(node, node.primalBound()) < shared) {
      copy.best().ifPresent(outbox::set);
    }
    Standing news = inbox.getAndSet(null);
    if (news != null) {
      news.point().ifPresent(point -> copy.receive(node, point));
      copy.limitTo(news.minimised());
    }
    shared = minimised(node, node.primalBound());
    double dual = Math.min(node.dualBound(), node.primalBound());
    bound = Math.max(bound, copy.proves(node.objectiveMap().toMinimised(dual)));
    megabytes = node.megabytes();
  }

  private double minimised(FocusNode copyNode, double value) {
    return copy.objective().toMinimised(copyNode.objectiveMap().toMinimised(value));
  }

  /**
   * Swaps solutions with the user's solve, on its thread, and throws a failure of the copy's
   * separator.
   *
   * @return whether the solve has got a better solution
   */
  boolean swapSolutions(FocusNode node) {
    side.rethrow();
    double[] found = outbox.getAndSet(null);
    boolean improved = found != null && copy.offerTo(node, found);
    double minimised = node.objectiveMap().toMinimised(node.primalBound());
    if (minimised < sent && !improved) {
      inbox.set(new Standing(minimised, copy.bestOf(node)));
    }
    sent = Math.min(sent, minimised);
    return improved;
  }

  /** Whether the copy has ended at an optimum that the user's solve can no longer improve on. */
  boolean provesOptimal(FocusNode node) {
    double[] point = optimum;
    return point != null && node.reachesCutoff(copy.offerOptimumTo(node, point));
  }

  /** For each call of the user's solve, before {@link #swapSolutions}. */
  boolean isOutdated(FocusNode node) {
    return copy.isOutdated(node);
  }

  /** The problem has no solution below this minimised value. */
  double bound() {
    return bound;
  }

  double megabytes() {
    return megabytes;
  }

  /** Why the copy will not go on, if it will not. */
  Optional<Reason> ending() {
    return Optional.ofNullable(ending);
  }

  /** The counts of the copy's separator, for any thread and also once the copy is freed. */
  Statistics statistics() {
    return separator.statistics();
  }

  /** A bound in that tally, in the user's terms. */
  double toUser(double copyBound) {
    return copy.objective().toUser(copy.objective().toMinimised(copyBound));
  }

  /** Stops the copy's thread, and throws its failure. */
  void pause() {
    side.haltWithin(GRACE_SECONDS);
    side.rethrow();
  }

  @Override
  public void close() {
    side.haltWithin(GRACE_SECONDS);
    side.afterwards(copy::close);
  }
}
