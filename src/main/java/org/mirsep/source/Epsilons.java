package org.mirsep.source;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The set ℰ of APPX-MIR-SEP: the subset sums of its members are the values that β̃ can take. */
public record Epsilons(List<Double> values) {
  /** The paper's k̄. */
  public static final int DEFAULT_BITS = 6;

  /** Beyond this, 2^-k̄ is below the sub-SCIP's feasibility tolerance. */
  public static final int MAX_BITS = 20;

  /** Accepts any non-empty list of numbers in (0, 1]. */
  public Epsilons {
    values = List.copyOf(values);
    if (values.isEmpty() || !values.stream().allMatch(value -> value > 0 && value <= 1)) {
      throw new IllegalArgumentException("epsilons must be numbers in (0, 1], not " + values);
    }
  }

  /** {2^-k : k = 1, …, k̄}, which misses the best violation by less than 2^-k̄ (Theorem 7). */
  public static Epsilons powersOfTwo(int bits) {
    if (bits < 1 || bits > MAX_BITS) {
      throw new IllegalArgumentException("kbar must be from 1 to " + MAX_BITS + ", not " + bits);
    }
    return new Epsilons(IntStream.rangeClosed(1, bits).mapToObj(k -> Math.scalb(1.0, -k)).toList());
  }

  /** {1/Φ, 2/Φ, 4/Φ, …}, exact if Φ is a multiple of all subdeterminants (Theorem 13). */
  public static Epsilons exact(int phi) {
    return new Epsilons(
        IntStream.iterate(0, k -> k == 0 || (1L << k) < phi, k -> k + 1)
            .mapToObj(k -> Math.scalb(1.0, k) / phi)
            .toList());
  }

  /** Reads numbers separated by commas or spaces. */
  public static Epsilons parse(String text) {
    try {
      return new Epsilons(
          Arrays.stream(text.strip().split("[,\\s]+")).map(Double::valueOf).toList());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("epsilons must be numbers in (0, 1], not " + text, e);
    }
  }

  /**
   * Whether the subset sums come as near to every number in [0, 1] as those of the paper's set.
   * With a coarser set, APPX-MIR-SEP misses cuts that are violated by far more, or all of them.
   */
  public boolean isFine() {
    double step = Math.scalb(1.0, -DEFAULT_BITS) * (1 + 1e-9);
    double reach = 0;
    for (double value : values.stream().sorted().toList()) {
      reach += value <= reach + step ? value : 0;
    }
    return reach + step >= 1;
  }

  /** The coarser set of the largest members. */
  public Epsilons largest(int count) {
    return new Epsilons(values.stream().sorted(Comparator.reverseOrder()).limit(count).toList());
  }
}
