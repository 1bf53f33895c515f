package example;

import org.mirsep.MirSolver;
import org.mirsep.Model;
import org.mirsep.SolveResult;

/** Solves {@link Routing} with {@link MirSolver}, where a variable is its index. */
public final class RoutingExample {
  private RoutingExample() {}

  /** Takes an optional number of customers. */
  public static void main(String[] args) {
    Model.Builder model = Model.builder().name("routing");
    Routing<Integer> routing =
        new Routing<>(
            Routing.sites(args),
            (name, upper, cost) -> model.addInteger(name, 0, upper, cost),
            (name, edges) -> {
              int[] indices = edges.stream().mapToInt(index -> index).toArray();
              model.addRow(name, 2, indices, Routing.ones(indices.length), 2);
            });

    SolveResult result =
        MirSolver.defaults().withCallbacks(routing.callbacks()).solve(model.build());

    System.out.println(
        "length " + Math.round(result.primalBound()) + ", bound " + Math.round(result.dualBound()));
    double[] best = result.solution().orElseThrow();
    routing.print(index -> best[index]);
    System.out.println("mirsep: " + result.separator());
  }
}
