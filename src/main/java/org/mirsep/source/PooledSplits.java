package org.mirsep.source;

import java.util.List;

/** Passes the pool's unit splits, or its learned ones, through the split LP. */
final class PooledSplits implements Source {
  private final Workbench bench;
  private final SourceKind kind;

  PooledSplits(Workbench bench, SourceKind kind) {
    this.bench = bench;
    this.kind = kind;
  }

  @Override
  public Step step(Target target) {
    SplitPool.Agenda agenda = target.agenda();
    List<SplitPool.Candidate> list = kind == SourceKind.POOL ? agenda.learned() : agenda.units();
    int next = target.nextStep(kind);
    if (next >= list.size()) {
      return Step.EXHAUSTED;
    }
    SplitPool.Candidate candidate = list.get(next);
    Workbench.Trial trial = bench.trySplit(target, candidate.split(), candidate.hint());
    candidate.record(trial.share(), trial.multipliers());
    return Step.MORE;
  }
}
