package org.mirsep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.mirsep.Explanation.Bound;
import org.mirsep.Explanation.Coefficient;
import org.mirsep.Explanation.Family;
import org.mirsep.Explanation.ScipRoot;
import org.mirsep.backend.Backend;
import org.mirsep.certificate.Consequence;
import org.mirsep.explain.Families;
import org.mirsep.explain.Kinds;
import org.mirsep.explain.Relation;
import org.mirsep.explain.Shortening;
import org.mirsep.explain.SwitchedRow;
import org.mirsep.explain.Tightenings;
import org.mirsep.model.Inequality;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Slot;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;

/** Makes an {@link Explanation} of a result, in a time that follows that of its run. */
final class Explainer {
  /** Of the run's time: for the families' LPs, for presolve, and for the LPs of big Ms. */
  private static final double FAMILY_SHARE = 0.25;

  private static final double TIGHTENING_SHARE = 0.06;

  /** A shorter run counts as one of so many seconds. */
  private static final double LEAST_SECONDS = 10;

  /** An LP's optimum is tried with so many digits first. */
  private static final MathContext DIGITS = new MathContext(9);

  private final Model model;
  private final ClosureResult result;
  private final Backend backend;
  private final BooleanSupplier cancelled;
  private final Kinds kinds;

  Explainer(Model model, ClosureResult result, Backend backend, BooleanSupplier cancelled) {
    this.model = model;
    this.result = result;
    this.backend = backend;
    this.cancelled = cancelled;
    kinds = new Kinds(model.named());
  }

  Explanation explain() {
    if (result.outcome().optimum().isEmpty()) {
      return new Explanation(model, result, scipRoot(), List.of(), List.of(), List.of());
    }
    List<Family> families =
        new Families(model.named().mip(), result.outcome(), kinds)
            .leading(within(FAMILY_SHARE)).stream().map(this::family).toList();
    Tightenings tight = new Tightenings(model.named(), result.point(), within(TIGHTENING_SHARE));
    List<Bound> bounds = tight.slots().mapToObj(slot -> bound(slot, tight.bound(slot))).toList();
    Stop stop = within(TIGHTENING_SHARE);
    List<Coefficient> coefficients =
        tight.rows(kinds, lp -> least(lp, stop), stop).stream().map(this::coefficient).toList();
    return new Explanation(model, result, scipRoot(), families, coefficients, bounds);
  }

  private Stop within(double share) {
    return Stop.after(share * Math.max(LEAST_SECONDS, result.seconds())).or(cancelled);
  }

  private ScipRoot scipRoot() {
    Stop stop = within(1);
    if (stop.requested()) {
      return new ScipRoot(Double.NaN, Double.NaN, false);
    }
    Backend.Root root = backend.solveRoot(model.named().mip(), stop);
    boolean solved = model.named().complete() && Double.isFinite(root.primalBound());
    return new ScipRoot(
        root.dualBound(), solved ? root.primalBound() : Double.NaN, !stop.requested());
  }

  /** A short number that the optimum of an LP is proved to reach; NaN if none is found. */
  private double least(Mip lp, Stop stop) {
    ClosureSettings settings = ClosureSettings.defaults().withMaxRounds(0).withOnlySources();
    ClosureResult solved =
        MirClosure.of(model.with(lp), settings.withTimeLimit(Prover.duration(stop.remaining())))
            .optimize(round -> {}, cancelled);
    LpSolution optimum = solved.outcome().optimum().orElse(null);
    if (optimum == null) {
      return Double.NaN;
    }
    BigDecimal near = new BigDecimal(solved.bound(), DIGITS);
    SparseVector terms = SparseVector.ofDense(lp.objective().cost());
    Consequence proofs = new Consequence(lp, List.of());
    if (proofs
        .byFractions(new Inequality(terms, near.doubleValue()), optimum.duals())
        .isPresent()) {
      return near.doubleValue();
    }
    return solved.verify(Verification.Reading.DOUBLE).provedBound().orElse(Double.NaN);
  }

  private Family family(Families.Group group) {
    List<Cut> cuts = group.cuts().stream().map(result.cuts()::get).toList();
    List<String> names = model.named().variableNames();
    return new Family(
        group.key().rows(),
        group.key().variables(),
        cuts,
        Shortening.of(group.shortest(), model.named().mip()).text(names, Relation::rounded),
        Relation.text(group.shortest().split(), names),
        group.share(),
        group.weight(),
        group.alone());
  }

  private Bound bound(int slot, double proved) {
    int j = Slot.variable(slot);
    boolean upper = Slot.isUpper(slot);
    return new Bound(
        model.variableName(j), upper, upper ? model.upperBound(j) : model.lowerBound(j), proved);
  }

  private Coefficient coefficient(SwitchedRow.Tighter tighter) {
    SwitchedRow old = tighter.old();
    return new Coefficient(
        model.rowName(old.row()),
        model.variableName(old.variable()),
        old.sign() * old.coefficient(),
        tighter.coefficient(),
        old.sign() * old.rhs() + 0.0,
        tighter.rhs());
  }
}
