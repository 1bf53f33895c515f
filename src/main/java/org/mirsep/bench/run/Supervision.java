package org.mirsep.bench.run;

import org.mirsep.bench.util.ProcFiles;
import org.mirsep.io.text.ScratchFiles;

/** The child's side of a run: it tells its peak memory, and does not outlive its supervisor. */
public final class Supervision {
  /** The system property that holds the supervisor's process id. */
  static final String PROPERTY = "mirsep.supervisor";

  /** Starts the last line of a child's log. */
  static final String PEAK_MEMORY = "peak resident MiB: ";

  private static final long POLL_MILLIS = 200;
  private static final int ORPHANED = 129;

  private Supervision() {}

  /** Does nothing unless this process is a run of an experiment. */
  public static void attach() {
    Long supervisor = Long.getLong(PROPERTY);
    if (supervisor != null) {
      Runtime.getRuntime().addShutdownHook(new Thread(Supervision::printPeakMemory));
      Thread watch = new Thread(() -> haltWithout(supervisor), "mirsep-supervision");
      watch.setDaemon(true);
      watch.start();
    }
  }

  private static void printPeakMemory() {
    ProcFiles.peakMebibytes(ProcessHandle.current().pid())
        .ifPresent(peak -> System.err.println(PEAK_MEMORY + peak));
  }

  private static void haltWithout(long supervisor) {
    try {
      while (ProcessHandle.current().parent().filter(p -> p.pid() == supervisor).isPresent()) {
        Thread.sleep(POLL_MILLIS);
      }
      ScratchFiles.deleteAll();
      Runtime.getRuntime().halt(ORPHANED);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
