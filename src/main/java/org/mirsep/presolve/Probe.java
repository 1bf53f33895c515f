package org.mirsep.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mirsep.cost.PresolveCost;
import org.mirsep.model.Slot;
import org.mirsep.model.sparse.Accumulator;

/**
 * Assumes that a literal is true, and follows what the constraints then imply. It proves nothing.
 */
final class Probe {
  /** A probe follows no further constraint after this much work. */
  private static final long LONGEST = 300_000;

  /**
   * A bound that holds under the assumption.
   *
   * @param unrounded what the reason implies without integrality
   * @param reason null for the literal itself
   * @param size that of the slot in the reason
   * @param previous the place on the trail of the slot's bound before, or −1
   */
  record Step(
      int slot,
      double value,
      double unrounded,
      @Nullable Constraint reason,
      double size,
      int previous) {
    boolean isRounded() {
      return value - unrounded > Domain.ROUNDING_MARGIN * Math.max(1, Math.abs(value));
    }
  }

  /** Takes a constraint, by number, that holds with room to spare under the assumption. */
  interface SurplusVisitor {
    void accept(int number, double surplus);
  }

  final List<Step> trail = new ArrayList<>();

  /** By slot, under the assumption. */
  final double[] bounds;

  private final Domain domain;

  /** By slot: the last place on the trail, or −1. */
  private final int[] latest;

  /** By constraint: the change in its greatest or least activity, and in its unbounded terms. */
  private Accumulator moved = new Accumulator(0);

  private int[] closed = new int[0];
  private boolean[] waiting = new boolean[0];
  private final List<Integer> queue = new ArrayList<>();
  private int knownChanges = -1;
  private @Nullable Constraint conflict;

  Probe(Domain domain) {
    this.domain = domain;
    bounds = new double[domain.bounds.length];
    latest = new int[bounds.length];
    Arrays.fill(latest, -1);
  }

  /** Forgets the last assumption, and makes this one. */
  void assume(int literal) {
    undo();
    long limit = domain.work() + LONGEST;
    double value = bounds[literal] + 1;
    push(new Step(literal, value, value, null, 0, -1));
    for (int head = 0; head < queue.size(); head++) {
      int number = queue.get(head);
      waiting[number] = false;
      if (conflict == null && domain.work() < limit) {
        follow(number);
      }
    }
    queue.clear();
  }

  private void undo() {
    for (Step step : trail) {
      bounds[step.slot()] = domain.bounds[step.slot()];
      latest[step.slot()] = -1;
    }
    trail.clear();
    conflict = null;
    clearMoves();
    if (knownChanges != domain.changes()) {
      knownChanges = domain.changes();
      System.arraycopy(domain.bounds, 0, bounds, 0, bounds.length);
      domain.charge(bounds.length / 8);
    }
    if (closed.length < domain.constraints.size()) {
      closed = new int[2 * domain.constraints.size()];
      waiting = new boolean[closed.length];
      moved = new Accumulator(closed.length);
    }
  }

  private void clearMoves() {
    for (int k = 0; k < moved.size(); k++) {
      closed[moved.index(k)] = 0;
    }
    moved.clear();
  }

  private void push(Step step) {
    int slot = step.slot();
    Occurrences list = domain.occurrences(Slot.opposite(slot));
    move(list, bounds[slot], step.value());
    bounds[slot] = step.value();
    latest[slot] = trail.size();
    trail.add(step);
    for (int k = 0; k < list.count; k++) {
      int number = list.numbers[k];
      if (!waiting[number] && mayTighten(number)) {
        waiting[number] = true;
        queue.add(number);
      }
    }
  }

  private void move(Occurrences list, double from, double to) {
    boolean wasOpen = Double.isInfinite(from);
    for (int k = 0; k < list.count; k++) {
      moved.add(list.numbers[k], list.sizes[k] * (wasOpen ? to : to - from));
      closed[list.numbers[k]] += wasOpen ? 1 : 0;
    }
  }

  private boolean mayTighten(int number) {
    Constraint constraint = domain.constraints.get(number);
    int unbounded = constraint.unboundedAbove - closed[number];
    return unbounded == 1
        || (unbounded == 0
            && constraint.slack - moved.get(number)
                < constraint.widestTerm * (1 - Domain.ROUNDING_MARGIN));
  }

  private void follow(int number) {
    Constraint constraint = domain.constraints.get(number);
    int unbounded = constraint.unboundedAbove - closed[number];
    double slack = constraint.slack - moved.get(number);
    double size = Math.min(constraint.largest, Math.max(1, Math.abs(constraint.rhs)));
    if (unbounded == 0 && slack < -Domain.TOLERANCE * size) {
      conflict = constraint;
      return;
    }
    domain.charge(PresolveCost.scanRow(constraint.slots.length));
    for (int k = 0; k < constraint.slots.length; k++) {
      int slot = constraint.slots[k];
      double limit = -bounds[Slot.opposite(slot)];
      if (limit > bounds[slot] && (unbounded == 0 || Double.isInfinite(limit))) {
        double implied = (unbounded == 0 ? limit : 0) - slack / constraint.sizes[k];
        double value = Math.min(limit, target(slot, implied));
        if (domain.isProgress(slot, value, bounds)) {
          push(new Step(slot, value, implied, constraint, constraint.sizes[k], latest[slot]));
        }
      }
    }
  }

  /** A rounding needs a lemma, which starts from the slot's own bound. */
  private double target(int slot, double implied) {
    boolean rounds = domain.safe.isChained() && Double.isFinite(domain.bounds[slot]);
    return rounds ? domain.target(slot, implied) : implied;
  }

  int literal() {
    return trail.get(0).slot();
  }

  /** A constraint that cannot hold under the assumption. */
  @Nullable Constraint conflict() {
    return conflict;
  }

  /** The place of a slot's last bound before some place on the trail, or −1. */
  int latestBefore(int slot, int end) {
    int place = latest[slot];
    while (place >= end) {
      place = trail.get(place).previous();
    }
    return place;
  }

  /** Whether the assumption has made a literal false. */
  boolean refutes(int literal) {
    return -bounds[Slot.opposite(literal)] <= domain.bounds[literal] + Domain.ROUNDING_MARGIN;
  }

  /** Visits the constraints whose least activity has risen above their right-hand side. */
  void visitSurpluses(SurplusVisitor visitor) {
    clearMoves();
    for (int place = 0; place < trail.size(); place++) {
      int slot = trail.get(place).slot();
      if (latest[slot] == place) {
        move(domain.occurrences(slot), domain.bounds[slot], bounds[slot]);
      }
    }
    domain.charge(PresolveCost.visitRows(moved.size()));
    for (int k = 0; k < moved.size(); k++) {
      int number = moved.index(k);
      Constraint constraint = domain.constraints.get(number);
      double surplus = constraint.surplus + moved.get(number);
      if (constraint.unboundedBelow == closed[number]
          && surplus > Domain.TOLERANCE * constraint.largest) {
        visitor.accept(number, surplus);
      }
    }
  }
}
