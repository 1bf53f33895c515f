package org.mirsep.memory;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.mirsep.model.Proof;
import org.mirsep.model.Proof.ImpliedBound;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;

/** Reads from the proofs of a model's cuts how they were made. Not thread-safe. */
final class RecipeWriter {
  /** A smaller λA − π has cancelled. */
  private static final double ZERO = 1e-9;

  /** A smaller weight on an implied bound only pays for rounding. */
  private static final double NEGLIGIBLE = 1e-6;

  private final LabelledModel model;
  private final Accumulator rows;
  private final Accumulator residual;
  private final Accumulator reducedCosts;

  RecipeWriter(LabelledModel model) {
    this.model = model;
    rows = new Accumulator(model.mip().rowCount());
    residual = new Accumulator(model.mip().variableCount());
    reducedCosts = new Accumulator(model.mip().variableCount());
  }

  /** Empty if the split is not on the user's variables. A cut from cuts leaves its split alone. */
  Optional<StoredRecipe> write(SplitCut cut) {
    SparseVector split = cut.split().terms();
    long[] variables = new long[split.size()];
    double[] coefficients = new double[split.size()];
    for (int k = 0; k < variables.length; k++) {
      int column = split.index()[k];
      if (!model.isNamed(column) || Math.abs(model.factor(column)) != 1) {
        return Optional.empty();
      }
      variables[k] = model.key(column);
      coefficients[k] = split.value()[k] * model.factor(column);
    }
    Proof proof = cut.proof();
    double scale = proof.down().splitWeight() + proof.up().splitWeight();
    if (variables.length == 0 || !(scale > 0)) {
      return Optional.empty();
    }
    if (usesCuts(proof.down()) || usesCuts(proof.up())) {
      long[] none = new long[0];
      return Optional.of(
          new StoredRecipe(variables, coefficients, none, new double[0], none, none));
    }
    return Optional.of(withMultipliers(cut, scale, variables, coefficients));
  }

  private boolean usesCuts(Proof.Side side) {
    return Arrays.stream(side.rows().index()).anyMatch(row -> row >= model.mip().rowCount());
  }

  /** A variable's reduced costs on the two sides are both negative where its upper bound counts. */
  private StoredRecipe withMultipliers(
      SplitCut cut, double scale, long[] variables, double[] coefficients) {
    Proof proof = cut.proof();
    SparseVector down = onRowsAlone(cut, proof.down().rows(), -proof.down().splitWeight(), scale);
    SparseVector up = onRowsAlone(cut, proof.up().rows(), proof.up().splitWeight(), scale);
    rows.clear();
    rows.add(down, 1 / scale);
    rows.add(up, -1 / scale);
    SparseVector multipliers = rows.toVector();
    residual.clear();
    residual.add(cut.split().terms(), -1);
    addRows(residual, multipliers, 1);
    reducedCosts.clear();
    reducedCosts.add(cut.inequality().terms(), 2 * proof.denominator());
    reducedCosts.add(cut.split().terms(), proof.down().splitWeight() - proof.up().splitWeight());
    addRows(reducedCosts, down, -1);
    addRows(reducedCosts, up, -1);
    LongStream.Builder exact = LongStream.builder();
    LongStream.Builder upper = LongStream.builder();
    for (int k = 0; k < residual.size(); k++) {
      int column = residual.index(k);
      if (model.isNamed(column) && Math.abs(residual.get(column)) < ZERO) {
        exact.add(model.key(column));
      } else if (model.isNamed(column) && reducedCosts.get(column) * model.factor(column) < 0) {
        upper.add(model.key(column));
      }
    }
    return new StoredRecipe(
        variables,
        coefficients,
        model.marks(multipliers.index()),
        multipliers.value(),
        exact.build().toArray(),
        upper.build().toArray());
  }

  /** A side's multipliers, with the row of each implied bound in place of that bound. */
  private SparseVector onRowsAlone(SplitCut cut, SparseVector side, double weight, double scale) {
    List<ImpliedBound> bounds = cut.proof().bounds();
    if (bounds.isEmpty()) {
      return side;
    }
    rows.clear();
    rows.add(side, 1);
    residual.clear();
    residual.add(cut.inequality().terms(), cut.proof().denominator());
    residual.add(cut.split().terms(), -weight);
    addRows(residual, side, -1);
    for (int k = bounds.size() - 1; k >= 0; k--) {
      ImpliedBound bound = bounds.get(k);
      double cost = residual.get(bound.variable());
      if ((bound.upper() ? -cost : cost) > NEGLIGIBLE * scale
          && bound.row() < model.mip().rowCount()) {
        SparseVector row = model.mip().rows().matrix().line(bound.row());
        double multiplier = cost / row.at(bound.variable());
        rows.add(bound.row(), multiplier);
        residual.add(row, -multiplier);
      }
    }
    return rows.toVector();
  }

  private void addRows(Accumulator sum, SparseVector multipliers, double factor) {
    SparseMatrix matrix = model.mip().rows().matrix();
    for (int k = 0; k < multipliers.size(); k++) {
      sum.addLine(matrix, multipliers.index()[k], factor * multipliers.value()[k]);
    }
  }
}
