package org.mirsep.fuzz;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;

/** Tiny models of conflicts, covers, knapsacks and switches, in which presolve finds much. */
final class LogicModels {
  private final Random random;
  private final MipBuilder builder = new MipBuilder();
  private final List<Integer> binaries = new ArrayList<>();

  /** Tenths are no doubles, so that the proofs need their margins. */
  private final double divisor;

  private LogicModels(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    divisor = hasTenths(seed) ? 10 : 1;
  }

  static boolean hasTenths(long seed) {
    return seed % 3 == 0;
  }

  static Mip of(long seed) {
    return new LogicModels(seed).build();
  }

  private Mip build() {
    for (int left = random.nextInt(4, 8); left > 0; left--) {
      binaries.add(builder.integer(0, 1, random.nextInt(-2, 9)));
    }
    for (int left = random.nextInt(3, 11); left > 0; left--) {
      switch (random.nextInt(10)) {
        case 0 -> addLiterals(3, 1, 1);
        case 1 -> addLiterals(3, 1, POSITIVE_INFINITY);
        case 2 -> addLiterals(3, NEGATIVE_INFINITY, 1);
        case 3, 4 -> addKnapsack();
        default -> addLiterals(2, NEGATIVE_INFINITY, 1);
      }
    }
    for (int left = random.nextInt(3); left > 0; left--) {
      addSwitchedVariable();
    }
    return builder.maximise(0);
  }

  private List<Integer> someBinaries(int count) {
    Collections.shuffle(binaries, random);
    return binaries.subList(0, count);
  }

  /** Bounds the number of true ones among some variables and complements. */
  private void addLiterals(int count, double least, double most) {
    int complements = 0;
    for (int binary : someBinaries(count)) {
      boolean complement = random.nextInt(6) == 0;
      builder.term(binary, complement ? -1 : 1);
      complements += complement ? 1 : 0;
    }
    builder.row(least - complements, most - complements);
  }

  private void addKnapsack() {
    for (int binary : someBinaries(random.nextInt(2, 5))) {
      builder.term(binary, random.nextInt(1, 12) / divisor);
    }
    builder.row(NEGATIVE_INFINITY, random.nextInt(6, 18) / divisor);
  }

  /** One that a binary variable switches on, and that shares a capacity with another. */
  private void addSwitchedVariable() {
    int variable =
        random.nextInt(3) == 0
            ? builder.integer(0, 3, random.nextInt(5))
            : builder.continuous(0, POSITIVE_INFINITY, random.nextInt(5));
    List<Integer> pair = someBinaries(2);
    builder.term(variable, 1).term(pair.get(0), -random.nextInt(2, 99) / divisor);
    builder.row(NEGATIVE_INFINITY, 0);
    builder.term(variable, random.nextInt(1, 4)).term(pair.get(1), random.nextInt(1, 9) / divisor);
    builder.row(random.nextInt(3) == 0 ? 0.5 : NEGATIVE_INFINITY, random.nextInt(3, 9));
  }
}
