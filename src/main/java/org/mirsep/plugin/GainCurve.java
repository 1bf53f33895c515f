package org.mirsep.plugin;

import java.util.Map;
import java.util.TreeMap;

/** How much one party has raised the bound, over the time or work that it has spent. */
final class GainCurve {
  /** Points lie at least this factor apart, so that a long solve keeps few. */
  private static final double SPACING = 1.05;

  /** So many times a factor of 4/3 make one of 2. */
  private static final double QUARTERS_IN_DOUBLING = 2.4;

  /** Gains come in leaps, so a quarter without any keeps this part of the hope. */
  private static final double LULL_ALLOWANCE = 0.25;

  private final TreeMap<Double, Double> points = new TreeMap<>(Map.of(0.0, 0.0));
  private double spent;
  private double gain;

  /** Notes a further gain, and what is spent in all. */
  void add(double total, double furtherGain) {
    spent = Math.max(spent, total);
    gain += furtherGain > 0 && Double.isFinite(furtherGain) ? furtherGain : 0;
    if (spent > SPACING * points.lastKey()) {
      points.put(spent, gain);
    }
  }

  double total() {
    return gain;
  }

  /** The gain in the later half of the time: a guess at what doubling that time would bring. */
  double recent() {
    return since(spent / 2);
  }

  /** The same guess, but less if the last quarter shows that the gains are running out. */
  double outlook() {
    return Math.min(
        recent(), LULL_ALLOWANCE * recent() + QUARTERS_IN_DOUBLING * since(0.75 * spent));
  }

  private double since(double then) {
    Map.Entry<Double, Double> before = points.floorEntry(then);
    Map.Entry<Double, Double> after = points.higherEntry(then);
    if (before == null || after == null) {
      return 0;
    }
    double share = (then - before.getKey()) / (after.getKey() - before.getKey());
    return gain - before.getValue() - share * (after.getValue() - before.getValue());
  }
}
