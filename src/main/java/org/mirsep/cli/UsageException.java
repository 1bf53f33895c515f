package org.mirsep.cli;

/** Options that cannot be used as given. The message is one line that names the option. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }
}
