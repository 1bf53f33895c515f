package org.mirsep.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.mirsep.backend.Stop;
import org.mirsep.source.Arm;
import org.mirsep.source.FoundCut;
import org.mirsep.source.Problem;
import org.mirsep.source.Target;

/** Runs a strategy's sources at one point after another, on one thread or several. */
final class Separation implements AutoCloseable {
  /** The share of a round that is spent at its own point, whatever was done at the one before. */
  private static final double LEAST_FRESH = 0.3;

  final Ledger ledger = new Ledger();
  private final boolean paper;
  private final Inbox inbox = new Inbox();
  private final Worker worker;
  private final Crew crew;
  private long workAtLastReturn;

  /**
   * The operations to spend at a point.
   *
   * @param enough after these, return as soon as there is a cut
   * @param most after these, return in any case
   */
  record Effort(long enough, long most) {}

  Separation(Problem problem, ClosureOptions options) {
    paper = options.paper();
    long[] seeds = new SplittableRandom(options.seed()).longs(options.threads()).toArray();
    worker = new Worker(problem, options, seeds[0], ledger, inbox::addAll);
    crew =
        new Crew(
            options.threads() - 1,
            k -> new Worker(problem, options, seeds[k], ledger, inbox::addAll),
            ledger,
            inbox);
  }

  /**
   * The cuts found. With several threads, some may stem from earlier points, and the work that went
   * into those counts towards the effort.
   *
   * @param soon ends the search if there is a cut
   */
  List<FoundCut> separate(Target target, Effort effort, Stop soon, Stop stop) {
    long start = ledger.work();
    int known = target.found();
    long meanwhile = start - workAtLastReturn;
    ledger.grant(Math.max((long) (LEAST_FRESH * effort.enough()), effort.enough() - meanwhile));
    crew.assign(target, stop);
    List<Arm> ready = worker.ready(target);
    while (!ready.isEmpty() && !stop.requested() && !inbox.isFull()) {
      long spent = ledger.work() - start;
      boolean satisfied = soon.requested() || (!paper && !ledger.owes(ready));
      if (spent >= effort.most() || (satisfied && target.found() > known)) {
        break;
      }
      Arm next = paper ? ready.get(0) : ledger.next(ready);
      worker.step(next, target, target.found() > known ? soon : stop);
    }
    if (target.found() == known) {
      crew.rest();
    }
    return takeCuts();
  }

  /** A last try where the fast path has found nothing; it may prove the point in the closure. */
  List<FoundCut> lastResort(Target target, long work, Stop stop) {
    if (!paper) {
      worker.lastResort(target, work, stop);
    }
    return takeCuts();
  }

  private List<FoundCut> takeCuts() {
    workAtLastReturn = ledger.work();
    return inbox.take();
  }

  /** The cuts found at this point alone. No thread goes on afterwards. */
  List<FoundCut> separateAndRest(Target target, Effort effort, Stop stop) {
    List<FoundCut> cuts = new ArrayList<>(separate(target, effort, stop, stop));
    crew.rest();
    cuts.addAll(takeCuts());
    return cuts;
  }

  @Override
  public void close() {
    crew.close();
    worker.close();
  }
}
