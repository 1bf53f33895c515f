package org.mirsep.source.user;

import java.util.Arrays;
import java.util.List;
import org.mirsep.cost.SourceCost;
import org.mirsep.mir.Multipliers;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.Source;
import org.mirsep.source.SourceKind;

/** Passes a user's splits through the split LP, and rounds the rows that multipliers combine. */
public final class ProposedCuts implements Source {
  private final CutGenerator generator;
  private final Proposals proposals;
  private List<SparseVector> splits = List.of();
  private List<SparseVector> multipliers = List.of();

  /** Goes on from point to point, so that the end of a long list gets its turn. */
  private int next;

  public ProposedCuts(CutGenerator generator, Proposals proposals) {
    this.generator = generator;
    this.proposals = proposals;
  }

  @Override
  public Step step(SeparationPoint point) {
    ReducedSupport at = point.support();
    int step = point.nextStep(SourceKind.USER);
    if (step == 0) {
      double[] values = new double[at.system().variables()];
      Arrays.setAll(values, at::value);
      splits = proposals.splits().apply(values);
      multipliers = proposals.multipliers().apply(values);
    }
    int count = splits.size() + multipliers.size();
    if (step >= count) {
      return Step.EXHAUSTED;
    }
    int turn = next % count;
    next = turn + 1;
    if (turn < splits.size()) {
      generator.charge(SourceCost.hashSplit(splits.get(turn).size()));
      generator.trySplit(point, at.restrict(splits.get(turn)), SparseVector.EMPTY);
    } else {
      generator.offer(point, Multipliers.of(multipliers.get(turn - splits.size())));
    }
    return Step.MORE;
  }
}
