package org.mirsep.cli.process;

import java.io.PrintWriter;

/** What a command has of the process that it runs in. */
public class Console {
  private final PrintWriter out;
  private final PrintWriter err;
  private final Interruption interruption;
  private final boolean ownsProcess;

  protected Console(
      PrintWriter out, PrintWriter err, Interruption interruption, boolean ownsProcess) {
    this.out = out;
    this.err = err;
    this.interruption = interruption;
    this.ownsProcess = ownsProcess;
  }

  /** For results alone. */
  public PrintWriter out() {
    return out;
  }

  /** For progress and warnings. */
  public PrintWriter err() {
    return err;
  }

  public Interruption interruption() {
    return interruption;
  }

  /** Whether the process ends with the command, which frees all memory and ends all threads. */
  public boolean ownsProcess() {
    return ownsProcess;
  }
}
