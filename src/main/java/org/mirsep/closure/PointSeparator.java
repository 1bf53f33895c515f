package org.mirsep.closure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mirsep.backend.Backend;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.closure.schedule.Separation;
import org.mirsep.mir.lemma.ExactCuts;
import org.mirsep.model.Mip;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SeparationContext;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.SplitPool;

/**
 * Separates given points, and learns from each which splits to try at the next. Not thread-safe.
 */
public final class PointSeparator implements AutoCloseable {
  /** The work at a point, per entry and non-zero of its support, once there is a cut. */
  private static final long WORK_PER_ENTRY = 20_000;

  /** It searches this many times longer for a first cut. */
  private static final int PERSISTENCE = 20;

  private static final int SPLITS_LEARNED = 50;

  /** The seconds after the stop in which cuts are still made exact. */
  private static final double GRACE = 0.1;

  private final SeparationContext context;
  private final long mostWork;
  private final SplitPool splits;
  private final Separation separation;
  private final ExactCuts converter;

  public PointSeparator(Mip model, SearchPlan options, Backend backend) {
    context = SeparationContext.of(model, options.cutLimits(), backend);
    mostWork = options.budget().work();
    splits = new SplitPool(context.system());
    separation = new Separation(context, options);
    converter = new ExactCuts(model);
  }

  /** Cuts that the point violates, the most efficacious first. It need not satisfy the rows. */
  public List<FoundCut> separate(double[] point, Stop stop) {
    ReducedSupport at = new ReducedSupport(context.system(), point);
    long enough = WORK_PER_ENTRY * (100L + at.width() + at.rows().nonZeros());
    Separation.Effort effort =
        new Separation.Effort(enough, Math.min(mostWork, PERSISTENCE * enough));
    SeparationPoint target = new SeparationPoint(context, at, Optional.empty(), splits, 0);
    Stop last = stop.laterBy(GRACE);
    List<FoundCut> cuts =
        separation.separateAndRest(target, effort, stop).stream()
            .map(found -> new FoundCut(exact(found.cut(), last), found.variant()))
            .filter(found -> found.cut().inequality().violation(point) > 0)
            .sorted(Comparator.comparingDouble(found -> -found.cut().inequality().efficacy(point)))
            .toList();
    cuts.stream().limit(SPLITS_LEARNED).map(FoundCut::cut).forEach(splits::learn);
    return cuts;
  }

  private SplitCut exact(SplitCut safe, Stop stop) {
    return stop.requested()
        ? safe
        : converter.of(safe, List.of()).map(ExactCuts.Multiple::cut).orElse(safe);
  }

  @Override
  public void close() {
    separation.close();
  }
}
