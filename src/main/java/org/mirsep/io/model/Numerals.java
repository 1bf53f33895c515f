package org.mirsep.io.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.mirsep.model.DecimalModel;

/** A growing array of numerals, zero at first, which stores only the decimals that it must. */
public final class Numerals {
  private final boolean exact;
  private final Map<Integer, BigDecimal> exceptions = new HashMap<>();
  private double[] values = new double[16];

  Numerals(boolean exact) {
    this.exact = exact;
  }

  public double value(int index) {
    return index < values.length ? values[index] : 0;
  }

  public Numeral get(int index) {
    double value = value(index);
    if (!exact || !Double.isFinite(value)) {
      return new Numeral(value, null);
    }
    BigDecimal written = exceptions.get(index);
    return new Numeral(value, written == null ? DecimalModel.shortest(value) : written);
  }

  /** Takes −0 for 0. */
  public void set(int index, Numeral number) {
    if (index >= values.length) {
      values = Arrays.copyOf(values, index + index / 2);
    }
    values[index] = number.value() + 0.0;
    if (exact) {
      exceptions.compute(index, (key, old) -> number.exception());
    }
  }

  double[] toArray(int count) {
    return Arrays.copyOf(values, count);
  }

  Map<Integer, BigDecimal> exceptions() {
    return exceptions;
  }

  /** The first {@code count} numerals, less those at some indices. */
  Numerals without(BitSet dropped, int count) {
    Numerals kept = new Numerals(exact);
    for (int k = 0, at = dropped.nextClearBit(0); at < count; at = dropped.nextClearBit(at + 1)) {
      kept.set(k++, get(at));
    }
    return kept;
  }
}
