package org.mirsep.presolve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mirsep.mir.CutLimits;
import org.mirsep.mir.lemma.Lemmas;
import org.mirsep.mir.lemma.SafeLemmas;
import org.mirsep.model.Mip;
import org.mirsep.model.Slot;
import org.mirsep.model.Stop;
import org.mirsep.model.Stopped;

/** Reduces a model once, and then separates points by probing. Not thread-safe. */
public final class Presolver {
  /** By the model's size: the most work for the first tightening, and again for probing. */
  private static final long WORK_PER_ENTRY = 1500;

  /** Likewise for merging cliques, and for probes in a row that find nothing. */
  private static final long STALL_WORK_PER_ENTRY = 200;

  /** With so many numbers in the lemmas, no more are made. */
  private static final long MOST_NUMBERS = 4_000_000;

  /** A smaller model gets the work of one with so many entries, which is a few milliseconds. */
  private static final long LEAST_SIZE = 2000;

  private final long size;
  private final Domain domain;
  private final Coefficients coefficients;
  private final Probe probe;
  private final ProbeProofs proofs;
  private final ProbingCuts cuts;
  private int tightenedConstraints;

  /**
   * Takes a model whose LP relaxation has a solution.
   *
   * @param anyRank if false, all lemmas have rank 1 and the model is not reduced
   * @throws Stopped once the stop is requested
   */
  public Presolver(Mip model, CutLimits limits, boolean anyRank, Stop stop) {
    size = Math.max(LEAST_SIZE, model.size());
    domain = new Domain(new SafeLemmas(model, limits, anyRank), stop);
    coefficients = new Coefficients(domain);
    probe = new Probe(domain);
    proofs = new ProbeProofs(domain, probe);
    cuts = new ProbingCuts(domain, probe, proofs);
  }

  public Lemmas lemmas() {
    return domain.lemmas;
  }

  /**
   * The reduced model; empty under a limit on the rank.
   *
   * @param point the relaxation's solution, whose fractional variables are probed first
   * @throws Stopped if the stop comes before the reduced model is whole
   */
  public Optional<Presolved> reduce(double[] point, Stop stop) {
    BooleanSupplier mustEnd = after(WORK_PER_ENTRY * size, stop);
    if (!domain.safe.isChained()) {
      domain.propagate(mustEnd);
      return Optional.empty();
    }
    settle(mustEnd);
    mergeCliques(stop);
    int merged = domain.changes();
    mustEnd = after(WORK_PER_ENTRY * size, stop);
    for (boolean again = true; again && !mustEnd.getAsBoolean(); ) {
      int known = domain.changes();
      again = probeAll(point, mustEnd) && domain.changes() > known;
      tightenedConstraints = 0;
      settle(mustEnd);
    }
    if (domain.changes() > merged) {
      mergeCliques(stop);
    }
    return Optional.of(Selection.of(domain, stop));
  }

  private void mergeCliques(Stop stop) {
    BooleanSupplier mustEnd = after(STALL_WORK_PER_ENTRY * size, stop);
    if (!mustEnd.getAsBoolean()) {
      new CliqueMerging(domain, mustEnd, stop).run();
      settle(after(STALL_WORK_PER_ENTRY * size, stop));
    }
  }

  /** False if it gives up. */
  private boolean probeAll(double[] point, BooleanSupplier mustEnd) {
    long stallWork = STALL_WORK_PER_ENTRY * size;
    long lastSuccess = domain.work();
    for (int literal : literals(point)) {
      if (mustEnd.getAsBoolean() || domain.work() > lastSuccess + stallWork) {
        return false;
      }
      int known = domain.changes();
      if (domain.isBinary(literal)) {
        probe(literal);
        settle(mustEnd);
      }
      lastSuccess = domain.changes() > known ? domain.work() : lastSuccess;
    }
    return true;
  }

  private BooleanSupplier after(long work, Stop stop) {
    long limit = domain.work() + work;
    return () ->
        domain.work() >= limit
            || domain.safe.numbers() > MOST_NUMBERS
            || domain.isEmpty()
            || stop.requested();
  }

  /** Tightens the bounds, and the constraints that have not been looked at. */
  private void settle(BooleanSupplier mustEnd) {
    domain.propagate(mustEnd);
    while (tightenedConstraints < domain.constraints.size() && !mustEnd.getAsBoolean()) {
      Constraint constraint = domain.constraints.get(tightenedConstraints++);
      if (!constraint.idle) {
        coefficients.tighten(constraint);
        domain.propagate(mustEnd);
      }
    }
  }

  private List<Integer> literals(double[] point) {
    domain.charge(20L * domain.bounds.length);
    return IntStream.range(0, domain.bounds.length)
        .filter(domain::isBinary)
        .boxed()
        .sorted(Comparator.comparingDouble(slot -> -fraction(domain.distance(slot, point))))
        .toList();
  }

  private static double fraction(double value) {
    return Math.min(value, 1 - value);
  }

  /** Fixes a literal that cannot be true, or else tightens its variable's coefficients. */
  private void probe(int literal) {
    probe.assume(literal);
    if (probe.conflict() != null) {
      proofs.refute().ifPresent(row -> domain.tightenBy(row, 1));
      return;
    }
    if (probe.trail.size() == 1) {
      return;
    }
    List<Constraint> loose = new ArrayList<>();
    probe.visitSurpluses(
        (number, surplus) -> {
          Constraint constraint = domain.constraints.get(number);
          if (surplus >= Coefficients.LEAST_GAIN * constraint.largest
              && holds(constraint, Slot.variable(literal))) {
            loose.add(constraint);
          }
        });
    for (Constraint old : loose) {
      proofs
          .lift(domain.lemmas.inequality(old.row, old.sign), old.multiplier(), false)
          .ifPresent(row -> domain.replace(old, row));
    }
  }

  private boolean holds(Constraint constraint, int variable) {
    domain.charge(constraint.slots.length);
    for (int slot : constraint.slots) {
      if (Slot.variable(slot) == variable) {
        return true;
      }
    }
    return false;
  }

  /** The rows of lemmas that a point violates, as far as about so much work finds them. */
  public List<Integer> separate(double[] point, long work, Stop stop) {
    BooleanSupplier mustEnd = after(2 * work, stop);
    domain.propagate(mustEnd);
    if (!domain.isSettled() || mustEnd.getAsBoolean()) {
      return List.of();
    }
    return cuts.separate(point, after(work, stop), mustEnd).stream()
        .filter(row -> domain.lemmas.lemma(row).inequality().efficacy(point) > Domain.TOLERANCE)
        .toList();
  }

  /** The operations counted so far. */
  public long work() {
    return domain.work();
  }
}
