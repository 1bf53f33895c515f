package org.mirsep.source;

import java.util.List;
import java.util.SplittableRandom;
import org.mirsep.model.Accumulator;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SparseVector;

/**
 * Passes sums and differences of two pooled splits through the split LP. Of several random pairs it
 * takes the one whose multipliers overlap most, as only those can cancel.
 */
final class CombinedSplits implements Source {
  private static final int PARTNERS = 8;

  private final Workbench bench;
  private final Accumulator rows;
  private final Accumulator sum;

  CombinedSplits(Workbench bench) {
    this.bench = bench;
    rows = new Accumulator(bench.problem().system().model().rowCount());
    sum = new Accumulator(bench.problem().system().variables());
  }

  @Override
  public Step step(Target target) {
    SplitPool.Agenda agenda = target.agenda();
    long count = (long) agenda.units().size() + agenda.learned().size();
    if (count < 2 || target.nextStep(SourceKind.COMBINED) >= count * Math.min(count, 10)) {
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
    sum.add(another, sign(target.support(), one, another));
    bench.trySplit(target, sum.toVector(), SparseVector.EMPTY);
    return Step.MORE;
  }

  private SplitPool.Candidate pick(SplitPool.Agenda agenda) {
    SplittableRandom random = bench.random();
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
    bench.charge(50 + 2L * hint.size());
    return shared / (1.0 + rows.size() + hint.size() - shared);
  }

  private double sign(ReducedSupport at, SparseVector first, SparseVector second) {
    double sign = bench.random().nextBoolean() ? 1 : -1;
    double fraction = at.fraction(first) + sign * at.fraction(second);
    return ReducedSupport.isFractional(fraction) ? sign : -sign;
  }
}
