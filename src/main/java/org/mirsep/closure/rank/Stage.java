package org.mirsep.closure.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mirsep.backend.Backend;
import org.mirsep.closure.CuttingPlanes;
import org.mirsep.closure.RecentPoints;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.mir.CutLimits;
import org.mirsep.mir.ImpliedBounds;
import org.mirsep.mir.estimate.VariableBounds;
import org.mirsep.model.Basis;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Inequality;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.model.Stopped;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SeparationContext;

/**
 * A cutting-plane loop on the model's rows and a <em>base</em> of earlier cuts, which multipliers
 * may combine like rows. Other earlier cuts are only <em>carried</em> in its master LP. Making one
 * is {@link Stopped} on request.
 */
final class Stage implements AutoCloseable {
  /** A cut that becomes a row passes its range of coefficients on, widened. */
  private static final double TAME_DYNAMISM = 1e6;

  final CuttingPlanes loop;
  final List<DerivedCut> base;
  private final List<DerivedCut> carried;
  private final List<Inequality> given;
  private final Reduction reduction;
  private final Mip model;
  private final SearchPlan plan;
  private final Backend backend;
  private final RecentPoints recent;

  /** The loop's cuts as they were last handed out, so that each stays one object. */
  private IdentityHashMap<FoundCut, DerivedCut> adopted = new IdentityHashMap<>();

  /** A stage without earlier cuts. */
  Stage(Reduction reduction, MasterStart start, SearchPlan plan, Backend backend, Stop stop) {
    this(
        reduction,
        start,
        plan,
        backend,
        new Promotion(List.of(), List.of()),
        new RecentPoints(),
        stop);
  }

  private Stage(
      Reduction reduction,
      MasterStart start,
      SearchPlan plan,
      Backend backend,
      Promotion earlier,
      RecentPoints recent,
      Stop stop) {
    this.reduction = reduction;
    model = reduction.model();
    this.plan = plan;
    this.backend = backend;
    this.recent = recent;
    base = earlier.base();
    carried = earlier.carried();
    given = start.givenCuts();
    SeparationContext context = context(stop);
    MasterStart whole = new MasterStart(uncombined(), start.basis(), start.earlier());
    loop = new CuttingPlanes(context, whole, plan, recent, stop);
  }

  /** Each part takes several passes over the matrix. */
  private SeparationContext context(Stop stop) {
    Stopped.check(stop);
    Mip rows = base.isEmpty() ? model : model.withRows(inequalities(base));
    BoundedSystem system = new BoundedSystem(rows, model.rowCount());
    Stopped.check(stop);
    double[] scales = system.bigM().columnScales(ScaledMatrix::columnScales);
    Stopped.check(stop);
    ImpliedBounds implied = new ImpliedBounds(system);
    Stopped.check(stop);
    return new SeparationContext(
        system, implied, new VariableBounds(system), scales, plan.cutLimits(), backend);
  }

  /** The stage that follows, with this one's splits and recent points, and the optimum's basis. */
  Stage next(Promotion earlier, Relaxation optimum, Stop stop) {
    List<DerivedCut> rows = new ArrayList<>(earlier.base());
    rows.addAll(earlier.carried());
    int[] statuses = optimum.givenStatuses();
    if (statuses.length != given.size()) {
      statuses = new int[given.size()];
      Arrays.fill(statuses, Basis.BASIC);
    }
    MasterStart start = new MasterStart(given, Optional.of(optimum.basis(rows, statuses)));
    CutLimits limits = plan.cutLimits();
    SearchPlan later =
        plan.withSeed(plan.seed() + 1)
            .withCutLimits(
                new CutLimits(limits.maxTerms(), Math.min(TAME_DYNAMISM, limits.maxDynamism())));
    Stage next = new Stage(reduction, start, later, backend, earlier, recent.copy(), stop);
    loop.splits().learned().forEach(next.loop.splits()::suggest);
    return next;
  }

  private static List<Inequality> inequalities(List<DerivedCut> cuts) {
    return cuts.stream().map(DerivedCut::inequality).toList();
  }

  private List<Inequality> uncombined() {
    return Stream.concat(inequalities(carried).stream(), given.stream()).toList();
  }

  /** Reads one of the loop's optima. */
  Relaxation relaxation(CuttingPlanes.Optimum optimum) {
    LpSolution all = optimum.solution();
    int[] statuses = all.basis().rows();
    Map<DerivedCut, Double> duals = new LinkedHashMap<>();
    int row = model.rowCount();
    for (DerivedCut cut : earlierCuts()) {
      if (statuses[row] != Basis.BASIC) {
        duals.put(cut, Math.max(0, all.duals()[row]));
      }
      row++;
    }
    int firstOwn = statuses.length - optimum.tight().size();
    int[] givenStatuses = Arrays.copyOfRange(statuses, row, firstOwn);
    for (int k = 0; k < optimum.tight().size(); k++) {
      duals.put(adopt(optimum.tight().get(k)), all.duals()[firstOwn + k]);
    }
    Basis basis = new Basis(all.basis().variables(), Arrays.copyOf(statuses, model.rowCount()));
    double[] rowDuals = Arrays.copyOf(all.duals(), model.rowCount());
    return new Relaxation(
        new LpSolution(all.status(), all.primal(), rowDuals, basis), duals, givenStatuses);
  }

  Reduction reduction() {
    return reduction;
  }

  /** The base, then the carried cuts. */
  List<DerivedCut> earlierCuts() {
    return Stream.concat(base.stream(), carried.stream()).toList();
  }

  /** The loop's own cuts that are in its master, tight or not. */
  List<DerivedCut> ownCuts() {
    IdentityHashMap<FoundCut, DerivedCut> present = new IdentityHashMap<>();
    List<FoundCut> cuts = loop.cuts();
    cuts.forEach(cut -> present.put(cut, adopt(cut)));
    adopted = present;
    return cuts.stream().map(this::adopt).toList();
  }

  private DerivedCut adopt(FoundCut cut) {
    return adopted.computeIfAbsent(cut, found -> reduction.derive(found, base));
  }

  @Override
  public void close() {
    loop.close();
  }
}
