package org.mirsep.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What solves have found out about some variables. NaN stands for what is not known.
 *
 * @param pseudocosts two for each variable: what a unit down costs, and a unit up
 * @param solutions the best of each solve, the latest first
 * @param work of the latest solve, in the engine's steps
 * @param treeWork the part of that after the rounds at its first root
 */
public record SolveHistory(
    double[] pseudocosts, List<double[]> solutions, double work, double treeWork) {
  public static final SolveHistory NONE = new SolveHistory(new double[0], List.of(), 0, 0);

  static final int MOST_SOLUTIONS = 5;

  /** Whether all numbers are equal. */
  public boolean isSameAs(SolveHistory other) {
    return work == other.work
        && treeWork == other.treeWork
        && Arrays.equals(pseudocosts, other.pseudocosts)
        && Arrays.deepEquals(solutions.toArray(), other.solutions.toArray());
  }

  /** For other variables, each of which has a place among these, or −1. */
  SolveHistory select(int[] places) {
    double[] costs = new double[2 * places.length];
    Arrays.setAll(costs, k -> places[k / 2] < 0 ? Double.NaN : cost(places[k / 2], k % 2));
    List<double[]> selected = new ArrayList<>();
    for (double[] solution : solutions) {
      selected.add(
          IntStream.of(places).mapToDouble(v -> v < 0 ? Double.NaN : solution[v]).toArray());
    }
    return new SolveHistory(costs, List.copyOf(selected), work, treeWork);
  }

  private double cost(int variable, int direction) {
    return pseudocosts[2 * variable + direction];
  }

  /** After one more solve with the same variables, which began from these pseudocosts. */
  SolveHistory then(SolveHistory latest) {
    double[] costs = latest.pseudocosts.clone();
    Arrays.setAll(costs, k -> Double.isNaN(costs[k]) ? pseudocosts[k] : costs[k]);
    List<double[]> all =
        firstDistinct(Stream.concat(latest.solutions.stream(), solutions.stream()));
    return new SolveHistory(costs, all, latest.work, latest.treeWork);
  }

  /**
   * With what others have stored, on the same variables. What has changed here since the state that
   * was last seen counts as the latest.
   */
  SolveHistory mergedWith(SolveHistory stored, SolveHistory seen) {
    double[] costs = new double[pseudocosts.length];
    Arrays.setAll(costs, k -> latest(pseudocosts[k], stored.pseudocosts[k], seen.pseudocosts[k]));
    Stream<double[]> found = solutions.stream().filter(s -> !holds(seen.solutions, s));
    Stream<double[]> notDropped =
        stored.solutions.stream().filter(s -> holds(solutions, s) || !holds(seen.solutions, s));
    List<double[]> all =
        firstDistinct(Stream.concat(Stream.concat(found, notDropped), solutions.stream()));
    SolveHistory last = work == seen.work && stored.work > 0 ? stored : this;
    return new SolveHistory(costs, all, last.work, last.treeWork);
  }

  private static double latest(double own, double stored, double seen) {
    return Double.isNaN(own) || (own == seen && !Double.isNaN(stored)) ? stored : own;
  }

  private static List<double[]> firstDistinct(Stream<double[]> solutions) {
    List<double[]> kept = new ArrayList<>();
    for (double[] solution : solutions.toList()) {
      if (kept.size() < MOST_SOLUTIONS && !holds(kept, solution)) {
        kept.add(solution);
      }
    }
    return List.copyOf(kept);
  }

  private static boolean holds(List<double[]> solutions, double[] solution) {
    return solutions.stream().anyMatch(other -> Arrays.equals(other, solution));
  }

  boolean knows(int variable) {
    return !Double.isNaN(cost(variable, 0))
        || !Double.isNaN(cost(variable, 1))
        || solutions.stream().anyMatch(solution -> !Double.isNaN(solution[variable]));
  }
}
