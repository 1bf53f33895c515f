package org.mirsep.scip;

import java.nio.file.Path;
import java.util.function.IntSupplier;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.ScipInstance;

/**
 * What a user's program may do with SCIP, and the product never does, from {@code src/test/c/user}.
 * Variables go by their number, and must be named x0, x1, and so on.
 */
public final class UserProgram {
  /** SCIP's groups of plugins, in the order of {@code calls.c}. */
  public enum Part {
    PRESOLVING,
    HEURISTICS,
    SEPARATORS
  }

  /**
   * A heuristic that changes the LP, solves it, calls {@code SCIPseparateSol}, and undoes it all.
   *
   * @param dives whether it does so in a dive, and not in probing
   * @param inLpLoop whether it runs between a node's LPs, and not after the node
   * @param asRoot whether it has the separators called as at the root
   * @param period it acts at its first call, and then once in so many
   * @param factor multiplies the objective
   * @param fixings how many integer variables it fixes
   */
  public record Exploration(
      boolean dives, boolean inLpLoop, boolean asRoot, int period, double factor, int fixings) {}

  /** The C side holds one table of functions. */
  private static final ScipLibrary LIBRARY = ScipLibrary.load();

  static {
    Path library = Path.of("target", "native", System.mapLibraryName("user_program"));
    System.load(library.toAbsolutePath().toString());
    Calls.check("give the fixtures its functions", bind(LIBRARY.api()));
  }

  private final ScipInstance scip = ScipInstance.create(LIBRARY, ScipInstance.Output.NONE);

  /** Creates an instance, which the caller closes. */
  public UserProgram() {
    Calls.run("include an event handler", () -> watch(LIBRARY.api(), scip.pointer()));
  }

  public ScipInstance scip() {
    return scip;
  }

  /** Also switches off a separator of the user's that is included by now. */
  public void switchOff(Part part) {
    Calls.run("switch off " + part, () -> switchOff(scip.pointer(), part.ordinal()));
  }

  /** Calls {@code SCIPsolve} as a foreign program does: the plugin is not told when it returns. */
  public ScipInstance.Outcome solve() {
    return outcomeOf(() -> solve(scip.pointer()));
  }

  /** Calls {@code SCIPcount} in the same way. */
  public ScipInstance.Outcome count() {
    return outcomeOf(() -> count(scip.pointer()));
  }

  private ScipInstance.Outcome outcomeOf(IntSupplier call) {
    Calls.run("solve", call);
    scip.host().rethrow();
    return scip.outcome();
  }

  public long counted() {
    return counted(scip.pointer());
  }

  /** Interrupts at that event from now on, counting from 1. Each node and each LP is an event. */
  public void interruptAt(int event) {
    interruptAt(scip.pointer(), event);
  }

  /** Has a callback return an error at that node from now on, counting from 1. */
  public void failAt(int node) {
    failAt(scip.pointer(), node);
    scip.parameters().set("heuristics/watcher/freq", 1);
  }

  /**
   * Fixes a variable to zero in a solve that has stopped. Returns false, and does nothing, if the
   * solve is over or the variable is fixed otherwise or replaced.
   */
  public boolean forbid(int variable, boolean byConstraint, boolean restarts) {
    int code = forbid(scip.pointer(), variable, byConstraint, restarts);
    Calls.check("forbid a variable", Math.min(code, Native.OKAY));
    return code == Native.OKAY;
  }

  /** Gives the focus node a constraint that fixes a variable, without marking that as local. */
  public void addToNode(int variable, double value) {
    Calls.check("add a constraint", addToNode(scip.pointer(), variable, value));
  }

  /** Includes a separator named {@code idle}. */
  public void includeIdleSeparator(int priority) {
    Calls.run("include a separator", () -> includeIdleSeparator(scip.pointer(), priority));
  }

  public long separatorCalls(String name) {
    return separatorCalls(scip.pointer(), name);
  }

  /** Has the solve sleep at each of its next so many nodes and LPs. */
  public void dawdle(int events) {
    dawdle(scip.pointer(), events);
  }

  /** How many runs have ended. During a call that solves, only a restart ends one. */
  public int endedRuns() {
    return endedRuns(scip.pointer());
  }

  public void limitObjective(double limit) {
    Calls.run("limit the objective", () -> limitObjective(scip.pointer(), limit));
  }

  public void changeCost(int variable, double cost) {
    Calls.run("change a cost", () -> changeCost(scip.pointer(), variable, cost));
  }

  public void changeUpper(int variable, double upper) {
    Calls.run("change a bound", () -> changeUpper(scip.pointer(), variable, upper));
  }

  public void enableReoptimisation() {
    Calls.run("enable reoptimisation", () -> enableReoptimisation(scip.pointer()));
  }

  /** Frees the last solve as reoptimisation does, and sets the costs of all variables. */
  public void reoptimiseFor(double[] costs) {
    Calls.run("change the objective", () -> reoptimiseFor(scip.pointer(), costs));
  }

  public void include(Exploration how) {
    Calls.run(
        "include a heuristic",
        () ->
            explore(
                scip.pointer(),
                how.dives,
                how.inLpLoop,
                how.asRoot,
                how.period,
                how.factor,
                how.fixings));
  }

  /** How often that heuristic has had its LP separated. */
  public int explorations() {
    return explorations(scip.pointer());
  }

  /**
   * Includes a constraint handler that adds an inequality only once a solution violates it.
   *
   * @param numbers for each inequality, its coefficients of all variables and its upper side
   * @param asRows whether it adds them as rows, and not as linear constraints
   */
  public void enforceLazily(int variables, double[] numbers, boolean asRows) {
    Calls.run(
        "include a constraint handler",
        () -> enforceLazily(scip.pointer(), variables, numbers, asRows));
  }

  /** Makes this the master of SCIP's default Benders' decomposition. It must be closed first. */
  public void decompose(ScipInstance subproblem) {
    Calls.run("decompose", () -> decompose(scip.pointer(), subproblem.pointer()));
    scip.parameters().set("constraints/benders/active", true);
  }

  private static native int bind(long api);

  private static native int watch(long api, long scip);

  private static native int switchOff(long scip, int part);

  private static native int solve(long scip);

  private static native int count(long scip);

  private static native long counted(long scip);

  private static native void interruptAt(long scip, int event);

  private static native void failAt(long scip, int node);

  private static native int forbid(long scip, int variable, boolean byConstraint, boolean restarts);

  private static native int addToNode(long scip, int variable, double value);

  private static native int includeIdleSeparator(long scip, int priority);

  private static native long separatorCalls(long scip, String name);

  private static native void dawdle(long scip, int events);

  private static native int endedRuns(long scip);

  private static native int limitObjective(long scip, double limit);

  private static native int changeCost(long scip, int variable, double cost);

  private static native int changeUpper(long scip, int variable, double upper);

  private static native int enableReoptimisation(long scip);

  private static native int reoptimiseFor(long scip, double[] costs);

  private static native int explore(
      long scip,
      boolean dives,
      boolean inLpLoop,
      boolean asRoot,
      int period,
      double factor,
      int fixings);

  private static native int explorations(long scip);

  private static native int enforceLazily(
      long scip, int variables, double[] numbers, boolean asRows);

  private static native int decompose(long scip, long subproblem);
}
