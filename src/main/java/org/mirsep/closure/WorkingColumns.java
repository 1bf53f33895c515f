package org.mirsep.closure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mirsep.backend.Basis;

/**
 * The variables that the master LP holds. In a wide model, the others stay at a bound until their
 * reduced costs call for them, which keeps dense cuts short.
 */
final class WorkingColumns {
  private static final double SPARE_PER_BASIC = 1.5;
  private static final int FEWEST_SPARE = 200;

  private final double[] scales;

  /** Each variable's place in the LP, or −1. */
  final int[] place;

  int[] members;

  WorkingColumns(double[] scales) {
    this.scales = scales;
    place = new int[scales.length];
    members = IntStream.range(0, scales.length).toArray();
    Arrays.setAll(place, j -> j);
  }

  boolean isComplete() {
    return members.length == place.length;
  }

  /** Keeps the basic variables and those with the smallest reduced costs, if that halves the LP. */
  void choose(int[] status, double[] reducedCosts) {
    int basic = 0;
    for (int j = 0; j < place.length; j++) {
      boolean atBound = status[j] == Basis.LOWER || status[j] == Basis.UPPER;
      place[j] = atBound ? -1 : 0;
      basic += atBound ? 0 : 1;
    }
    int spare = (int) (SPARE_PER_BASIC * basic) + FEWEST_SPARE;
    admit(status, reducedCosts, 2 * (basic + spare) > place.length ? place.length : spare);
  }

  /** Admits as many variables as given, the most attractive first. */
  void admit(int[] status, double[] reducedCosts, int count) {
    long[] keys = new long[place.length];
    int outside = 0;
    for (int j = 0; j < place.length; j++) {
      if (place[j] < 0) {
        int bits = Float.floatToIntBits((float) price(j, status, reducedCosts));
        keys[outside++] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | j;
      }
    }
    if (count < outside) {
      Arrays.sort(keys, 0, outside);
    }
    for (int k = 0; k < Math.min(count, outside); k++) {
      place[(int) keys[k]] = 0;
    }
    members = IntStream.range(0, place.length).filter(j -> place[j] >= 0).toArray();
    for (int k = 0; k < members.length; k++) {
      place[members[k]] = k;
    }
  }

  /** The scaled cost of moving a variable off its bound. */
  double price(int variable, int[] status, double[] reducedCosts) {
    return (status[variable] == Basis.UPPER ? -1 : 1) * reducedCosts[variable] * scales[variable];
  }

  double[] scales() {
    return Arrays.stream(members).mapToDouble(j -> scales[j]).toArray();
  }
}
