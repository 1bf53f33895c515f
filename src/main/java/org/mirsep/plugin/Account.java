package org.mirsep.plugin;

import java.util.Optional;
import org.mirsep.scip.FocusNode;

/** What the separator has done in a solve. SCIP's thread writes, and any thread may read. */
final class Account {
  private long calls;
  private long cuts;
  private long constraints;
  private double seconds;
  private Idle idle = Idle.NO_ROUND;

  /** Why SCIP has no cut so far. */
  enum Idle {
    OFF("it is switched off", false),
    EXACT("SCIP is in exact mode, and takes no floating-point cuts", true),
    CONCURRENT("concurrent solvers cannot call into Java", true),
    PRICER("a pricer is active, and cuts have no coefficients for its new variables", true),
    MEMORY("too little of SCIP's memory limit is left", true),
    NO_ROUND("SCIP ended without asking it to cut off a fractional LP solution", false),
    NO_BUDGET("its parameters or the time limit leave it no time", false),
    EASY("SCIP ended before a search was worth starting; effort=1 always searches", false),
    NONE_FOUND("the search found none that raise the bound", false),
    TOO_DEAR("those found would have cost SCIP more than they gain", false);

    final String reason;

    /** Whether the log tells of it at once, and not only at the end. */
    final boolean obstacle;

    Idle(String reason, boolean obstacle) {
      this.reason = reason;
      this.obstacle = obstacle;
    }
  }

  synchronized void called() {
    idle = calls++ == 0 ? Idle.NONE_FOUND : idle;
  }

  synchronized void spent(double further) {
    seconds += further;
  }

  /** Notes cuts that SCIP got as rows, whose use it counts, or as constraints. */
  synchronized void handed(int count, boolean asConstraints) {
    cuts += count;
    constraints += asConstraints ? count : 0;
  }

  /** Once the search has run, only what it has found can be the reason. */
  synchronized void explain(Idle why) {
    if (calls == 0 || why == Idle.TOO_DEAR) {
      idle = why;
    }
  }

  /** Whether a search has the memory and any time; if not, that becomes the reason. */
  boolean admits(FocusNode node, double secondsAllowed) {
    boolean fits = node.megabytesLeft() >= Policy.megabytes(node.counts().nonZeros());
    if (!fits || secondsAllowed <= 0) {
      explain(fits ? Idle.NO_BUDGET : Idle.MEMORY);
    }
    return fits && secondsAllowed > 0;
  }

  synchronized Idle idle() {
    return idle;
  }

  synchronized double seconds() {
    return seconds;
  }

  synchronized Plugin.Tally tally(long rowsApplied) {
    Optional<String> reason = cuts > 0 ? Optional.empty() : Optional.of(idle.reason);
    return new Plugin.Tally(calls, cuts, rowsApplied + constraints, seconds, reason);
  }
}
