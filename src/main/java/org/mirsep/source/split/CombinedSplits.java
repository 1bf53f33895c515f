package org.mirsep.source.split;

import java.util.List;
import java.util.SplittableRandom;
import org.mirsep.cost.SourceCost;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.Source;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SplitPool;

/**
 * Passes sums and differences of two pooled splits through the split LP. Of several random pairs it
 * takes the one whose multipliers overlap most, as only those can cancel.
 */
public final class CombinedSplits implements Source {
  private static final int PARTNERS = 8;

  private final CutGenerator generator;
  private final Accumulator rows;
  private final Accumulator sum;

  public CombinedSplits(CutGenerator generator) {
    this.generator = generator;
    rows = new Accumulator(generator.context().system().model().rowCount());
    sum = new Accumulator(generator.context().system().variables());
  }

  @Override
  public Step step(SeparationPoint point) {
    SplitPool.Agenda agenda = point.agenda();
    long count = (long) agenda.units().size() + agenda.learned().size();
    if (count < 2 || point.nextStep(SourceKind.COMBINED) >= count * Math.min(count, 10)) {
      return Step.EXHAUSTED;
    }
    SplitPool.Candidate first = pick(agenda);
    rows.clear();
    rows.add(first.hint(), 1);
    SplitPool.Candidate second = first;
    double best = -1;
    for (int k = 0; k < PARTNERS; k++) {
      SplitPool.Candidate other = pick(agenda);
      double overlap = overlap(other.hint());
      if (overlap > best && !other.equals(first)) {
        best = overlap;
        second = other;
      }
    }
    SparseVector one = first.split();
    SparseVector another = second.split();
    sum.clear();
    sum.add(one, 1);
    sum.add(another, sign(point.support(), one, another));
    generator.trySplit(point, sum.toVector(), SparseVector.EMPTY);
    return Step.MORE;
  }

  private SplitPool.Candidate pick(SplitPool.Agenda agenda) {
    SplittableRandom random = generator.random();
    boolean unit =
        agenda.learned().isEmpty() || (!agenda.units().isEmpty() && random.nextInt(3) == 0);
    List<SplitPool.Candidate> list = unit ? agenda.units() : agenda.learned();
    return list.get((int) (list.size() * random.nextDouble() * random.nextDouble()));
  }

  private double overlap(SparseVector hint) {
    int shared = 0;
    for (int row : hint.index()) {
      shared += rows.has(row) ? 1 : 0;
    }
    generator.charge(SourceCost.compareSplits(hint.size()));
    return shared / (1.0 + rows.size() + hint.size() - shared);
  }

  private double sign(ReducedSupport at, SparseVector first, SparseVector second) {
    double sign = generator.random().nextBoolean() ? 1 : -1;
    double fraction = at.fraction(first) + sign * at.fraction(second);
    return at.hasFraction(fraction) ? sign : -sign;
  }
}
