package example;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.mirsep.LazyConstraints;
import org.mirsep.MirSolver;
import org.mirsep.Model;
import org.mirsep.SolveListener.Progress;
import org.mirsep.SolveResult;

/**
 * Capacitated vehicle routing by branch-and-cut. The model has a variable for each edge, and says
 * only that each customer has two. The lazy constraints say that a set S of customers, which needs
 * v(S) vehicles, has at most |S| - v(S) edges inside. That forbids subtours and overloaded routes.
 */
public final class RoutingExample implements LazyConstraints {
  private static final int CAPACITY = 40;
  private static final int DEPOT = 0;

  /** For the depot and then each customer: x, y and the demand. */
  private static final int[][] SITES = {
    {50, 50, 0}, {12, 85, 9}, {25, 92, 14}, {38, 74, 6}, {8, 55, 11}, {20, 40, 17}, {5, 14, 8},
    {33, 9, 12}, {47, 27, 5}, {68, 6, 15}, {90, 18, 10}, {76, 41, 7}, {96, 60, 13}, {81, 88, 16},
    {60, 79, 9}
  };

  /** By its two ends, the variable of an edge. */
  private final int[][] edge = new int[SITES.length][SITES.length];

  private final Model model;

  private RoutingExample() {
    Model.Builder builder = Model.builder().name("routing");
    for (int i = 0; i < SITES.length; i++) {
      for (int j = i + 1; j < SITES.length; j++) {
        double length = Math.rint(Math.hypot(SITES[i][0] - SITES[j][0], SITES[i][1] - SITES[j][1]));
        // A route to one customer uses its edge twice.
        edge[i][j] = builder.addInteger("x" + i + "_" + j, 0, i == DEPOT ? 2 : 1, length);
        edge[j][i] = edge[i][j];
      }
    }
    for (int customer : customers().toArray()) {
      int[] edges =
          IntStream.range(0, SITES.length)
              .filter(other -> other != customer)
              .map(other -> edge[customer][other])
              .toArray();
      builder.addRow("degree" + customer, 2, edges, ones(edges.length), 2);
    }
    model = builder.build();
  }

  /** Takes no arguments. */
  public static void main(String[] args) {
    RoutingExample routing = new RoutingExample();
    SolveResult result =
        MirSolver.defaults()
            .withLazyConstraints(routing)
            .withStart(routing.oneRouteEach())
            .withListener(RoutingExample::show)
            .withGapLimit(1e-4)
            .withTimeLimit(Duration.ofMinutes(5))
            .solve(routing.model);
    print("%s: length %.0f after %d nodes", result.status(), result.primalBound(), result.nodes());
    for (List<Integer> route : routing.components(result.solution().orElseThrow())) {
      print("a vehicle takes %d to %s", demand(route), route);
    }
  }

  private static void show(Progress now) {
    if (now.newSolution().isPresent()) {
      print("%.1f s: length %.0f, bound %.1f", now.seconds(), now.primalBound(), now.dualBound());
    }
  }

  private double[] oneRouteEach() {
    double[] start = new double[model.variableCount()];
    customers().forEach(customer -> start[edge[DEPOT][customer]] = 2);
    return start;
  }

  /** Without the depot, an integral point falls into its routes and subtours. */
  @Override
  public void check(double[] point, Rows rows) {
    components(point).forEach(set -> limitEdgesInside(set, rows));
  }

  /** Grows a set from each customer, always by the one that is most strongly tied to it. */
  @Override
  public void separate(double[] point, Rows rows) {
    for (int first : customers().toArray()) {
      List<Integer> set = new ArrayList<>(List.of(first));
      double inside = 0;
      while (set.size() < SITES.length - 1 && inside <= mostEdgesInside(set) + 0.01) {
        int next =
            customers()
                .filter(other -> !set.contains(other))
                .reduce((one, other) -> tie(point, set, one) < tie(point, set, other) ? other : one)
                .orElseThrow();
        inside += tie(point, set, next);
        set.add(next);
      }
      limitEdgesInside(set, rows);
    }
  }

  private void limitEdgesInside(List<Integer> set, Rows rows) {
    int[] edges =
        set.stream()
            .flatMapToInt(i -> set.stream().filter(j -> i < j).mapToInt(j -> edge[i][j]))
            .toArray();
    rows.add(Double.NEGATIVE_INFINITY, edges, ones(edges.length), mostEdgesInside(set));
  }

  private List<List<Integer>> components(double[] point) {
    List<List<Integer>> components = new ArrayList<>();
    List<Integer> left = new ArrayList<>(customers().boxed().toList());
    while (!left.isEmpty()) {
      List<Integer> set = new ArrayList<>(List.of(left.remove(0)));
      for (int k = 0; k < set.size(); k++) {
        int member = set.get(k);
        set.addAll(left.stream().filter(other -> point[edge[member][other]] > 0.5).toList());
        left.removeAll(set);
      }
      components.add(set);
    }
    return components;
  }

  private double tie(double[] point, List<Integer> set, int customer) {
    return set.stream().mapToDouble(member -> point[edge[member][customer]]).sum();
  }

  private static int mostEdgesInside(List<Integer> set) {
    return set.size() - (demand(set) + CAPACITY - 1) / CAPACITY;
  }

  private static int demand(List<Integer> set) {
    return set.stream().mapToInt(customer -> SITES[customer][2]).sum();
  }

  private static IntStream customers() {
    return IntStream.range(1, SITES.length);
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
