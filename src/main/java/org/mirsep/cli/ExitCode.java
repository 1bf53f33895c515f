package org.mirsep.cli;

/** The exit codes of every command. */
final class ExitCode {
  /** The command ran to its end, whatever the status. */
  static final int FINISHED = 0;

  static final int CHECK_FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INTERNAL_ERROR = 3;
  static final int INTERRUPTED = 130;

  private ExitCode() {}
}
