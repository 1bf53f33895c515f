package org.mirsep.bench.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.mirsep.bench.util.Numbers;

/**
 * Whether a configuration differs from plain SCIP by more than chance, by Fisher's paired
 * permutation test on the logarithm of (seconds + 1)(gap + 1).
 *
 * @param acrossModels whether each model was one observation, so that the finding extends to
 *     similar models; else each pair of runs was, and it holds for the given models alone
 * @param p two-sided
 */
record Verdict(Finding finding, boolean acrossModels, int observations, double p) {
  static final double LEVEL = 0.05;

  /** The fewest observations that can reach the level: 2 / 2^6 is below it. */
  static final int ENOUGH = 6;

  /** In percentage points. */
  static final double GAP_SHIFT = 1;

  /** Logarithms are rounded to this, about 1%, which makes their sums countable. */
  private static final double RESOLUTION = 0.01;

  enum Finding {
    BETTER,
    WORSE,
    WITHIN_CHANCE,
    TOO_FEW_RUNS,
    RESULTS_DISAGREE
  }

  /**
   * How a run ended. Two solved runs differ only in time, and two unsolved ones only in their gap.
   *
   * @param seconds the time limit, if it is unsolved
   * @param gap in percent; 0 if it is solved
   */
  record Cost(double seconds, double gap) {
    private double log() {
      return Math.log((seconds + SolveTables.TIME_SHIFT) * (gap + GAP_SHIFT));
    }
  }

  /** The runs of one model and seed. */
  record Pair(Cost plain, Cost other) {}

  /** Takes at least one pair for each model. */
  static Verdict of(List<List<Pair>> models) {
    boolean acrossModels = models.size() >= ENOUGH;
    DoubleStream differences =
        acrossModels
            ? models.stream().mapToDouble(pairs -> Numbers.mean(differences(pairs)))
            : models.stream().flatMapToDouble(Verdict::differences);
    int[] steps = differences.mapToInt(each -> (int) Math.rint(each / RESOLUTION)).toArray();
    double p = chanceOfSoLargeASum(steps);
    Finding finding;
    if (p <= LEVEL) {
      finding = Arrays.stream(steps).sum() < 0 ? Finding.BETTER : Finding.WORSE;
    } else {
      finding = steps.length < ENOUGH ? Finding.TOO_FEW_RUNS : Finding.WITHIN_CHANCE;
    }
    return new Verdict(finding, acrossModels, steps.length, p);
  }

  /** Speed means nothing beside a wrong answer. */
  Verdict withheld() {
    return new Verdict(Finding.RESULTS_DISAGREE, acrossModels, observations, Double.NaN);
  }

  String sentence() {
    String scope = acrossModels ? " on models like these" : " on the given models only";
    String evidence =
        (p < 0.001 ? " (p < 0.001" : " (p = " + Numbers.fixed(p, 3))
            + (" over " + observations + (acrossModels ? " models)" : " pairs of runs)"));
    return switch (finding) {
      case BETTER -> "better than plain SCIP" + scope + evidence;
      case WORSE -> "worse than plain SCIP" + scope + evidence;
      case WITHIN_CHANCE -> "the difference is within chance" + evidence;
      case TOO_FEW_RUNS ->
          "too few runs to tell from chance; models times seeds must be " + ENOUGH + " or more";
      case RESULTS_DISAGREE -> "no verdict, as the results disagree";
    };
  }

  private static DoubleStream differences(List<Pair> pairs) {
    return pairs.stream().mapToDouble(pair -> pair.other().log() - pair.plain().log());
  }

  /** The share of all choices of signs whose sum is at least as far from 0. */
  private static double chanceOfSoLargeASum(int[] terms) {
    int total = Arrays.stream(terms).map(Math::abs).sum();
    double[] ofPositivePart = new double[total + 1];
    ofPositivePart[0] = 1;
    for (int term : terms) {
      int size = Math.abs(term);
      for (int sum = total; sum >= 0; sum--) {
        ofPositivePart[sum] =
            (ofPositivePart[sum] + (sum < size ? 0 : ofPositivePart[sum - size])) / 2;
      }
    }
    int smallerPart = (total - Math.abs(Arrays.stream(terms).sum())) / 2;
    return Math.min(1, 2 * Arrays.stream(ofPositivePart, 0, smallerPart + 1).sum());
  }
}
