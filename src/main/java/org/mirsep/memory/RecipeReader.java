package org.mirsep.memory;

import java.util.Arrays;
import java.util.Optional;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.Recipe;

/** Puts stored recipes into a model's numbers, without what the model lacks. Not thread-safe. */
final class RecipeReader {
  /** With a smaller share of its rows, a recipe keeps only its split. */
  private static final double LEAST_ROWS = 0.7;

  /** No cut has a split with a larger coefficient. */
  private static final double LARGEST_COEFFICIENT = 1e7;

  private final LabelledModel model;
  private final Accumulator terms;
  private final Accumulator rows;

  RecipeReader(LabelledModel model) {
    this.model = model;
    terms = new Accumulator(model.mip().variableCount());
    rows = new Accumulator(model.mip().rowCount());
  }

  /** Empty if nothing is left of the split. */
  Optional<Recipe> read(StoredRecipe stored) {
    SparseVector split = split(stored);
    if (split.size() == 0 || !(split.largestMagnitude() < LARGEST_COEFFICIENT)) {
      return Optional.empty();
    }
    rows.clear();
    for (int k = 0; k < stored.multipliers().length; k++) {
      int row = model.row(stored.rows(), k);
      if (row >= 0) {
        rows.add(row, stored.multipliers()[k]);
      }
    }
    if (rows.size() < LEAST_ROWS * stored.multipliers().length) {
      return Optional.of(Recipe.ofSplit(split));
    }
    return Optional.of(
        new Recipe(
            split, rows.toVector(), columns(stored.exact(), false), columns(stored.upper(), true)));
  }

  private SparseVector split(StoredRecipe stored) {
    terms.clear();
    for (int k = 0; k < stored.split().length; k++) {
      int variable = model.variable(stored.variables()[k]);
      int column = model.columnOf(variable);
      if (column >= 0 && model.mip().variables().integer()[column]) {
        terms.add(column, Math.rint(stored.split()[k] * model.factorOf(variable)));
      }
    }
    return terms.toVector();
  }

  /** The distinct columns of some variables, or of those that rise with their column. */
  private int[] columns(long[] keys, boolean onlyRising) {
    terms.clear();
    for (long key : keys) {
      int variable = model.variable(key);
      if (model.columnOf(variable) >= 0 && (!onlyRising || model.factorOf(variable) > 0)) {
        terms.add(model.columnOf(variable), 1);
      }
    }
    int[] columns = new int[terms.size()];
    Arrays.setAll(columns, terms::index);
    return columns;
  }
}
