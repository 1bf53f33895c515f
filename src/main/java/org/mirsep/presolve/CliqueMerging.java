package org.mirsep.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.mirsep.cost.PresolveCost;
import org.mirsep.model.Inequality;
import org.mirsep.model.Slot;
import org.mirsep.model.Stop;
import org.mirsep.model.Stopped;
import org.mirsep.model.sparse.SparseVector;

/**
 * Extends each constraint that allows one of some literals at most, a <em>clique</em>, by literals
 * that exclude all of them, and drops the cliques that it then contains.
 */
final class CliqueMerging {
  private final Domain domain;
  private final Lifter lifter;
  private final BooleanSupplier mustEnd;
  private final List<Clique> cliques = new ArrayList<>();

  /** By literal, the cliques that hold it. */
  private final Occurrences[] holders;

  /** By literal, the last search that marked it. */
  private final int[] marks;

  /** By clique, how many of its literals another has. */
  private final int[] shared;

  private int search;

  /** The constraint is {@code size} times Σ literals ≤ 1. */
  private record Clique(Constraint constraint, int[] literals, double size) {}

  CliqueMerging(Domain domain, BooleanSupplier mustEnd, Stop stop) {
    this.domain = domain;
    this.mustEnd = mustEnd;
    lifter = new Lifter(domain);
    for (int k = 0; k < domain.constraints.size(); k++) {
      Stopped.check(stop, k);
      if (!domain.constraints.get(k).idle) {
        addIfClique(domain.constraints.get(k));
      }
    }
    cliques.sort(Comparator.comparingInt(clique -> -clique.literals().length));
    marks = new int[domain.bounds.length];
    shared = new int[cliques.size()];
    holders = new Occurrences[marks.length];
    Arrays.setAll(holders, slot -> new Occurrences());
    for (int k = 0; k < cliques.size(); k++) {
      Stopped.check(stop, k);
      for (int literal : cliques.get(k).literals()) {
        holders[literal].add(k, 1);
      }
    }
  }

  private void addIfClique(Constraint constraint) {
    constraint.measure(domain.bounds);
    domain.charge(4 * PresolveCost.scanRow(constraint.slots.length));
    int[] literals = new int[constraint.slots.length];
    int count = 0;
    for (int k = 0; k < literals.length; k++) {
      int slot = constraint.slots[k];
      if (domain.isBinary(slot) && constraint.sizes[k] == constraint.slack) {
        literals[count++] = Slot.opposite(slot);
      } else if (domain.range(slot) != 0) {
        return;
      }
    }
    if (count > 1) {
      cliques.add(new Clique(constraint, Arrays.copyOf(literals, count), constraint.slack));
    }
  }

  /** Takes the longest first. */
  void run() {
    for (int k = 0; k < cliques.size() && !mustEnd.getAsBoolean(); k++) {
      Clique clique = cliques.get(k);
      if (!clique.constraint().replaced) {
        int[] members = isWholeRow(clique) ? extended(clique.literals()) : clique.literals();
        List<Clique> contained = containedIn(members);
        long saved =
            contained.stream().filter(this::isWholeRow).mapToLong(c -> c.literals().length).sum();
        // The LP must not grow. Probing finds the other cliques once a point violates them.
        if (members.length > clique.literals().length
            && (saved < members.length || !prove(clique, members))) {
          contained = containedIn(clique.literals());
        }
        contained.stream()
            .filter(other -> !other.constraint().equals(clique.constraint()))
            .forEach(other -> domain.retire(other.constraint()));
      }
    }
  }

  /** Whether its row has no other side, and so would leave the LP with it. */
  private boolean isWholeRow(Clique clique) {
    Constraint constraint = clique.constraint();
    return Double.isInfinite(domain.lemmas.side(constraint.row, -constraint.sign));
  }

  /** Some literals, and after them those of a greedy extension. */
  private int[] extended(int[] literals) {
    int rarest = literals[0];
    for (int literal : literals) {
      rarest = holders[literal].count < holders[rarest].count ? literal : rarest;
    }
    List<Integer> candidates = new ArrayList<>();
    markNeighbours(rarest, candidates);
    for (int literal : literals) {
      marks[literal] = 0;
    }
    candidates.removeIf(other -> marks[other] == 0);
    for (int k = 0; k < literals.length && !candidates.isEmpty(); k++) {
      keepNeighbours(literals[k], candidates);
    }
    int[] members = Arrays.copyOf(literals, literals.length + candidates.size());
    int count = literals.length;
    while (!candidates.isEmpty()) {
      members[count] = candidates.get(0);
      keepNeighbours(members[count++], candidates);
    }
    return Arrays.copyOf(members, count);
  }

  private void keepNeighbours(int literal, List<Integer> candidates) {
    markNeighbours(literal, new ArrayList<>());
    candidates.removeIf(
        other -> marks[other] != search || Slot.variable(other) == Slot.variable(literal));
    if (mustEnd.getAsBoolean()) {
      candidates.clear();
    }
  }

  private void markNeighbours(int literal, List<Integer> neighbours) {
    search++;
    for (int k = 0; k < holders[literal].count; k++) {
      int[] others = cliques.get(holders[literal].numbers[k]).literals();
      for (int other : others) {
        if (marks[other] != search) {
          marks[other] = search;
          neighbours.add(other);
        }
      }
      domain.charge(PresolveCost.scanRow(others.length));
    }
  }

  /** Among the cliques that are not replaced. */
  private List<Clique> containedIn(int[] members) {
    List<Clique> contained = new ArrayList<>();
    for (int literal : members) {
      for (int k = 0; k < holders[literal].count; k++) {
        int number = holders[literal].numbers[k];
        Clique other = cliques.get(number);
        if (++shared[number] == other.literals().length && !other.constraint().replaced) {
          contained.add(other);
        }
      }
      domain.charge(PresolveCost.visitRows(holders[literal].count));
    }
    for (int literal : members) {
      for (int k = 0; k < holders[literal].count; k++) {
        shared[holders[literal].numbers[k]] = 0;
      }
    }
    return contained;
  }

  /** Lifts the new members into a clique one by one, and replaces it if all are proved. */
  private boolean prove(Clique clique, int[] members) {
    int row = clique.constraint().row;
    int sign = clique.constraint().sign;
    for (int k = clique.literals().length; k < members.length; k++) {
      Inequality wanted =
          lifter.lifted(domain.lemmas.inequality(row, sign), members[k], clique.size());
      SparseVector ifTrue = excluding(members, k).times(clique.size());
      OptionalInt lemma = lifter.prove(wanted, members[k], SparseVector.of(row, sign), ifTrue);
      if (lemma.isEmpty() || mustEnd.getAsBoolean()) {
        return false;
      }
      row = lemma.getAsInt();
      sign = 1;
    }
    domain.replace(clique.constraint(), row);
    return true;
  }

  /** The multipliers of cliques by which the member at some place excludes all before it. */
  private SparseVector excluding(int[] members, int place) {
    search++;
    for (int k = 0; k < place; k++) {
      marks[members[k]] = search;
    }
    Occurrences list = holders[members[place]];
    int[] rows = new int[place];
    double[] multipliers = new double[place];
    int count = 0;
    for (int k = 0; k < list.count; k++) {
      Clique clique = cliques.get(list.numbers[k]);
      boolean needed = false;
      for (int literal : clique.literals()) {
        needed |= marks[literal] == search;
        marks[literal] = 0;
      }
      if (needed) {
        rows[count] = clique.constraint().row;
        multipliers[count++] = clique.constraint().sign / clique.size();
      }
      domain.charge(PresolveCost.scanRow(clique.literals().length));
    }
    return new SparseVector(Arrays.copyOf(rows, count), Arrays.copyOf(multipliers, count));
  }
}
