package org.mirsep.bench.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.mirsep.bench.plan.Run;
import org.mirsep.bench.plan.RunSettings;
import org.mirsep.bench.plan.Versions;
import org.mirsep.bench.store.ResultStore;
import org.mirsep.bench.util.Json;

/**
 * The runs of one Slurm job array, stored where its tasks can read them. Task k makes run k.
 *
 * @param name the job's name, by which the queue is asked about it
 * @param folder the experiment's output folder
 */
public record JobArray(int format, String name, String folder, Launcher launcher, List<Run> runs) {
  static final int FORMAT = 1;

  /** The class that job scripts start, which calls {@link #runTask}. */
  static final String MAIN_CLASS = "org.mirsep.bench.SlurmBatch";

  /**
   * Makes one run of a stored array, unless it is done. The result is stored under the release that
   * makes it, which need not be the one that submitted it.
   */
  public static void runTask(Path file, int task) throws IOException, InterruptedException {
    JobArray array = read(file);
    Run submitted = array.runs().get(task);
    RunSettings settings =
        submitted.settings().with(submitted.settings().arguments(), Versions.here());
    ResultStore store = new ResultStore(Path.of(array.folder()));
    if (!store.has(submitted.settings()) && !store.has(settings)) {
      new Runner(array.launcher(), store).execute(submitted.with(settings));
    }
  }

  static JobArray read(Path file) throws IOException {
    return Json.MAPPER.readValue(file.toFile(), JobArray.class);
  }
}
