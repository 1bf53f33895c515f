package org.mirsep.bench.plan;

import java.util.HexFormat;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * A hash of a model's numbers. It ignores names, the file format, free rows and the order of rows
 * and variables, so it recognises any faithful copy of a model.
 */
final class InstanceSignature {
  private InstanceSignature() {}

  static String of(Mip model) {
    Mip.Objective objective = model.objective();
    Mip.Variables variables = model.variables();
    long total = mix(objective.maximise() ? 1 : 2, objective.constant());
    long[] column = new long[model.variableCount()];
    for (int j = 0; j < column.length; j++) {
      long cost = mix(variables.integer()[j] ? 3 : 4, objective.cost()[j]);
      column[j] = mix(mix(cost, variables.lower()[j]), variables.upper()[j]);
      total += column[j];
    }
    SparseMatrix matrix = model.rows().matrix();
    for (int i = 0; i < model.rowCount(); i++) {
      long terms = 0;
      for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
        terms += matrix.value()[k] == 0 ? 0 : mix(column[matrix.index()[k]], matrix.value()[k]);
      }
      double lower = model.rows().lower()[i];
      double upper = model.rows().upper()[i];
      if (Double.isFinite(lower) || Double.isFinite(upper)) {
        total += mix(mix(terms, lower), upper);
      }
    }
    return HexFormat.of().toHexDigits(total);
  }

  /** The finaliser of SplitMix64. */
  private static long mix(long state, double value) {
    long z = state * 0x9e3779b97f4a7c15L + Double.doubleToLongBits(value + 0.0);
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
