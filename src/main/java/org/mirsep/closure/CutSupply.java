package org.mirsep.closure;

import java.util.Optional;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.closure.schedule.Separation;
import org.mirsep.model.Basis;
import org.mirsep.model.ReducedSupport;
import org.mirsep.source.SeparationContext;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.SplitPool;

/** What a loop keeps to find cuts with: its sources, its pools and its recent points. */
final class CutSupply {
  final CutPool cuts;
  final SplitPool splits;
  final Separation separation;

  private final SeparationContext context;
  private final RecentPoints recent;
  private long pointWork;

  CutSupply(SeparationContext context, SearchPlan plan, RecentPoints recent) {
    this.context = context;
    this.recent = recent;
    cuts = new CutPool(plan.heuristics());
    splits = new SplitPool(context.system());
    separation = new Separation(context, plan);
  }

  /** Sets up a point for the sources. */
  SeparationPoint prepare(ReducedSupport at, Optional<Basis> basis, double slack) {
    SeparationPoint target = new SeparationPoint(context, at, basis, splits, slack);
    pointWork += target.work();
    return target;
  }

  /** The same for the mean of the recent points. */
  SeparationPoint mean(double slack) {
    double[] mean = recent.mean(context.system().variables());
    return prepare(new ReducedSupport(context.system(), mean), Optional.empty(), slack);
  }

  /** Learns from a solution of the master what its cuts, and so their sources, were worth. */
  void review(double[] point) {
    separation.scheduler().settle(cuts.credits());
    cuts.review(splits);
    recent.add(point);
  }

  /** Notes a solution for which no cut was added. */
  void start(double[] point) {
    recent.add(point);
  }

  long work() {
    return cuts.work() + pointWork + separation.scheduler().work();
  }
}
