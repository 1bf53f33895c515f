package org.mirsep.scip.host;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mirsep.scip.Calls;
import org.mirsep.scip.Native;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.load.ScipLibrary;

/** A SCIP instance, ours, JSCIPOpt's or a native program's, as the home of one separator. */
public final class Host {
  private static final int STATUS_UNKNOWN = 0;
  private static final String COUNTING = "constraints/countsols/active";

  /** Who calls SCIP, which decides how a failure of the separator gets there. */
  public enum Caller {
    /** Asks with {@link #rethrow}. */
    OWN,
    /** Gets an exception from its native method. */
    JSCIPOPT,
    /** Gets SCIP_ERROR, and may then ask with {@link #rethrow}. */
    NATIVE
  }

  /** What a native program's binding hears, on the thread that calls SCIP. */
  public interface Observer {
    /** A callback of the separator begins. */
    void entered();

    void failed(Throwable cause);

    void freed();
  }

  private final ScipLibrary library;
  private final Caller caller;
  private final Parameters parameters;
  private final Failures failures;
  private final Restarts restarts = new Restarts(this);
  private final StatisticsReset statisticsReset = new StatisticsReset(this);
  private final Heartbeat heartbeat = new Heartbeat();
  private volatile long scip;
  private volatile boolean inOwnCall;
  private volatile @Nullable SeparatorLink link;
  private volatile @Nullable Observer observer;
  private long separator;
  private long pool;
  private long appliedWhenFreed;

  public Host(ScipLibrary library, long scip, Caller caller) {
    if (caller != Caller.OWN && !Native.owns(library.api(), scip)) {
      throw new IllegalStateException(
          "this instance does not belong to the loaded SCIP " + library.version());
    }
    this.library = library;
    this.scip = scip;
    this.caller = caller;
    parameters = new Parameters(library.api(), this::pointer);
    failures = new Failures(this, caller);
  }

  /**
   * The instance of a native program, in the libscip that has created it. A failure of the
   * separator ends SCIPsolve with SCIP_ERROR, and {@link #rethrow} then has its cause.
   *
   * @throws IllegalStateException if no instance of a supported SCIP is at the address
   */
  public static Host ofNative(long address) {
    return new Host(ScipLibrary.ownerOf(address), address, Caller.NATIVE);
  }

  /**
   * Includes a separator.
   *
   * @throws IllegalStateException if SCIP has one of that name, or has begun to solve
   */
  public synchronized void include(String name, String description, int priority, Separator calls) {
    if (link != null || Native.findSeparator(api(), pointer(), Calls.text(name)) != 0) {
      throw new IllegalStateException(name + " is already included in this SCIP");
    }
    requireUnsolved("a separator must be included");
    SeparatorLink newLink = new SeparatorLink(this, calls, caller);
    Calls.check(
        "include " + name,
        Native.includeSeparator(
            api(), scip, Calls.text(name), Calls.text(description), priority, newLink));
    separator = Native.findSeparator(api(), scip, Calls.text(name));
    link = newLink;
  }

  /** The subject says what cannot be done later. */
  public void requireUnsolved(String subject) {
    if (Native.getStage(api(), pointer()) > Native.STAGE_PROBLEM) {
      throw new IllegalStateException(subject + " before SCIP begins to solve");
    }
  }

  /** The same, where SCIP must also have a problem, which a failed reading takes away. */
  public void requireProblem(String subject) {
    requireUnsolved(subject);
    if (Native.getStage(api(), pointer()) < Native.STAGE_PROBLEM) {
      throw new IllegalStateException(subject + " when SCIP has a problem");
    }
  }

  public void observe(Observer newObserver) {
    observer = newObserver;
  }

  void tell(Consumer<Observer> news) {
    Observer current = observer;
    if (current != null) {
      news.accept(current);
    }
  }

  public ScipLibrary library() {
    return library;
  }

  public Parameters parameters() {
    return parameters;
  }

  /** Whether SCIP solves in rational arithmetic, and so calls no floating-point separator. */
  public boolean isExact() {
    return Native.isExact(api(), pointer());
  }

  /** Whether copies of this instance solve it, which have no separator. For a run under way. */
  public boolean isConcurrent() {
    return Native.isConcurrent(api(), pointer());
  }

  /** Whether SCIP keeps its tree and constraints for a solve with another objective. */
  public boolean isReoptimising() {
    return Native.isReoptEnabled(api(), pointer());
  }

  /** Whether SCIP counts solutions, and seeks no optimum. */
  public boolean isCounting() {
    return parameters.has(COUNTING) && parameters.number(COUNTING) != 0;
  }

  /**
   * Whether SCIP has neither finished nor met a limit, an interrupt or an error. For any thread,
   * until the solve is discarded: the status is the one thing that SCIP gives in every stage.
   */
  public boolean isSolving() {
    long instance = scip;
    return instance != 0
        && Native.getStatus(api(), instance) == STATUS_UNKNOWN
        && (inOwnCall || heartbeat.isAlive());
  }

  /** Writes a line to SCIP's log, even if that is kept minimal. */
  public void say(String line) {
    Native.say(api(), pointer(), true, Calls.text(line));
  }

  /** Writes a line to SCIP's log at normal verbosity. */
  public void mention(String line) {
    Native.say(api(), pointer(), false, Calls.text(line));
  }

  void printInTable(String line) {
    Native.printInTable(api(), pointer(), separator(), Calls.text(line));
  }

  StatisticsReset statisticsReset() {
    return statisticsReset;
  }

  Heartbeat heartbeat() {
    return heartbeat;
  }

  Restarts restarts() {
    return restarts;
  }

  /** The separator's own cut pool in this run, or 0. */
  long pool() {
    return pool;
  }

  long openPool() {
    if (pool == 0) {
      pool = Native.poolCreate(api(), pointer());
    }
    return pool;
  }

  void freePool() {
    long freed = pool;
    pool = 0;
    if (freed != 0) {
      Calls.check("free a cut pool", Native.poolFree(api(), pointer(), freed));
    }
  }

  /** SCIP's count of the separator's cuts that entered the LP. For any thread, at any time. */
  public synchronized long cutsApplied() {
    return scip == 0 || separator == 0 ? appliedWhenFreed : Native.cutsApplied(api(), separator);
  }

  public Failures failures() {
    return failures;
  }

  /** Throws the failure of the separator or a callback, unless that has been thrown already. */
  public void rethrow() {
    failures.rethrow();
  }

  /** We call SCIP ourselves, and will say when it has returned. */
  public void called() {
    inOwnCall = true;
  }

  /** Tells the separator that SCIP has returned. */
  public void paused() {
    inOwnCall = false;
    SeparatorLink current = link;
    if (current != null) {
      current.pause();
    }
  }

  public synchronized void freed() {
    appliedWhenFreed = cutsApplied();
    scip = 0;
    tell(Observer::freed);
  }

  public long api() {
    return library.api();
  }

  synchronized long separator() {
    return separator;
  }

  public long pointer() {
    if (scip == 0) {
      throw new IllegalStateException("this SCIP instance is freed");
    }
    return scip;
  }
}
