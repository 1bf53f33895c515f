package org.mirsep.closure.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.mirsep.backend.Backend;
import org.mirsep.closure.CuttingPlanes;
import org.mirsep.closure.master.Feasibility;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.closure.schedule.SourceTally;
import org.mirsep.model.Basis;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.model.Stopped;
import org.mirsep.presolve.Presolved;
import org.mirsep.presolve.Presolver;
import org.mirsep.source.FoundCut;
import org.mirsep.source.Recipe;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SourceVariant;

/** Presolve's part in a search: it reduces the model once, and offers cuts in the rounds. */
final class Presolving {
  /** Probing gets this share of the search's work, and more as its cuts are the tight ones. */
  private static final double LEAST_SHARE = 0.02;

  private static final double EARNED_SHARE = 0.4;

  /** The least work for one point, by the model's size. Cliques need many probes at one point. */
  private static final long WORK_PER_ENTRY = 100;

  /**
   * With a smaller share of the rows left, an optimum that is cut off is a worse start than none.
   */
  private static final double FEW_CHANGES = 0.9;

  /**
   * Reducing the model, and solving its LP again, can take as long as the first LP did. With less
   * than so many times that left, presolve does only what it does under a limit on the rank.
   */
  private static final double TIME_TO_PAY = 2;

  private final Mip model;
  private final SearchPlan plan;
  private final Presolver presolver;
  private final boolean offersCuts;
  private IntFunction<FoundCut> offer;
  private double share = LEAST_SHARE;
  private double allowance;
  private long lastWork = -1;
  private SourceTally tally = SourceTally.NONE;

  Presolving(Mip model, SearchPlan plan, Stop stop) {
    Stopped.check(stop);
    this.model = model;
    this.plan = plan;
    boolean anyRank =
        plan.rank() == Integer.MAX_VALUE && stop.remaining() > TIME_TO_PAY * stop.elapsed();
    // Where a big M stays in the rows, probing leads to points at which the sources lack digits.
    offersCuts = anyRank || !new BoundedSystem(model).bigM().isPresent();
    Stopped.check(stop);
    Presolver made = new Presolver(model, plan.cutLimits(), anyRank, stop);
    presolver = made;
    offer = row -> new FoundCut(made.lemmas().lemma(row), SourceVariant.of(SourceKind.PRESOLVE));
  }

  /** The paper has no presolve, and a start with cuts comes from a solver that has had its own. */
  static boolean suits(SearchPlan plan, MasterStart start) {
    return !plan.paper()
        && plan.sources().contains(SourceKind.PRESOLVE)
        && start.givenCuts().isEmpty();
  }

  /**
   * The first stage on the reduced model, from the LP's optimum and the work that it took. Empty if
   * the model stays.
   */
  Optional<Stage> reduce(LpSolution optimum, long lpWork, Backend backend, Stop stop) {
    double begin = stop.elapsed();
    Optional<Presolved> presolved;
    try {
      presolved = presolver.reduce(optimum.primal(), stop);
    } finally {
      int lemmas = presolver.lemmas().rowCount() - model.rowCount();
      tally = tally.plus(SourceTally.ofCall(stop.elapsed() - begin, lemmas, 0));
    }
    return presolved.map(result -> stage(result, optimum, lpWork, backend, stop));
  }

  private Stage stage(
      Presolved presolved, LpSolution optimum, long lpWork, Backend backend, Stop stop) {
    Stopped.check(stop);
    PresolvedReduction reduction = new PresolvedReduction(presolved.model());
    offer = reduction::offer;
    boolean isNear =
        reduction.model().rowCount() >= FEW_CHANGES * model.rowCount()
            || Feasibility.isInRelaxation(reduction.model(), optimum.primal());
    Optional<LpSolution> near =
        isNear ? Optional.of(carriedOver(optimum, presolved)) : Optional.empty();
    MasterStart.Earlier earlier = new MasterStart.Earlier(near, lpWork);
    MasterStart start = new MasterStart(List.of(), Optional.empty(), Optional.of(earlier));
    int[] place = places(presolved);
    SearchPlan moved =
        plan.withRecalled(recalled(place)).withProposals(plan.proposals().onRows(place));
    return new Stage(reduction, start, moved, backend, stop);
  }

  /** A row that has been tightened takes the place of its ancestor, as a lower side. */
  private static LpSolution carriedOver(LpSolution optimum, Presolved presolved) {
    int[] ancestors = presolved.ancestors();
    int[] statuses = new int[ancestors.length];
    double[] duals = new double[ancestors.length];
    for (int i = 0; i < ancestors.length; i++) {
      boolean first = i == 0 || ancestors[i - 1] != ancestors[i];
      boolean same = presolved.model().origin(i) == ancestors[i];
      int old = first ? optimum.basis().rows()[ancestors[i]] : Basis.BASIC;
      statuses[i] = same || old == Basis.BASIC ? old : Basis.LOWER;
      duals[i] = same && first ? optimum.duals()[ancestors[i]] : 0;
    }
    Basis basis = new Basis(optimum.basis().variables(), statuses);
    return new LpSolution(optimum.status(), optimum.primal(), duals, basis);
  }

  /** The new number of each row that has stayed as it was, and −1 for the others. */
  private int[] places(Presolved presolved) {
    int[] ancestors = presolved.ancestors();
    int[] place = new int[model.rowCount()];
    Arrays.fill(place, -1);
    for (int i = 0; i < ancestors.length; i++) {
      if (presolved.model().origin(i) == ancestors[i]) {
        place[ancestors[i]] = i;
      }
    }
    return place;
  }

  /** A memory's recipes, with their multipliers on the rows that have stayed. */
  private List<Recipe> recalled(int[] place) {
    List<Recipe> recipes = new ArrayList<>();
    for (Optional<Recipe> next = plan.recalled().next();
        next.isPresent();
        next = plan.recalled().next()) {
      Recipe old = next.get();
      Recipe moved =
          new Recipe(
              old.split(),
              old.multipliers().restrict(place, place.length),
              old.exact(),
              old.upper());
      boolean whole = moved.multipliers().size() == old.multipliers().size();
      recipes.add(whole ? moved : Recipe.ofSplit(old.split()));
    }
    return recipes;
  }

  /** Notes how many of an optimum's cuts are from probing. */
  void credit(CuttingPlanes.Optimum optimum) {
    long own =
        optimum.tight().stream().filter(c -> c.variant().kind() == SourceKind.PRESOLVE).count();
    share = LEAST_SHARE + EARNED_SHARE * (double) own / Math.max(1, optimum.tight().size());
  }

  /** Violated cuts, unless probing has had its share of the search's work so far. */
  List<FoundCut> cutsAt(double[] point, long searchWork, Stop stop) {
    allowance += lastWork < 0 ? 0 : share * (double) (searchWork - lastWork);
    lastWork = searchWork;
    if (allowance < 0 || !offersCuts) {
      return List.of();
    }
    double begin = stop.elapsed();
    long before = work();
    long allowed = Math.max((long) allowance, WORK_PER_ENTRY * model.size());
    List<Integer> rows = presolver.separate(point, allowed, stop);
    allowance -= (double) (work() - before);
    tally = tally.plus(SourceTally.ofCall(stop.elapsed() - begin, rows.size(), 0));
    return rows.stream().map(offer::apply).toList();
  }

  SourceTally tally() {
    return tally;
  }

  long work() {
    return presolver.work();
  }
}
