package org.mirsep.plugin.warmstart;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.mirsep.cost.ScipCost;
import org.mirsep.memory.SolveHistory;
import org.mirsep.plugin.heuristic.MemoryHeuristic;
import org.mirsep.plugin.report.StatisticsRecorder;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.UserHistory;

/**
 * Gives a solve the {@link SolveHistory} of earlier ones, and takes down its own. SCIP shows no
 * pseudocosts once the solve is over, so they are read as it goes on, ever more rarely.
 */
public final class HistoryExchange {
  /** SCIP's work grows by this factor between readings. */
  private static final double SPACING = 1.2;

  /**
   * Remembered pseudocosts count as seen so many times. That is one less than SCIP wants at most,
   * so strong branching checks each once while it has time to spare.
   */
  private static final int TIMES = 4;

  private static final double INTEGRALITY = 1e-5;

  private final UserHistory current;
  private final SolveHistory earlier;
  private final Consumer<SolveHistory> listener;
  private SolveHistory reported = SolveHistory.NONE;
  private boolean solutionsDue;
  private double[] pseudocosts;
  private long iterations;
  private double work;
  private double rootWork;
  private double readAt;
  private int run;
  private double bestValue = Double.POSITIVE_INFINITY;

  /** The listener gets each new state of this solve's history. */
  HistoryExchange(FocusNode node, SolveHistory earlier, Consumer<SolveHistory> listener) {
    this.earlier = earlier;
    this.listener = listener;
    solutionsDue = !earlier.solutions().isEmpty();
    current = new UserHistory(node);
    pseudocosts = current.pseudocosts(node);
  }

  /** For each call of the separator. */
  public void observe(FocusNode node) {
    // SCIP trusts only the pseudocosts of the current run.
    if (node.run() != run && earlier.pseudocosts().length > 0) {
      current.suggestPseudocosts(node, earlier.pseudocosts(), TIMES);
    }
    run = node.run();
    if (solutionsDue) {
      node.awaitHeuristic();
    }
    addWork(node);
    double minimised = node.objectiveMap().toMinimised(node.primalBound());
    boolean reading = work > SPACING * readAt;
    if (reading) {
      readAt = work;
      pseudocosts = current.pseudocosts(node);
    }
    if (reading || minimised < bestValue) {
      bestValue = minimised;
      report();
    }
  }

  private void addWork(FocusNode node) {
    FocusNode.Counts counts = node.counts();
    long further = Math.max(0, counts.iterations() - iterations);
    iterations = counts.iterations();
    work += (double) further * ScipCost.iteration(counts.lines());
    rootWork = run == 1 && node.isRoot() ? work : rootWork;
  }

  /** Once in a solve. Returns whether the earlier solutions have led to a better one. */
  public boolean findSolutions(FocusNode node, StatisticsRecorder statistics) {
    boolean due = solutionsDue;
    solutionsDue = false;
    return due && MemoryHeuristic.run(node, earlier, statistics);
  }

  /** The work of the last solve after its first root; infinite if there has been none. */
  public double lastTree() {
    return earlier.work() > 0 ? earlier.treeWork() : Double.POSITIVE_INFINITY;
  }

  /** Also for when SCIP has returned, or a run ends. */
  public void report() {
    List<double[]> best = current.best().map(HistoryExchange::integers).stream().toList();
    SolveHistory now = new SolveHistory(pseudocosts, best, work, work - rootWork);
    if (!now.isSameAs(reported)) {
      reported = now;
      listener.accept(now);
    }
  }

  private static double[] integers(double[] solution) {
    return Arrays.stream(solution)
        .map(x -> Math.abs(x - Math.rint(x)) < INTEGRALITY ? Math.rint(x) + 0 : Double.NaN)
        .toArray();
  }
}
