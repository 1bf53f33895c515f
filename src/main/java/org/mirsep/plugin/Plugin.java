package org.mirsep.plugin;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mirsep.plugin.Account.Idle;
import org.mirsep.scip.FocusNode;
import org.mirsep.scip.Host;
import org.mirsep.scip.Separator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The separator {@code mirsep}. It optimises over the MIR closure on a private master LP, and hands
 * SCIP the cuts that end up tight. When it does so is up to the {@link Effort}.
 */
public final class Plugin implements Separator {
  static final String NAME = "mirsep";
  static final String PREFIX = "separating/" + NAME + "/";

  /** First among the delayed separators, since the first to succeed ends their turn. */
  private static final int PRIORITY = 1_000_000;

  /**
   * The counts of the current or last solve.
   *
   * @param reason why SCIP got no cut, if it got none
   */
  public record Tally(
      long calls, long cutsFound, long cutsApplied, double seconds, Optional<String> reason) {
    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%d calls, %d cuts found, %d applied, %.2f s%s",
          calls,
          cutsFound,
          cutsApplied,
          seconds,
          reason.map(why -> " (" + why + ")").orElse(""));
    }
  }

  private final Host host;
  private volatile Account account = new Account();
  private @Nullable Effort effort;
  private @Nullable Idle told;

  private Plugin(Host host) {
    this.host = host;
  }

  /** Adds the separator and its parameters to a SCIP instance that has not begun to solve. */
  public static Plugin includeIn(Host host) {
    Plugin plugin = new Plugin(host);
    host.include(NAME, "MIR closure cuts, each with an exact proof", PRIORITY, plugin);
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
    return account.tally(host.cutsApplied());
  }

  /** Made on demand, as a solve without a search should not pay for starting the logging. */
  static Logger log() {
    return LoggerFactory.getLogger(Plugin.class);
  }

  @Override
  public void start() {
    account = new Account();
    told = null;
    if (isOff()) {
      account.explain(Idle.OFF);
    }
  }

  @Override
  public void beginRun() {
    if (isOff()) {
      return;
    }
    if (host.isExact() || host.isConcurrent()) {
      account.explain(host.isExact() ? Idle.EXACT : Idle.CONCURRENT);
      tellOfObstacle();
    }
  }

  @Override
  public Result separate(FocusNode node) {
    return call(node, false);
  }

  @Override
  public Result beginRound(FocusNode root) {
    return isOff() || host.parameters().number(PREFIX + "delay") == 0
        ? Result.DID_NOT_RUN
        : call(root, true);
  }

  private Result call(FocusNode node, boolean early) {
    Result result = Result.DID_NOT_RUN;
    if (node.hasPricers()) {
      account.explain(Idle.PRICER);
    } else {
      result = effort(node).call(node, early);
    }
    tellOfObstacle();
    return result;
  }

  /** The user may change the parameter before a solve resumes. */
  private Effort effort(FocusNode node) {
    boolean strong = host.parameters().number(Setting.EFFORT.key()) == 1;
    Effort current = effort;
    if (current == null || strong != current instanceof StrongRoot) {
      endEffort();
      current =
          strong
              ? new StrongRoot(host, account)
              : new EarnedSearch(host, account, node.counts().nonZeros());
      effort = current;
    }
    return current;
  }

  private void endEffort() {
    Effort ended = effort;
    effort = null;
    if (ended != null) {
      ended.close();
    }
  }

  @Override
  public void pause() {
    if (effort != null) {
      effort.pause();
    }
    tellWhyNoCut();
  }

  @Override
  public void end() {
    endEffort();
    tellWhyNoCut();
  }

  private boolean isOff() {
    return host.parameters().number(PREFIX + "freq") < 0;
  }

  private void tellOfObstacle() {
    Idle why = account.idle();
    if (why.obstacle && why != told) {
      told = why;
      host.say(NAME + ": staying out, as " + why.reason);
    }
  }

  private void tellWhyNoCut() {
    if (account.idle() != told && tally().reason().isPresent()) {
      told = account.idle();
      host.say(NAME + ": no cuts, as " + told.reason);
    }
  }
}
