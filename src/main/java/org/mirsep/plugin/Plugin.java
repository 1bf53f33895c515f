package org.mirsep.plugin;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mirsep.memory.Memory;
import org.mirsep.plugin.race.CopySeparator;
import org.mirsep.plugin.race.RacingSeparator;
import org.mirsep.plugin.report.Reason;
import org.mirsep.plugin.report.Statistics;
import org.mirsep.plugin.report.StatisticsRecorder;
import org.mirsep.plugin.report.StatisticsTable;
import org.mirsep.plugin.search.ClosureSearch;
import org.mirsep.plugin.search.InterleavedSeparator;
import org.mirsep.plugin.search.RootSeparator;
import org.mirsep.plugin.search.SeparatorMode;
import org.mirsep.plugin.settings.Setting;
import org.mirsep.plugin.settings.Settings;
import org.mirsep.plugin.warmstart.HistoryExchange;
import org.mirsep.plugin.warmstart.WarmStart;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.Limits;
import org.mirsep.scip.host.Separator;

/**
 * The separator {@code mirsep}. It optimises over the MIR closure on a private master LP, and hands
 * SCIP the cuts that end up tight. When it does so is up to the {@link SeparatorMode}.
 */
public final class Plugin implements Separator, CopySeparator {
  private static final String FREQUENCY = Setting.PREFIX + "freq";
  private static final String THREADS = Setting.PREFIX + "threads";
  private static final String RACE = Setting.PREFIX + "race";

  /** First among the delayed separators, since the first to succeed ends their turn. */
  private static final int PRIORITY = 1_000_000;

  private enum Kind {
    ROOT,
    INTERLEAVED,
    RACING
  }

  private final Host host;
  private final WarmStart memory;
  private volatile StatisticsRecorder statistics = new StatisticsRecorder();
  private @Nullable SeparatorMode mode;
  private Kind kind = Kind.INTERLEAVED;
  private Consumer<FocusNode> watcher = node -> {};
  private @Nullable Reason told;
  private boolean outOfHeap;

  private Plugin(Host host) {
    this.host = host;
    memory = new WarmStart(host);
  }

  /** Adds the separator and its parameters to a SCIP instance that has not begun to solve. */
  public static Plugin includeIn(Host host) {
    Plugin plugin = new Plugin(host);
    host.include(Setting.NAME, "MIR closure cuts, each with an exact proof", PRIORITY, plugin);
    for (Setting setting : Setting.values()) {
      setting.addTo(host.parameters());
    }
    return plugin;
  }

  @Override
  public void watchNodes(Consumer<FocusNode> newWatcher) {
    watcher = newWatcher;
  }

  /** Throws now the {@link IllegalArgumentException} that a bad parameter would cause later. */
  public void checkSettings() {
    Settings.read(host.parameters());
    memory.check();
  }

  /** Has the solves that begin from now on start from a memory, and add to it. */
  public void useMemory(@Nullable Memory shared) {
    memory.use(shared);
  }

  /** Why the memory's file lacks what the current or last solve has learnt. For any thread. */
  public Optional<IOException> memoryFailure() {
    return memory.writeFailure();
  }

  @Override
  public WarmStart memory() {
    return memory;
  }

  @Override
  public Statistics statistics() {
    return statistics.statistics(host.cutsApplied());
  }

  @Override
  public void start() {
    statistics = new StatisticsRecorder();
    memory.start();
    told = null;
    outOfHeap = false;
    if (isOff()) {
      statistics.explain(Reason.OFF);
    }
  }

  @Override
  public void beginRun() {
    if (!isOff()) {
      obstacle().ifPresent(statistics::explain);
      tellOfObstacle();
    }
  }

  /** What keeps the separator out, such as a mode of SCIP in which cuts are wrong or useless. */
  private Optional<Reason> obstacle() {
    if (outOfHeap) {
      return Optional.of(Reason.HEAP);
    }
    if (host.isExact()) {
      return Optional.of(Reason.EXACT);
    }
    if (host.isConcurrent()) {
      return Optional.of(Reason.CONCURRENT);
    }
    if (host.isReoptimising()) {
      return Optional.of(Reason.REOPTIMISATION);
    }
    return host.isCounting() ? Optional.of(Reason.COUNTING) : Optional.empty();
  }

  @Override
  public Result separate(FocusNode node) {
    watcher.accept(node);
    return call(node, current -> current.call(node, false));
  }

  @Override
  public Result beginRound(FocusNode node) {
    watcher.accept(node);
    double frequency = host.parameters().number(FREQUENCY);
    boolean wanted = frequency > 0 || (frequency == 0 && node.isRoot());
    return wanted ? call(node, current -> current.call(node, true)) : Result.DID_NOT_RUN;
  }

  @Override
  public void branched(FocusNode node) {
    if (!isOff()) {
      call(node, current -> current.branched(node));
    }
  }

  @Override
  public Result findSolutions(FocusNode node) {
    return isOff() ? Result.DID_NOT_RUN : call(node, current -> findSolutions(node, current));
  }

  private Result findSolutions(FocusNode node, SeparatorMode current) {
    boolean recalled =
        memory.history().map(earlier -> earlier.findSolutions(node, statistics)).orElse(false);
    Result result = current.findSolutions(node);
    return recalled ? Result.FOUND_SOLUTION : result;
  }

  private Result call(FocusNode node, Function<SeparatorMode, Result> action) {
    Optional<Reason> obstacle = node.hasPricers() ? Optional.of(Reason.PRICER) : obstacle();
    Result result = Result.DID_NOT_RUN;
    try {
      if (obstacle.isPresent()) {
        endMode();
        statistics.explain(obstacle.get());
      } else {
        memory.meet(node);
        memory.history().ifPresent(history -> history.observe(node));
        result = action.apply(mode());
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!givesUpFor(e)) {
        throw e;
      }
    }
    tellOfObstacle();
    return result;
  }

  /** Whether the heap has run out. SCIP's memory is not Java's, so its solve then goes on. */
  private boolean givesUpFor(Throwable failure) {
    outOfHeap = ClosureSearch.isOutOfMemory(failure);
    if (outOfHeap) {
      endMode();
    }
    statistics.explain(outOfHeap ? Reason.HEAP : Reason.FAILED);
    return outOfHeap;
  }

  /** The user may change the parameters before a solve resumes. */
  private SeparatorMode mode() {
    Kind wanted = wantedKind();
    SeparatorMode current = mode;
    if (current == null || wanted != kind) {
      endMode();
      kind = wanted;
      current =
          switch (kind) {
            case ROOT -> new RootSeparator(host, statistics, memory);
            case INTERLEAVED -> new InterleavedSeparator(host, statistics, memory);
            case RACING -> new RacingSeparator(host, statistics, memory, Plugin::includeIn);
          };
      mode = current;
    }
    return current;
  }

  /** A race needs calls in the tree, and is of no use to someone who counts SCIP's own nodes. */
  private Kind wantedKind() {
    Parameters parameters = host.parameters();
    if (Settings.isRootEffort(parameters)) {
      return Kind.ROOT;
    }
    boolean races =
        parameters.number(THREADS) > 1
            && parameters.number(RACE) != 0
            && parameters.number(FREQUENCY) > 0
            && !Limits.countNodes(parameters);
    return races ? Kind.RACING : Kind.INTERLEAVED;
  }

  private void endMode() {
    SeparatorMode ended = mode;
    mode = null;
    if (ended != null) {
      ended.close();
    }
  }

  private void pauseMode(Consumer<SeparatorMode> how) {
    try {
      if (mode != null) {
        how.accept(mode);
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!givesUpFor(e)) {
        throw e;
      }
    }
  }

  @Override
  public void endRun() {
    pauseMode(SeparatorMode::endRun);
    memory.history().ifPresent(HistoryExchange::report);
  }

  @Override
  public void pause() {
    pauseMode(SeparatorMode::pause);
    memory.history().ifPresent(HistoryExchange::report);
    memory.save();
    tellWhyNoCut();
  }

  @Override
  public void end() {
    endMode();
    memory.end();
    tellWhyNoCut();
  }

  @Override
  public List<String> table() {
    return isOff() ? List.of() : StatisticsTable.lines(statistics());
  }

  private boolean isOff() {
    return host.parameters().number(FREQUENCY) < 0;
  }

  private void tellOfObstacle() {
    Reason why = statistics.state();
    if (why.obstacle && why != told) {
      told = why;
      host.say(Setting.NAME + ": staying out, as " + why.text);
    }
  }

  private void tellWhyNoCut() {
    tellOfObstacle();
    Reason why = statistics.whyNoCut().orElse(null);
    if (why != null && why != told) {
      told = why;
      host.say(Setting.NAME + ": no cuts, as " + why.text);
    }
  }
}
