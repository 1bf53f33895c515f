package org.mirsep.presolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.mirsep.cost.PresolveCost;
import org.mirsep.mir.lemma.Lemmas;
import org.mirsep.mir.lemma.RowBounds;
import org.mirsep.mir.lemma.SafeLemmas;
import org.mirsep.model.HugeBounds;
import org.mirsep.model.Inequality;
import org.mirsep.model.Slot;
import org.mirsep.model.Stop;
import org.mirsep.model.Stopped;
import org.mirsep.model.sparse.SparseVector;

/** The proved bounds and constraints, and bound tightening between them. */
final class Domain {
  /** Relative to the numbers at hand, a smaller violation or fraction is taken for noise. */
  static final double TOLERANCE = 1e-6;

  /** Relative to the numbers at hand, more than their rounding errors. */
  static final double ROUNDING_MARGIN = 1e-11;

  /** A new bound must take this share of its variable's range, or tightening need never end. */
  private static final double LEAST_GAIN = 0.05;

  final SafeLemmas safe;
  final Lemmas lemmas;

  /** By slot. Huge ones count as none. */
  final double[] bounds;

  final List<Constraint> constraints = new ArrayList<>();

  private final boolean[] integer;
  private final Occurrences[] occurrences;
  private final Deque<Constraint> queue = new ArrayDeque<>();
  private boolean empty;
  private int changes;
  private long work;

  Domain(SafeLemmas safe, Stop stop) {
    this.safe = safe;
    lemmas = safe.lemmas();
    integer = lemmas.model().variables().integer();
    bounds = new double[2 * integer.length];
    Arrays.setAll(bounds, this::usableBound);
    occurrences = new Occurrences[bounds.length];
    Arrays.setAll(occurrences, slot -> new Occurrences());
    for (int slot = 0; slot < bounds.length; slot++) {
      Stopped.check(stop, slot);
      roundBound(slot);
      adopt(slot);
    }
    for (int row = 0; row < lemmas.model().rowCount(); row++) {
      Stopped.check(stop, row);
      add(row, 1, row);
      add(row, -1, row);
    }
  }

  private double usableBound(int slot) {
    double bound = lemmas.bound(slot);
    return HugeBounds.isHuge(bound) ? Double.NEGATIVE_INFINITY : bound;
  }

  private void add(int row, int sign, int ancestor) {
    if (Double.isInfinite(lemmas.side(row, sign))) {
      return;
    }
    Constraint constraint = new Constraint(row, sign, ancestor, lemmas.inequality(row, sign));
    for (int k = 0; k < constraint.slots.length; k++) {
      occurrences[constraint.slots[k]].add(constraints.size(), constraint.sizes[k]);
    }
    constraints.add(constraint);
    constraint.measure(bounds);
    enqueue(constraint);
    work += 4 * PresolveCost.scanRow(constraint.slots.length);
  }

  /** Puts a lemma that implies a constraint in its place. */
  void replace(Constraint old, int lemma) {
    retire(old);
    add(lemma, 1, old.ancestor);
  }

  /** Drops a constraint that another implies. */
  void retire(Constraint old) {
    old.replaced = true;
    makeIdle(old);
    changes++;
  }

  private void makeIdle(Constraint constraint) {
    constraint.idle = true;
    for (int slot : constraint.slots) {
      occurrences[slot].hasIdle = true;
    }
  }

  /** The constraints that hold a slot and are not idle. */
  Occurrences occurrences(int slot) {
    Occurrences list = occurrences[slot];
    for (int k = list.count - 1; k >= 0 && list.hasIdle; k--) {
      if (constraints.get(list.numbers[k]).idle) {
        list.remove(k);
      }
    }
    list.hasIdle = false;
    work += PresolveCost.visitRows(list.count);
    return list;
  }

  private void enqueue(Constraint constraint) {
    if (!constraint.queued) {
      constraint.queued = true;
      queue.add(constraint);
    }
  }

  /** Tightens bounds until none changes, or there is no feasible point. */
  void propagate(BooleanSupplier mustEnd) {
    while (!queue.isEmpty() && !empty && !mustEnd.getAsBoolean()) {
      Constraint constraint = queue.remove();
      constraint.queued = false;
      constraint.measure(bounds);
      work += PresolveCost.scanRow(constraint.slots.length);
      if (constraint.unboundedBelow == 0
          && constraint.surplus >= -ROUNDING_MARGIN * constraint.largest) {
        makeIdle(constraint);
      } else if (!constraint.idle && mayTighten(constraint)) {
        tightenBy(constraint.row, constraint.sign);
      }
    }
  }

  private boolean mayTighten(Constraint constraint) {
    if (constraint.unboundedAbove > 0) {
      return constraint.unboundedAbove == 1;
    }
    return constraint.slack < Math.max(0, constraint.widestTerm * (1 - ROUNDING_MARGIN));
  }

  /** Takes the bounds that one side of a row implies. */
  void tightenBy(int row, int sign) {
    RowBounds implied = safe.boundsOf(row, sign);
    for (int k = 0; k < implied.size() && !empty; k++) {
      int slot = implied.slot(k);
      double value = implied.value(k);
      double target = target(slot, value);
      double limit = -bounds[Slot.opposite(slot)];
      if (target > limit && target <= limit + TOLERANCE * Math.max(1, Math.abs(limit))) {
        target = limit;
      }
      if (isProgress(slot, target, bounds) && safe.tighten(implied, k, target)) {
        roundBound(slot);
        adopt(slot);
      }
    }
  }

  /** What to make of an implied bound. An integer's is whole, and rounded up where rank allows. */
  double target(int slot, double value) {
    if (!isInteger(slot)) {
      return value;
    }
    return safe.isChained() ? Math.ceil(value - TOLERANCE) : Math.floor(value);
  }

  /** Whether a bound is enough of a gain on the one in an array by slot. */
  boolean isProgress(int slot, double value, double[] present) {
    double old = present[slot];
    if (!(value > old) || HugeBounds.isHuge(value)) {
      return false;
    }
    double range = -present[Slot.opposite(slot)] - old;
    double scale = Double.isFinite(range) ? range : Math.abs(value);
    return Double.isInfinite(old)
        || value - old >= Math.max(LEAST_GAIN * scale, TOLERANCE * Math.max(1, Math.abs(value)));
  }

  private void roundBound(int slot) {
    double value = usableBound(slot);
    double target = target(slot, value);
    if (target > value) {
      OptionalInt lemma = safe.round(new Inequality(unit(slot), target), SparseVector.EMPTY);
      lemma.ifPresent(row -> safe.tighten(safe.boundsOf(row, 1), 0, target));
    }
  }

  /** The terms of a slot's z. */
  static SparseVector unit(int slot) {
    return SparseVector.of(Slot.variable(slot), Slot.sign(slot));
  }

  private void adopt(int slot) {
    if (usableBound(slot) > bounds[slot]) {
      bounds[slot] = usableBound(slot);
      changes++;
      for (int either : new int[] {slot, Slot.opposite(slot)}) {
        Occurrences list = occurrences(either);
        for (int k = 0; k < list.count; k++) {
          enqueue(constraints.get(list.numbers[k]));
        }
      }
    }
    empty |= range(slot) < 0;
  }

  boolean isInteger(int slot) {
    return integer[Slot.variable(slot)];
  }

  double range(int slot) {
    return -bounds[Slot.opposite(slot)] - bounds[slot];
  }

  /** Whether the variable is an integer with two values. Its slot is then a <em>literal</em>. */
  boolean isBinary(int slot) {
    return isInteger(slot) && range(slot) == 1 && bounds[slot] == Math.rint(bounds[slot]);
  }

  /** How far a point is above a slot's bound. */
  double distance(int slot, double[] point) {
    return Slot.sign(slot) * point[Slot.variable(slot)] - bounds[slot];
  }

  /** Whether two bounds cross. */
  boolean isEmpty() {
    return empty;
  }

  /** Whether all constraints are measured with the present bounds. */
  boolean isSettled() {
    return queue.isEmpty();
  }

  /** How many bounds and constraints have changed so far. */
  int changes() {
    return changes;
  }

  void charge(long operations) {
    work += operations;
  }

  /** The operations of all of presolve so far. */
  long work() {
    return work + safe.work();
  }
}
