package org.mirsep.scip.host;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mirsep.model.Basis;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.scip.Calls;
import org.mirsep.scip.FlatMip;
import org.mirsep.scip.Native;

/**
 * The node that SCIP is solving, during one call of a separator. Objective values are those of the
 * presolved problem, which is minimised and has no constant.
 */
public final class FocusNode {
  private static final int LP_OPTIMAL = 1;
  private static final double MEBIBYTE = 1 << 20;

  /** The rank of a cut whose history is lost. */
  public static final int UNKNOWN_RANK = 1 << 20;

  /** A node costs about so many LP iterations, even if it needs none. */
  public static final int ITERATIONS_PER_NODE = 8;

  /**
   * SCIP's figures.
   *
   * @param iterations of all runs, with {@link #ITERATIONS_PER_NODE} for each node
   * @param lines the rows and variables of its LP
   * @param nonZeros of its constraints
   */
  public record Counts(long iterations, int lines, long nonZeros) {}

  /**
   * The variables with their global bounds, and the LP's globally valid rows.
   *
   * @param ranks by row: 0 for a row of the presolved model, at least 1 for a cut
   * @param basis that of the current LP solution, as far as these rows go
   * @param ids by variable: a number that it keeps through the solve
   */
  public record Snapshot(Mip lp, int[] ranks, Basis basis, int[] ids) {}

  private final Host host;
  private final long api;
  private boolean left;
  private boolean interrupted;

  FocusNode(Host host) {
    this.host = host;
    api = host.api();
  }

  /** Counts from 1, and grows with each restart. */
  public int run() {
    return Native.getNRuns(api, scip());
  }

  public boolean isRoot() {
    return Native.getDepth(api, scip()) == 0;
  }

  /**
   * Whether the whole problem lies below this node. That also holds for the one child in which SCIP
   * resumes a root that was interrupted.
   */
  public boolean isEffectiveRoot() {
    return Native.getNNodesLeft(api, scip()) == 0;
  }

  /** How this run's objective relates to the user's. */
  public ObjectiveMap objectiveMap() {
    long scip = scip();
    return new ObjectiveMap(
        Native.getObjsense(api, scip),
        Native.getTransObjscale(api, scip),
        Native.getTransObjoffset(api, scip),
        Native.getOrigObjoffset(api, scip));
  }

  /** Whether variables may still be priced in, for which no cut would have coefficients. */
  public boolean hasPricers() {
    return Native.getNActivePricers(api, scip()) > 0;
  }

  /** Whether the LP has a fractional optimum, and SCIP has reached no limit. */
  public boolean isSeparable() {
    return !Native.isStopped(api, scip())
        && Native.getLPSolstat(api, scip()) == LP_OPTIMAL
        && Native.getNLPBranchCands(api, scip()) > 0;
  }

  public double lpBound() {
    return widened(Native.getLPObjval(api, scip()));
  }

  /** The least bound of all open nodes. */
  public double dualBound() {
    return widened(Native.getLowerbound(api, scip()));
  }

  /** The bound that would end the solve; infinite without a solution. */
  public double cutoff() {
    return widened(Native.getCutoffbound(api, scip()));
  }

  /** The value of the best solution, or the objective limit; infinite without either. */
  public double primalBound() {
    return widened(Native.getUpperbound(api, scip()));
  }

  private double widened(double number) {
    return FlatMip.widen(number, Native.infinity(api, scip()));
  }

  public Counts counts() {
    long scip = scip();
    return new Counts(
        Native.getNLPIterations(api, scip)
            + Native.getNStrongbranchLPIterations(api, scip)
            + ITERATIONS_PER_NODE * Native.getNTotalNodes(api, scip),
        Native.getNLPRows(api, scip) + Native.getNVars(api, scip),
        Native.getNNZs(api, scip));
  }

  /** Those of the LP with its cuts. This takes a pass over the rows. */
  public long lpNonZeros() {
    return Native.lpNonZeros(api, scip());
  }

  /** SCIP's solving time so far. */
  public double seconds() {
    return Native.getSolvingTime(api, scip());
  }

  /** The time to SCIP's limit, on its clock; possibly infinite. */
  public double secondsLeft() {
    return widened(host.parameters().number("limits/time")) - seconds();
  }

  /**
   * For work within this call, which ends with an interrupt or at the earlier of two deadlines.
   *
   * @param onScipsClock that clock may count the CPU time of all threads
   */
  public Stop stopAfter(double wallSeconds, double onScipsClock) {
    double end = seconds() + onScipsClock;
    Stop stop =
        host.parameters().countsCpuTime() && Double.isFinite(end)
            ? Stop.after(wallSeconds).within(() -> secondsUntil(end))
            : Stop.after(Math.min(wallSeconds, onScipsClock));
    return stop.or(this::isInterrupted);
  }

  private synchronized double secondsUntil(double end) {
    return left ? 0 : end - seconds();
  }

  /** What remains of SCIP's memory limit. */
  public double megabytesLeft() {
    return host.parameters().number("limits/memory") - megabytes();
  }

  /** What SCIP counts against that limit. */
  public double megabytes() {
    return (Native.getMemTotal(api, scip()) + Native.getMemExternEstim(api, scip())) / MEBIBYTE;
  }

  /** Whether {@code interruptSolve} was called or Ctrl-C pressed. For any thread; stays true. */
  public synchronized boolean isInterrupted() {
    if (!interrupted && !left) {
      long scip = host.pointer();
      interrupted = Native.isSolveInterrupted(api, scip) || Native.pressedCtrlC(api, scip);
    }
    return interrupted;
  }

  public Snapshot snapshot() {
    FlatMip flat = new FlatMip();
    int[] codes = Calls.orFail(Native.snapshot(api, scip(), flat));
    Mip lp = flat.toMip(Native.infinity(api, scip()));
    int n = lp.variableCount();
    int[] statuses = IntStream.range(0, lp.rowCount()).map(i -> codes[n + 2 * i]).toArray();
    int[] ranks = IntStream.range(0, lp.rowCount()).map(i -> codes[n + 2 * i + 1]).toArray();
    // A restart makes constraints of cuts. SCIP forgets their rank, and understates that of later
    // cuts.
    if (run() > 1) {
      Arrays.setAll(ranks, i -> ranks[i] == 0 ? 0 : UNKNOWN_RANK);
    }
    return new Snapshot(lp, ranks, new Basis(Arrays.copyOf(codes, n), statuses), variableIds());
  }

  /** The LP's solution or, if the LP is not solved, the best bound of each variable. */
  public double[] point() {
    scip();
    return Variables.active(host).valuesIn(host, 0);
  }

  /** By variable: a number that it keeps through the solve. */
  public int[] variableIds() {
    return Calls.orFail(Native.variableIds(api, scip()));
  }

  /** Whether SCIP still has the snapshot's variables, in their order. */
  public boolean matches(Snapshot snapshot) {
    return Arrays.equals(snapshot.ids(), variableIds());
  }

  /**
   * Whether SCIP would store the cut as it is. It rounds a coefficient that is within its epsilon
   * of an integer, zero included, without adjusting the side.
   */
  public boolean keepsIntact(Inequality cut) {
    double epsilon = Native.epsilon(api, scip());
    for (double value : cut.terms().value()) {
      double distance = Math.abs(value - Math.rint(value));
      if (distance > 0 && distance <= epsilon) {
        return false;
      }
    }
    return Math.abs(cut.rhs()) < Native.infinity(api, scip());
  }

  /** Tells the cuts that a restart would leave valid: it deletes relaxation-only variables. */
  public Predicate<Inequality> outlivesRestart() {
    BitSet doomed = new BitSet();
    Arrays.stream(Calls.orFail(Native.relaxationOnly(api, scip()))).forEach(doomed::set);
    return cut -> Arrays.stream(cut.terms().index()).noneMatch(doomed::get);
  }

  /** Asks for one call of {@link Separator#branched}. */
  public void awaitBranching() {
    scip();
    Native.awaitBranching(host.separator());
  }

  /** Asks for one call of {@link Separator#findSolutions}, unless the heuristic is off. */
  public void awaitHeuristic() {
    scip();
    Native.awaitHeuristic(host.separator());
  }

  /** Whether SCIP would carry out a restart after this node. */
  public boolean mayRestart() {
    scip();
    return host.restarts().areAllowed();
  }

  /**
   * Forces global cuts into the LP for good, past SCIP's selection, and into its cut pool.
   *
   * @param lp the snapshot's, whose variables the cuts use
   */
  public Separator.Result add(Mip lp, List<Inequality> cuts, int rank) {
    return add(host.separator(), 0, lp, cuts, rank, false);
  }

  /** Adds removable cuts, and keeps them for {@link #separatePool} until the run ends. */
  public Separator.Result addPooled(Mip lp, List<Inequality> cuts, int rank) {
    scip();
    return add(host.separator(), host.openPool(), lp, cuts, rank, true);
  }

  /** Offers SCIP the pooled cuts that this node's LP solution violates. */
  public Separator.Result separatePool() {
    long pool = host.pool();
    if (pool == 0 || Native.getLPSolstat(api, scip()) != LP_OPTIMAL) {
      return Separator.Result.DID_NOT_RUN;
    }
    int code = Native.poolSeparate(api, scip(), pool);
    Calls.check("separate a cut pool", Math.min(code, Native.OKAY));
    return code == Separator.Result.CUTOFF.code
        ? Separator.Result.CUTOFF
        : code == Separator.Result.SEPARATED.code
            ? Separator.Result.SEPARATED
            : Separator.Result.DID_NOT_RUN;
  }

  /**
   * Adds cuts as constraints, and has SCIP begin a new tree with them. Only for {@link
   * Separator#branched}, and both {@link #mayRestart} and {@link #outlivesRestart} must hold.
   */
  public void restartWith(Mip lp, List<Inequality> cuts) {
    add(0, 0, lp, cuts, 0, true);
    restart();
  }

  /** A number that no cut added so far exceeds, and that none added from now on is below. */
  public long batch() {
    return Native.getNLPs(api, scip());
  }

  /** The same as {@link #restart}, but the new run lacks our cuts from a batch on. */
  public void restartWithout(long batch) {
    restart();
    host.restarts().dropCutsFrom(batch);
  }

  /** Has SCIP begin a new tree, on the conditions of {@link #restartWith}. */
  public void restart() {
    scip();
    host.statisticsReset().noteChange();
    host.restarts().request();
  }

  /**
   * Raises the dual bound to one that holds for the whole problem, as far as {@link #raisable}.
   * SCIP takes a bound for no open leaf, so this does nothing below the effective root.
   */
  public void raiseBound(double bound) {
    double taken = raisable(bound);
    if (isEffectiveRoot() && taken > dualBound() && Double.isFinite(taken)) {
      Calls.check("raise the bound", Native.raiseFocusBound(api, scip(), taken));
    }
  }

  /** A bound, kept so far below the cutoff that none of SCIP's comparisons ends the solve. */
  public double raisable(double bound) {
    double cutoff = cutoff();
    double size = Double.isFinite(cutoff) ? Math.max(1, Math.abs(cutoff)) : 0;
    return Math.min(bound, cutoff - 2 * Native.epsilon(api, scip()) * size);
  }

  /** Whether SCIP would cut off a node with this bound. Its test is absolute, at any size. */
  public boolean reachesCutoff(double bound) {
    return bound >= cutoff() - Native.epsilon(api, scip());
  }

  /** Not at the node after which SCIP restarts by its settings, which needs the tree intact. */
  public boolean mayCloseTree() {
    double restartNode = host.parameters().number("limits/autorestartnodes");
    return restartNode != (double) Native.getNNodes(api, scip());
  }

  /** Ends the solve, as no solution is better than the cutoff. Returns the call's result. */
  public Separator.Result closeTree() {
    host.statisticsReset().noteChange();
    Calls.check("cut off the tree", Native.cutOffRoot(api, scip()));
    return Separator.Result.CUTOFF;
  }

  private Separator.Result add(
      long separator, long pool, Mip lp, List<Inequality> cuts, int rank, boolean removable) {
    FlatMip flat = FlatMip.ofCuts(lp.variableCount(), cuts);
    host.statisticsReset().noteChange();
    int code = Native.addCuts(api, scip(), separator, pool, flat, rank, removable);
    if (code == Separator.Result.CUTOFF.code) {
      return Separator.Result.CUTOFF;
    }
    Calls.check("add cuts", code);
    return Separator.Result.SEPARATED;
  }

  synchronized void leave() {
    left = true;
  }

  public Host host() {
    return host;
  }

  public synchronized long scip() {
    if (left) {
      throw new IllegalStateException("the separator's call has ended");
    }
    return host.pointer();
  }
}
