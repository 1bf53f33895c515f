package org.mirsep.scip.callback;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.Inequality;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.FlatMip;
import org.mirsep.scip.Native;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.StoredSolutions;
import org.mirsep.scip.host.Variables;

/**
 * One call of a user's callback: what it may ask, and what it has answered. Variables are the
 * original ones, by position. SCIP gets the answers only after the call, so a callback never
 * changes SCIP. For the thread that solves, except that any thread may add rows.
 */
public final class Call {
  private final Host host;
  private final Variables variables;
  private final double[] point;
  private final boolean atNode;
  private final Thread owner = Thread.currentThread();
  private final List<Inequality> rows = new ArrayList<>();
  private final List<SparseVector> offers = new ArrayList<>();
  private double @Nullable [] incumbent;
  private OptionalDouble incumbentObjective = OptionalDouble.empty();
  private volatile boolean ended;

  /** Unless it is {@code atNode}, the point comes from a heuristic or a start. */
  Call(Host host, Variables variables, double[] point, boolean atNode) {
    this.host = host;
    this.variables = variables;
    this.point = point;
    this.atNode = atNode;
  }

  /** The only method that a caller from outside may use first: the others trust their caller. */
  public Call checked() {
    requireOpen();
    if (!owner.equals(Thread.currentThread())) {
      throw new IllegalStateException("only the thread that runs a callback may use its context");
    }
    return this;
  }

  private void requireOpen() {
    if (ended) {
      throw new IllegalStateException("the callback that got this context has ended");
    }
  }

  synchronized void end() {
    ended = true;
  }

  public Variables variables() {
    return variables;
  }

  public double value(int variable) {
    return point[variable];
  }

  /** At the node, or without one in the whole tree. */
  public double bound(int variable, boolean upper) {
    return widened(Native.bound(host.api(), variables.addresses()[variable], upper, atNode));
  }

  /** -1 without a node. */
  public int depth() {
    return atNode ? Native.getDepth(host.api(), host.pointer()) : -1;
  }

  /** 0 without a node. */
  public long nodeNumber() {
    return atNode ? Native.focusNumber(host.api(), host.pointer()) : 0;
  }

  public OptionalDouble incumbentObjective() {
    if (incumbentObjective.isEmpty() && hasIncumbent()) {
      incumbentObjective = OptionalDouble.of(new StoredSolutions(host).get(0).objective());
    }
    return incumbentObjective;
  }

  public double incumbentValue(int variable) {
    if (incumbent == null) {
      if (!hasIncumbent()) {
        throw new IllegalStateException("there is no incumbent yet");
      }
      incumbent = variables.best(host).orElseThrow();
    }
    return widened(incumbent[variable]);
  }

  /** What SCIP stores before it transforms the problem is not checked yet. */
  private boolean hasIncumbent() {
    return Native.getStage(host.api(), host.pointer()) > Native.STAGE_PROBLEM
        && Native.getNSols(host.api(), host.pointer()) > 0;
  }

  private double widened(double number) {
    return FlatMip.widen(number, Native.infinity(host.api(), host.pointer()));
  }

  /** Either side may be infinite. */
  public synchronized void addRow(double lower, SparseVector terms, double upper) {
    requireOpen();
    rows.addAll(UserRows.sides(lower, terms, upper));
  }

  /** Each finite side of the rows so far. */
  public synchronized List<Inequality> rows() {
    return List.copyOf(rows);
  }

  public void offer(SparseVector solution) {
    offers.add(solution);
  }

  List<SparseVector> offers() {
    return offers;
  }
}
