package org.mirsep.closure.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.mirsep.cost.SourceCost;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SeparationContext;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.Source;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SourceVariant;
import org.mirsep.source.user.Proposals;
import org.mirsep.source.user.ProposedCuts;

/** One thread's sources. It books their work in the scheduler, and passes on their cuts. */
final class Worker implements AutoCloseable {
  private final CutGenerator generator;
  private final SearchPlan options;
  private final Map<SourceVariant, Source> sources;
  private final WorkScheduler scheduler;
  private final Consumer<List<FoundCut>> sink;
  private final List<SourceVariant> ready = new ArrayList<>();
  private @Nullable SeparationPoint current;

  Worker(
      SeparationContext context,
      SearchPlan options,
      long seed,
      WorkScheduler scheduler,
      Consumer<List<FoundCut>> sink) {
    this.options = options;
    this.scheduler = scheduler;
    this.sink = sink;
    generator = new CutGenerator(context, seed, options.budget().work());
    sources =
        options.paper()
            ? Sources.paper(generator, options.epsilons())
            : Sources.fast(generator, options);
    if (!options.proposals().equals(Proposals.NONE)) {
      sources.put(
          SourceVariant.of(SourceKind.USER), new ProposedCuts(generator, options.proposals()));
    }
    sources.keySet().removeIf(variant -> !options.sources().contains(variant.kind()));
    scheduler.open(List.copyOf(sources.keySet()));
  }

  /** The sources that have more to do at a point, in the strategy's order. */
  List<SourceVariant> ready(SeparationPoint point) {
    if (!point.equals(current)) {
      current = point;
      ready.clear();
      ready.addAll(sources.keySet());
    }
    return ready;
  }

  /** Runs one step of a source that is ready. */
  void step(SourceVariant variant, SeparationPoint point, Stop stop) {
    Source source = Objects.requireNonNull(sources.get(variant));
    book(
        variant,
        stop,
        () -> {
          long nodes = source.nodes();
          if (source.step(point) == Source.Step.EXHAUSTED) {
            ready.remove(variant);
          }
          return source.nodes() - nodes;
        });
  }

  /** Runs the sub-MIPs of APPX-MIR-SEP, if they are allowed. */
  void lastResort(SeparationPoint point, long work, Stop stop) {
    if (options.sources().contains(SourceKind.APPX_MIR_SEP)) {
      book(
          SourceVariant.of(SourceKind.APPX_MIR_SEP),
          stop,
          () -> Sources.lastResort(generator, point, options.epsilons(), work));
    }
  }

  /** The task returns the nodes of its sub-MIPs. */
  private void book(SourceVariant variant, Stop stop, LongSupplier task) {
    long work = generator.work();
    long start = System.nanoTime();
    generator.keepTo(stop);
    long nodes = task.getAsLong();
    List<FoundCut> cuts = new ArrayList<>();
    for (SplitCut cut : generator.takeCuts()) {
      cuts.add(new FoundCut(cut, variant));
    }
    scheduler.charge(
        variant,
        SourceCost.step(generator.work() - work),
        SourceTally.ofCall((System.nanoTime() - start) / 1e9, cuts.size(), nodes));
    sink.accept(cuts);
  }

  @Override
  public void close() {
    generator.close();
  }
}
