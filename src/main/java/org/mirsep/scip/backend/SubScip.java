package org.mirsep.scip.backend;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleToLongFunction;
import org.mirsep.backend.SubMipSolver;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.scip.Calls;
import org.mirsep.scip.Native;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.ScipInstance;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Solves separation MIPs in one reused SCIP instance for each style. */
final class SubScip implements SubMipSolver {
  private static final Logger LOG = LoggerFactory.getLogger(SubScip.class);

  /** Room for the search tree; two such trees and the JVM stay under a gibibyte. */
  private static final double TREE_MEGABYTES = 250;

  /** Further room for the problem itself, which SCIP and its LP solver copy several times. */
  private static final double MEGABYTES_PER_NON_ZERO = 1e-3;

  /** Nodes from one call of RINS to the next (paper, §6.3). */
  private static final int RINS_PERIOD = 100;

  private static final Map<String, Object> COMMON =
      Map.ofEntries(
          entry("display/verblevel", 0),
          entry("limits/maxsol", 10_000),
          entry("limits/maxorigsol", 0),
          entry("misc/transsolsorig", false),
          entry("misc/calcintegral", false),
          entry("misc/usevartable", false),
          entry("misc/useconstable", false),
          entry("timing/statistictiming", false));

  /** RINS gets the same room at each call. Symmetry detection cannot be interrupted. */
  private static final Map<String, Object> PAPER =
      Map.ofEntries(
          entry("heuristics/rins/nodesofs", Integer.MAX_VALUE),
          entry("heuristics/rins/maxnodes", 500),
          entry("heuristics/rins/freqofs", 0),
          entry("heuristics/rins/nwaitingnodes", 0),
          // Its own sub-SCIP trips an assertion of SCIP's on separation MIPs.
          entry("heuristics/lpface/freq", -1),
          entry("constraints/components/maxprerounds", 0));

  private static final Map<String, Object> QUICK =
      Map.ofEntries(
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
  private final Map<Style, ScipInstance> instances = new EnumMap<>(Style.class);
  private boolean closed;

  SubScip(ScipLibrary library, double megabytes) {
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
      ScipInstance scip = instance(search.style());
      scip.load(problem);
      limit(scip, problem, search, stop);
      ScipInstance.Outcome outcome = run(scip, problem, search, stop, solutions);
      scip.freeProblem();
      boolean exhausted =
          outcome.status() == ScipStatus.OPTIMAL || outcome.status() == ScipStatus.INFEASIBLE;
      return new Result(solutions, exhausted, outcome.nodes(), outcome.iterations());
    } catch (ScipException e) {
      LOG.debug("A sub-MIP failed", e);
      discard(search.style());
      return new Result(solutions, false, 0, 0);
    }
  }

  private ScipInstance.Outcome run(
      ScipInstance scip, Mip problem, Request search, Stop stop, List<double[]> solutions) {
    long api = library.api();
    int rinsPeriod = search.style() == Style.PAPER ? RINS_PERIOD : 0;
    double sign = problem.objective().maximise() ? -1 : 1;
    DoubleToLongFunction nodesAfter =
        value ->
            sign * value < sign * search.cutoff() ? search.nodesAfter().applyAsLong(value) : -1;
    try {
      return scip.solve(
          stop,
          () -> Native.search(api, scip.pointer(), search.iterations(), rinsPeriod, nodesAfter));
    } finally {
      if (Native.getStage(api, scip.pointer()) >= Native.STAGE_TRANSFORMED) {
        for (int k = 0; k < Native.getNSols(api, scip.pointer()); k++) {
          solutions.add(scip.solution(k));
        }
      }
    }
  }

  private void limit(ScipInstance scip, Mip problem, Request search, Stop stop) {
    Parameters parameters = scip.parameters();
    double infinity = Native.infinity(library.api(), scip.pointer());
    double room = TREE_MEGABYTES + MEGABYTES_PER_NON_ZERO * problem.rows().matrix().nonZeros();
    parameters.set("limits/memory", Math.max(0, Math.min(megabytes, room)));
    parameters.set("limits/time", Math.min(stop.remaining(), infinity));
    parameters.set("limits/totalnodes", search.nodes() == UNLIMITED ? -1 : search.nodes());
    long iterations = search.iterations() >= Integer.MAX_VALUE ? -1 : search.iterations();
    parameters.set("lp/iterlim", iterations);
    parameters.set("lp/rootiterlim", iterations);
    parameters.set("randomization/randomseedshift", search.seed() & Integer.MAX_VALUE);
    if (Math.abs(search.cutoff()) < infinity) {
      Calls.run(
          "set a cutoff",
          () -> Native.setObjectiveLimit(library.api(), scip.pointer(), search.cutoff()));
    }
  }

  private ScipInstance instance(Style style) {
    ScipInstance scip = instances.get(style);
    if (scip == null) {
      scip =
          style == Style.QUICK
              ? ScipInstance.lean(library)
              : ScipInstance.create(library, ScipInstance.Output.NONE);
      instances.put(style, scip);
      Calls.check("watch a search", Native.prepareSearch(library.api(), scip.pointer()));
      COMMON.forEach(scip.parameters()::set);
      (style == Style.QUICK ? QUICK : PAPER).forEach(scip.parameters()::set);
      if (style == Style.PAPER) {
        scip.parameters().switchOffSymmetry();
      }
    }
    return scip;
  }

  private void discard(Style style) {
    try {
      ScipInstance scip = instances.remove(style);
      if (scip != null) {
        scip.close();
      }
    } catch (ScipException e) {
      LOG.debug("A sub-SCIP could not be freed", e);
    }
  }

  @Override
  public void close() {
    closed = true;
    for (Style style : Style.values()) {
      discard(style);
    }
  }
}
