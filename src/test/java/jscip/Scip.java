package jscip;

import java.nio.file.Path;
import java.util.Arrays;
import org.mirsep.scip.Calls;
import org.mirsep.scip.Native;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.load.ScipLibrary;

/**
 * Takes the place of JSCIPOpt's class in the tests: the methods that they and the examples call,
 * around a real SCIP, with the private fields that mirsep reads. As in JSCIPOpt, the address is
 * kept after {@link #free}, and nobody tells the plugin that a solve has returned.
 */
public class Scip {
  private static final long API = ScipLibrary.load().api();

  static {
    System.load(Path.of("target/native/libjscip.so").toAbsolutePath().toString());
  }

  private SwigPointer _scipptr;
  private final Parameters parameters = new Parameters(API, this::address);

  private long address() {
    return _scipptr.address();
  }

  public void create(String name) {
    _scipptr = new SwigPointer(create(API));
  }

  public void free() {
    Calls.check("free", Native.free(API, address()));
  }

  public void solve() {
    Calls.check("solve", Native.solve(API, address()));
  }

  public void solveConcurrent() {
    Calls.check("solve", solveConcurrent(API, address()));
  }

  public void hideOutput(boolean quiet) {
    Native.setQuiet(API, address(), quiet);
  }

  public void readProb(String file) {
    Calls.check("read", Native.readProb(API, address(), Calls.platformText(file)));
  }

  public void readParams(String file) {
    parameters.read(Path.of(file));
  }

  public void setIntParam(String name, int value) {
    parameters.set(name, value);
  }

  public void setLongintParam(String name, long value) {
    parameters.set(name, value);
  }

  public long getLongintParam(String name) {
    return (long) parameters.number(name);
  }

  public void setStringParam(String name, String value) {
    parameters.set(name, value);
  }

  public void setMaximize() {
    Calls.check("maximise", maximise(API, address()));
  }

  public double infinity() {
    return Native.infinity(API, address());
  }

  public Variable createVar(
      String name, double lower, double upper, double cost, SCIP_Vartype type) {
    return new Variable(createVar(API, address(), name, lower, upper, cost, type.ordinal()));
  }

  public void releaseVar(Variable variable) {
    Calls.check("release", releaseVar(API, address(), variable.address()));
    variable.forget();
  }

  public Variable[] getOrigVars() {
    return Arrays.stream(Native.variables(API, address(), true))
        .mapToObj(Variable::new)
        .toArray(Variable[]::new);
  }

  public Constraint createConsLinear(
      String name, Variable[] variables, double[] values, double lower, double upper) {
    long[] terms = Arrays.stream(variables).mapToLong(Variable::address).toArray();
    return new Constraint(createCons(API, address(), name, terms, values, lower, upper));
  }

  public void addCons(Constraint constraint) {
    Calls.check("add", addCons(API, address(), constraint.address()));
  }

  public void releaseCons(Constraint constraint) {
    Calls.check("release", releaseCons(API, address(), constraint.address()));
  }

  public Solution getBestSol() {
    long best = Native.bestSolution(API, address());
    return best == 0 ? null : new Solution(best);
  }

  public double getSolVal(Solution solution, Variable variable) {
    return Native.values(API, address(), solution.address(), new long[] {variable.address()})[0];
  }

  public double getPrimalbound() {
    return Native.getPrimalbound(API, address());
  }

  public double getDualbound() {
    return Native.getDualbound(API, address());
  }

  private static native long create(long api);

  private static native long createVar(
      long api, long scip, String name, double lower, double upper, double cost, int type);

  private static native int solveConcurrent(long api, long scip);

  private static native int maximise(long api, long scip);

  private static native int releaseVar(long api, long scip, long variable);

  private static native long createCons(
      long api,
      long scip,
      String name,
      long[] variables,
      double[] values,
      double lower,
      double upper);

  private static native int addCons(long api, long scip, long constraint);

  private static native int releaseCons(long api, long scip, long constraint);
}
