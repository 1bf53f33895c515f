package org.mirsep.scip.host;

import java.util.Arrays;
import java.util.List;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.scip.Calls;
import org.mirsep.scip.FlatMip;
import org.mirsep.scip.Native;

/**
 * The variables of the original problem in the order of creation, as presolve has left them.
 *
 * @param terms a line for each, on this run's variables; it equals their sum plus its constant
 */
public record UserVariables(List<String> names, SparseMatrix terms, double[] constants) {
  /** Those of the problem that a node belongs to. */
  public static UserVariables at(FocusNode node) {
    long api = node.host().api();
    FlatMip flat = new FlatMip();
    Calls.run("list the variables", () -> Native.originalValues(api, node.scip(), flat));
    Mip.Rows rows = flat.toMip(Native.infinity(api, node.scip())).rows();
    return new UserVariables(
        texts(Calls.orFail(Native.variableNames(api, node.scip(), 0))),
        rows.matrix(),
        rows.lower());
  }

  /** Turns their values into those of this run's variables. NaN stands for an unknown one. */
  public double[] pointOf(double[] values) {
    double[] point = new double[terms.width()];
    Arrays.fill(point, Double.NaN);
    for (int v = 0; v < values.length; v++) {
      int k = terms.start()[v];
      if (terms.length(v) == 1 && !Double.isNaN(values[v])) {
        point[terms.index()[k]] = (values[v] - constants[v]) / terms.value()[k];
      }
    }
    return point;
  }

  /** The names of the rows that a snapshot of the node has. */
  public static List<String> rowNames(FocusNode node) {
    return texts(Calls.orFail(Native.rowNames(node.host().api(), node.scip())));
  }

  private static List<String> texts(byte[] run) {
    List<String> texts = List.of(Calls.text(run).split("\0", -1));
    return texts.subList(0, texts.size() - 1);
  }
}
