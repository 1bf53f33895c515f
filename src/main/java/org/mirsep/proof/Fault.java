package org.mirsep.proof;

/** Why a proof does not hold. */
final class Fault extends Exception {
  private static final long serialVersionUID = 1;

  Fault(String reason) {
    super(reason, null, false, false);
  }

  /** A coefficient of the given sign meets no side or bound. */
  static Fault missing(int sign, String what, String owner) {
    return new Fault(
        "it needs " + (sign > 0 ? "a lower " : "an upper ") + what + " that " + owner + " lacks");
  }

  /** This fault, as one of the given part of a proof. */
  Fault in(String part) {
    return new Fault(part + " fails: " + reason());
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
