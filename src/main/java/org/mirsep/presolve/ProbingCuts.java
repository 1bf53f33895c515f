package org.mirsep.presolve;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mirsep.cost.PresolveCost;
import org.mirsep.model.Inequality;
import org.mirsep.model.Slot;
import org.mirsep.model.sparse.SparseVector;

/**
 * Separates a point by probing. One pass over the fractional literals, the largest first, lifts
 * each into every constraint and bound where it can, without proof. A second pass proves the lifted
 * inequalities that the point violates most. Where lemmas may not rest on lemmas, an inequality
 * takes one literal only.
 */
final class ProbingCuts {
  /** The least value of a fractional literal, and the least efficacy of a cut. */
  private static final double LEAST = 1e-4;

  private static final int MOST_CUTS = 1000;

  private final Domain domain;
  private final Probe probe;
  private final ProbeProofs proofs;

  /** The rows of earlier results, by their {@link Candidate#key}. */
  private final Map<List<Integer>, OptionalInt> proved = new HashMap<>();

  /** By literal, the pass in which it was last probed. */
  private final int[] probedIn;

  private int pass;
  private boolean wasComplete;

  /** A constraint or bound with the literals that have been lifted into it. */
  private static final class Candidate {
    /** A constraint's number, or the complement of a bound's slot. */
    final int base;

    final List<Integer> literals = new ArrayList<>();
    final List<Double> gains = new ArrayList<>();
    final double slack;
    double violation;
    double squaredNorm;

    /** The last lemma of its proof so far, or −1. */
    int row = -1;

    Candidate(int base, double slack, double squaredNorm) {
      this.base = base;
      this.slack = slack;
      this.squaredNorm = squaredNorm;
      violation = -slack;
    }

    double efficacy() {
      double sum = squaredNorm;
      for (double gain : gains) {
        sum += gain * gain;
      }
      return violation / Math.sqrt(sum);
    }

    List<Integer> key() {
      List<Integer> key = new ArrayList<>(literals);
      key.add(base < 0 ? Slot.opposite(~base) : ~base);
      key.sort(null);
      if (base < 0 && gains.stream().anyMatch(gain -> gain != 1)) {
        key.add(base);
      }
      return key;
    }
  }

  ProbingCuts(Domain domain, Probe probe, ProbeProofs proofs) {
    this.domain = domain;
    this.probe = probe;
    this.proofs = proofs;
    probedIn = new int[domain.bounds.length];
  }

  /**
   * The rows of lemmas that the point may violate.
   *
   * @param mustEndSearch asked in the first pass
   * @param mustEnd asked in the second
   */
  List<Integer> separate(double[] point, BooleanSupplier mustEndSearch, BooleanSupplier mustEnd) {
    pass++;
    Set<Integer> rows = new LinkedHashSet<>();
    Map<Integer, Candidate> candidates = new LinkedHashMap<>();
    Map<Integer, List<Candidate>> users = new LinkedHashMap<>();
    List<Integer> literals = fractionalLiterals(point);
    wasComplete = true;
    for (int literal : literals) {
      if (mustEndSearch.getAsBoolean()) {
        wasComplete = false;
        break;
      }
      probedIn[literal] = pass;
      probe.assume(literal);
      if (probe.conflict() == null) {
        users.put(literal, new ArrayList<>());
        liftRoughly(point, candidates);
      } else {
        proved.computeIfAbsent(List.of(literal), key -> proofs.refute()).ifPresent(rows::add);
      }
    }
    List<Candidate> chosen = choose(candidates, rows);
    chosen.forEach(c -> c.literals.forEach(l -> requireNonNull(users.get(l)).add(c)));
    users.forEach(
        (literal, lifted) -> {
          if (!lifted.isEmpty() && !mustEnd.getAsBoolean()) {
            probe.assume(literal);
            lifted.forEach(this::liftWithProof);
          }
        });
    boolean complete = !mustEnd.getAsBoolean();
    for (Candidate candidate : chosen) {
      OptionalInt row = candidate.row < 0 ? OptionalInt.empty() : OptionalInt.of(candidate.row);
      row.ifPresent(rows::add);
      if (complete) {
        proved.put(candidate.key(), row);
      }
    }
    return List.copyOf(rows);
  }

  /** Those that a pass has not reached come first in the next. */
  private List<Integer> fractionalLiterals(double[] point) {
    domain.charge(PresolveCost.scanRow(probedIn.length));
    return IntStream.range(0, probedIn.length)
        .filter(slot -> domain.isBinary(slot) && isFractional(domain.distance(slot, point)))
        .boxed()
        .sorted(
            Comparator.comparing((Integer slot) -> probedIn[slot] == pass - 1 && !wasComplete)
                .thenComparingDouble(slot -> -domain.distance(slot, point)))
        .toList();
  }

  private static boolean isFractional(double value) {
    return value > LEAST && value < 1 - LEAST;
  }

  private void liftRoughly(double[] point, Map<Integer, Candidate> candidates) {
    for (int place = 1; place < probe.trail.size(); place++) {
      int slot = probe.trail.get(place).slot();
      double surplus = probe.bounds[slot] - domain.bounds[slot];
      double slack = domain.distance(slot, point);
      if (probe.latestBefore(slot, Integer.MAX_VALUE) == place
          && Double.isFinite(surplus)
          && slack < surplus * (1 - LEAST)) {
        lift(candidates.computeIfAbsent(~slot, b -> new Candidate(b, slack, 1)), surplus, point);
      }
    }
    probe.visitSurpluses(
        (number, surplus) -> {
          Candidate candidate = candidates.computeIfAbsent(number, b -> ofConstraint(b, point));
          if (candidate.slack < surplus * (1 - LEAST)) {
            lift(candidate, surplus, point);
          }
        });
  }

  private Candidate ofConstraint(int number, double[] point) {
    Constraint constraint = domain.constraints.get(number);
    double squaredNorm = 0;
    for (double size : constraint.sizes) {
      squaredNorm += size * size;
    }
    domain.charge(2 * PresolveCost.scanRow(constraint.slots.length));
    return new Candidate(number, constraint.slackAt(point), squaredNorm);
  }

  private void lift(Candidate candidate, double surplus, double[] point) {
    int literal = probe.literal();
    double value = domain.distance(literal, point);
    domain.charge(4 * PresolveCost.scanRow(candidate.literals.size()));
    if (!domain.safe.isChained()) {
      if (surplus * value - candidate.slack <= candidate.violation) {
        return;
      }
      candidate.literals.clear();
      candidate.gains.clear();
      candidate.violation = -candidate.slack;
    }
    double gain = surplus;
    for (int k = 0; k < candidate.literals.size() && gain > 0; k++) {
      gain -= probe.refutes(candidate.literals.get(k)) ? 0 : candidate.gains.get(k);
    }
    if (gain > Coefficients.LEAST_GAIN * surplus) {
      candidate.literals.add(literal);
      candidate.gains.add(gain);
      candidate.violation += gain * value;
    }
  }

  /** The best candidates that need a proof. Those that have one go to the rows. */
  private List<Candidate> choose(Map<Integer, Candidate> candidates, Set<Integer> rows) {
    List<Candidate> violated =
        candidates.values().stream()
            .filter(candidate -> candidate.efficacy() > LEAST)
            .sorted(Comparator.comparingDouble(Candidate::efficacy).reversed())
            .toList();
    Map<List<Integer>, Candidate> chosen = new LinkedHashMap<>();
    for (int k = 0; k < violated.size() && chosen.size() + rows.size() < MOST_CUTS; k++) {
      List<Integer> key = violated.get(k).key();
      OptionalInt known = proved.get(key);
      if (known == null) {
        chosen.putIfAbsent(key, violated.get(k));
      } else {
        known.ifPresent(rows::add);
      }
    }
    return List.copyOf(chosen.values());
  }

  private void liftWithProof(Candidate candidate) {
    Inequality base;
    SparseVector multipliers;
    if (candidate.row >= 0) {
      base = domain.lemmas.inequality(candidate.row, 1);
      multipliers = SparseVector.of(candidate.row, 1);
    } else if (candidate.base >= 0) {
      Constraint constraint = domain.constraints.get(candidate.base);
      base = domain.lemmas.inequality(constraint.row, constraint.sign);
      multipliers = constraint.multiplier();
    } else {
      base = new Inequality(Domain.unit(~candidate.base), domain.bounds[~candidate.base]);
      multipliers = SparseVector.EMPTY;
    }
    candidate.row = proofs.lift(base, multipliers, true).orElse(candidate.row);
  }
}
