package jscip;

/**
 * A declaration of JSCIPOpt's class for the compiler alone, as JSCIPOpt is on no Maven repository.
 * No class file of it is built. It lists what mirsep calls.
 */
public class Scip {
  public native void solve();
}
