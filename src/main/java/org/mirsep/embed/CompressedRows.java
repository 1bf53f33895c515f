package org.mirsep.embed;

import java.util.function.IntFunction;

/** Rows as the three arrays of SciPy's {@code csr_array}. */
final class CompressedRows {
  private CompressedRows() {}

  static Message of(int count, IntFunction<int[]> variables, IntFunction<double[]> coefficients) {
    int[] start = new int[count + 1];
    for (int k = 0; k < count; k++) {
      start[k + 1] = start[k] + variables.apply(k).length;
    }
    int[] index = new int[start[count]];
    double[] value = new double[index.length];
    for (int k = 0; k < count; k++) {
      System.arraycopy(variables.apply(k), 0, index, start[k], start[k + 1] - start[k]);
      System.arraycopy(coefficients.apply(k), 0, value, start[k], start[k + 1] - start[k]);
    }
    return new Message().with("start", start).with("index", index).with("value", value);
  }
}
