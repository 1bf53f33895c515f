package org.mirsep.fuzz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mirsep.Model;

/**
 * A tiny model of bounded integers, and of further variables that each follow from those by one
 * equation. These may be free, continuous or integer, and have variable bounds. Enumerating the
 * bounded integers, in whole numbers, therefore gives the optimum.
 */
final class EquationModel {
  /** Costs are whole, so the values of solutions are multiples of 1/30. */
  static final double TOLERANCE = 0.01;

  private static final int DENOMINATOR = 30;
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** {@code lower ≤ terms · x ≤ upper}. */
  private record Row(int[] terms, double lower, double upper) {}

  private final Random random;
  private final int bounded;
  private final int size;
  private final double[] lower;
  private final double[] upper;
  private final boolean[] integer;
  private final double[] cost;
  private final boolean maximise;

  /** The equations come first, in the order of their variables. */
  private final List<Row> rows = new ArrayList<>();

  EquationModel(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    bounded = random.nextInt(3, 8);
    size = bounded + random.nextInt(1, 4);
    lower = new double[size];
    upper = new double[size];
    integer = new boolean[size];
    cost = random.ints(size, -9, 10).asDoubleStream().toArray();
    maximise = random.nextBoolean();
    long[] point = new long[size];
    for (int j = 0; j < bounded; j++) {
      integer[j] = true;
      lower[j] = pick(0, 0, 0, -2);
      upper[j] = j < 3 ? pick(1, 6, 12) : pick(1, 1, 3);
      point[j] = (long) DENOMINATOR * random.nextInt((int) lower[j], (int) upper[j] + 1);
    }
    for (int j = bounded; j < size; j++) {
      define(j, point);
    }
    for (int j = bounded; j < size; j++) {
      for (int left = random.nextInt(1, 3); left > 0; left--) {
        int[] terms = terms(pick(1, 1, 1, 2, bounded), 19);
        terms[j] = signed(5);
        rows.add(
            new Row(
                terms,
                -NONE,
                Math.floorDiv(dot(terms, point), DENOMINATOR) + random.nextInt(0, 9)));
      }
    }
    if (random.nextInt(3) == 0) {
      enlargeCosts();
    }
  }

  private void define(int j, long[] point) {
    int[] terms = terms(random.nextInt(2, bounded + 1), 7);
    int divisor = pick(1, 1, 2, 3, 5);
    integer[j] = random.nextInt(6) == 0;
    point[j] = (long) random.nextInt(0, 20) * DENOMINATOR / (integer[j] ? 1 : divisor);
    lower[j] = random.nextInt(3) == 0 ? -NONE : 0;
    upper[j] = random.nextBoolean() ? NONE : pick(20, 50);
    terms[j] = -divisor;
    long side = dot(terms, point) / DENOMINATOR;
    rows.add(new Row(terms, side, side));
  }

  /** A few integers get a large price, beside which the small costs still decide. */
  private void enlargeCosts() {
    double price = Math.pow(10, random.nextInt(6, 12));
    for (int left = random.nextInt(1, 3); left > 0; left--) {
      int j = random.nextInt(bounded);
      cost[j] += random.nextBoolean() ? price : -price;
    }
  }

  private int[] terms(int count, int largest) {
    int[] terms = new int[size];
    random.ints(0, bounded).distinct().limit(count).forEach(j -> terms[j] = signed(largest));
    return terms;
  }

  private int signed(int largest) {
    return pick(-1, 1) * random.nextInt(1, largest + 1);
  }

  private int pick(int... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static long dot(int[] terms, long[] point) {
    long sum = 0;
    for (int j = 0; j < terms.length; j++) {
      sum += terms[j] * point[j];
    }
    return sum;
  }

  Model build() {
    Model.Builder model = maximise ? Model.builder().maximize() : Model.builder();
    for (int j = 0; j < size; j++) {
      if (integer[j]) {
        model.addInteger("x" + j, lower[j], upper[j], cost[j]);
      } else {
        model.addContinuous("x" + j, lower[j], upper[j], cost[j]);
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      int[] used = IntStream.range(0, size).filter(j -> row.terms[j] != 0).toArray();
      model.addRow(
          "r" + i,
          row.lower,
          used,
          Arrays.stream(used).mapToDouble(j -> row.terms[j]).toArray(),
          row.upper);
    }
    return model.build();
  }

  /** The most that a bounded integer adds to the objective. */
  double largestTerm() {
    return IntStream.range(0, bounded)
        .mapToDouble(j -> Math.abs(cost[j]) * (upper[j] - lower[j]))
        .max()
        .orElseThrow();
  }

  /** Infinite if there is no solution. */
  double optimum() {
    return best(new long[size], 0);
  }

  private double best(long[] point, int j) {
    if (j == bounded) {
      return complete(point);
    }
    double best = maximise ? -NONE : NONE;
    for (long value = (long) lower[j]; value <= upper[j]; value++) {
      point[j] = DENOMINATOR * value;
      double other = best(point, j + 1);
      best = maximise ? Math.max(best, other) : Math.min(best, other);
    }
    return best;
  }

  /** The exact value of the solution with these bounded integers; infinite if there is none. */
  double valueAt(double[] solution) {
    return complete(Arrays.stream(solution).mapToLong(x -> DENOMINATOR * Math.round(x)).toArray());
  }

  private double complete(long[] point) {
    boolean feasible = true;
    for (int j = bounded; j < size; j++) {
      Row equation = rows.get(j - bounded);
      point[j] = 0;
      point[j] =
          (DENOMINATOR * (long) equation.upper - dot(equation.terms, point)) / equation.terms[j];
      feasible &=
          isWithin(point[j], lower[j], upper[j]) && (!integer[j] || point[j] % DENOMINATOR == 0);
    }
    for (int i = 0; feasible && i < rows.size(); i++) {
      feasible = isWithin(dot(rows.get(i).terms, point), rows.get(i).lower, rows.get(i).upper);
    }
    if (!feasible) {
      return maximise ? -NONE : NONE;
    }
    return IntStream.range(0, size).mapToLong(j -> (long) cost[j] * point[j]).sum()
        / (double) DENOMINATOR;
  }

  private static boolean isWithin(long value, double least, double most) {
    return value >= DENOMINATOR * least && value <= DENOMINATOR * most;
  }
}
