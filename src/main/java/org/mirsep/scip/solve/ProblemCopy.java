package org.mirsep.scip.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.mirsep.model.Inequality;
import org.mirsep.model.Neighbourhood;
import org.mirsep.model.Stop;
import org.mirsep.scip.Calls;
import org.mirsep.scip.Native;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.ObjectiveMap;
import org.mirsep.scip.host.StatisticsReset;
import org.mirsep.scip.host.Variables;

/**
 * The presolved problem of a solve, the <em>source</em>, in an instance of its own with the same
 * settings, no limits, and no symmetry detection, which nothing can interrupt. It shares no data
 * with the source and has none of the user's plugins, so any one thread may solve it. A point lists
 * the source's variables as they were when it was copied. Objective values are {@linkplain
 * ObjectiveMap minimised values} of the source.
 */
public final class ProblemCopy implements AutoCloseable {
  public static final String SEED = "randomization/randomseedshift";

  private static final List<String> LIMITS =
      List.of(
          "time",
          "softtime",
          "nodes",
          "totalnodes",
          "stallnodes",
          "gap",
          "absgap",
          "primal",
          "dual",
          "objectivestop",
          "solutions",
          "bestsol",
          "restarts");

  private final ScipInstance scip;
  private final ObjectiveMap objective;
  private final Variables sources;
  private final Variables own;

  private double limit = Double.POSITIVE_INFINITY;
  private int lastRun;
  private int lastConstraints;
  private int lastVariables;

  private ProblemCopy(FocusNode source, ScipInstance scip) {
    this.scip = scip;
    Host host = source.host();
    long api = host.api();
    Calls.run("copy the problem", () -> Native.copyProblem(api, source.scip(), scip.pointer()));
    isOutdated(source);
    objective = source.objectiveMap();
    sources = Variables.active(host);
    own = Variables.original(scip.host()).first(sources.count());
    Parameters parameters = scip.parameters();
    LIMITS.forEach(name -> parameters.reset("limits/" + name));
    parameters.set("limits/memory", Math.max(0, source.megabytesLeft()));
    parameters.set("misc/catchctrlc", false);
    parameters.set("display/verblevel", 0);
    parameters.reset("timing/clocktype");
    parameters.switchOffSymmetry();
    parameters.reset(StatisticsReset.PARAMETER);
    limitTo(objective.toMinimised(source.primalBound()));
  }

  /**
   * Copies the problem, unless it has a part that a copy would lack or could not solve safely.
   *
   * @param prepare includes further plugins, which then get the source's settings too
   */
  public static Optional<ProblemCopy> of(FocusNode source, Consumer<Host> prepare) {
    Host host = source.host();
    ScipInstance scip = ScipInstance.create(host.library(), ScipInstance.Output.NONE);
    ProblemCopy copy = null;
    try {
      if (Native.isCopyable(host.api(), source.scip(), scip.pointer())) {
        prepare.accept(scip.host());
        copy = new ProblemCopy(source, scip);
      }
      return Optional.ofNullable(copy);
    } catch (ScipException refusal) {
      return Optional.empty();
    } finally {
      if (copy == null) {
        scip.close();
      }
    }
  }

  public Parameters parameters() {
    return scip.parameters();
  }

  /** Turns the copy's own minimised values into the source's. */
  public ObjectiveMap objective() {
    return objective;
  }

  /**
   * Whether the source has got a constraint or a variable since the last call, so that the copy
   * solves another problem. Those of presolving do not count.
   */
  public boolean isOutdated(FocusNode source) {
    int constraints = Native.getNCheckConss(source.host().api(), source.scip());
    int variables = Native.getNVars(source.host().api(), source.scip());
    boolean grown =
        source.run() == lastRun && (constraints > lastConstraints || variables > lastVariables);
    lastRun = source.run();
    lastConstraints = constraints;
    lastVariables = variables;
    return grown;
  }

  /** The source's best solution, if it has one. */
  public Optional<double[]> bestOf(FocusNode source) {
    source.scip();
    return sources.best(source.host());
  }

  /** Has the source check a solution, and returns whether it is now the best. */
  public boolean offerTo(FocusNode source, double[] point) {
    double before = source.primalBound();
    sources.offer(source, point);
    return source.primalBound() < before;
  }

  /**
   * The same for the copy's optimum. Returns its value as the source computes it, so that the two
   * differ by no rounding; NaN if the source no longer has that point.
   */
  public double offerOptimumTo(FocusNode source, double[] point) {
    return sources.offer(source, point);
  }

  /** The copy's best solution, if it has one. */
  public Optional<double[]> best() {
    boolean begun = Native.getStage(scip.host().api(), scip.pointer()) >= Native.STAGE_TRANSFORMED;
    return begun ? own.best(scip.host()) : Optional.empty();
  }

  /**
   * Gives the copy a solution in the course of its solve.
   *
   * @param node the copy's
   */
  public void receive(FocusNode node, double[] point) {
    own.transformed(scip.host()).offer(node, point);
  }

  /** From now on, the copy seeks only solutions below this minimised value. */
  public void limitTo(double minimised) {
    if (minimised < limit && LimitedSolve.cutOff(scip, objective.toPresolved(minimised))) {
      limit = minimised;
    }
  }

  /** Solves, or resumes solving, until the stop. */
  public ScipInstance.Outcome solve(Stop stop) {
    return scip.solve(stop);
  }

  /** The minimised value below which the source has no solution, by a dual bound of the copy. */
  public double proves(double dualBound) {
    return Math.min(limit, objective.toMinimised(dualBound));
  }

  /** Before a {@link #search}, which then proves nothing: they lock no variable. */
  public void addCuts(List<Inequality> cuts) {
    own.addCuts(scip.host(), cuts);
  }

  /** Seeks solutions within bounds. Only once, and in place of a solve. */
  public NeighbourhoodSearch.Effort search(Neighbourhood part, long iterations, Stop stop) {
    return new NeighbourhoodSearch(scip, own).light().run(part, iterations, value -> false, stop);
  }

  @Override
  public void close() {
    scip.close();
  }
}
