package org.mirsep.scip;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mirsep.model.Basis;
import org.mirsep.model.Inequality;
import org.mirsep.model.MatrixBuilder;
import org.mirsep.model.Mip;
import org.mirsep.model.SparseVector;

/**
 * SCIP's root node during one call of a separator. Objective values are those of the presolved
 * problem, which is minimised and has no constant.
 */
public final class RootNode {
  private static final int LP_OPTIMAL = 1;
  private static final double MEBIBYTE = 1 << 20;
  private static final int CPU_CLOCK = 1;

  /**
   * The LP's columns with their global bounds, and its globally valid rows.
   *
   * @param ranks by row: 0 for a row of the presolved model, at least 1 for a cut
   * @param basis that of the current LP solution, as far as these rows go
   */
  public record Snapshot(Mip lp, int[] ranks, Basis basis) {}

  private final Host host;
  private final long api;
  private boolean left;
  private boolean interrupted;

  RootNode(Host host) {
    this.host = host;
    api = host.api();
  }

  /** Counts from 1, and grows with each restart. */
  public int run() {
    return Native.getNRuns(api, scip());
  }

  /** Whether variables may still be priced in, for which no cut would have coefficients. */
  public boolean hasPricers() {
    return Native.getNActivePricers(api, scip()) > 0;
  }

  /** Whether the LP has all columns and a fractional optimum, and SCIP has reached no limit. */
  public boolean isSeparable() {
    return !Native.isStopped(api, scip())
        && Native.getLPSolstat(api, scip()) == LP_OPTIMAL
        && Native.allColsInLP(api, scip())
        && Native.getNLPBranchCands(api, scip()) > 0;
  }

  public double lpBound() {
    return Native.getLPObjval(api, scip());
  }

  /** The bound that would end the solve; infinite without a solution. */
  public double cutoff() {
    return FlatMip.widen(Native.getCutoffbound(api, scip()), Native.infinity(api, scip()));
  }

  /** Over all runs. */
  public long lpIterations() {
    return Native.getNLPIterations(api, scip());
  }

  /** The wall time in which so many busy threads reach SCIP's time limit; possibly infinite. */
  public double secondsLeft(int threads) {
    double limit = host.parameters().number("limits/time");
    double seconds =
        FlatMip.widen(limit, Native.infinity(api, scip())) - Native.getSolvingTime(api, scip());
    // The CPU clock also counts the JVM's compiler thread.
    return host.parameters().number("timing/clocktype") == CPU_CLOCK
        ? seconds / (threads + 1)
        : seconds;
  }

  /** What remains of SCIP's memory limit. */
  public double megabytesLeft() {
    long used = Native.getMemTotal(api, scip()) + Native.getMemExternEstim(api, scip());
    return host.parameters().number("limits/memory") - used / MEBIBYTE;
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
    int[] codes = Native.snapshot(api, scip(), flat);
    if (codes == null) {
      throw new ScipException("SCIP could not copy its LP: out of memory");
    }
    Mip lp = flat.toMip(Native.infinity(api, scip()));
    int n = lp.variableCount();
    int[] statuses = IntStream.range(0, lp.rowCount()).map(i -> codes[n + 2 * i]).toArray();
    int[] ranks = IntStream.range(0, lp.rowCount()).map(i -> codes[n + 2 * i + 1]).toArray();
    return new Snapshot(lp, ranks, new Basis(Arrays.copyOf(codes, n), statuses));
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

  /**
   * Forces global cuts into the LP, past SCIP's selection, and into its cut pool.
   *
   * @param lp the snapshot's, whose variables the cuts use
   * @param removable whether SCIP may drop a cut that has long been slack
   */
  public Separator.Result add(Mip lp, List<Inequality> cuts, int rank, boolean removable) {
    if (cuts.isEmpty()) {
      return Separator.Result.DID_NOT_FIND;
    }
    double[] none = SparseVector.EMPTY.value();
    Mip.Rows noRows = new Mip.Rows(new MatrixBuilder().build(lp.variableCount()), none, none);
    FlatMip flat = FlatMip.of(new Mip(lp.objective(), lp.variables(), noRows).withRows(cuts));
    int code = Native.addCuts(api, scip(), host.separator(), flat, rank, removable);
    if (code == Separator.Result.CUTOFF.code) {
      return Separator.Result.CUTOFF;
    }
    Calls.check("add cuts", code);
    return Separator.Result.SEPARATED;
  }

  synchronized void leave() {
    left = true;
  }

  private synchronized long scip() {
    if (left) {
      throw new IllegalStateException("the separator's call has ended");
    }
    return host.pointer();
  }
}
