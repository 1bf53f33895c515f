package org.mirsep.plugin.search;

/** With {@code separating/mirsep/verify}, a cut did not follow from its proof. */
public final class UnprovedCutException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  UnprovedCutException(String fault) {
    super("a cut failed verification: " + fault);
  }
}
