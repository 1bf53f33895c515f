package org.mirsep.scip.backend;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.mirsep.backend.Backend;
import org.mirsep.backend.Logs;
import org.mirsep.backend.LpEngine;
import org.mirsep.backend.SubMipSolver;
import org.mirsep.highs.Highs;
import org.mirsep.model.Basis;
import org.mirsep.model.LpSolution;
import org.mirsep.model.Mip;
import org.mirsep.model.Neighbourhood;
import org.mirsep.model.Stop;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.host.Variables;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.NeighbourhoodSearch;
import org.mirsep.scip.solve.ScipInstance;
import org.slf4j.LoggerFactory;

/**
 * The solvers of one library.
 *
 * @param megabytes the cap on the memory of each sub-SCIP
 * @param log gets the progress of long sub-MIPs, on their threads
 */
public record ScipBackend(ScipLibrary library, double megabytes, Consumer<String> log)
    implements Backend {
  public static Backend of(ScipLibrary library) {
    return new ScipBackend(
        library, Double.POSITIVE_INFINITY, line -> Logs.of(ScipBackend.class).info(line));
  }

  /**
   * For a separator. Several may begin to search at once, so this {@linkplain Logs#start starts the
   * logging}.
   */
  public static Backend of(ScipLibrary library, double megabytes, Consumer<String> log) {
    Logs.start();
    return new ScipBackend(library, megabytes, log);
  }

  @Override
  public Root solveRoot(Mip model, Stop stop) {
    return RootSolver.solve(library, model, stop);
  }

  @Override
  public Optional<double[]> search(
      Mip model,
      Neighbourhood part,
      double cutoff,
      long iterations,
      DoublePredicate enough,
      Stop stop) {
    if (stop.requested()) {
      return Optional.empty();
    }
    try (ScipInstance scip = ScipInstance.create(library, ScipInstance.Output.NONE)) {
      scip.parameters().switchOffSymmetry();
      scip.load(model);
      SubScip.limit(scip, model, megabytes, cutoff, stop);
      Variables variables = Variables.original(scip.host());
      new NeighbourhoodSearch(scip, variables).run(part, iterations, enough, stop);
      return scip.outcome().solutions() > 0
          ? Optional.of(scip.solutions().values(0))
          : Optional.empty();
    } catch (ScipException e) {
      LoggerFactory.getLogger(ScipBackend.class).debug("A search for solutions failed", e);
      return Optional.empty();
    }
  }

  @Override
  public LpSolution solveLp(Mip model, @Nullable Basis start, Stop stop) {
    return new LpSolver(library.api(), stop).solve(model, start);
  }

  @Override
  public LpEngine largeLpEngine() {
    return Highs.ENGINE;
  }

  @Override
  public SubMipSolver newSubMipSolver() {
    return new SubScip(library, megabytes, log);
  }
}
