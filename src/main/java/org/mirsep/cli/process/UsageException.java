package org.mirsep.cli.process;

/** Options that cannot be used as given. The message is one line that names the option. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
