package org.mirsep.closure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mirsep.backend.Stop;
import org.mirsep.model.SplitCut;
import org.mirsep.source.Arm;
import org.mirsep.source.FoundCut;
import org.mirsep.source.Problem;
import org.mirsep.source.Source;
import org.mirsep.source.SourceKind;
import org.mirsep.source.Sources;
import org.mirsep.source.Target;
import org.mirsep.source.Workbench;

/** One thread's sources. It books their work in the ledger, and passes on their cuts. */
final class Worker implements AutoCloseable {
  private final Workbench bench;
  private final ClosureOptions options;
  private final Map<Arm, Source> sources;
  private final Ledger ledger;
  private final Consumer<List<FoundCut>> sink;
  private final List<Arm> ready = new ArrayList<>();
  private @Nullable Target current;

  Worker(
      Problem problem,
      ClosureOptions options,
      long seed,
      Ledger ledger,
      Consumer<List<FoundCut>> sink) {
    this.options = options;
    this.ledger = ledger;
    this.sink = sink;
    bench = new Workbench(problem, seed, options.budget().work());
    sources = options.paper() ? Sources.paper(bench, options.epsilons()) : Sources.fast(bench);
    sources.keySet().removeIf(arm -> !options.sources().contains(arm.kind()));
    ledger.open(List.copyOf(sources.keySet()));
  }

  /** The sources that have more to do at a point, in the strategy's order. */
  List<Arm> ready(Target target) {
    if (!target.equals(current)) {
      current = target;
      ready.clear();
      ready.addAll(sources.keySet());
    }
    return ready;
  }

  /** Runs one step of a source that is ready. */
  void step(Arm arm, Target target, Stop stop) {
    Source source = Objects.requireNonNull(sources.get(arm));
    book(
        arm,
        stop,
        () -> {
          if (source.step(target) == Source.Step.EXHAUSTED) {
            ready.remove(arm);
          }
        });
  }

  /** Runs the sub-MIPs of APPX-MIR-SEP, if they are allowed. */
  void lastResort(Target target, long work, Stop stop) {
    if (options.sources().contains(SourceKind.APPX_MIR_SEP)) {
      book(
          Arm.of(SourceKind.APPX_MIR_SEP),
          stop,
          () -> Sources.lastResort(bench, target, options.epsilons(), work));
    }
  }

  private void book(Arm arm, Stop stop, Runnable task) {
    long work = bench.work();
    long start = System.nanoTime();
    bench.keepTo(stop);
    task.run();
    List<FoundCut> cuts = new ArrayList<>();
    for (SplitCut cut : bench.takeCuts()) {
      cuts.add(new FoundCut(cut, arm));
    }
    ledger.charge(arm, bench.work() - work + 100, System.nanoTime() - start, cuts.size());
    sink.accept(cuts);
  }

  @Override
  public void close() {
    bench.close();
  }
}
