package org.mirsep.source.split;

import org.mirsep.cost.SourceCost;
import org.mirsep.mir.Multipliers;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.Source;
import org.mirsep.source.SourceKind;

/**
 * The row cuts of §6.2.3 as Marchand and Wolsey extend them: a row, plus rows that eliminate its
 * continuous variables along paths, under several divisors and complementings. The best of these
 * goes through the split LP.
 */
public final class AggregatedRows implements Source {
  private static final int MOST_ROWS = 24;

  /** How many of the added rows may bring in further continuous variables. */
  private static final int LONGEST_PATH = 5;

  private static final int MOST_DIVISORS = 8;
  private static final int MOST_COMPLEMENTED = 12;
  private static final int PASSES = 3;

  /** A near miss is still worth the split LP. */
  private static final double NEAR_MISS = -0.1;

  /** A coefficient this small against the terms that made it has cancelled. */
  private static final double CANCELLED = 1e-9;

  private final CutGenerator generator;
  private final Accumulator multipliers;
  private final Accumulator base;
  private Multipliers best = Multipliers.of(SparseVector.EMPTY);
  private double bestShare;
  private int cursor;

  public AggregatedRows(CutGenerator generator) {
    this.generator = generator;
    multipliers = new Accumulator(generator.context().system().model().rowCount());
    base = new Accumulator(generator.context().system().variables());
    cursor =
        generator.random().nextInt(Math.max(1, generator.context().system().model().rowCount()));
  }

  @Override
  public Step step(SeparationPoint point) {
    ReducedSupport at = point.support();
    int rows = at.rows().lines();
    int step;
    do {
      step = point.nextStep(SourceKind.ROWS);
      if (step >= (long) PASSES * rows) {
        return Step.EXHAUSTED;
      }
      cursor = (cursor + 1) % rows;
      generator.charge(SourceCost.screenRow());
    } while (!isPromising(at, cursor));
    aggregate(at, cursor);
    if (bestShare > NEAR_MISS) {
      generator.polish(point, best);
    }
    return Step.MORE;
  }

  private static boolean isPromising(ReducedSupport at, int row) {
    double slack = at.distance(at.system().variables() + row);
    return at.rows().length(row) > 0 && slack < at.system().rowSize(row);
  }

  private void aggregate(ReducedSupport at, int first) {
    multipliers.clear();
    base.clear();
    bestShare = Double.NEGATIVE_INFINITY;
    add(at, first, 1);
    tryDivisors(at);
    for (int path = 0; path <= LONGEST_PATH && multipliers.size() < MOST_ROWS; path++) {
      int before = multipliers.size();
      if (path > 0) {
        eliminate(at, heaviestContinuous(at), true);
      }
      for (int k = 0; k < base.size() && multipliers.size() < MOST_ROWS; k++) {
        if (weight(at, base.index(k)) > 0 && generator.random().nextInt(4) > 0) {
          eliminate(at, base.index(k), false);
        }
      }
      if (multipliers.size() > before) {
        tryDivisors(at);
      } else if (path > 0) {
        break;
      }
    }
    if (bestShare > Double.NEGATIVE_INFINITY) {
      tryVariants(at);
    }
  }

  private void add(ReducedSupport at, int row, double factor) {
    multipliers.add(row, factor);
    SparseMatrix rows = at.rows();
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      double term = factor * rows.value()[k];
      double sum = base.get(rows.index()[k]) + term;
      base.set(rows.index()[k], Math.abs(sum) < CANCELLED * Math.abs(term) ? 0 : sum);
    }
  }

  /** What a continuous column costs the violation; 0 for an integer one. */
  private double weight(ReducedSupport at, int column) {
    return at.isInteger(column) || base.get(column) == 0
        ? 0
        : Math.abs(base.get(column)) * at.distance(at.variable(column));
  }

  private int heaviestContinuous(ReducedSupport at) {
    int heaviest = -1;
    double most = 0;
    for (int k = 0; k < base.size(); k++) {
      double weight = weight(at, base.index(k)) * (0.2 + generator.random().nextDouble());
      if (weight > most) {
        most = weight;
        heaviest = base.index(k);
      }
    }
    return heaviest;
  }

  /** Replaces a column by the row with the least slack: one that extends the path, or bounds it. */
  private void eliminate(ReducedSupport at, int column, boolean extend) {
    if (column < 0) {
      return;
    }
    SparseMatrix columns = at.columns();
    double limit = at.distance(at.variable(column));
    double least = Double.POSITIVE_INFINITY;
    int chosen = -1;
    for (int k = columns.start()[column]; k < columns.start()[column + 1]; k++) {
      int row = columns.index()[k];
      double slack = at.distance(at.system().variables() + row) / Math.abs(columns.value()[k]);
      if (slack < limit && !multipliers.has(row) && extend == hasOtherContinuous(at, row, column)) {
        double cost = (slack + 1e-3 * Math.min(limit, 1)) * (0.5 + generator.random().nextDouble());
        chosen = cost < least ? k : chosen;
        least = Math.min(least, cost);
      }
    }
    generator.charge(SourceCost.chooseRow(columns.length(column)));
    if (chosen >= 0) {
      add(at, columns.index()[chosen], -base.get(column) / columns.value()[chosen]);
    }
  }

  private static boolean hasOtherContinuous(ReducedSupport at, int row, int column) {
    SparseMatrix rows = at.rows();
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      if (rows.index()[k] != column && !at.isInteger(rows.index()[k])) {
        return true;
      }
    }
    return false;
  }

  private void tryDivisors(ReducedSupport at) {
    Multipliers rows = Multipliers.of(multipliers.toVector());
    double[] divisors = new double[MOST_DIVISORS];
    int count = 0;
    int offset = generator.random().nextInt(base.size());
    for (int k = 0; k < base.size() && count < MOST_DIVISORS; k++) {
      int column = base.index((k + offset) % base.size());
      double divisor = Math.abs(base.get(column));
      if (at.isInteger(column) && divisor > 0 && !contains(divisors, count, divisor)) {
        divisors[count++] = divisor;
        consider(at, rows.times(1 / divisor));
      }
    }
  }

  private static boolean contains(double[] values, int count, double value) {
    for (int k = 0; k < count; k++) {
      if (values[k] == value) {
        return true;
      }
    }
    return false;
  }

  private void tryVariants(ReducedSupport at) {
    Multipliers plain = best;
    for (int factor = 2; factor <= 8; factor *= 2) {
      consider(at, plain.times(factor));
    }
    int offset = generator.random().nextInt(base.size());
    for (int k = 0, tried = 0; k < base.size() && tried < MOST_COMPLEMENTED; k++) {
      int column = base.index((k + offset) % base.size());
      if (at.isInteger(column)) {
        tried++;
        consider(at, best.complementing(at.variable(column)));
      }
    }
  }

  private void consider(ReducedSupport at, Multipliers candidate) {
    double share = 4 * generator.reduced().violation(at, candidate).eta();
    if (share > bestShare + 1e-9) {
      bestShare = share;
      best = candidate;
    }
  }
}
