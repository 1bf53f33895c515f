package org.mirsep.scip.backend;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleToLongFunction;
import org.jspecify.annotations.Nullable;
import org.mirsep.backend.SubMipSolver;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.scip.Native;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.LimitedSolve;
import org.mirsep.scip.solve.ScipInstance;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Solves separation MIPs in one reused SCIP instance, which has only the plugins that pay on many
 * tiny solves.
 */
final class SubScip implements SubMipSolver {
  private static final Logger LOG = LoggerFactory.getLogger(SubScip.class);

  /** Room for the search tree; two such trees and the JVM stay under a gibibyte. */
  private static final double TREE_MEGABYTES = 250;

  /** Further room for the problem itself, which SCIP and its LP solver copy several times. */
  private static final double MEGABYTES_PER_NON_ZERO = 1e-3;

  /** A shorter sub-MIP shows no progress. */
  private static final double QUIET_SECONDS = 2;

  private static final Map<String, Object> SETTINGS =
      Map.ofEntries(
          entry("display/verblevel", 0),
          entry("limits/maxsol", 10_000),
          entry("limits/maxorigsol", 0),
          entry("misc/transsolsorig", false),
          entry("misc/calcintegral", false),
          entry("misc/usevartable", false),
          entry("misc/useconstable", false),
          entry("timing/statistictiming", false),
          entry("misc/usesmalltables", true),
          entry("presolving/maxrounds", 2),
          entry("presolving/maxrestarts", 0),
          entry("constraints/linear/presolpairwise", false),
          entry("constraints/linear/presolusehashing", false),
          entry("constraints/linear/sepafreq", -1),
          entry("separating/maxrounds", 0),
          entry("separating/maxroundsroot", 0),
          entry("conflict/enable", false));

  private final ScipLibrary library;
  private final double megabytes;
  private final Consumer<String> log;
  private @Nullable LimitedSolve solver;
  private boolean closed;

  SubScip(ScipLibrary library, double megabytes, Consumer<String> log) {
    this.log = log;
    this.library = library;
    this.megabytes = megabytes;
  }

  @Override
  public Result solve(Mip problem, Request search, Stop stop) {
    if (closed) {
      throw new IllegalStateException("this sub-SCIP is closed");
    }
    List<double[]> solutions = new ArrayList<>();
    if (stop.requested()) {
      return new Result(solutions, false, 0, 0);
    }
    try {
      LimitedSolve limited = solver();
      ScipInstance scip = limited.scip();
      scip.load(problem);
      limit(scip, problem, megabytes, search.cutoff(), stop);
      scip.parameters().set("randomization/randomseedshift", search.seed() & Integer.MAX_VALUE);
      ScipInstance.Outcome end = run(limited, problem, search, stop, solutions);
      scip.freeProblem();
      return new Result(solutions, LimitedSolve.isExhausted(end), end.nodes(), end.iterations());
    } catch (ScipException e) {
      LOG.debug("A sub-MIP failed", e);
      discard();
      return new Result(solutions, false, 0, 0);
    }
  }

  private ScipInstance.Outcome run(
      LimitedSolve limited, Mip problem, Request search, Stop stop, List<double[]> solutions) {
    double sign = problem.objective().sign();
    DoubleToLongFunction nodesAfter =
        value ->
            sign * value < sign * search.cutoff() ? search.nodesAfter().applyAsLong(value) : -1;
    try {
      return limited.run(search.nodes(), search.iterations(), nodesAfter, new Progress(), stop);
    } finally {
      ScipInstance scip = limited.scip();
      if (Native.getStage(library.api(), scip.pointer()) >= Native.STAGE_TRANSFORMED) {
        for (int k = 0; k < Native.getNSols(library.api(), scip.pointer()); k++) {
          solutions.add(scip.solutions().values(k));
        }
      }
    }
  }

  /** Tells of a sub-MIP that takes long, ever more rarely. */
  private final class Progress implements Consumer<ScipInstance.Outcome> {
    private final Stop clock = Stop.never();
    private double nextSeconds = QUIET_SECONDS;

    @Override
    public void accept(ScipInstance.Outcome now) {
      double seconds = clock.elapsed();
      if (seconds >= nextSeconds) {
        nextSeconds = 2 * seconds;
        log.accept(
            String.format(
                Locale.ROOT,
                "sub-MIP: %.1f s, %d nodes, best violation %.3g, at most %.3g",
                seconds,
                now.nodes(),
                Math.max(0, now.primalBound()),
                now.dualBound()));
      }
    }
  }

  /** Sets the memory, the time and the cutoff for the problem that has been loaded. */
  static void limit(ScipInstance scip, Mip problem, double megabytes, double cutoff, Stop stop) {
    Parameters parameters = scip.parameters();
    double infinity = Native.infinity(scip.host().api(), scip.pointer());
    double room = TREE_MEGABYTES + MEGABYTES_PER_NON_ZERO * problem.rows().matrix().nonZeros();
    parameters.set("limits/memory", Math.max(0, Math.min(megabytes, room)));
    parameters.set("limits/time", Math.min(stop.remaining(), infinity));
    LimitedSolve.cutOff(scip, cutoff);
  }

  private LimitedSolve solver() {
    if (solver == null) {
      solver = new LimitedSolve(ScipInstance.lean(library));
      SETTINGS.forEach(solver.scip().parameters()::set);
    }
    return solver;
  }

  private void discard() {
    LimitedSolve old = solver;
    solver = null;
    try {
      if (old != null) {
        old.scip().close();
      }
    } catch (ScipException e) {
      LOG.debug("A sub-SCIP could not be freed", e);
    }
  }

  @Override
  public void close() {
    closed = true;
    discard();
  }
}
