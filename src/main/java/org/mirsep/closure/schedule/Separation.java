package org.mirsep.closure.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.mirsep.model.Stop;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SeparationContext;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SourceVariant;
import org.mirsep.source.user.Proposals;

/** Runs a strategy's sources at one point after another, on one thread or several. */
public final class Separation implements AutoCloseable {
  /** The share of a round that is spent at its own point, whatever was done at the one before. */
  private static final double LEAST_FRESH = 0.3;

  private final WorkScheduler scheduler = new WorkScheduler();
  private final Set<SourceKind> heuristics;
  private final PendingCuts pending = new PendingCuts();
  private final Worker worker;
  private final SeparationThreads threads;
  private long workAtLastReturn;

  /**
   * The operations to spend at a point.
   *
   * @param enough after these, return as soon as there is a cut
   * @param most after these, return in any case
   */
  public record Effort(long enough, long most) {}

  public Separation(SeparationContext context, SearchPlan options) {
    heuristics = options.heuristics();
    long[] seeds = new SplittableRandom(options.seed()).longs(options.threads()).toArray();
    worker = new Worker(context, options, seeds[0], scheduler, pending::addAll);
    threads =
        new SeparationThreads(
            options.threads() - 1,
            k ->
                new Worker(
                    context,
                    options.withProposals(Proposals.NONE),
                    seeds[k],
                    scheduler,
                    pending::addAll),
            scheduler,
            pending);
  }

  /**
   * The cuts found. With several threads, some may stem from earlier points, and the work that went
   * into those counts towards the effort.
   *
   * @param soon ends the search if there is a cut
   */
  public List<FoundCut> separate(SeparationPoint point, Effort effort, Stop soon, Stop stop) {
    long start = scheduler.work();
    int known = point.found();
    long meanwhile = start - workAtLastReturn;
    scheduler.grant(Math.max((long) (LEAST_FRESH * effort.enough()), effort.enough() - meanwhile));
    threads.assign(point, stop);
    List<SourceVariant> ready = worker.ready(point);
    while (!ready.isEmpty() && !stop.requested() && !pending.isFull()) {
      long spent = scheduler.work() - start;
      boolean inOrder = heuristics.contains(ready.get(0).kind());
      boolean satisfied = soon.requested() || (!inOrder && !scheduler.owes(ready));
      if (spent >= effort.most() || (satisfied && point.found() > known)) {
        break;
      }
      SourceVariant next = inOrder ? ready.get(0) : scheduler.next(ready);
      worker.step(next, point, point.found() > known ? soon : stop);
    }
    if (point.found() == known) {
      threads.rest();
    }
    return takeCuts();
  }

  /** A last try where the sources have found nothing; it may prove the point in the closure. */
  public List<FoundCut> lastResort(SeparationPoint point, long work, Stop stop) {
    worker.lastResort(point, work, stop);
    return takeCuts();
  }

  /** Whether there are other threads. */
  public boolean hasBackground() {
    return threads.exist();
  }

  /** Has the other threads go on to a guide's points, until the next call that separates. */
  public void follow(Guide guide) {
    threads.follow(guide);
  }

  /** Lets the steps under way on other threads end, and starts no more. */
  public void rest() {
    threads.rest();
  }

  public WorkScheduler scheduler() {
    return scheduler;
  }

  private List<FoundCut> takeCuts() {
    workAtLastReturn = scheduler.work();
    return pending.take();
  }

  /** The cuts found at this point alone. No thread goes on afterwards. */
  public List<FoundCut> separateAndRest(SeparationPoint point, Effort effort, Stop stop) {
    List<FoundCut> cuts = new ArrayList<>(separate(point, effort, stop, stop));
    threads.rest();
    cuts.addAll(takeCuts());
    return cuts;
  }

  @Override
  public void close() {
    threads.close();
    worker.close();
  }
}
