package org.mirsep.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.mirsep.backend.Basis;
import org.mirsep.model.ReducedSupport;

/** One point under separation, and what the threads that work on it share. Thread-safe. */
public final class Target {
  private final ReducedSupport support;
  private final Optional<Basis> basis;
  private final SplitPool.Agenda agenda;
  private final Set<Long> tried = ConcurrentHashMap.newKeySet();
  private final AtomicIntegerArray steps = new AtomicIntegerArray(SourceKind.values().length);
  private final List<FoundCut> cuts = new ArrayList<>();
  private final double slack;
  private int found;
  private volatile boolean inClosure;

  /** Takes a basis of the model's own LP, if the point is its solution. */
  public Target(ReducedSupport support, Optional<Basis> basis, SplitPool pool, double slack) {
    this.slack = slack;
    agenda = pool.agenda(support);
    this.support = support;
    this.basis = basis;
  }

  public ReducedSupport support() {
    return support;
  }

  double slack() {
    return slack;
  }

  SplitPool.Agenda agenda() {
    return agenda;
  }

  /** The operations that went into setting up the target. */
  public long work() {
    return agenda.work() + 10L * support.system().entries() + 15L * support.rows().nonZeros();
  }

  Optional<Basis> basis() {
    return basis;
  }

  /** Numbers a source's steps at this point from zero, across threads. */
  @SuppressWarnings("EnumOrdinal") // A dense index within one process.
  int nextStep(SourceKind source) {
    return steps.getAndIncrement(source.ordinal());
  }

  /** Whether a fingerprint is new at this point. */
  boolean isNew(long fingerprint) {
    return tried.add(fingerprint);
  }

  synchronized void add(FoundCut cut) {
    cuts.add(cut);
    found++;
  }

  /** How many cuts were found, taken or not. */
  public synchronized int found() {
    return found;
  }

  /** The cuts found since the last call. */
  public synchronized List<FoundCut> take() {
    List<FoundCut> taken = List.copyOf(cuts);
    cuts.clear();
    return taken;
  }

  void markInClosure() {
    inClosure = true;
  }

  /** Whether the unrestricted APPX-MIR-SEP was solved here, and has no violated cut. */
  public boolean isInClosure() {
    return inClosure;
  }
}
