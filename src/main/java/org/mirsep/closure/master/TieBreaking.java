package org.mirsep.closure.master;

/**
 * Learns how soon the master should break ties by random costs. On some degenerate LPs that ends a
 * long stall. On others it turns a few pivots into a hard LP, whose vertex has many more fractional
 * variables. So both ways are judged by their pivots per new cut.
 */
final class TieBreaking {
  /** Pivots in a row without a gain, after which costs are perturbed: soon, or late. */
  private static final int SOON = 30;

  private static final int LATE = 1000;

  /** With no more pivots per cut than this, there is nothing to win by the other way. */
  private static final double FEW_PIVOTS = 4;

  /** The worse way gets about one part in so many of the pivots, in case things have changed. */
  private static final double PIVOTS_PER_TRIAL = 15;

  /** Keeps the rate of a round with very few cuts modest. */
  private static final int PADDING = 5;

  /** By way: the recent pivots per cut, or 0 before its first use. */
  private final double[] rates = new double[2];

  private double sinceTrial;
  private int way;

  /** For the next solve. */
  int stallPivots() {
    return way == 0 ? LATE : SOON;
  }

  /** Notes a solve with the last number of stalled pivots. */
  void record(long pivots, int newCuts) {
    double rate = (1.0 + (double) pivots) / (newCuts + PADDING);
    rates[way] = rates[way] == 0 ? rate : (rates[way] + rate) / 2;
    boolean untried = rates[0] == 0 || rates[1] == 0;
    int better = untried ? way : rates[0] <= rates[1] ? 0 : 1;
    sinceTrial = way == better ? sinceTrial + rate : 0;
    boolean due = sinceTrial > PIVOTS_PER_TRIAL * rates[1 - better];
    way = due && rates[better] > FEW_PIVOTS ? 1 - better : better;
  }
}
