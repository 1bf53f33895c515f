package org.mirsep.scip;

import java.util.function.DoubleToLongFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The functions of the bridge in {@code native/}. They check neither pointers nor SCIP's stage.
 * {@code api} is the function table of one library. An {@code int} result is SCIP's return code
 * unless stated. Text is bytes without a closing NUL; a run is several texts, each closed by one.
 */
final class Native {
  static final int OKAY = 1;

  private Native() {}

  /** Loads a libscip and returns its table, or throws {@link UnsatisfiedLinkError}. */
  static native long open(byte[] path);

  /** As {@link #open}, for the libscip behind the loaded library that exports the symbol. */
  static native long openUserOf(byte[] symbol);

  /** As {@link #open}, for the libscip that has created the instance. */
  static native long openOwnerOf(long scip);

  /** Whether this library has created an instance at the address, which may be dangling. */
  static native boolean owns(long api, long scip);

  /** Replaces this process, with one more {@code NAME=value}. Returns only if that fails. */
  static native void execute(byte[] program, byte[] argumentRun, byte[] variable);

  /** The major (0), minor (1) or patch (2) number. */
  static native int version(long api, int part);

  /** Lets {@link #captureErrors} see this library's error messages. */
  static native void routeErrors(long api);

  /** Starts or ends holding back this thread's error messages; the end returns them, if any. */
  static native byte @Nullable [] captureErrors(boolean on);

  /** Whether a SCIP instance is at the address, which may be dangling. */
  static native boolean isLive(long scip);

  /** A new instance, or 0. */
  static native long create(long api, boolean lean, int output);

  static native int free(long api, long scip);

  /**
   * Runs the shell. The reader gets each command that names a file: its words, a line feed, the
   * file.
   */
  static native int shell(
      long api, long scip, int count, byte[] argumentRun, Predicate<byte[]> reader);

  static native int readProb(long api, long scip, byte[] path);

  /** Whether {@link #readProb} crashes in a copy of the process; false if none can be made. */
  static native boolean readerCrashes(long api, long scip, byte[] path);

  /** Replaces the problem. The names are those of the problem, the variables and the rows. */
  static native int load(long api, long scip, FlatMip model, byte @Nullable [] nameRun);

  static native int linearPart(long api, long scip, FlatMip into);

  /** The names as for {@link #load}, then the kind of each constraint that is not linear. */
  static native byte @Nullable [] names(long api, long scip);

  /** The run of the variables' names, in the order of creation, from a position on. */
  static native byte @Nullable [] variableNames(long api, long scip, int first);

  /** Of the best solution, which must exist. The primal bound lags while that is announced. */
  static native double bestObjective(long api, long scip);

  /** Once per instance, before the problem is transformed for {@link #solveListening}. */
  static native int prepareListening(long api, long scip);

  /**
   * Solves the transformed problem, and runs the listener after each new best solution. With {@code
   * all}, also for each node, LP and new row of the LP.
   */
  static native int solveListening(long api, long scip, boolean all, Runnable listener);

  /** Once per instance, before {@link #search}. */
  static native int prepareSearch(long api, long scip);

  /**
   * Solves the transformed problem up to a number of LP iterations. Each new best solution sets the
   * node limit to {@code nodesAfter} further nodes, unless that is negative. RINS runs every {@code
   * rinsPeriod} nodes, if that is positive.
   */
  static native int search(
      long api, long scip, long iterations, int rinsPeriod, DoubleToLongFunction nodesAfter);

  /** A stored solution, 0 being the best, in the order in which the variables were created. */
  static native double @Nullable [] solution(long api, long scip, int position);

  /** Sets or clears the interrupt of an instance of ours and its sub-SCIPs, from any thread. */
  static native void interruptAll(long scip, boolean on);

  static native int setObjectiveLimit(long api, long scip, double limit);

  static native boolean isExact(long api, long scip);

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
  static native long findSeparator(long api, long scip, byte[] name);

  /**
   * Includes a delayed separator for every node, which holds the link until SCIP is freed, and one
   * with "early" after its name for every round.
   */
  static native int includeSeparator(
      long api, long scip, byte[] name, byte[] description, int priority, SeparatorLink link);

  /** Has the link hear of the next node that SCIP branches on. */
  static native void awaitBranching(long separator);

  /** Has the link hear of the next turn of the separator's heuristic. */
  static native void awaitHeuristic(long separator);

  static native long cutsApplied(long api, long separator);

  static native boolean isConcurrent(long api, long scip);

  /** Writes a line to SCIP's log, at normal verbosity unless it is important. */
  static native void say(long api, long scip, boolean important, byte[] line);

  /** Writes a line of the separator's table, while SCIP asks for that. */
  static native void printInTable(long api, long scip, long separator, byte[] line);

  /** Returns one of the kinds in {@link SeparatorLink}. */
  static native int messageHandlerKind(long api, long scip);

  static native void setQuiet(long api, long scip, boolean quiet);

  /**
   * Fills in the variables and the LP's globally valid rows. Returns each variable's basis status,
   * then each row's status and rank.
   */
  static native int @Nullable [] snapshot(long api, long scip, FlatMip into);

  /** The run of the names of the rows that {@link #snapshot} gives. */
  static native byte @Nullable [] rowNames(long api, long scip);

  /** A number for each variable, in their present order, which it keeps through the solve. */
  static native int @Nullable [] variableIds(long api, long scip);

  /** Of all rows in the LP, cuts included. */
  static native long lpNonZeros(long api, long scip);

  /** The positions of the variables that a restart deletes. */
  static native int @Nullable [] relaxationOnly(long api, long scip);

  /** Gives the focus node at least this lower bound, which must be below the cutoff. */
  static native int raiseFocusBound(long api, long scip, double bound);

  /** Declares that no open node has a better solution. */
  static native int cutOffRoot(long api, long scip);

  /**
   * Forces cuts into the LP, and into the pool unless that is 0. Adds them as constraints if the
   * separator is 0. Returns SCIP_CUTOFF if one is infeasible.
   */
  static native int addCuts(
      long api, long scip, long separator, long pool, FlatMip cuts, int rank, boolean removable);

  /** A new cut pool whose cuts never age, or 0. It must be freed before the run ends. */
  static native long poolCreate(long api, long scip);

  /** Offers SCIP the pool's violated cuts. Returns SCIP's result, or a code below 1. */
  static native int poolSeparate(long api, long scip, long pool);

  static native int poolFree(long api, long scip, long pool);

  /** Whether the target has a handler for every constraint, which another thread may run. */
  static native boolean isCopyable(long api, long scip, long target);

  /**
   * Gives the target the parameters, none of them fixed, and the presolved problem with its global
   * bounds. The active variables are created first, in their order.
   */
  static native int copyProblem(long api, long scip, long target);

  /** The addresses of the active variables, or of the original ones in the order of creation. */
  static native long @Nullable [] variables(long api, long scip, boolean original);

  /** Replaces the addresses of original variables by those of their transformed counterparts. */
  static native int transformVariables(long api, long scip, long[] variables);

  /** Writes a row for each original variable, which equals its terms plus its lower side. */
  static native int originalValues(long api, long scip, FlatMip into);

  /** Moves the bounds of original variables inwards, as near to these as their own allow. */
  static native int narrowBounds(
      long api, long scip, long[] variables, double[] lower, double[] upper);

  /** Sets the parameters for a short search that only seeks solutions. */
  static native int lighten(long api, long scip);

  /** Adds cuts on original variables, as constraints that no solution is checked against. */
  static native int addOriginalCuts(long api, long scip, long[] variables, FlatMip cuts);

  /** Includes the constraint handler, and adds its one constraint on original variables. */
  static native int includeLazy(long api, long scip, long[] variables, LazyHandler link);

  /** The address of that handler. */
  static native long findLazy(long api, long scip);

  /**
   * Adds rows on original variables in the course of a solve: as the handler's cuts or, if that is
   * 0, as constraints that define the problem. Returns a result of separation, or a failure's code.
   */
  static native int addLazy(long api, long scip, long handler, long[] variables, FlatMip rows);

  /** The address of the best solution, or 0. */
  static native long bestSolution(long api, long scip);

  /** The values of variables in a solution, or with 0 at the node. */
  static native double @Nullable [] values(long api, long scip, long solution, long[] variables);

  /** Two for each variable: down, then up. NaN stands for one that SCIP has not seen. */
  static native double @Nullable [] pseudocosts(long api, long scip, long[] variables);

  /** Takes those as seen so many times, where SCIP has seen none in this run. */
  static native int suggestPseudocosts(
      long api, long scip, long[] variables, double[] costs, int times);

  /** Gives a solution to a problem that is not transformed. SCIP completes a partial one. */
  static native int addStart(
      long api, long scip, boolean partial, long[] variables, double[] values);

  /**
   * Has SCIP check a solution of the presolved problem, and keep it if good. The variables may be
   * of an earlier run. Their values become those that the solution has, given SCIP's fixings.
   *
   * @param objective gets the solution's value
   */
  static native int trySolution(
      long api, long scip, long separator, long[] variables, double[] values, double[] objective);

  /** A new LP solver, or 0. */
  static native long lpCreate(long api, boolean maximise);

  static native void lpFree(long api, long lpi);

  static native int lpLoad(
      long api, long lpi, FlatMip model, int @Nullable [] variables, int @Nullable [] rows);

  /** Returns one of the codes in {@link LpSolver}. */
  static native int lpSolve(long api, long lpi, boolean presolve);

  /** Safe from another thread. */
  static native void lpInterrupt(long api, long lpi);

  static native int lpSolution(
      long api, long lpi, double[] primal, double[] duals, int[] variables, int[] rows);

  // Each of the rest is the function of SCIP with that name.

  static native int transformProb(long api, long scip);

  static native int freeTransform(long api, long scip);

  static native int freeProb(long api, long scip);

  static native int solve(long api, long scip);

  static native int interruptSolve(long api, long scip);

  static native boolean isSolveInterrupted(long api, long scip);

  static native boolean pressedCtrlC(long api, long scip);

  static native boolean isStopped(long api, long scip);

  static native int getStage(long api, long scip);

  static native int getStatus(long api, long scip);

  static native int getNSols(long api, long scip);

  static native int getNRuns(long api, long scip);

  static native int getNActivePricers(long api, long scip);

  static native int getNActiveBenders(long api, long scip);

  static native boolean isReoptEnabled(long api, long scip);

  static native int getNNodesLeft(long api, long scip);

  static native int getObjsense(long api, long scip);

  static native long getNNodes(long api, long scip);

  static native double getOrigObjoffset(long api, long scip);

  static native double getTransObjoffset(long api, long scip);

  static native double getTransObjscale(long api, long scip);

  static native double getFirstLPDualboundRoot(long api, long scip);

  static native int getLPSolstat(long api, long scip);

  static native int getNLPBranchCands(long api, long scip);

  static native int getDepth(long api, long scip);

  static native int getEffectiveRootDepth(long api, long scip);

  static native int getNLPRows(long api, long scip);

  static native int getNVars(long api, long scip);

  static native int getNCheckConss(long api, long scip);

  static native int restartSolve(long api, long scip);

  static native long getNNZs(long api, long scip);

  static native long getNStrongbranchLPIterations(long api, long scip);

  static native double getLowerbound(long api, long scip);

  static native double getUpperbound(long api, long scip);

  static native double getPrimalDualIntegral(long api, long scip);

  static native long getNTotalNodes(long api, long scip);

  static native long getNLPIterations(long api, long scip);

  static native long getMemTotal(long api, long scip);

  static native long getMemExternEstim(long api, long scip);

  static native double infinity(long api, long scip);

  static native double epsilon(long api, long scip);

  static native double getPrimalbound(long api, long scip);

  static native double getDualbound(long api, long scip);

  static native double getDualboundRoot(long api, long scip);

  static native double getCutoffbound(long api, long scip);

  static native double getLPObjval(long api, long scip);

  static native double getSolvingTime(long api, long scip);
}
