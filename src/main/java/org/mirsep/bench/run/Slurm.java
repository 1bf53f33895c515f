package org.mirsep.bench.run;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mirsep.bench.plan.CutFiles;
import org.mirsep.bench.plan.Run;
import org.mirsep.bench.plan.RunSettings;
import org.mirsep.bench.plan.Scheduling;
import org.mirsep.bench.store.ResultStore;
import org.mirsep.bench.util.Hashes;
import org.mirsep.bench.util.Json;
import org.mirsep.io.text.InputException;
import org.mirsep.model.Stop;

/**
 * Makes runs as Slurm job arrays. A batch is stored before it is submitted and looked up by its job
 * name, so wherever this process is killed, the next one knows which runs are in the queue.
 */
public final class Slurm {
  /** Slurm's default MaxArraySize is 1001. */
  private static final int LARGEST_ARRAY = 1000;

  /** A shared controller must not be asked often; result files are looked at in between. */
  private static final double QUEUE_POLL_SECONDS = 10;

  /** A busy controller times out now and then. */
  private static final int MOST_FAILED_POLLS = 6;

  private static final long FILE_POLL_MILLIS = 500;

  /** Added to a job's time limit for two JVM starts on a busy file system. */
  private static final int SPARE_MINUTES = 2;

  private static final String BATCH = ".batch";

  private final ResultStore store;
  private final Path folder;

  public Slurm(ResultStore store) {
    this.store = store;
    this.folder = store.folder().resolve("slurm");
  }

  /** Forgets the batches whose runs all have results. */
  public void tidy() throws IOException {
    for (Path file : batchFiles()) {
      if (JobArray.read(file).runs().stream().allMatch(run -> store.has(run.settings()))) {
        Files.delete(file);
      }
    }
  }

  /** The runs of this output folder that are waiting or running. */
  public Set<RunSettings> queued() throws IOException, InterruptedException {
    Set<RunSettings> queued = new HashSet<>();
    for (Path file : batchFiles()) {
      JobArray batch = JobArray.read(file);
      List<String> tasks =
          call(List.of("squeue", "--noheader", "--array", "--name=" + batch.name(), "--format=%K"))
              .lines()
              .map(String::strip)
              .filter(line -> line.matches("\\d+"))
              .toList();
      tasks.forEach(task -> queued.add(batch.runs().get(Integer.parseInt(task)).settings()));
      if (tasks.isEmpty()) {
        Files.delete(file);
      }
    }
    return queued;
  }

  /** Submits the runs that are neither in the queue nor done. */
  public void submit(List<Run> runs, Launcher launcher, Scheduling scheduling, PrintWriter err)
      throws IOException, InterruptedException {
    Set<RunSettings> queued = queued();
    List<Run> fresh =
        runs.stream()
            .filter(run -> !queued.contains(run.settings()) && !store.has(run.settings()))
            .toList();
    Files.createDirectories(folder);
    for (int from = 0; from < fresh.size(); from += LARGEST_ARRAY) {
      List<Run> part = fresh.subList(from, Math.min(fresh.size(), from + LARGEST_ARRAY));
      String name = "mirsep-" + Hashes.shortOf(UUID.randomUUID().toString());
      JobArray batch =
          new JobArray(JobArray.FORMAT, name, store.folder().toString(), launcher, part);
      err.println("submitted " + part.size() + " runs as Slurm job " + submit(batch, scheduling));
    }
  }

  private String submit(JobArray batch, Scheduling scheduling)
      throws IOException, InterruptedException {
    Path file = folder.resolve(batch.name() + BATCH);
    Path script = folder.resolve(batch.name() + ".sh");
    ResultStore.writeText(file, Json.MAPPER.writeValueAsString(batch));
    ResultStore.writeText(script, script(batch, file, scheduling.jobs()));
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.add(
        "--output=" + folder.resolve(batch.name()).toString().replace("%", "%%") + "-%a.out");
    command.addAll(scheduling.sbatchOptions());
    command.addAll(List.of("--job-name=" + batch.name(), script.toString()));
    try {
      List<String> lines = call(command).lines().toList();
      return lines.isEmpty() ? batch.name() : lines.get(lines.size() - 1);
    } catch (InputException e) {
      Files.delete(file);
      throw e;
    }
  }

  /** Returns when each run has a result or has left the queue without one. */
  public void await(List<Run> runs, Progress progress, BooleanSupplier cancelled)
      throws IOException, InterruptedException {
    List<RunSettings> open = new ArrayList<>(runs.stream().map(Run::settings).toList());
    Stop nextPoll = Stop.after(QUEUE_POLL_SECONDS);
    boolean inQueue = true;
    int failedPolls = 0;
    while (inQueue && !open.isEmpty() && !cancelled.getAsBoolean()) {
      Thread.sleep(FILE_POLL_MILLIS);
      if (nextPoll.requested()) {
        try {
          inQueue = !Collections.disjoint(open, queued());
          failedPolls = 0;
        } catch (InputException e) {
          if (++failedPolls == MOST_FAILED_POLLS) {
            throw e;
          }
        }
        nextPoll = Stop.after(QUEUE_POLL_SECONDS);
      }
      for (RunSettings settings : open.stream().filter(store::has).toList()) {
        store.read(settings).ifPresent(progress::advance);
        open.remove(settings);
      }
    }
  }

  private static String script(JobArray batch, Path file, int jobs) {
    List<Run> runs = batch.runs();
    double seconds =
        runs.stream()
            .mapToDouble(
                run -> run.killAfter() * (run.settings().cutFiles() == CutFiles.NONE ? 1 : 2))
            .max()
            .orElse(0);
    String command =
        Stream.concat(
                batch.launcher().jvm().stream(), Stream.of(JobArray.MAIN_CLASS, file.toString()))
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    return String.join(
        "\n",
        "#!/bin/sh",
        "#SBATCH --array=0-" + (runs.size() - 1) + (jobs > 0 ? "%" + jobs : ""),
        "#SBATCH --cpus-per-task=" + runs.stream().mapToInt(Run::threads).max().orElse(1),
        "#SBATCH --time="
            + (Double.isFinite(seconds) ? (long) Math.ceil(seconds / 60) + SPARE_MINUTES : 0),
        "exec " + command + " \"$SLURM_ARRAY_TASK_ID\"",
        "");
  }

  private List<Path> batchFiles() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(BATCH)).toList();
    }
  }

  private static String call(List<String> command) throws IOException, InterruptedException {
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new InputException(
          Path.of(command.get(0)), "cannot be run; are Slurm's commands on the PATH?");
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new InputException(
          Path.of(command.get(0)), "failed: " + String.join(" ", output.lines().toList()));
    }
    return output;
  }
}
