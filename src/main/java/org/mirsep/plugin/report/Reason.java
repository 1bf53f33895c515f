package org.mirsep.plugin.report;

/** Why the separator is not searching, or why SCIP has no cut of it. */
public enum Reason {
  OFF("it is switched off", false),
  EXACT("SCIP is in exact mode, and takes no floating-point cuts", true),
  CONCURRENT("concurrent solvers cannot call into Java", true),
  PRICER("a pricer is active, and cuts have no coefficients for its new variables", true),
  REOPTIMISATION("SCIP reoptimises, and cuts for one objective may be wrong for the next", true),
  COUNTING("SCIP counts solutions, for which a bound is of no use", true),
  MEMORY("too little of SCIP's memory limit is left", true),
  HEAP("the Java heap is too small for the search; -Xmx sets its size", true),
  FAILED("the search failed", false),
  NO_ROUND("SCIP ended without asking it to cut off a fractional LP solution", false),
  NO_BUDGET("its parameters or the time limit leave it no time", false),
  EASY("SCIP ended before a search was worth starting; effort=1 always searches", false),
  OUT_OF_TIME("the search's time ran out", false),
  INTERRUPTED("the search was interrupted", false),
  NONE_FOUND("the search found none that raise the bound", false),
  TOO_DEAR("those found would have cost SCIP more than they gain", false),
  ROUND_LIMIT("the search reached its limit of rounds", false),
  EXHAUSTED("the search found no more cuts that raise the bound", false),
  SHARE_SPENT("the search had used the share of the time that its gains earned", false),
  SOLVE_ENDED("the solve ended", false),
  COPY_ENDED("the copy ended without a proof that SCIP could use", false),
  COPY_OUTDATED("SCIP got a constraint or a variable that the copy lacks", false),
  RACE_WON("the copy's bound closed the gap", false),
  GAP_CLOSED("the closure's bound closed the gap", false);

  public final String text;

  /** Whether it keeps the separator out, which the log tells at once. */
  public final boolean obstacle;

  Reason(String text, boolean obstacle) {
    this.text = text;
    this.obstacle = obstacle;
  }
}
