package org.mirsep.proof;

/** Why a proof does not hold. */
final class Fault extends Exception {
  private static final long serialVersionUID = 1;

  Fault(String reason) {
    super(reason, null, false, false);
  }
}
