package org.mirsep.closure.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Proof;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.presolve.ObjectiveRounding;
import org.mirsep.source.SourceKind;

/**
 * Cuts and the bound that they give.
 *
 * @param value as a minimisation, without the constant
 */
record BoundedListing(double value, Relaxation.Listing listing) {
  /**
   * The same with a last cut that rounds the objective up, if the plan's rank allows one that
   * exceeds some bound. That cut would make an LP wholly degenerate, so none is solved with it: the
   * point stays, and the cut alone has a dual value in the optimum.
   */
  Optional<BoundedListing> rounded(Mip model, SearchPlan plan, double toBeat, Stop stop) {
    if (stop.requested()) {
      return Optional.empty();
    }
    List<KeptCut> cuts = listing.cuts();
    int[] used = IntStream.range(0, cuts.size()).filter(k -> cuts.get(k).dual() > 0).toArray();
    Optional<ObjectiveRounding> possible =
        ObjectiveRounding.of(model).filter(rounding -> rounding.rounded(value) > toBeat);
    if (possible.isEmpty()
        || listing.optimum().isEmpty()
        || IntStream.of(used).anyMatch(k -> cuts.get(k).rank() >= plan.rank())) {
      return Optional.empty();
    }
    ObjectiveRounding rounding = possible.get();
    LpSolution optimum = listing.optimum().get();
    int own = model.rowCount();
    Mip lp =
        model.withRows(IntStream.of(used).mapToObj(k -> cuts.get(k).cut().inequality()).toList());
    int[] rows =
        IntStream.concat(IntStream.range(0, own), IntStream.of(used).map(k -> own + k)).toArray();
    double[] duals = IntStream.of(rows).mapToDouble(i -> optimum.duals()[i]).toArray();
    return rounding
        .prove(lp, duals, value, plan.cutLimits(), stop)
        .map(
            cut -> {
              Proof proof = cut.proof().renumbered(i -> rows[i]);
              int rank =
                  1 + proof.rows().map(i -> i < own ? 0 : cuts.get(i - own).rank()).max().orElse(0);
              List<KeptCut> more = new ArrayList<>(cuts);
              SplitCut last = new SplitCut(cut.inequality(), cut.split(), proof);
              more.add(new KeptCut(last, SourceKind.PRESOLVE, 0, rank));
              return new BoundedListing(
                  rounding.rounded(value),
                  new Relaxation.Listing(
                      List.copyOf(more), Optional.of(withLastRow(optimum, rounding.step()))));
            });
  }

  private static LpSolution withLastRow(LpSolution optimum, double dual) {
    int last = optimum.duals().length;
    double[] duals = new double[last + 1];
    duals[last] = dual;
    int[] statuses = Arrays.copyOf(optimum.basis().rows(), last + 1);
    statuses[last] = Basis.LOWER;
    Basis basis = new Basis(optimum.basis().variables(), statuses);
    return new LpSolution(optimum.status(), optimum.primal(), duals, basis);
  }
}
