package org.mirsep.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.mirsep.memory.Experience;
import org.mirsep.scip.FocusNode;
import org.mirsep.scip.Host;
import org.mirsep.scip.UserHistory;

/**
 * Gives a solve the {@link Experience} of earlier ones, and takes down its own. SCIP shows no
 * pseudocosts once the solve is over, so they are read as it goes on, ever more rarely.
 */
final class SolveExperience {
  /** SCIP's work grows by this factor between readings. */
  private static final double SPACING = 1.2;

  /**
   * Remembered pseudocosts count as seen so many times. That is one less than SCIP wants at most,
   * so strong branching checks each once while it has time to spare.
   */
  private static final int TIMES = 4;

  private static final double INTEGRALITY = 1e-5;

  private final Host host;
  private final UserHistory history;
  private final Experience earlier;
  private final Consumer<Experience> listener;
  private Experience reported = Experience.NONE;
  private boolean solutionsDue;
  private double[] pseudocosts;
  private long iterationsAndNodes;
  private double work;
  private double rootWork;
  private double readAt;
  private int run;
  private double bestLevel = Double.POSITIVE_INFINITY;

  /** The listener gets each new state of this solve's experience. */
  SolveExperience(Host host, FocusNode node, Experience earlier, Consumer<Experience> listener) {
    this.host = host;
    this.earlier = earlier;
    this.listener = listener;
    solutionsDue = !earlier.solutions().isEmpty();
    history = new UserHistory(node);
    pseudocosts = history.pseudocosts(node);
  }

  /** For each call of the separator. */
  void observe(FocusNode node) {
    // SCIP trusts only the pseudocosts of the current run.
    if (node.run() != run && earlier.pseudocosts().length > 0) {
      history.suggestPseudocosts(node, earlier.pseudocosts(), TIMES);
    }
    run = node.run();
    if (solutionsDue) {
      node.awaitHeuristic();
    }
    addWork(node);
    double level = node.objectiveMap().toLevel(node.primalBound());
    boolean reading = work > SPACING * readAt;
    if (reading) {
      readAt = work;
      pseudocosts = history.pseudocosts(node);
    }
    if (reading || level < bestLevel) {
      bestLevel = level;
      report();
    }
  }

  private void addWork(FocusNode node) {
    FocusNode.Counts counts = node.counts();
    long total = counts.iterations() + counts.nodes();
    long further = Math.max(0, total - iterationsAndNodes);
    iterationsAndNodes = total;
    work += (double) further * ProgressTracker.iterationWork(counts.lines());
    rootWork = run == 1 && node.isRoot() ? work : rootWork;
  }

  /** Once in a solve. Returns whether the earlier solutions have led to a better one. */
  boolean findSolutions(FocusNode node, StatisticsRecorder statistics) {
    boolean due = solutionsDue;
    solutionsDue = false;
    return due && MemoryHeuristic.run(host, node, earlier, statistics);
  }

  /** The work of the last solve after its first root; infinite if there has been none. */
  double lastTree() {
    return earlier.work() > 0 ? earlier.treeWork() : Double.POSITIVE_INFINITY;
  }

  /** Also for when SCIP has returned, or a run ends. */
  void report() {
    List<double[]> best = history.best().map(SolveExperience::integers).stream().toList();
    Experience now = new Experience(pseudocosts, best, work, work - rootWork);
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
