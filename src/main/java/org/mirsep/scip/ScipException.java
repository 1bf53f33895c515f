package org.mirsep.scip;

/** SCIP could not be loaded, or one of its functions failed. */
public final class ScipException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  public ScipException(String message) {
    super(message);
  }

  public ScipException(String message, Throwable cause) {
    super(message, cause);
  }
}
