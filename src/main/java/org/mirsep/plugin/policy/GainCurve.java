package org.mirsep.plugin.policy;

import java.util.Map;
import java.util.TreeMap;

/** How much one party has raised the bound, over the work that it has spent. */
public final class GainCurve {
  /** Points lie at least this factor apart, so that a long solve keeps few. */
  private static final double SPACING = 1.05;

  private final TreeMap<Double, Double> points = new TreeMap<>(Map.of(0.0, 0.0));
  private double spent;
  private double gain;

  /** Notes a further gain, and what is spent in all. */
  public void add(double total, double furtherGain) {
    spent = Math.max(spent, total);
    gain += furtherGain > 0 && Double.isFinite(furtherGain) ? furtherGain : 0;
    if (spent > SPACING * points.lastKey()) {
      points.put(spent, gain);
    }
  }

  /** The gain in the later half of the work: a guess at what doubling that work would bring. */
  public double perDoubling() {
    double half = spent / 2;
    Map.Entry<Double, Double> before = points.floorEntry(half);
    Map.Entry<Double, Double> after = points.higherEntry(half);
    if (before == null || after == null) {
      return 0;
    }
    double share = (half - before.getKey()) / (after.getKey() - before.getKey());
    return gain - before.getValue() - share * (after.getValue() - before.getValue());
  }
}
