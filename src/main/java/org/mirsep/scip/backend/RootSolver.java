package org.mirsep.scip.backend;

import java.util.Map;
import org.mirsep.backend.Backend.Root;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.ScipInstance;
import org.slf4j.LoggerFactory;

/** Runs SCIP's presolving, cuts and heuristics at the root of a model. */
final class RootSolver {
  /** Neither restarts nor strong branching, which are slow and blur what the cuts do. */
  private static final Map<String, Object> SETTINGS =
      Map.of(
          "display/verblevel", 0,
          "limits/totalnodes", 1L,
          "presolving/maxrestarts", 0,
          "branching/mostinf/priority", 99_999);

  private RootSolver() {}

  static Root solve(ScipLibrary library, Mip model, Stop stop) {
    try (ScipInstance scip = ScipInstance.create(library, ScipInstance.Output.NONE)) {
      SETTINGS.forEach(scip.parameters()::set);
      scip.parameters().switchOffSymmetry();
      scip.load(model);
      scip.endBy(stop);
      ScipInstance.Outcome outcome = scip.solve(stop);
      return new Root(outcome.dualBound(), outcome.primalBound());
    } catch (ScipException e) {
      LoggerFactory.getLogger(RootSolver.class).debug("A root failed", e);
      double worst =
          model.objective().maximise() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      return new Root(-worst, worst);
    }
  }
}
