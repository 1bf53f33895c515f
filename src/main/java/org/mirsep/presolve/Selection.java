package org.mirsep.presolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import org.mirsep.cost.PresolveCost;
import org.mirsep.mir.lemma.ReducedModel;
import org.mirsep.model.Slot;
import org.mirsep.model.Stop;
import org.mirsep.model.Stopped;

/**
 * Chooses the bounds and rows of the reduced model. A continuous variable keeps its own bounds,
 * unless it is fixed or a row says nothing else: a bound that rows imply makes an LP degenerate,
 * and no tighter. A row stays unless it is replaced, or the chosen bounds imply it.
 */
final class Selection {
  private final Domain domain;
  private final BitSet tightened = new BitSet();
  private final double[] bounds;

  private Selection(Domain domain) {
    this.domain = domain;
    bounds = new double[domain.bounds.length];
    Arrays.setAll(bounds, slot -> Slot.bound(domain.lemmas.model(), slot));
  }

  static Presolved of(Domain domain, Stop stop) {
    Stopped.check(stop);
    Selection selection = new Selection(domain);
    selection.chooseBounds();
    Stopped.check(stop);
    return selection.chooseRows(stop);
  }

  private void chooseBounds() {
    for (int slot = 0; slot < bounds.length; slot++) {
      if (domain.isInteger(slot) || isFixed(slot)) {
        take(slot);
      }
    }
    for (Constraint constraint : domain.constraints) {
      int count = 0;
      int last = -1;
      for (int k = 0; k < constraint.slots.length && count < 2 && !constraint.replaced; k++) {
        if (!isFixed(constraint.slots[k])) {
          count++;
          last = constraint.slots[k];
        }
      }
      if (count == 1) {
        take(last);
      }
    }
  }

  private boolean isFixed(int slot) {
    double range = domain.range(slot);
    return Double.isFinite(range)
        && range <= Domain.ROUNDING_MARGIN * Math.abs(domain.bounds[slot]);
  }

  private void take(int slot) {
    if (domain.lemmas.isTightened(slot)) {
      tightened.set(slot);
      bounds[slot] = domain.lemmas.bound(slot);
    }
  }

  private Presolved chooseRows(Stop stop) {
    BitSet seen = new BitSet();
    Constraint[] kept =
        domain.constraints.stream()
            .filter(constraint -> !constraint.replaced && !isRedundant(constraint))
            .sorted(Comparator.comparingInt(constraint -> constraint.ancestor))
            .filter(constraint -> isFirst(constraint.row, seen))
            .toArray(Constraint[]::new);
    Stopped.check(stop);
    int[] rows = Arrays.stream(kept).mapToInt(constraint -> constraint.row).toArray();
    int[] ancestors = Arrays.stream(kept).mapToInt(constraint -> constraint.ancestor).toArray();
    return new Presolved(new ReducedModel(domain.safe, rows, tightened), ancestors);
  }

  private static boolean isFirst(int row, BitSet seen) {
    boolean first = !seen.get(row);
    seen.set(row);
    return first;
  }

  private boolean isRedundant(Constraint constraint) {
    double least = 0;
    double magnitude = 0;
    for (int k = 0; k < constraint.slots.length; k++) {
      double term = constraint.sizes[k] * bounds[constraint.slots[k]];
      least += term;
      magnitude += Math.abs(term);
    }
    domain.charge(3 * PresolveCost.scanRow(constraint.slots.length));
    return Double.isFinite(least) && least >= constraint.rhs - 8 * Math.ulp(magnitude);
  }
}
