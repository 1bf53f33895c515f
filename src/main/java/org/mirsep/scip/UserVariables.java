package org.mirsep.scip;

import java.util.List;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * The variables of the original problem in the order of creation, as presolve has left them.
 *
 * @param terms a line for each, on this run's variables; it equals their sum plus a constant
 */
public record UserVariables(List<String> names, SparseMatrix terms) {
  /** Those of the problem that a node belongs to. */
  public static UserVariables at(FocusNode node) {
    long api = node.host().api();
    FlatMip flat = new FlatMip();
    Calls.run("list the variables", () -> Native.originalValues(api, node.scip(), flat));
    return new UserVariables(
        texts(FocusNode.orFail(Native.variableNames(api, node.scip(), 0))),
        flat.toMip(Native.infinity(api, node.scip())).rows().matrix());
  }

  /** The names of the rows that a snapshot of the node has. */
  public static List<String> rowNames(FocusNode node) {
    return texts(FocusNode.orFail(Native.rowNames(node.host().api(), node.scip())));
  }

  private static List<String> texts(byte[] run) {
    List<String> texts = List.of(Calls.text(run).split("\0", -1));
    return texts.subList(0, texts.size() - 1);
  }
}
