package org.mirsep.certificate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mirsep.backend.Backend;
import org.mirsep.lp.RationalSimplex;
import org.mirsep.lp.ScaledMatrix;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.Duals;
import org.mirsep.model.Inequality;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;

/** Finds duals of a relaxation with cuts, in floating point, for the exact checker to judge. */
public final class DualSearch {
  /** An LP that takes longer leaves the bound unproved. */
  private static final double LP_SECONDS = 60;

  private final Mip model;
  private final Backend backend;

  public DualSearch(Mip model, Backend backend) {
    this.model = model;
    this.backend = backend;
  }

  /** From an optimum of the model as a minimisation, with the cuts as further rows. */
  public Duals fromOptimum(List<Inequality> cuts, LpSolution optimum) {
    double[] scales = ScaledMatrix.columnScales(model);
    return new Duals(false, new DualRefinement(relaxation(cuts), optimum, scales).run());
  }

  /** From nothing; empty if the relaxation is unbounded or cannot be solved. */
  Optional<Duals> solve(List<Inequality> cuts) {
    LpSolution solution = minimise(relaxation(cuts));
    return switch (solution.status()) {
      case OPTIMAL -> Optional.of(fromOptimum(cuts, solution));
      case INFEASIBLE -> ray(cuts);
      default -> Optional.empty();
    };
  }

  /** For an infeasible relaxation: the duals of the LP that minimises the rows' violations. */
  public Optional<Duals> ray(List<Inequality> cuts) {
    if (new BoundedSystem(model).hasCrossingBounds()) {
      return Optional.of(new Duals(true, SparseVector.EMPTY));
    }
    Mip elastic = elastic(relaxation(cuts));
    LpSolution solution = minimise(elastic);
    if (Arrays.stream(solution.duals()).allMatch(dual -> dual == 0)
        && RationalSimplex.suits(elastic.rowCount(), elastic.variableCount())) {
      // The violation is below the solver's tolerance.
      solution = RationalSimplex.minimise(elastic, Stop.after(LP_SECONDS));
    }
    if (solution.status() != LpSolution.Status.OPTIMAL) {
      return Optional.empty();
    }
    double[] scales = ScaledMatrix.columnScales(elastic);
    return Optional.of(new Duals(true, new DualRefinement(elastic, solution, scales).run()));
  }

  private Mip relaxation(List<Inequality> cuts) {
    double sign = model.objective().maximise() ? -1 : 1;
    double[] cost = Arrays.stream(model.objective().cost()).map(c -> sign * c).toArray();
    return new Mip(new Mip.Objective(false, cost, 0), model.variables(), model.rows())
        .withRows(cuts);
  }

  private LpSolution minimise(Mip lp) {
    return backend.solveLp(lp, null, Stop.after(LP_SECONDS));
  }

  private static Mip elastic(Mip lp) {
    MipBuilder elastic = new MipBuilder();
    for (int j = 0; j < lp.variableCount(); j++) {
      elastic.continuous(lp.variables().lower()[j], lp.variables().upper()[j], 0);
    }
    for (int i = 0; i < lp.rowCount(); i++) {
      SparseVector row = lp.rows().matrix().line(i);
      for (int k = 0; k < row.size(); k++) {
        elastic.term(row.index()[k], row.value()[k]);
      }
      double lower = lp.rows().lower()[i];
      double upper = lp.rows().upper()[i];
      if (Double.isFinite(lower)) {
        elastic.term(elastic.continuous(0, Double.POSITIVE_INFINITY, 1), 1);
      }
      if (Double.isFinite(upper)) {
        elastic.term(elastic.continuous(0, Double.POSITIVE_INFINITY, 1), -1);
      }
      elastic.row(lower, upper);
    }
    return elastic.minimise(0);
  }
}
