package org.mirsep.plugin;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import org.mirsep.backend.Backend;
import org.mirsep.closure.Closure;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.proof.ProofChecker;
import org.mirsep.scip.FocusNode;
import org.mirsep.scip.Host;
import org.mirsep.scip.Separator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The separator {@code mirsep}. Once SCIP's own separators have done their work at the root, it
 * optimises over the MIR closure on a private master LP, and hands SCIP the cuts that end up tight.
 * Nothing but counts is kept from one call to the next, so restarts need no care.
 */
public final class Plugin implements Separator {
  static final String NAME = "mirsep";
  static final String PREFIX = "separating/" + NAME + "/";

  private static final Logger LOG = LoggerFactory.getLogger(Plugin.class);

  /** First among the delayed separators, since the first to succeed ends their turn. */
  private static final int PRIORITY = 1_000_000;

  /** The counts of the current or last solve. */
  public record Tally(long calls, long cutsFound, long cutsApplied, double seconds) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%d calls, %d cuts found, %d applied, %.2f s",
          calls,
          cutsFound,
          cutsApplied,
          seconds);
    }
  }

  private final Host host;
  private volatile Tally tally = new Tally(0, 0, 0, 0);
  private long work;
  private int fruitlessRun;
  private boolean toldWhy;

  private Plugin(Host host) {
    this.host = host;
  }

  /** Adds the separator and its parameters to a SCIP instance that has not begun to solve. */
  public static Plugin includeIn(Host host) {
    Plugin plugin = new Plugin(host);
    host.include(NAME, "rank-1 MIR closure cuts, each with an exact proof", PRIORITY, plugin);
    for (Setting setting : Setting.values()) {
      setting.addTo(host.parameters());
    }
    return plugin;
  }

  /** Throws now the {@link IllegalArgumentException} that a bad parameter would cause later. */
  public void checkSettings() {
    Settings.read(host.parameters());
  }

  /** For any thread, also after SCIP is freed. */
  public Tally tally() {
    Tally now = tally;
    return new Tally(now.calls(), now.cutsFound(), host.cutsApplied(), now.seconds());
  }

  @Override
  public void start() {
    tally = new Tally(0, 0, 0, 0);
    work = 0;
    fruitlessRun = 0;
    toldWhy = false;
    if (host.isExact() && host.parameters().number(PREFIX + "freq") >= 0) {
      stayOut("SCIP is in exact mode, and takes no floating-point cuts");
    }
  }

  @Override
  public void beginRun() {
    if (host.isConcurrent()) {
      stayOut("concurrent solvers cannot call into Java");
    }
  }

  @Override
  public Result separate(FocusNode root) {
    if (root.hasPricers()) {
      return stayOut("a pricer is active, and cuts have no coefficients for its new variables");
    }
    if (!root.isRoot() || root.run() == fruitlessRun || !root.isSeparable()) {
      return Result.DID_NOT_RUN;
    }
    Stop clock = Stop.never();
    Settings settings = Settings.read(host.parameters());
    FocusNode.Snapshot snapshot = root.snapshot();
    Policy policy = new Policy(settings, snapshot.lp(), tally.cutsFound());
    if (root.megabytesLeft() < policy.megabytesNeeded()) {
      return stayOut("too little of SCIP's memory limit is left");
    }
    double seconds = policy.seconds(root.secondsLeft(settings.search().threads()), tally.seconds());
    long allowed = policy.work(root.counts().iterations(), work);
    if (seconds <= 0 || allowed == 0) {
      return Result.DID_NOT_RUN;
    }
    Relaxation relaxation =
        Relaxation.of(snapshot, settings.wholeOr(Setting.RANK, Integer.MAX_VALUE));
    ClosureOutcome outcome = lookAhead(root, relaxation, policy, allowed, seconds);
    List<SplitCut> chosen = policy.choose(outcome, root.lpBound(), root.cutoff());
    if (settings.whole(Setting.VERIFY) == 1) {
      verify(relaxation.model(), chosen);
    }
    List<Inequality> cuts =
        chosen.stream().map(SplitCut::inequality).filter(root::keepsIntact).toList();
    LOG.debug(
        "mirsep: {} cuts raise the bound from {} to {} ({} after {} rounds, {} of {} steps, {} s)",
        cuts.size(),
        root.lpBound(),
        outcome.bound(),
        outcome.status(),
        outcome.rounds(),
        outcome.work(),
        allowed,
        clock.elapsed());
    Result result = root.add(snapshot.lp(), cuts, relaxation.cutRank(), policy.removable());
    work += outcome.work();
    fruitlessRun = cuts.isEmpty() ? root.run() : fruitlessRun;
    Tally old = tally;
    tally =
        new Tally(
            old.calls() + 1, old.cutsFound() + cuts.size(), 0, old.seconds() + clock.elapsed());
    return result;
  }

  private ClosureOutcome lookAhead(
      FocusNode root, Relaxation relaxation, Policy policy, long allowed, double seconds) {
    SearchPlan options = policy.options(allowed);
    LOG.debug("mirsep: looking ahead for up to {} s and {} steps", seconds, allowed);
    double spare = root.megabytesLeft() - policy.megabytesNeeded();
    Backend backend = host.library().backend(spare / options.threads());
    double cutoff = root.cutoff();
    AtomicBoolean solved = new AtomicBoolean();
    return Closure.optimise(
        relaxation.model(),
        relaxation.start(),
        options,
        backend,
        Stop.after(seconds).or(solved::get).or(root::isInterrupted),
        round -> solved.compareAndSet(false, round.bound() > cutoff));
  }

  /** Throws if a cut does not follow from its proof and the model. */
  static void verify(Mip model, List<SplitCut> cuts) {
    ProofChecker checker = new ProofChecker(model);
    for (SplitCut cut : cuts) {
      checker
          .fault(cut)
          .ifPresent(
              fault -> {
                throw new UnprovedCutException(fault);
              });
    }
  }

  private Result stayOut(String reason) {
    if (!toldWhy) {
      toldWhy = true;
      host.say(NAME + ": staying out, as " + reason);
    }
    return Result.DID_NOT_RUN;
  }
}
