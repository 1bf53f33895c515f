package org.mirsep.bench.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.mirsep.bench.plan.Run;
import org.mirsep.bench.store.ResultStore;
import org.mirsep.bench.util.Json;

/**
 * The runs of one Slurm job array, stored where its tasks can read them. Task k makes run k.
 *
 * @param name the job's name, by which the queue is asked about it
 * @param folder the experiment's output folder
 */
public record SlurmBatch(
    int format, String name, String folder, Launcher launcher, List<Run> runs) {
  static final int FORMAT = 1;

  /** The body of a task. Takes the batch's file and the task's index. */
  public static void main(String[] args) throws IOException, InterruptedException {
    SlurmBatch batch = read(Path.of(args[0]));
    Run run = batch.runs().get(Integer.parseInt(args[1]));
    ResultStore store = new ResultStore(Path.of(batch.folder()));
    if (!store.has(run.settings())) {
      new Runner(batch.launcher(), store).execute(run);
    }
  }

  static SlurmBatch read(Path file) throws IOException {
    return Json.MAPPER.readValue(file.toFile(), SlurmBatch.class);
  }
}
