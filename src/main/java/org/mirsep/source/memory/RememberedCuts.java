package org.mirsep.source.memory;

import java.util.Optional;
import java.util.stream.IntStream;
import org.mirsep.mir.Multipliers;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.Recipe;
import org.mirsep.source.RecipeQueue;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.Source;

/**
 * Makes the cuts of remembered multipliers, whether the point violates them or not, and enters
 * their splits in the pool. The cuts were tight near the closure's optimum, so most are needed only
 * once the first of them have moved the point.
 */
public final class RememberedCuts implements Source {
  private final CutGenerator generator;
  private final RecipeQueue recipes;
  private final BoundedSystem system;
  private final MultiplierFit fit;
  private final Accumulator upper;

  public RememberedCuts(CutGenerator generator, RecipeQueue recipes) {
    this.generator = generator;
    this.recipes = recipes;
    system = generator.context().system();
    fit = new MultiplierFit(system);
    upper = new Accumulator(system.variables());
  }

  @Override
  public Step step(SeparationPoint point) {
    while (!generator.stop().requested()) {
      Optional<Recipe> next = recipes.next();
      if (next.isEmpty()) {
        break;
      }
      replay(point, next.get());
    }
    return Step.EXHAUSTED;
  }

  private void replay(SeparationPoint point, Recipe recipe) {
    SparseVector rows = fit.fitted(recipe);
    point.suggest(recipe.split(), rows);
    if (rows.size() > 0) {
      makeCut(point, recipe, rows);
    }
    generator.charge(fit.takeWork());
  }

  /** Measures each variable from the bound that it was measured from, wherever the point is. */
  private void makeCut(SeparationPoint point, Recipe recipe, SparseVector rows) {
    ReducedSupport at = point.support();
    upper.clear();
    for (int j : recipe.upper()) {
      upper.add(j, 1);
    }
    IntStream.Builder far = IntStream.builder();
    Accumulator residual = fit.residual();
    double beta = 0;
    for (int k = 0; k < residual.size(); k++) {
      int j = residual.index(k);
      boolean fromUpper = at.hasBound(j, upper.has(j)) == upper.has(j);
      if (fromUpper != at.isNearerUpper(j)) {
        far.add(j);
      }
      beta -= residual.get(j) * (at.isFree(j) ? at.value(j) : system.bound(j, fromUpper));
    }
    for (int k = 0; k < rows.size(); k++) {
      int entry = system.variables() + rows.index()[k];
      beta += at.isFree(entry) ? 0 : rows.value()[k] * system.bound(entry, at.isNearerUpper(entry));
    }
    if (Double.isFinite(beta) && at.hasFraction(beta)) {
      Multipliers multipliers =
          new Multipliers(rows, far.build().toArray(), at.restrict(recipe.split()));
      generator.stock(point, multipliers, beta - Math.floor(beta));
    }
  }
}
