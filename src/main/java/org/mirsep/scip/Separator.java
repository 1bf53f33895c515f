package org.mirsep.scip;

/** What SCIP calls, on the solving thread. An exception interrupts the solve. */
public interface Separator {
  /** SCIP's result codes. */
  enum Result {
    DID_NOT_RUN(1),
    /** Call again when no other separator finds cuts, or in the last round. */
    DELAYED(2),
    DID_NOT_FIND(3),
    CUTOFF(7),
    SEPARATED(8);

    final int code;

    Result(int code) {
      this.code = code;
    }
  }

  /** A new solve begins. Restarts belong to the same solve. */
  void start();

  /** A round of separation at the root. The node is of no use after the call. */
  Result separate(RootNode root);
}
