package org.mirsep.mir;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.SplittableRandom;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;

/**
 * The usual big-M formulations. None has solutions that depend on M or on the bound.
 *
 * @param bound the upper bound of the continuous variables
 */
record BigMModels(double m, double bound, long seed) {
  /** A fixed charge of 50 on a flow of 1, which costs 1. */
  Mip twoVariables() {
    MipBuilder model = new MipBuilder();
    model.term(switched(model, 1, 50), 1).row(1, 1);
    return model.minimise(0);
  }

  /** A continuous variable that needs a binary one, which is the next. */
  private int switched(MipBuilder model, double cost, double charge) {
    int flow = model.continuous(0, bound, cost);
    int open = model.integer(0, 1, charge);
    model.term(flow, 1).term(open, -m).row(NEGATIVE_INFINITY, 0);
    return flow;
  }

  /** One demand, and several suppliers with a fixed charge. */
  Mip fixedCharge(int suppliers) {
    SplittableRandom random = new SplittableRandom(seed);
    MipBuilder model = new MipBuilder();
    int[] flows = new int[suppliers];
    for (int k = 0; k < suppliers; k++) {
      flows[k] = switched(model, random.nextInt(10, 50) / 10.0, random.nextInt(20, 90));
    }
    for (int flow : flows) {
      model.term(flow, 1);
    }
    model.row(17.3, POSITIVE_INFINITY);
    return model.minimise(0);
  }

  Mip lotSizing(int periods) {
    SplittableRandom random = new SplittableRandom(seed);
    MipBuilder model = new MipBuilder();
    for (int t = 0; t < periods; t++) {
      int make = switched(model, random.nextInt(1, 4), random.nextInt(20, 60));
      int stock = model.continuous(0, t == periods - 1 && seed % 2 == 0 ? 0 : bound, 1);
      int demand = random.nextInt(1, 10);
      if (t > 0) {
        model.term(make - 1, 1);
      }
      model.term(make, 1).term(stock, -1).row(demand, demand);
    }
    return model.minimise(0);
  }

  /** Facility location, with one row for all that a site delivers. */
  Mip facilities(int sites, int customers) {
    SplittableRandom random = new SplittableRandom(seed);
    MipBuilder model = new MipBuilder();
    for (int site = 0; site < sites; site++) {
      for (int customer = 0; customer < customers; customer++) {
        model.term(model.continuous(0, bound, random.nextInt(1, 20)), 1);
      }
      model.term(model.integer(0, 1, random.nextInt(50, 150)), -m).row(NEGATIVE_INFINITY, 0);
    }
    for (int customer = 0; customer < customers; customer++) {
      for (int site = 0; site < sites; site++) {
        model.term(site * (customers + 1) + customer, 1);
      }
      int demand = random.nextInt(1, 10);
      model.row(demand, demand);
    }
    return model.minimise(0);
  }

  /** Jobs on one machine: of each two, either the first ends before the second, or the reverse. */
  Mip eitherOr(int jobs) {
    SplittableRandom random = new SplittableRandom(seed);
    MipBuilder model = new MipBuilder();
    int[] length = random.ints(jobs, 1, 10).toArray();
    for (int job = 0; job < jobs; job++) {
      model.continuous(0, bound, random.nextInt(1, 5));
    }
    for (int a = 0; a < jobs; a++) {
      for (int b = 0; b < a; b++) {
        int before = model.integer(0, 1, 0);
        model.term(b, 1).term(a, -1).term(before, -m).row(length[a] - m, POSITIVE_INFINITY);
        model.term(a, 1).term(b, -1).term(before, m).row(length[b], POSITIVE_INFINITY);
      }
    }
    return model.minimise(0);
  }
}
