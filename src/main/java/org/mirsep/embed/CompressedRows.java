package org.mirsep.embed;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mirsep.model.sparse.SparseVector;

/** Rows as the three arrays of SciPy's {@code csr_array}. */
final class CompressedRows {
  private CompressedRows() {}

  /** Adds the arrays to a message, with a prefix before their names. */
  static Message add(Message reply, String prefix, int count, IntFunction<SparseVector> row) {
    List<SparseVector> rows = IntStream.range(0, count).mapToObj(row).toList();
    int[] start = new int[count + 1];
    for (int k = 0; k < count; k++) {
      start[k + 1] = start[k] + rows.get(k).size();
    }
    int[] index = new int[start[count]];
    double[] value = new double[index.length];
    for (int k = 0; k < count; k++) {
      System.arraycopy(rows.get(k).index(), 0, index, start[k], rows.get(k).size());
      System.arraycopy(rows.get(k).value(), 0, value, start[k], rows.get(k).size());
    }
    return reply
        .with(prefix + "start", start)
        .with(prefix + "index", index)
        .with(prefix + "value", value);
  }
}
