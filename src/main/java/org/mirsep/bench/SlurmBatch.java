package org.mirsep.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.mirsep.bench.run.JobArray;

/**
 * The main class of a Slurm task. Job scripts name it, and may wait in the queue while the jar is
 * replaced by a later release, so its name and its arguments must stay.
 */
public final class SlurmBatch {
  private SlurmBatch() {}

  /** Takes the file of a {@link JobArray} and the task's index. */
  public static void main(String[] args) throws IOException, InterruptedException {
    JobArray.runTask(Path.of(args[0]), Integer.parseInt(args[1]));
  }
}
