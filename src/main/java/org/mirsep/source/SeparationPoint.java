package org.mirsep.source;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.mirsep.cost.SourceCost;
import org.mirsep.model.Basis;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.SparseVector;

/** One point under separation, and what the threads that work on it share. Thread-safe. */
public final class SeparationPoint {
  private static final int REFINEMENTS = 2;

  private final ReducedSupport support;
  private final Optional<Basis> basis;
  private final SplitPool pool;
  private final SplitPool.Agenda agenda;
  private final Set<Long> tried = ConcurrentHashMap.newKeySet();
  private final AtomicIntegerArray steps = new AtomicIntegerArray(SourceKind.values().length);
  private final SplitRows rows;
  private final double slack;
  private final AtomicInteger found = new AtomicInteger();
  private volatile boolean inClosure;

  /**
   * Orders the pool's splits for the point.
   *
   * @param basis of the model's own LP, if the point is its solution
   * @param slack the least for a row in a {@link SplitLp}
   */
  public SeparationPoint(
      SeparationContext context,
      ReducedSupport support,
      Optional<Basis> basis,
      SplitPool pool,
      double slack) {
    this.slack = slack;
    this.pool = pool;
    rows = SplitRows.of(support, context.variableScales(), slack);
    agenda = pool.agenda(support);
    this.support = support;
    this.basis = basis;
  }

  public ReducedSupport support() {
    return support;
  }

  /** How often the split that rounding suggests goes through the split LP in its turn. */
  int refinements() {
    return slack == 0 ? REFINEMENTS : 0;
  }

  SplitRows rows() {
    return rows;
  }

  public SplitPool.Agenda agenda() {
    return agenda;
  }

  /** Enters a split over all variables in the pool, for later points. */
  public void suggest(SparseVector split, SparseVector hint) {
    pool.suggest(split, hint);
  }

  /** The operations that went into setting up the point. */
  public long work() {
    return agenda.work()
        + rows.work()
        + SourceCost.setUpPoint(support.system().entries(), support.rows().nonZeros());
  }

  public Optional<Basis> basis() {
    return basis;
  }

  /** Numbers a source's steps at this point from zero, across threads. */
  @SuppressWarnings("EnumOrdinal") // A dense index within one process.
  public int nextStep(SourceKind source) {
    return steps.getAndIncrement(source.ordinal());
  }

  /** Whether a fingerprint is new at this point. */
  boolean isNew(long fingerprint) {
    return tried.add(fingerprint);
  }

  void countCut() {
    found.incrementAndGet();
  }

  /** How many cuts were found here. */
  public int found() {
    return found.get();
  }

  public void markInClosure() {
    inClosure = true;
  }

  /** Whether the unrestricted APPX-MIR-SEP was solved here, and has no violated cut. */
  public boolean isInClosure() {
    return inClosure;
  }
}
