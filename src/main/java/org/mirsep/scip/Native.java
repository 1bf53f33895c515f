package org.mirsep.scip;

import java.util.function.DoubleToLongFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The functions of the bridge in {@code native/}. They check neither pointers nor SCIP's stage.
 * {@code api} is the function table of one library. An {@code int} result is SCIP's return code
 * unless stated. Text is bytes without a closing NUL; a run is several texts, each closed by one.
 */
public final class Native {
  public static final int OKAY = 1;
  public static final int STAGE_PROBLEM = 1;
  public static final int STAGE_TRANSFORMED = 3;
  public static final int STAGE_PRESOLVING = 5;
  public static final int STAGE_SOLVING = 9;

  /** Takes the events of {@code link.h}. */
  public interface SeparatorCallback {
    /**
     * Returns SCIP's result. What this throws unwinds no native frame: it stays pending until the
     * foreign binding's own native method returns.
     *
     * @param pending whether an earlier failure is on its way to the caller
     */
    int dispatch(int event, boolean pending);
  }

  /** Takes the events of {@code callbacks.c}. */
  public interface UserCallback {
    /**
     * As {@link SeparatorCallback#dispatch}.
     *
     * @param solution its address, or 0 for the node's
     */
    int dispatch(int event, boolean pending, long solution);
  }

  private Native() {}

  /** Loads a libscip and returns its table, or throws {@link UnsatisfiedLinkError}. */
  public static native long open(byte[] path);

  /** As {@link #open}, for the libscip that has created the instance. */
  public static native long openOwnerOf(long scip);

  /** Whether this library has created an instance at the address, which may be dangling. */
  public static native boolean owns(long api, long scip);

  /** Replaces this process, with one more {@code NAME=value}. Returns only if that fails. */
  public static native void execute(byte[] program, byte[] argumentRun, byte[] variable);

  /** The major (0), minor (1) or patch (2) number. */
  public static native int version(long api, int part);

  /** Lets {@link #captureErrors} see this library's error messages. */
  public static native void routeErrors(long api);

  /** Starts or ends holding back this thread's error messages; the end returns them, if any. */
  static native byte @Nullable [] captureErrors(boolean on);

  /** Whether a SCIP instance is at the address, which may be dangling. */
  public static native boolean isLive(long scip);

  /** A new instance, or 0. */
  public static native long create(long api, boolean lean, int output);

  public static native int free(long api, long scip);

  /**
   * Runs the shell. The reader gets each command that names a file: its words, a line feed, the
   * file.
   */
  public static native int shell(
      long api, long scip, int count, byte[] argumentRun, Predicate<byte[]> reader);

  public static native int readProb(long api, long scip, byte[] path);

  /** Whether {@link #readProb} crashes in a copy of the process; false if none can be made. */
  public static native boolean readerCrashes(long api, long scip, byte[] path);

  /** Replaces the problem. The names are those of the problem, the variables and the rows. */
  public static native int load(long api, long scip, FlatMip model, byte @Nullable [] nameRun);

  public static native int linearPart(long api, long scip, FlatMip into);

  /** The names as for {@link #load}, then the kind of each constraint that is not linear. */
  public static native byte @Nullable [] names(long api, long scip);

  /** The run of the variables' names, in the order of creation, from a position on. */
  public static native byte @Nullable [] variableNames(long api, long scip, int first);

  /** The objective's coefficients as they were given, in the order of creation. */
  public static native double @Nullable [] costs(long api, long scip);

  /** Of a stored solution, 0 being the best. The primal bound lags while that is announced. */
  public static native double objective(long api, long scip, int position);

  /** Once per instance, before the problem is transformed for {@link #solveListening}. */
  public static native int prepareListening(long api, long scip);

  /**
   * Solves the transformed problem, and runs the listener after each new best solution. With {@code
   * all}, also for each node, LP and new row of the LP.
   */
  public static native int solveListening(long api, long scip, boolean all, Runnable listener);

  /** Once per instance, before {@link #search}. */
  public static native int prepareSearch(long api, long scip);

  /**
   * Solves the transformed problem up to a number of LP iterations. Each new best solution sets the
   * node limit to {@code nodesAfter} further nodes, unless that is negative.
   */
  public static native int search(
      long api, long scip, long iterations, DoubleToLongFunction nodesAfter);

  /** A stored solution, 0 being the best, in the order in which the variables were created. */
  public static native double @Nullable [] solution(long api, long scip, int position);

  /** Sets or clears the interrupt of an instance of ours and its sub-SCIPs, from any thread. */
  public static native void interruptAll(long scip, boolean on);

  public static native int setObjectiveLimit(long api, long scip, double limit);

  public static native boolean isExact(long api, long scip);

  /** The ordinal of a {@link Parameters.Kind}, or -1 if there is no such parameter. */
  static native int parameterType(long api, long scip, byte[] name);

  /** Uses whichever of the three values the type calls for. */
  static native int setParameter(
      long api, long scip, byte[] name, int type, long whole, double real, byte[] text);

  static native double numberParameter(long api, long scip, byte[] name, int type);

  static native byte[] textParameter(long api, long scip, byte[] name);

  static native int addParameter(
      long api,
      long scip,
      byte[] name,
      byte[] description,
      int type,
      double value,
      double least,
      double most,
      byte[] text);

  static native int readParams(long api, long scip, byte[] path);

  static native int resetParam(long api, long scip, byte[] name);

  /** The separator with this name, or 0. */
  public static native long findSeparator(long api, long scip, byte[] name);

  /**
   * Includes a delayed separator for every node, which holds the link until SCIP is freed, and one
   * with "early" after its name for every round.
   */
  public static native int includeSeparator(
      long api, long scip, byte[] name, byte[] description, int priority, SeparatorCallback link);

  /** Has the link hear of the next node that SCIP branches on. */
  public static native void awaitBranching(long separator);

  /** Has the link hear of the next turn of the separator's heuristic. */
  public static native void awaitHeuristic(long separator);

  public static native long cutsApplied(long api, long separator);

  public static native boolean isConcurrent(long api, long scip);

  /** Writes a line to SCIP's log, at normal verbosity unless it is important. */
  public static native void say(long api, long scip, boolean important, byte[] line);

  /** Writes a line of the separator's table, while SCIP asks for that. */
  public static native void printInTable(long api, long scip, long separator, byte[] line);

  /** Returns one of the kinds in {@code SeparatorLink}. */
  public static native int messageHandlerKind(long api, long scip);

  public static native void setQuiet(long api, long scip, boolean quiet);

  /**
   * Fills in the variables and the LP's globally valid rows. Returns each variable's basis status,
   * then each row's status and rank.
   */
  public static native int @Nullable [] snapshot(long api, long scip, FlatMip into);

  /** The run of the names of the rows that {@link #snapshot} gives. */
  public static native byte @Nullable [] rowNames(long api, long scip);

  /** A number for each variable, in their present order, which it keeps through the solve. */
  public static native int @Nullable [] variableIds(long api, long scip);

  /** Of all rows in the LP, cuts included. */
  public static native long lpNonZeros(long api, long scip);

  /** The positions of the variables that a restart deletes. */
  public static native int @Nullable [] relaxationOnly(long api, long scip);

  /** Gives the focus node at least this lower bound, which must be below the cutoff. */
  public static native int raiseFocusBound(long api, long scip, double bound);

  /** Declares that no open node has a better solution. */
  public static native int cutOffRoot(long api, long scip);

  /**
   * Forces cuts into the LP, and into the pool unless that is 0. Adds them as constraints if the
   * separator is 0. Returns SCIP_CUTOFF if one is infeasible.
   */
  public static native int addCuts(
      long api, long scip, long separator, long pool, FlatMip cuts, int rank, boolean removable);

  /** A new cut pool whose cuts never age, or 0. It must be freed before the run ends. */
  public static native long poolCreate(long api, long scip);

  /** Offers SCIP the pool's violated cuts. Returns SCIP's result, or a code below 1. */
  public static native int poolSeparate(long api, long scip, long pool);

  public static native int poolFree(long api, long scip, long pool);

  /** At the end of a run: deletes the constraints that stem from our cuts from a batch on. */
  public static native int dropCuts(long api, long scip, long batch);

  /** Whether the target has a handler for every constraint, which another thread may run. */
  public static native boolean isCopyable(long api, long scip, long target);

  /**
   * Gives the target the parameters, none of them fixed, and the presolved problem with its global
   * bounds. The active variables are created first, in their order.
   */
  public static native int copyProblem(long api, long scip, long target);

  /** The addresses of the active variables, or of the original ones in the order of creation. */
  public static native long @Nullable [] variables(long api, long scip, boolean original);

  /** Replaces the addresses of original variables by those of their transformed counterparts. */
  public static native int transformVariables(long api, long scip, long[] variables);

  /** Writes a row for each original variable, which equals its terms plus its lower side. */
  public static native int originalValues(long api, long scip, FlatMip into);

  /** Moves the bounds of original variables inwards, as near to these as their own allow. */
  public static native int narrowBounds(
      long api, long scip, long[] variables, double[] lower, double[] upper);

  /** Sets the parameters for a short search that only seeks solutions. */
  public static native int lighten(long api, long scip);

  /** Adds cuts on original variables, as constraints that no solution is checked against. */
  public static native int addOriginalCuts(long api, long scip, long[] variables, FlatMip cuts);

  /** Includes a separator, a heuristic and, if {@code lazy}, a constraint handler. */
  public static native int includeCallbacks(long api, long scip, boolean lazy, UserCallback link);

  /**
   * Adds rows on original variables to the transformed problem: as that separator's cuts, or as
   * constraints that define the problem. Returns a result of separation, or a failure's code.
   *
   * @param serial the number in the first one's name
   */
  public static native int addUserRows(
      long api, long scip, long[] variables, FlatMip rows, boolean asCuts, long serial);

  public static native long focusNumber(long api, long scip);

  public static native double bound(long api, long variable, boolean upper, boolean local);

  public static native int setBranchingPriority(long api, long scip, long variable, int priority);

  /** The address of the best solution, or 0. */
  public static native long bestSolution(long api, long scip);

  /** The values of variables in a solution, or with 0 at the node. */
  public static native double @Nullable [] values(
      long api, long scip, long solution, long[] variables);

  /** Two for each variable: down, then up. NaN stands for one that SCIP has not seen. */
  public static native double @Nullable [] pseudocosts(long api, long scip, long[] variables);

  /** Takes those as seen so many times, where SCIP has seen none in this run. */
  public static native int suggestPseudocosts(
      long api, long scip, long[] variables, double[] costs, int times);

  /**
   * Gives SCIP a point on original variables, the others being 0, if it is feasible. Returns a
   * heuristic's result, or a failure's code.
   */
  public static native int offerSolution(long api, long scip, long[] variables, double[] values);

  /**
   * Has SCIP check a solution of the presolved problem, and keep it if good. The variables may be
   * of an earlier run. Their values become those that the solution has, given SCIP's fixings.
   *
   * @param objective gets the solution's value
   */
  public static native int trySolution(
      long api, long scip, long separator, long[] variables, double[] values, double[] objective);

  /** A new LP solver, or 0. */
  public static native long lpCreate(long api, boolean maximise);

  public static native void lpFree(long api, long lpi);

  public static native int lpLoad(
      long api, long lpi, FlatMip model, int @Nullable [] variables, int @Nullable [] rows);

  /** Returns one of the codes in {@code LpSolver}. */
  public static native int lpSolve(long api, long lpi, boolean presolve);

  /** Safe from another thread. */
  public static native void lpInterrupt(long api, long lpi);

  public static native int lpSolution(
      long api, long lpi, double[] primal, double[] duals, int[] variables, int[] rows);

  // Each of the rest is the function of SCIP with that name.

  public static native int transformProb(long api, long scip);

  public static native int freeTransform(long api, long scip);

  public static native int freeProb(long api, long scip);

  public static native int solve(long api, long scip);

  public static native int interruptSolve(long api, long scip);

  public static native boolean isSolveInterrupted(long api, long scip);

  public static native boolean pressedCtrlC(long api, long scip);

  public static native boolean isStopped(long api, long scip);

  public static native int getStage(long api, long scip);

  public static native int getStatus(long api, long scip);

  public static native int getNSols(long api, long scip);

  public static native int getNRuns(long api, long scip);

  public static native int getNActivePricers(long api, long scip);

  public static native int getNActiveBenders(long api, long scip);

  public static native boolean isReoptEnabled(long api, long scip);

  public static native int getNNodesLeft(long api, long scip);

  public static native int getObjsense(long api, long scip);

  public static native long getNNodes(long api, long scip);

  public static native double getOrigObjoffset(long api, long scip);

  public static native double getTransObjoffset(long api, long scip);

  public static native double getTransObjscale(long api, long scip);

  public static native double getFirstLPDualboundRoot(long api, long scip);

  public static native int getLPSolstat(long api, long scip);

  public static native int getNLPBranchCands(long api, long scip);

  public static native int getDepth(long api, long scip);

  public static native int getEffectiveRootDepth(long api, long scip);

  public static native int getNLPRows(long api, long scip);

  public static native int getNVars(long api, long scip);

  public static native int getNCheckConss(long api, long scip);

  public static native int restartSolve(long api, long scip);

  public static native long getNNZs(long api, long scip);

  public static native long getNStrongbranchLPIterations(long api, long scip);

  public static native double getLowerbound(long api, long scip);

  public static native double getUpperbound(long api, long scip);

  public static native double getPrimalDualIntegral(long api, long scip);

  public static native long getNTotalNodes(long api, long scip);

  public static native long getNLPs(long api, long scip);

  public static native long getNLPIterations(long api, long scip);

  public static native long getMemTotal(long api, long scip);

  public static native long getMemExternEstim(long api, long scip);

  public static native double infinity(long api, long scip);

  public static native double epsilon(long api, long scip);

  public static native double getPrimalbound(long api, long scip);

  public static native double getDualbound(long api, long scip);

  public static native double getDualboundRoot(long api, long scip);

  public static native double getCutoffbound(long api, long scip);

  public static native double getLPObjval(long api, long scip);

  public static native double getSolvingTime(long api, long scip);
}
