package jscip;

/**
 * A declaration of JSCIPOpt's class for the compiler alone, as JSCIPOpt is on no Maven repository.
 * No class file of it is built. It lists what the JSCIPOpt example calls.
 */
public class Scip {
  public native void create(String name);

  public native void readProb(String file);

  public native void readParams(String file);

  public native void setIntParam(String name, int value);

  public native void solve();

  public native double getPrimalbound();

  public native void free();
}
