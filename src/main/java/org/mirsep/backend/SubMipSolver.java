package org.mirsep.backend;

import java.util.List;
import java.util.function.DoubleToLongFunction;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;

/** Solves separation MIPs. The same problem, search and history give the same result. */
public interface SubMipSolver extends AutoCloseable {
  /** Stands for a count without a limit. */
  long UNLIMITED = Long.MAX_VALUE;

  /**
   * The limits of one search.
   *
   * @param cutoff only solutions with a better objective value are sought
   * @param nodes the node limit until the first such solution
   * @param nodesAfter from the value of a new best solution, how many further nodes to allow
   * @param iterations the limit on LP iterations
   */
  record Request(
      double cutoff, long nodes, DoubleToLongFunction nodesAfter, long iterations, int seed) {
    /** The same search, with at most so many nodes until the first solution. */
    public Request within(long mostNodes) {
      return new Request(cutoff, Math.min(nodes, mostNodes), nodesAfter, iterations, seed);
    }
  }

  /**
   * What a search found.
   *
   * @param solutions all that the solver saw, best first, even those that miss the cutoff
   * @param exhausted whether the search ran to its end, so that no better solution exists
   */
  record Result(List<double[]> solutions, boolean exhausted, long nodes, long iterations) {}

  /** Keeps the solutions found so far when it stops early or fails. */
  Result solve(Mip problem, Request search, Stop stop);

  @Override
  void close();
}
