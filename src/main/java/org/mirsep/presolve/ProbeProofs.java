package org.mirsep.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.mirsep.cost.PresolveCost;
import org.mirsep.model.Inequality;
import org.mirsep.model.Slot;
import org.mirsep.model.sparse.Accumulator;
import org.mirsep.model.sparse.SparseVector;

/**
 * Turns what a {@link Probe} has found into multipliers. It walks the trail backwards, and cancels
 * each term with the constraint that gave its bound. A bound that was rounded needs a lemma of its
 * own, the <em>implication</em> from the literal to that bound.
 */
final class ProbeProofs {
  /** In a second try, so much of a term is left for the bound that its variable has. */
  private static final double BIAS = 1e-13;

  private final Domain domain;
  private final Probe probe;
  private final Lifter lifter;
  private final Accumulator residual;
  private final BitSet pending = new BitSet();

  /** The rows of the implications; empty where the proof has failed. */
  private final Map<Implication, OptionalInt> implications = new HashMap<>();

  private record Implication(int literal, int slot, double value) {}

  /** Multipliers of rows, and of the rounded bounds at some places of the trail. */
  private record Trace(Map<Integer, Double> rows, Map<Integer, Double> rounded) {}

  ProbeProofs(Domain domain, Probe probe) {
    this.domain = domain;
    this.probe = probe;
    lifter = new Lifter(domain);
    residual = new Accumulator(domain.bounds.length / 2);
  }

  /** The lemma that the literal is false, if the probe has ended in a conflict. */
  OptionalInt refute() {
    Constraint conflict = probe.conflict();
    if (conflict == null) {
      return OptionalInt.empty();
    }
    double violation = conflict.rhs;
    for (int k = 0; k < conflict.slots.length; k++) {
      violation += conflict.sizes[k] * probe.bounds[Slot.opposite(conflict.slots[k])];
    }
    if (!(violation > 0)) {
      return OptionalInt.empty();
    }
    double factor = Math.scalb(1.0, 1 - Math.getExponent(violation));
    int other = Slot.opposite(probe.literal());
    Inequality wanted = new Inequality(Domain.unit(other), domain.bounds[other] + 1);
    SparseVector negated = domain.lemmas.terms(conflict.row).times(-factor * conflict.sign);
    return prove(wanted, SparseVector.EMPTY, negated, conflict.multiplier().times(factor));
  }

  /**
   * Lifts the literal into an inequality, as far as the probe's bounds allow.
   *
   * @param multipliers those that give the inequality; none if it is a bound
   * @param normalised whether to bring the largest coefficient near 1, as a cut has it
   */
  OptionalInt lift(Inequality base, SparseVector multipliers, boolean normalised) {
    SparseVector terms = base.terms();
    double surplus = -base.rhs();
    for (int k = 0; k < terms.size(); k++) {
      double entry = terms.value()[k];
      surplus += Math.abs(entry) * probe.bounds[Slot.of(terms.index()[k], entry)];
    }
    if (!(surplus > Domain.TOLERANCE * terms.largestMagnitude())) {
      return OptionalInt.empty();
    }
    Inequality lifted = lifter.lifted(base, probe.literal(), surplus);
    double largest = lifted.terms().largestMagnitude();
    double scale = normalised && largest > 0 ? Math.scalb(1.0, -Math.getExponent(largest)) : 1;
    Inequality wanted = new Inequality(lifted.terms().times(scale), scale * lifted.rhs());
    return prove(wanted, multipliers.times(scale), terms.times(scale), SparseVector.EMPTY);
  }

  /**
   * Where the literal is true, the proof is some given multipliers and those that bound a target.
   */
  private OptionalInt prove(
      Inequality wanted, SparseVector ifFalse, SparseVector target, SparseVector given) {
    OptionalInt lemma = OptionalInt.empty();
    for (int attempt = 0; attempt < 2 && lemma.isEmpty(); attempt++) {
      Trace trace = trace(target, probe.trail.size(), attempt * BIAS);
      for (int k = 0; k < given.size(); k++) {
        trace.rows().merge(given.index()[k], given.value()[k], Double::sum);
      }
      proveImplications(trace);
      Optional<SparseVector> ifTrue = multipliers(trace);
      if (ifTrue.isPresent()) {
        lemma = lifter.prove(wanted, probe.literal(), ifFalse, ifTrue.get());
      }
    }
    return lemma;
  }

  /** Bounds a target from below by the trail up to some place. */
  private Trace trace(SparseVector target, int end, double bias) {
    Trace trace = new Trace(new TreeMap<>(), new TreeMap<>());
    residual.clear();
    for (int k = 0; k < target.size(); k++) {
      add(target.index()[k], target.value()[k], end);
    }
    for (int place = pending.length() - 1; place > 0; place = pending.previousSetBit(place - 1)) {
      Probe.Step step = probe.trail.get(place);
      int j = Slot.variable(step.slot());
      double weight = Slot.sign(step.slot()) * residual.get(j);
      Constraint reason = step.reason();
      if (weight > 0 && reason != null) {
        weight *= 1 + bias * lean(step.slot());
        if (step.isRounded()) {
          trace.rounded().put(place, weight);
        } else {
          cancel(reason, weight / step.size(), place, trace);
        }
        residual.set(j, 0);
      }
    }
    pending.clear();
    return trace;
  }

  /** Whether to cancel more than a term (1) or less (−1), so that a bound can pay for the rest. */
  private int lean(int slot) {
    return Double.isInfinite(domain.bounds[slot])
        ? 1
        : Double.isInfinite(domain.bounds[Slot.opposite(slot)]) ? -1 : 0;
  }

  private void cancel(Constraint reason, double multiplier, int end, Trace trace) {
    trace.rows().merge(reason.row, reason.sign * multiplier, Double::sum);
    for (int k = 0; k < reason.slots.length; k++) {
      int slot = reason.slots[k];
      add(Slot.variable(slot), -multiplier * reason.sizes[k] * Slot.sign(slot), end);
    }
    domain.charge(PresolveCost.proveRow(reason.slots.length));
  }

  private void add(int variable, double amount, int end) {
    residual.add(variable, amount);
    int place = probe.latestBefore(Slot.of(variable, residual.get(variable)), end);
    if (place > 0) {
      pending.set(place);
    }
  }

  /** Proves the implications that a trace needs, and those that they need, earliest first. */
  private void proveImplications(Trace needing) {
    TreeMap<Integer, Trace> traces = new TreeMap<>();
    List<Integer> places = new ArrayList<>(needing.rounded().keySet());
    for (int k = 0; k < places.size(); k++) {
      int place = places.get(k);
      if (!implications.containsKey(implication(place)) && !traces.containsKey(place)) {
        Trace trace = traceUnrounded(place);
        traces.put(place, trace);
        places.addAll(trace.rounded().keySet());
      }
    }
    traces.forEach((place, trace) -> implications.put(implication(place), imply(place, trace)));
  }

  private Implication implication(int place) {
    Probe.Step step = probe.trail.get(place);
    return new Implication(probe.literal(), step.slot(), step.value());
  }

  private Trace traceUnrounded(int place) {
    Probe.Step step = probe.trail.get(place);
    Constraint reason = Optional.ofNullable(step.reason()).orElseThrow();
    double multiplier = reason.sign / step.size();
    SparseVector others = domain.lemmas.terms(reason.row).times(-multiplier);
    for (int k = 0; k < others.size(); k++) {
      others.value()[k] *= others.index()[k] == Slot.variable(step.slot()) ? 0 : 1;
    }
    boolean open = Arrays.stream(reason.slots).anyMatch(slot -> lean(slot) != 0);
    Trace trace = trace(others, place, open ? BIAS : 0);
    trace.rows().merge(reason.row, multiplier, Double::sum);
    return trace;
  }

  /** First the implication of the unrounded bound, then its rounding. */
  private OptionalInt imply(int place, Trace trace) {
    Probe.Step step = probe.trail.get(place);
    Optional<SparseVector> ifTrue = multipliers(trace);
    if (ifTrue.isEmpty()) {
      return OptionalInt.empty();
    }
    int literal = probe.literal();
    double own = domain.bounds[step.slot()];
    Inequality bound = new Inequality(Domain.unit(step.slot()), own);
    Inequality weak = lifter.lifted(bound, literal, step.unrounded() - own);
    OptionalInt lemma = lifter.prove(weak, literal, SparseVector.EMPTY, ifTrue.get());
    return lemma.isEmpty()
        ? lemma
        : domain.safe.round(
            lifter.lifted(bound, literal, step.value() - own),
            SparseVector.of(lemma.getAsInt(), 1));
  }

  /** Empty if an implication is not proved. */
  private Optional<SparseVector> multipliers(Trace trace) {
    Map<Integer, Double> all = new TreeMap<>(trace.rows());
    for (Map.Entry<Integer, Double> use : trace.rounded().entrySet()) {
      OptionalInt row = implications.getOrDefault(implication(use.getKey()), OptionalInt.empty());
      if (row.isEmpty()) {
        return Optional.empty();
      }
      all.merge(row.getAsInt(), use.getValue(), Double::sum);
    }
    all.values().removeIf(value -> value == 0);
    return Optional.of(
        new SparseVector(
            all.keySet().stream().mapToInt(Integer::intValue).toArray(),
            all.values().stream().mapToDouble(Double::doubleValue).toArray()));
  }
}
