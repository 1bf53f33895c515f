package org.mirsep.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.mirsep.bench.plan.Experiment;
import org.mirsep.bench.plan.Instance;
import org.mirsep.bench.plan.Plan;
import org.mirsep.bench.plan.Run;
import org.mirsep.bench.plan.RunSettings;
import org.mirsep.bench.plan.Scheduling;
import org.mirsep.bench.plan.Scheduling.Mode;
import org.mirsep.bench.plan.StoredReleases;
import org.mirsep.bench.report.Checks;
import org.mirsep.bench.report.Comparison;
import org.mirsep.bench.report.Measurement;
import org.mirsep.bench.report.Reports;
import org.mirsep.bench.report.Results;
import org.mirsep.bench.run.Launcher;
import org.mirsep.bench.run.LocalScheduler;
import org.mirsep.bench.run.Progress;
import org.mirsep.bench.run.Runner;
import org.mirsep.bench.run.Slurm;
import org.mirsep.bench.store.ResultStore;
import org.mirsep.bench.store.RunResult;
import org.mirsep.bench.util.Numbers;
import org.mirsep.io.text.InputException;

/** Makes the runs of an experiment that its output folder lacks, and writes the reports. */
public final class Bench {
  /**
   * What the reports say.
   *
   * @param summary the main tables, as text
   * @param failedChecks one line for each wrong bound, wrong optimum or unproved cut file
   */
  public record Outcome(String summary, List<String> failedChecks) {}

  /** What a run takes beyond its time limit, to start and to end. */
  private static final double START_SECONDS = 2;

  private final Plan plan;
  private final Scheduling scheduling;
  private final ResultStore store;
  private final Slurm slurm;
  private final PrintWriter err;

  /** Finds the instances and what is known of them. Progress and notes go to {@code err}. */
  public Bench(Experiment experiment, Scheduling scheduling, Path out, PrintWriter err)
      throws IOException {
    this.plan = Plan.of(experiment, scheduling);
    this.scheduling = scheduling;
    this.store = new ResultStore(out);
    this.slurm = new Slurm(store);
    this.err = err;
  }

  /** After cancellation the reports cover the runs that had ended. */
  public Outcome run(Launcher launcher, BooleanSupplier cancelled)
      throws IOException, InterruptedException {
    try (FileChannel lock = openLockFile()) {
      take(lock);
      slurm.tidy();
      if (scheduling.mode() != Mode.REPORT) {
        makeMissingRuns(launcher, cancelled);
        slurm.tidy();
      }
      Results results =
          scheduling.mode() == Mode.REPORT ? ofAnyRelease() : Results.load(plan, store);
      Reports reports = new Reports(results);
      reports.write(store.folder());
      results.notes().forEach(note -> err.println("note: " + note));
      err.println("wrote " + store.folder().resolve(Reports.PAGE) + " and the tables beside it");
      return new Outcome(reports.summary(), Checks.failures(results));
    }
  }

  /** Makes the missing solves, but no LP runs and no reports. */
  public Comparison compare(Launcher launcher, BooleanSupplier cancelled)
      throws IOException, InterruptedException {
    try (FileChannel lock = openLockFile()) {
      take(lock);
      int planned = plan.cells().size();
      List<Run> pending = pending(plan.cells().stream().map(Plan.Cell::run).toList());
      double limit = plan.experiment().configurations().get(0).timeLimit();
      double minutes = Math.ceil(pending.size() * (limit + START_SECONDS) / 60);
      err.printf(
          "runs: %s of %s to make, of up to %s s each: at most about %s min%n",
          pending.size(), planned, Numbers.plain(limit), Numbers.plain(minutes));
      make(pending, planned, launcher, cancelled);
      Results results = Results.load(plan, store);
      results.mixedOrigins().forEach(note -> err.println("note: " + note));
      if (!results.runs().allMatch(Measurement::made)) {
        err.println("note: stopped early; a model and seed counts only if all its runs are made");
      }
      return new Comparison(results);
    }
  }

  private FileChannel openLockFile() throws InputException {
    try {
      Files.createDirectories(store.folder());
      return FileChannel.open(
          store.folder().resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new InputException(store.folder(), "not a folder that can be written");
    }
  }

  private void take(FileChannel lock) throws InputException {
    boolean taken;
    try {
      taken = lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      taken = false;
    } catch (IOException e) {
      taken = true; // Some cluster file systems have no locks.
    }
    if (!taken) {
      throw new InputException(store.folder(), "in use by another mirsep bench");
    }
  }

  private Results ofAnyRelease() throws IOException {
    Results results = Results.load(StoredReleases.widen(plan, store.settings()), store);
    tell((int) results.runs().count(), (int) results.runs().filter(Measurement::made).count());
    return results;
  }

  /** Only the runs themselves show which instances are left without an LP bound. */
  private void makeMissingRuns(Launcher launcher, BooleanSupplier cancelled)
      throws IOException, InterruptedException {
    List<Run> planned = new ArrayList<>(relaxations());
    plan.cells().forEach(cell -> planned.add(cell.run()));
    List<Run> pending = pending(planned);
    tell(planned.size(), planned.size() - pending.size());
    make(pending, planned.size(), launcher, cancelled);
    List<Run> late = pending(relaxations().stream().filter(run -> !planned.contains(run)).toList());
    if (!late.isEmpty() && !cancelled.getAsBoolean()) {
      err.println("runs: " + late.size() + " more, for LP bounds");
      make(late, late.size(), launcher, cancelled);
    }
  }

  /** Those that are stored or needed. */
  private List<Run> relaxations() throws IOException {
    List<Instance> needy = Results.load(plan, store).needingRelaxation();
    return plan.relaxations().stream()
        .filter(cell -> needy.contains(cell.instance()) || store.has(cell.run().settings()))
        .map(Plan.Cell::run)
        .toList();
  }

  private List<Run> pending(List<Run> planned) throws IOException {
    List<Run> pending = new ArrayList<>();
    for (Run run : planned) {
      Optional<RunResult> stored = store.read(run.settings());
      boolean retry = scheduling.retryFailed() && stored.filter(Bench::failed).isPresent();
      if (retry) {
        store.setAside(run.settings(), "failed");
      }
      if (retry || stored.isEmpty()) {
        pending.add(run);
      }
    }
    return pending;
  }

  private void tell(int planned, int done) throws IOException {
    int others = store.count() - done;
    String kind =
        scheduling.mode() == Mode.REPORT ? "" : " or releases (--report-only shows the latter)";
    String rest = "; " + others + " stored with other settings" + kind + " are kept and left out";
    err.println(
        "runs: " + planned + " planned, " + done + " already done" + (others > 0 ? rest : ""));
  }

  private static boolean failed(RunResult result) {
    RunResult.Execution verification = result.verification();
    return !result.process().finished() || (verification != null && !verification.finished());
  }

  private void make(List<Run> pending, int planned, Launcher launcher, BooleanSupplier cancelled)
      throws IOException, InterruptedException {
    if (pending.isEmpty()) {
      return;
    }
    if (scheduling.mode() == Mode.LOCAL) {
      Set<RunSettings> queued = slurm.queued();
      if (pending.stream().map(Run::settings).anyMatch(queued::contains)) {
        throw new InputException(
            store.folder(), "some runs are in Slurm's queue; add --slurm, or cancel them");
      }
    } else {
      slurm.submit(pending, launcher, scheduling, err);
    }
    if (scheduling.mode() == Mode.SLURM_SUBMIT) {
      return;
    }
    Progress progress = new Progress(err, planned, planned - pending.size());
    try {
      if (scheduling.mode() == Mode.LOCAL) {
        Runner runner = new Runner(launcher, store);
        LocalScheduler.run(pending, runner, Math.max(1, scheduling.jobs()), progress, cancelled);
      } else {
        slurm.await(pending, progress, cancelled);
      }
    } finally {
      progress.finish();
    }
  }
}
