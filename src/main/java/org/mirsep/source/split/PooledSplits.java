package org.mirsep.source.split;

import java.util.List;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.Source;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SplitPool;

/** Passes the pool's unit splits, or its learned ones, through the split LP. */
public final class PooledSplits implements Source {
  private final CutGenerator generator;
  private final SourceKind kind;

  public PooledSplits(CutGenerator generator, SourceKind kind) {
    this.generator = generator;
    this.kind = kind;
  }

  @Override
  public Step step(SeparationPoint point) {
    SplitPool.Agenda agenda = point.agenda();
    List<SplitPool.Candidate> list = kind == SourceKind.POOL ? agenda.learned() : agenda.units();
    int next = point.nextStep(kind);
    if (next >= list.size()) {
      return Step.EXHAUSTED;
    }
    SplitPool.Candidate candidate = list.get(next);
    CutGenerator.Trial trial = generator.trySplit(point, candidate.split(), candidate.hint());
    candidate.record(trial.share(), trial.multipliers());
    return Step.MORE;
  }
}
