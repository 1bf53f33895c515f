package org.mirsep.closure.result;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.cost.CutPrice;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.lp.Simplex;
import org.mirsep.mir.CutLimits;
import org.mirsep.model.Inequality;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;

/**
 * Chooses among a run's cuts for a solver that pays for each non-zero at each node. It drops the
 * cuts of least dual weight per non-zero, a few at a time, and solves the LP again, since the
 * others then take over part of their weight. For one use.
 */
public final class CutThinning {
  /** Each step leaves this share of the non-zeros. */
  private static final double STEP = 0.88;

  /**
   * With no tree to measure, a doubling of a node's cost is priced at this share of the cuts' gain,
   * much of which the solver's own cuts would find too.
   */
  private static final double PRICE_OF_DOUBLING = 0.5;

  /** An LP may take as much work as the whole run did, or this much. */
  private static final long LEAST_WORK = 1_000_000_000L;

  /**
   * Some of the cuts.
   *
   * @param cuts by their place in the outcome
   * @param bound of the relaxation with them, in the model's sense; NaN if it is not known
   * @param share of the gain that all cuts have over the relaxation; 1 if there is none
   */
  public record Choice(BitSet cuts, long nonZeros, double bound, double share) {}

  private final Mip model;
  private final ClosureOutcome outcome;
  private final Stop stop;
  private final List<Inequality> cuts;
  private final BitSet kept = new BitSet();
  private final double[] weights;
  private final Simplex lp;
  private long nonZeros;
  private double bound;

  public CutThinning(Mip model, ClosureOutcome outcome, Stop stop) {
    this.model = model;
    this.outcome = outcome;
    this.stop = stop;
    cuts = outcome.cuts().stream().map(each -> each.cut().inequality()).toList();
    kept.set(0, cuts.size());
    nonZeros = cuts.stream().mapToLong(cut -> cut.terms().size()).sum();
    bound = outcome.bound();
    weights = new double[cuts.size()];
    Arrays.setAll(weights, k -> weight(k, outcome.cuts().get(k).dual()));
    Mip.Rows rows = model.withRows(cuts).rows();
    lp = new Simplex(new ScaledMatrix(rows.matrix(), ScaledMatrix.columnScales(model)));
    outcome.optimum().ifPresent(optimum -> start(rows, optimum));
  }

  private void start(Mip.Rows rows, LpSolution optimum) {
    int n = model.variableCount();
    for (int j = 0; j < n; j++) {
      lp.setBounds(j, model.variables().lower()[j], model.variables().upper()[j]);
    }
    for (int i = 0; i < rows.lower().length; i++) {
      lp.setBounds(n + i, rows.lower()[i], rows.upper()[i]);
    }
    lp.setCost(SparseVector.ofDense(model.objective().minimisedCosts()));
    lp.setBasis(optimum.basis().entries());
  }

  /** The cuts that are left once they have at most so many non-zeros. */
  public Choice within(long budget) {
    while (nonZeros > budget) {
      thinTo(Math.max(budget, (long) (STEP * (double) nonZeros)));
    }
    return choice();
  }

  /** Just these cuts, whichever were left before. */
  public Choice only(BitSet chosen) {
    kept.stream().boxed().toList().forEach(this::drop);
    for (int cut : chosen.stream().toArray()) {
      kept.set(cut);
      nonZeros += cuts.get(cut).terms().size();
      lp.setBounds(entry(cut), cuts.get(cut).rhs(), Double.POSITIVE_INFINITY);
    }
    solve();
    return choice();
  }

  /** The short cuts whose share of the gain exceeds the price of their non-zeros by most. */
  public Choice thatPay() {
    dropLongCuts();
    Choice best = choice();
    // With fewer cuts the share only falls, and no profit is above its share.
    while (nonZeros > 0 && share() > profit(best)) {
      thinTo((long) (STEP * (double) nonZeros));
      best = profit(choice()) > profit(best) ? choice() : best;
    }
    return best;
  }

  /** A dense row fills the factors and every cut that a solver derives from it. */
  private void dropLongCuts() {
    int most = CutLimits.shortCut(model.rows().matrix(), IntStream.range(0, model.rowCount()));
    int[] longer = kept.stream().filter(k -> cuts.get(k).terms().size() > most).toArray();
    if (longer.length > 0 && outcome.optimum().isPresent()) {
      IntStream.of(longer).forEach(this::drop);
      solve();
    }
  }

  private double profit(Choice choice) {
    long own = model.rows().matrix().nonZeros();
    return CutPrice.profit(choice.share(), choice.nonZeros(), own, PRICE_OF_DOUBLING);
  }

  private Choice choice() {
    return new Choice((BitSet) kept.clone(), nonZeros, bound, share());
  }

  private double share() {
    if (Double.compare(bound, outcome.bound()) == 0 && !Double.isNaN(bound)) {
      return 1;
    }
    double gain = outcome.bound() - outcome.lpBound();
    return gain == 0 ? 1 : Math.max(0, Math.min(1, (bound - outcome.lpBound()) / gain));
  }

  private double weight(int cut, double dual) {
    SparseVector terms = cuts.get(cut).terms();
    return Math.max(0, dual) * terms.norm() / Math.max(1, terms.size());
  }

  private void thinTo(long target) {
    Comparator<Integer> worth =
        Comparator.<Integer>comparingDouble(k -> weights[k])
            .thenComparingInt(k -> -cuts.get(k).terms().size());
    for (int cut : kept.stream().boxed().sorted(worth).toList()) {
      if (nonZeros > target) {
        drop(cut);
      }
    }
    solve();
  }

  private void drop(int cut) {
    kept.clear(cut);
    nonZeros -= cuts.get(cut).terms().size();
    lp.setBounds(entry(cut), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  private int entry(int cut) {
    return model.variableCount() + model.rowCount() + cut;
  }

  /** If the LP is not solved, the weights stay as they were. */
  private void solve() {
    bound = kept.isEmpty() ? outcome.lpBound() : Double.NaN;
    if (!kept.isEmpty()
        && outcome.optimum().isPresent()
        && lp.solve(Math.max(LEAST_WORK, outcome.work()), stop) == LpSolution.Status.OPTIMAL) {
      double[] cost = model.objective().cost();
      bound =
          model.objective().constant()
              + IntStream.range(0, cost.length).mapToDouble(j -> cost[j] * lp.value(j)).sum();
      kept.stream().forEach(k -> weights[k] = weight(k, lp.reducedCost(entry(k))));
    }
  }
}
