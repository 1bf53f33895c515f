package org.mirsep.fuzz;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.mirsep.model.DecimalModel;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.proof.ExactModel;
import org.mirsep.proof.ProofChecker;

/** Tiny models with every type of variable and row, one for each seed. */
public final class RandomModels {
  /** What a model's coefficients look like. */
  enum Numbers {
    SMALL_INTEGERS,
    QUARTERS,
    DECIMALS,
    LARGE_FRACTIONS,
    /** Each row has a scale of its own, from 1e-9 to 1e9. */
    SCALED_ROWS,
    /** Each coefficient has. */
    WILD
  }

  /** What modelling tools write for a bound or side that is not there. */
  private static final double[] HUGE = {1e7, 1e9, 2147483647, 1e12, 1e15, 1e19};

  private final SplittableRandom random;
  private final MipBuilder builder = new MipBuilder();
  private final Numbers numbers;
  private final boolean bigM;
  private final boolean hugeBounds;
  private final List<Integer> binaries = new ArrayList<>();

  /** Within the bounds; most rows pass close by, so that they matter and can be met. */
  private final double[] anchor;

  private RandomModels(long seed) {
    random = new SplittableRandom(seed);
    numbers = numbersOf(seed);
    bigM = hasBigM(seed);
    hugeBounds = seed / 60 % 3 == 0;
    anchor = new double[random.nextInt(1, 6)];
  }

  public static Mip of(long seed) {
    return new RandomModels(seed).build();
  }

  /** A checker that reads each of a model's numbers as its shortest decimal. */
  public static ProofChecker decimalChecker(Mip model) {
    return new ProofChecker(ExactModel.ofDecimals(DecimalModel.of(model)), List.of(), List.of());
  }

  static Numbers numbersOf(long seed) {
    return Numbers.values()[Math.floorMod(seed, Numbers.values().length)];
  }

  /** A third of the models have big-M rows, a third have huge bounds, and a sixth have both. */
  private static boolean hasBigM(long seed) {
    return seed / 60 % 6 == 0 || seed / 60 % 6 == 2;
  }

  private Mip build() {
    boolean hasObjective = !oneIn(25);
    int integers = oneIn(25) ? 0 : random.nextInt(1, 4);
    for (int j = 0; j < anchor.length; j++) {
      boolean integer = random.nextInt(anchor.length - j) < integers;
      integers -= integer ? 1 : 0;
      addVariable(j, integer, hasObjective && !oneIn(8) ? random.nextInt(-40, 41) / 4.0 : 0);
    }
    int rows = oneIn(30) ? 0 : random.nextInt(1, 5);
    for (int i = 0; i < rows; i++) {
      addRow();
    }
    for (int binary : binaries) {
      addBigMRow(binary);
      if (oneIn(3)) {
        addBigMRow(binary);
      }
    }
    double constant = oneIn(3) ? random.nextInt(-100, 100) / 10.0 : 0;
    return random.nextBoolean() ? builder.maximise(constant) : builder.minimise(constant);
  }

  private void addVariable(int j, boolean integer, double cost) {
    if (bigM && integer && (binaries.isEmpty() || random.nextBoolean())) {
      anchor[j] = random.nextInt(2);
      binaries.add(builder.integer(0, oneIn(8) ? none(1) : 1, cost));
      return;
    }
    double lower = random.nextBoolean() ? 0 : random.nextInt(-4, 3);
    double upper = lower + random.nextInt(1, 5);
    anchor[j] = integer ? random.nextInt((int) lower, (int) upper + 1) : (lower + upper) / 2;
    switch (random.nextInt(16)) {
      case 0 -> {
        lower = none(-1);
        upper = none(1);
      }
      case 1 -> lower = none(-1);
      case 2, 3, 4 -> upper = none(1);
      case 5 -> {
        lower = anchor[j] + (oneIn(10) ? 0.5 : 0);
        upper = lower - (oneIn(20) ? 1 : 0);
      }
      case 6, 7 -> {
        lower -= random.nextInt(10) / 10.0;
        upper += random.nextInt(10) / 10.0;
      }
      default -> {}
    }
    if (integer) {
      builder.integer(lower, upper, cost);
    } else {
      builder.continuous(lower, upper, cost);
    }
  }

  private void addRow() {
    double scale = numbers == Numbers.SCALED_ROWS ? Math.pow(10, random.nextInt(-9, 9)) : 1;
    double activity = 0;
    double unit = scale;
    for (int j = 0; j < anchor.length; j++) {
      double coefficient = oneIn(4) ? 0 : scale * coefficient();
      builder.term(j, coefficient);
      activity += coefficient * anchor[j];
      unit = coefficient != 0 && random.nextBoolean() ? Math.abs(coefficient) : unit;
    }
    double centre = activity + (oneIn(8) ? unit * random.nextInt(-12, 13) / 4 : 0);
    double below = centre - unit * random.nextInt(8) / 8;
    double above = centre + unit * random.nextInt(8) / 8;
    switch (random.nextInt(20)) {
      case 0 -> builder.row(none(-1), none(1));
      case 1, 2, 3 -> builder.row(centre, centre);
      case 4, 5 -> builder.row(below, above);
      case 6 -> builder.row(centre, centre + unit * Math.pow(10, -random.nextInt(1, 10)));
      case 7, 8, 9, 10, 11, 12 -> builder.row(below, none(1));
      default -> builder.row(none(-1), above);
    }
  }

  /** An inequality near the anchor that one value of a binary variable switches off. */
  private void addBigMRow(int binary) {
    double m =
        (oneIn(3) ? random.nextInt(11, 99) / 100.0 : 1) * Math.pow(10, random.nextInt(4, 10));
    double side = random.nextInt(-8, 9) / 4.0;
    for (int j = 0; j < anchor.length; j++) {
      double coefficient = binaries.contains(j) || oneIn(3) ? 0 : oneIn(3) ? coefficient() : 1;
      builder.term(j, coefficient);
      side += coefficient * anchor[j];
    }
    boolean offAtOne = random.nextBoolean();
    builder.term(binary, offAtOne ? -m : m).row(none(-1), offAtOne ? side : side + m);
  }

  /** A bound or side that is meant to be missing. */
  private double none(int sign) {
    return sign * (hugeBounds && !oneIn(4) ? HUGE[random.nextInt(HUGE.length)] : POSITIVE_INFINITY);
  }

  private double coefficient() {
    double size =
        switch (numbers) {
          case SMALL_INTEGERS, SCALED_ROWS -> random.nextInt(1, 10);
          case QUARTERS -> random.nextInt(1, 40) / 4.0;
          case DECIMALS -> random.nextInt(1, 1000) / 100.0;
          case LARGE_FRACTIONS -> random.nextDouble(1, 10) * Math.pow(10, random.nextInt(2, 6));
          case WILD -> random.nextInt(10, 100) * Math.pow(10, random.nextInt(-10, 8));
        };
    return random.nextBoolean() ? size : -size;
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }
}
