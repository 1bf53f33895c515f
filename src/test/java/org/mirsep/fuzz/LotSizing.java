package org.mirsep.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.mirsep.io.ModelWriter;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.model.Numbered;
import org.mirsep.io.text.OutputFile;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;

/** Lot sizing of many items on one machine with set-up times, at any size, for scale checks. */
public final class LotSizing {
  private static final int PERIODS = 24;
  private static final int NON_ZEROS_PER_ITEM = 7 * PERIODS - 1;
  private static final int LARGEST_DEMAND = 100;
  private static final int SETUP_TIME = 10;

  private LotSizing() {}

  /** Usage: {@code LotSizing NON_ZEROS FILE}. */
  public static void main(String[] args) throws IOException {
    NamedModel model = Numbered.model(withNonZeros(Integer.parseInt(args[0])));
    ModelWriter.write(OutputFile.prepare(Path.of(args[1])), model, List.of());
    System.out.println(model.summary());
  }

  /** A feasible model with at least so many non-zeros, and less than one item's more. */
  public static Mip withNonZeros(int nonZeros) {
    int items = (nonZeros + NON_ZEROS_PER_ITEM - 1) / NON_ZEROS_PER_ITEM;
    SplittableRandom random = new SplittableRandom(0);
    MipBuilder model = new MipBuilder();
    int[][] make = new int[items][];
    double[] load = new double[PERIODS];
    for (int item = 0; item < items; item++) {
      int[] demand = random.ints(PERIODS, 1, LARGEST_DEMAND).toArray();
      make[item] = addItem(model, demand, random.nextInt(200, 800));
      for (int t = 0; t < PERIODS; t++) {
        load[t] += demand[t] + SETUP_TIME;
      }
    }
    for (int t = 0; t < PERIODS; t++) {
      for (int[] item : make) {
        model.term(item[t], 1).term(item[t] + 1, SETUP_TIME);
      }
      model.row(Double.NEGATIVE_INFINITY, 1.2 * load[t]);
    }
    return model.minimise(0);
  }

  /** Returns each period's production variable; its set-up variable is the next. */
  private static int[] addItem(MipBuilder model, int[] demand, int setupCost) {
    int[] make = new int[PERIODS];
    for (int t = 0; t < PERIODS; t++) {
      make[t] = model.continuous(0, Double.POSITIVE_INFINITY, 0);
      int setup = model.integer(0, 1, setupCost);
      int stock = model.continuous(0, Double.POSITIVE_INFINITY, 1);
      if (t > 0) {
        model.term(make[t] - 1, 1);
      }
      model.term(make[t], 1).term(stock, -1).row(demand[t], demand[t]);
      model.term(make[t], 1).term(setup, -(PERIODS - t) * LARGEST_DEMAND);
      model.row(Double.NEGATIVE_INFINITY, 0);
    }
    return make;
  }
}
