package org.mirsep.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What solves have found out about some variables. NaN stands for what is not known.
 *
 * @param pseudocosts two for each variable: what a unit down costs, and a unit up
 * @param solutions the best of each solve, the latest first
 * @param work of the latest solve, in the engine's steps
 * @param treeWork the part of that after the rounds at its first root
 */
public record Experience(
    double[] pseudocosts, List<double[]> solutions, double work, double treeWork) {
  public static final Experience NONE = new Experience(new double[0], List.of(), 0, 0);

  static final int MOST_SOLUTIONS = 5;

  /** For other variables, each of which has a place among these, or −1. */
  Experience select(int[] places) {
    double[] costs = new double[2 * places.length];
    Arrays.setAll(costs, k -> places[k / 2] < 0 ? Double.NaN : cost(places[k / 2], k % 2));
    List<double[]> selected = new ArrayList<>();
    for (double[] solution : solutions) {
      selected.add(
          IntStream.of(places).mapToDouble(v -> v < 0 ? Double.NaN : solution[v]).toArray());
    }
    return new Experience(costs, List.copyOf(selected), work, treeWork);
  }

  private double cost(int variable, int direction) {
    return pseudocosts[2 * variable + direction];
  }

  /** After one more solve with the same variables, which began from these pseudocosts. */
  Experience then(Experience latest) {
    double[] costs = latest.pseudocosts.clone();
    Arrays.setAll(costs, k -> Double.isNaN(costs[k]) ? pseudocosts[k] : costs[k]);
    List<double[]> all = new ArrayList<>(latest.solutions);
    for (double[] solution : solutions) {
      if (all.size() < MOST_SOLUTIONS && all.stream().noneMatch(s -> Arrays.equals(s, solution))) {
        all.add(solution);
      }
    }
    return new Experience(costs, List.copyOf(all), latest.work, latest.treeWork);
  }

  boolean knows(int variable) {
    return !Double.isNaN(cost(variable, 0))
        || !Double.isNaN(cost(variable, 1))
        || solutions.stream().anyMatch(solution -> !Double.isNaN(solution[variable]));
  }
}
