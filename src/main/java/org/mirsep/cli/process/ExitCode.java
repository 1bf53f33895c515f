package org.mirsep.cli.process;

/** The exit codes of every command. */
public final class ExitCode {
  /** The command ran to its end, whatever the status. */
  public static final int FINISHED = 0;

  public static final int CHECK_FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int INTERNAL_ERROR = 3;
  public static final int INTERRUPTED = 130;

  private ExitCode() {}
}
