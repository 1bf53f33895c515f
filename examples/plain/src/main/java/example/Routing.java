package example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mirsep.CallbackContext;
import org.mirsep.Callbacks;

/**
 * Capacitated vehicle routing by branch-and-cut, for any host. The model has a variable for each
 * edge, and says only that each customer has two. The lazy constraints say that a set S of
 * customers, which needs v(S) vehicles, has at most |S| - v(S) edges inside. That forbids subtours
 * and overloaded routes.
 *
 * @param <V> what stands for a variable in the host
 */
public final class Routing<V> {
  private static final int CAPACITY = 40;
  private static final int DEPOT = 0;

  /** For the depot and then each customer: x, y and the demand. */
  private static final int[][] SITES = {
    {50, 50, 0}, {12, 85, 9}, {25, 92, 14}, {38, 74, 6}, {8, 55, 11}, {20, 40, 17}, {5, 14, 8},
    {33, 9, 12}, {47, 27, 5}, {68, 6, 15}, {90, 18, 10}, {76, 41, 7}, {96, 60, 13}, {81, 88, 16},
    {60, 79, 9}
  };

  /** Adds an integer variable to the host's model. */
  public interface VariableFactory<V> {
    V add(String name, int upperBound, double cost);
  }

  private record Edge<V>(int from, int to, double length, V variable) {}

  private final int[][] sites;
  private final List<Edge<V>> edges = new ArrayList<>();

  /** Builds the model. {@code addDegreeRow} says that some variables sum to 2. */
  public Routing(
      int[][] sites, VariableFactory<V> variables, BiConsumer<String, List<V>> addDegreeRow) {
    this.sites = sites;
    for (int i = 0; i < sites.length; i++) {
      for (int j = i + 1; j < sites.length; j++) {
        double length = Math.rint(Math.hypot(sites[i][0] - sites[j][0], sites[i][1] - sites[j][1]));
        // A route to one customer uses its edge twice.
        V variable = variables.add("x" + i + "_" + j, i == DEPOT ? 2 : 1, length);
        edges.add(new Edge<>(i, j, length, variable));
      }
    }
    customers().forEach(customer -> addDegreeRow.accept("degree" + customer, edgesAt(customer)));
  }

  /** The fourteen customers above, or as many random ones as the first argument says. */
  public static int[][] sites(String[] args) {
    if (args.length == 0) {
      return SITES;
    }
    Random random = new Random(1);
    int[][] sites = new int[Integer.parseInt(args[0]) + 1][];
    Arrays.setAll(
        sites, i -> new int[] {random.nextInt(100), random.nextInt(100), random.nextInt(1, 13)});
    sites[DEPOT] = SITES[DEPOT];
    return sites;
  }

  /** The depot's edges come first in branching, as they decide the number of vehicles. */
  public Callbacks<V> callbacks() {
    return Callbacks.<V>none()
        .withLazyConstraints(this::check)
        .withUserCuts(this::separate)
        .withHeuristic(this::round)
        .withBranchingPriority(edgesAt(DEPOT), 1);
  }

  /** Without the depot, an integral point falls into its routes and subtours. */
  private void check(CallbackContext<V> candidate) {
    components(candidate::value).forEach(set -> limitEdgesInside(set, candidate));
  }

  /** Grows a set from each customer, always by the one that is most strongly tied to it. */
  private void separate(CallbackContext<V> node) {
    double[][] point = matrix(node::value);
    for (int first : customers()) {
      List<Integer> set = new ArrayList<>(List.of(first));
      List<Integer> others = customers();
      others.removeAll(set);
      double[] tie = point[first].clone();
      double inside = 0;
      while (!others.isEmpty() && inside <= mostEdgesInside(set) + 0.01) {
        Integer next = others.stream().max(Comparator.comparingDouble(i -> tie[i])).orElseThrow();
        inside += tie[next];
        Arrays.setAll(tie, i -> tie[i] + point[next][i]);
        others.remove(next);
        set.add(next);
      }
      limitEdgesInside(set, node);
    }
  }

  /** Starts with a route for each customer, and joins routes along the LP's largest edges. */
  private void round(CallbackContext<V> node) {
    List<List<Integer>> routeOf = new ArrayList<>();
    IntStream.range(0, sites.length).forEach(site -> routeOf.add(new ArrayList<>(List.of(site))));
    int[] tripsToDepot = new int[sites.length];
    Arrays.fill(tripsToDepot, 1, sites.length, 2);
    List<V> chosen = new ArrayList<>();
    Comparator<Edge<V>> largest = Comparator.comparingDouble(edge -> -node.value(edge.variable));
    for (Edge<V> edge : edges.stream().sorted(largest.thenComparingDouble(Edge::length)).toList()) {
      List<Integer> one = routeOf.get(edge.from);
      List<Integer> other = routeOf.get(edge.to);
      boolean ends = tripsToDepot[edge.from] > 0 && tripsToDepot[edge.to] > 0;
      if (ends && !one.equals(other) && demand(one) + demand(other) <= CAPACITY) {
        one.addAll(other);
        other.forEach(customer -> routeOf.set(customer, one));
        tripsToDepot[edge.from]--;
        tripsToDepot[edge.to]--;
        chosen.add(edge.variable);
      }
    }
    int joins = chosen.size();
    chosen.addAll(edgesAt(DEPOT));
    double[] values = new double[chosen.size()];
    Arrays.setAll(values, k -> k < joins ? 1 : tripsToDepot[k - joins + 1]);
    node.offer(chosen, values);
  }

  /** Prints the routes of a solution. */
  public void print(ToDoubleFunction<V> solution) {
    components(solution)
        .forEach(route -> System.out.println("a vehicle takes " + demand(route) + " to " + route));
  }

  private void limitEdgesInside(List<Integer> set, CallbackContext<V> context) {
    boolean[] member = new boolean[sites.length];
    set.forEach(customer -> member[customer] = true);
    List<V> inside =
        edges.stream()
            .filter(edge -> member[edge.from] && member[edge.to])
            .map(Edge::variable)
            .toList();
    context.addRow(Double.NEGATIVE_INFINITY, inside, ones(inside.size()), mostEdgesInside(set));
  }

  private List<List<Integer>> components(ToDoubleFunction<V> value) {
    double[][] point = matrix(value);
    List<List<Integer>> components = new ArrayList<>();
    List<Integer> left = customers();
    while (!left.isEmpty()) {
      List<Integer> set = new ArrayList<>(List.of(left.remove(0)));
      for (int k = 0; k < set.size(); k++) {
        int member = set.get(k);
        set.addAll(left.stream().filter(other -> point[member][other] > 0.5).toList());
        left.removeAll(set);
      }
      components.add(set);
    }
    return components;
  }

  private double[][] matrix(ToDoubleFunction<V> value) {
    double[][] point = new double[sites.length][sites.length];
    for (Edge<V> edge : edges) {
      point[edge.from][edge.to] = value.applyAsDouble(edge.variable);
      point[edge.to][edge.from] = point[edge.from][edge.to];
    }
    return point;
  }

  /** In the order of their other ends. */
  private List<V> edgesAt(int site) {
    return edges.stream()
        .filter(edge -> edge.from == site || edge.to == site)
        .map(Edge::variable)
        .toList();
  }

  private int mostEdgesInside(List<Integer> set) {
    return set.size() - (demand(set) + CAPACITY - 1) / CAPACITY;
  }

  private int demand(List<Integer> set) {
    return set.stream().mapToInt(customer -> sites[customer][2]).sum();
  }

  private List<Integer> customers() {
    return new ArrayList<>(IntStream.range(1, sites.length).boxed().toList());
  }

  /** The coefficients of a sum. */
  public static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
