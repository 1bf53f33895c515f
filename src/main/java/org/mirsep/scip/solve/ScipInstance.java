package org.mirsep.scip.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.scip.Calls;
import org.mirsep.scip.FlatMip;
import org.mirsep.scip.Native;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.Watch;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.StoredSolutions;
import org.mirsep.scip.host.Variables;
import org.mirsep.scip.load.ScipLibrary;

/**
 * A SCIP instance of our own, for one thread at a time. A call after {@link #close}, or at a stage
 * that SCIP does not allow, is an {@link IllegalStateException}; a failure in SCIP is a {@link
 * ScipException} with SCIP's message.
 */
public final class ScipInstance implements AutoCloseable {
  /** Where SCIP's log goes. */
  public enum Output {
    NONE,
    STDERR,
    STDOUT
  }

  /**
   * The figures of a solve. Bounds are in the problem's sense; a missing one is infinite. {@code
   * lpBound} is that of the first LP after presolving.
   */
  public record Outcome(
      ScipStatus status,
      double primalBound,
      double dualBound,
      double rootBound,
      double lpBound,
      long nodes,
      long iterations,
      int solutions,
      double primalDualIntegral) {
    /** The same solutions, with another end and without any bound. */
    public Outcome unproved(ScipStatus end, double primal, double noBound) {
      return new Outcome(
          end, primal, noBound, noBound, noBound, nodes, iterations, solutions, primalDualIntegral);
    }

    /** With another figure for the primal bound, and for the dual bounds that had reached it. */
    public Outcome revalued(double primal) {
      double dual = dualBound == primalBound ? primal : dualBound;
      double root = rootBound == primalBound ? primal : rootBound;
      return new Outcome(
          status, primal, dual, root, lpBound, nodes, iterations, solutions, primalDualIntegral);
    }

    /** Of a solve that was given up before its search began. */
    public static Outcome early(ScipStatus status, Optional<Incumbent> best) {
      double unknown = Double.POSITIVE_INFINITY;
      return new Outcome(
          status,
          best.map(Incumbent::objective).orElse(unknown),
          unknown,
          unknown,
          unknown,
          0,
          0,
          best.isPresent() ? 1 : 0,
          unknown);
    }
  }

  private static final String TIME_LIMIT = "limits/time";

  private final ScipLibrary library;
  private final long api;
  private final Parameters parameters;
  private final Host host;
  private long scip;

  /** One that SCIP's own clock cannot keep. */
  private Stop deadline = Stop.never();

  /** One with SCIP's default plugins, which leaves Ctrl-C to the JVM. */
  public static ScipInstance create(ScipLibrary library, Output output) {
    return new ScipInstance(library, false, output);
  }

  /** A silent one with only the plugins that tiny MIPs need. */
  public static ScipInstance lean(ScipLibrary library) {
    return new ScipInstance(library, true, Output.NONE);
  }

  private ScipInstance(ScipLibrary library, boolean lean, Output output) {
    this.library = library;
    api = library.api();
    scip = Native.create(api, lean, output.ordinal());
    if (scip == 0) {
      throw new ScipException("SCIP could not create an instance");
    }
    parameters = new Parameters(api, this::pointer);
    parameters.set("misc/catchctrlc", false);
    host = new Host(library, scip, Host.Caller.OWN);
  }

  public Parameters parameters() {
    return parameters;
  }

  /** Reads a problem with the reader for the file's extension, trusting that reader. */
  public void read(Path file) {
    byte[] path = Calls.platformText(file.toString());
    Calls.run("read the model", () -> Native.readProb(api, pointer(), path));
  }

  /**
   * Whether {@link #read} would crash the process on this thread, as a trial in a copy of the
   * process shows. The thread needs a stack of 1 MiB or more.
   */
  public boolean readerCrashesOn(Path file) {
    return Native.readerCrashes(api, pointer(), Calls.platformText(file.toString()));
  }

  /** Replaces the problem by one without names. */
  public void load(Mip model) {
    FlatMip flat = FlatMip.of(model);
    Calls.run("load the model", () -> Native.load(api, pointer(), flat, null));
  }

  /** Replaces the problem. */
  public void load(Mip model, String name, List<String> variableNames, List<String> rowNames) {
    if (variableNames.size() != model.variableCount() || rowNames.size() != model.rowCount()) {
      throw new IllegalArgumentException("every variable and row needs one name");
    }
    List<String> names = new ArrayList<>(List.of(name));
    names.addAll(variableNames);
    names.addAll(rowNames);
    FlatMip flat = FlatMip.of(model);
    byte[] run = Calls.text(Calls.run(names));
    Calls.run("load the model", () -> Native.load(api, pointer(), flat, run));
  }

  /** The linear part of the original problem, with the variables in the order of creation. */
  public LinearPart linearPart() {
    return linearPart(api, from(Native.STAGE_PROBLEM));
  }

  /**
   * The same for a native program's instance. Solving changes the bounds of the original variables,
   * so it must not have begun.
   */
  public static LinearPart linearPartAt(long address) {
    long api = ScipLibrary.ownerOf(address).api();
    if (Native.getStage(api, address) != Native.STAGE_PROBLEM) {
      throw new IllegalArgumentException(
          "SCIP has no problem, or has begun to solve it; call freeTransform() after a solve");
    }
    return linearPart(api, address);
  }

  private static LinearPart linearPart(long api, long scip) {
    FlatMip flat = new FlatMip();
    Calls.run("list the model", () -> Native.linearPart(api, scip, flat));
    Mip mip = flat.toMip(Native.infinity(api, scip));
    byte[] run = Native.names(api, scip);
    if (run == null) {
      throw new ScipException("SCIP could not list the model's names: out of memory");
    }
    List<String> names = List.of(Calls.text(run).split("\0", -1));
    int firstRow = 1 + mip.variableCount();
    int firstKind = firstRow + mip.rowCount();
    Map<String, Integer> leftOut = new TreeMap<>();
    names.subList(firstKind, names.size() - 1).forEach(k -> leftOut.merge(k, 1, Integer::sum));
    return new LinearPart(
        mip, names.get(0), names.subList(1, firstRow), names.subList(firstRow, firstKind), leftOut);
  }

  /** The best solution, with the names of the variables from a position on. */
  public Optional<Incumbent> incumbent(int firstNamed) {
    if (solutions().count() == 0) {
      return Optional.empty();
    }
    StoredSolutions.Solution best = solutions().get(0);
    return Optional.of(new Incumbent(best.objective(), best.values(), variableNames(firstNamed)));
  }

  /** For use until the solve is discarded. */
  public StoredSolutions solutions() {
    from(Native.STAGE_TRANSFORMED);
    return new StoredSolutions(host);
  }

  private List<String> variableNames(int first) {
    byte[] run = Native.variableNames(api, from(Native.STAGE_PROBLEM), Math.max(0, first));
    if (run == null) {
      throw new ScipException("SCIP could not list the model's names: out of memory");
    }
    List<String> names = List.of(Calls.text(run).split("\0", -1));
    return names.subList(0, names.size() - 1);
  }

  /** Keeps the first variables within a distance of zero, as far as their own bounds allow. */
  public void confine(int count, double distance) {
    untransformed();
    double[] upper = new double[count];
    Arrays.fill(upper, distance);
    Variables.original(host)
        .first(count)
        .narrow(host, Arrays.stream(upper).map(x -> -x).toArray(), upper);
  }

  /**
   * Has the first solve end by a deadline in wall time. The problem is transformed first, which
   * SCIP's clock would leave out.
   */
  public void endBy(Stop wallDeadline) {
    transform();
    if (parameters.countsCpuTime()) {
      deadline = wallDeadline;
    } else if (wallDeadline.remaining() < parameters.number(TIME_LIMIT)) {
      parameters.set(TIME_LIMIT, wallDeadline.remaining());
    }
  }

  private void transform() {
    Calls.run("transform the model", () -> Native.transformProb(api, from(Native.STAGE_PROBLEM)));
  }

  /** Solves, or resumes solving. A requested stop shows as an interrupt. */
  public Outcome solve(Stop stop) {
    return solve(stop, () -> Native.solve(api, scip));
  }

  public Outcome solve(Stop stop, IntSupplier call) {
    transform();
    Native.interruptAll(scip, false);
    host.called();
    try {
      Stop either = stop.or(() -> deadline.remaining() == 0);
      Calls.run("solve", () -> Watch.during(call, either, () -> Native.interruptAll(scip, true)));
    } finally {
      host.paused();
      host.rethrow();
    }
    return outcome();
  }

  /** The figures so far, also after a failed solve. */
  public Outcome outcome() {
    double infinity = Native.infinity(api, from(Native.STAGE_TRANSFORMED));
    double dualBound = FlatMip.widen(Native.getDualbound(api, scip), infinity);
    // SCIP has no figures of the root or the LP before it has begun to presolve.
    boolean begun = Native.getStage(api, scip) >= Native.STAGE_PRESOLVING;
    double rootBound =
        begun ? FlatMip.widen(Native.getDualboundRoot(api, scip), infinity) : dualBound;
    boolean stillAtRoot = Native.getNTotalNodes(api, scip) <= Native.getNRuns(api, scip);
    return new Outcome(
        status(),
        FlatMip.widen(Native.getPrimalbound(api, scip), infinity),
        dualBound,
        stillAtRoot || Double.isInfinite(rootBound) ? dualBound : rootBound,
        begun
            ? FlatMip.widen(Native.getFirstLPDualboundRoot(api, scip), infinity)
            : Double.POSITIVE_INFINITY,
        Native.getNTotalNodes(api, scip),
        begun ? Native.getNLPIterations(api, scip) : 0,
        Native.getNSols(api, scip),
        Native.getPrimalDualIntegral(api, scip));
  }

  /** The figures of a finished solve, with the best solution's own value. */
  public Outcome revalued(Outcome end) {
    boolean fromBest = end.solutions() > 0 && solutions().scipsObjective(0) == end.primalBound();
    return fromBest ? end.revalued(solutions().get(0).objective()) : end;
  }

  /**
   * Runs SCIP's shell on standard input and output, with its own handling of Ctrl-C.
   *
   * @param reader if the output is {@code STDOUT}, gets each command that names a file, as its
   *     words, a line feed and the file. It carries out those that read, and returns whether it has
   *     succeeded or, for those that write, whether SCIP may
   * @return whether the last solve was left interrupted
   */
  public boolean shell(List<String> programAndArguments, Predicate<String> reader) {
    return shell(programAndArguments, reader, false);
  }

  /** The same; if {@code endsLog}, the separator adds nothing to the log after the shell. */
  public boolean shell(
      List<String> programAndArguments, Predicate<String> reader, boolean endsLog) {
    parameters.set("misc/catchctrlc", true);
    byte[] run = Calls.platformText(Calls.run(programAndArguments));
    host.called();
    int code =
        Native.shell(
            api,
            pointer(),
            programAndArguments.size(),
            run,
            file -> reader.test(Calls.platformText(file)));
    if (endsLog) {
      parameters.set("display/verblevel", 0);
    }
    host.paused();
    host.rethrow();
    Calls.check("finish", code);
    return Native.getStage(api, scip) >= Native.STAGE_TRANSFORMED
        && status() == ScipStatus.USERINTERRUPT;
  }

  public void freeProblem() {
    Calls.run("free the problem", () -> Native.freeProb(api, pointer()));
  }

  private ScipStatus status() {
    ScipStatus status = ScipStatus.of(Native.getStatus(api, scip), library.majorVersion());
    return status == ScipStatus.USERINTERRUPT && deadline.remaining() == 0
        ? ScipStatus.TIMELIMIT
        : status;
  }

  /** This instance as a separator sees it. */
  public Host host() {
    pointer();
    return host;
  }

  /** Discards the solve and keeps the problem. */
  public void freeTransform() {
    Calls.run("discard the solve", () -> Native.freeTransform(api, pointer()));
  }

  @Override
  public void close() {
    long freed = scip;
    scip = 0;
    if (freed != 0) {
      try {
        Calls.run("free an instance", () -> Native.free(api, freed));
      } finally {
        host.freed();
      }
    }
  }

  public long pointer() {
    if (scip == 0) {
      throw new IllegalStateException("this SCIP instance is closed");
    }
    return scip;
  }

  private long untransformed() {
    if (Native.getStage(api, from(Native.STAGE_PROBLEM)) > Native.STAGE_PROBLEM) {
      throw new IllegalStateException("SCIP has begun to solve");
    }
    return scip;
  }

  private long from(int stage) {
    if (Native.getStage(api, pointer()) < stage) {
      throw new IllegalStateException(
          stage == Native.STAGE_PROBLEM ? "SCIP has no problem yet" : "SCIP has not solved yet");
    }
    return scip;
  }
}
