package org.mirsep.certificate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.mirsep.model.Stop;
import org.mirsep.proof.Elimination;
import org.mirsep.proof.Rational;

/** Solves sparse linear equations in rational numbers, by Gaussian elimination. For one use. */
final class ExactEquations {
  /** In squared words of the numbers computed, which is some ten seconds' worth. */
  private static final long MOST_WORK = 1_000_000_000;

  /** Σ terms · unknowns = rhs. Once solved, the pivot's coefficient is 1 and is left out. */
  private static final class Equation {
    final int number;
    final Map<Integer, Rational> terms;
    Rational rhs;
    int pivot;

    Equation(int number, Map<Integer, Rational> terms, Rational rhs) {
      this.number = number;
      this.terms = new HashMap<>(terms);
      this.rhs = rhs;
    }
  }

  private static final Comparator<Equation> IN_ORDER = Comparator.comparingInt(each -> each.number);

  /** The equations that are not solved yet, the shortest first. */
  private final TreeSet<Equation> open =
      new TreeSet<>(
          Comparator.<Equation>comparingInt(each -> each.terms.size()).thenComparing(IN_ORDER));

  /** By unknown, the open equations that have it. */
  private final List<Set<Equation>> uses = new ArrayList<>();

  /** Unknowns that may be in one open equation only, and so cause no fill. */
  private final Deque<Integer> singletons = new ArrayDeque<>();

  private final Deque<Equation> solved = new ArrayDeque<>();
  private final Elimination elimination = new Elimination();

  ExactEquations(int unknowns) {
    for (int j = 0; j < unknowns; j++) {
      uses.add(new TreeSet<>(IN_ORDER));
      singletons.add(j);
    }
  }

  /** No coefficient may be zero. */
  void add(Map<Integer, Rational> terms, Rational rhs) {
    Equation equation = new Equation(open.size(), terms, rhs);
    open.add(equation);
    terms.keySet().forEach(unknown -> uses.get(unknown).add(equation));
  }

  /**
   * Empty if the work is used up. An equation that depends on others is ignored, and an unknown
   * that none determines is zero.
   */
  Optional<Rational[]> solve(Stop stop) {
    while (!open.isEmpty()) {
      if (elimination.work() > MOST_WORK || stop.requested()) {
        return Optional.empty();
      }
      Integer single = singletons.poll();
      if (single == null) {
        eliminateByShortest();
      } else if (uses.get(single).size() == 1) {
        eliminate(uses.get(single).iterator().next(), single);
      }
    }
    Rational[] values = new Rational[uses.size()];
    Arrays.fill(values, Rational.ZERO);
    for (Equation equation : solved) {
      if (elimination.work() > MOST_WORK || stop.requested()) {
        return Optional.empty();
      }
      equation.terms.forEach(
          (j, term) -> equation.rhs = elimination.less(equation.rhs, term, values[j]));
      values[equation.pivot] = equation.rhs;
    }
    return Optional.of(values);
  }

  private void eliminateByShortest() {
    Equation shortest = open.first();
    if (shortest.terms.isEmpty()) {
      open.remove(shortest);
    } else {
      Comparator<Integer> rarity = Comparator.comparingInt(unknown -> uses.get(unknown).size());
      eliminate(shortest, Collections.min(shortest.terms.keySet(), rarity));
    }
  }

  private void eliminate(Equation equation, int pivot) {
    open.remove(equation);
    for (int unknown : equation.terms.keySet()) {
      uses.get(unknown).remove(equation);
      if (uses.get(unknown).size() == 1) {
        singletons.add(unknown);
      }
    }
    Rational inverse = take(equation, pivot).inverse();
    equation.pivot = pivot;
    equation.terms.replaceAll((unknown, term) -> term.times(inverse).reduced());
    equation.rhs = equation.rhs.times(inverse).reduced();
    solved.push(equation);
    for (Equation other : uses.get(pivot)) {
      open.remove(other);
      subtract(other, take(other, pivot), equation);
      open.add(other);
    }
    uses.get(pivot).clear();
  }

  private void subtract(Equation from, Rational factor, Equation equation) {
    from.rhs = elimination.less(from.rhs, factor, equation.rhs);
    equation.terms.forEach(
        (unknown, term) -> {
          Rational rest = elimination.less(take(from, unknown), factor, term);
          if (rest.signum() == 0) {
            uses.get(unknown).remove(from);
          } else {
            from.terms.put(unknown, rest);
            uses.get(unknown).add(from);
          }
        });
  }

  private static Rational take(Equation equation, int unknown) {
    Rational term = equation.terms.remove(unknown);
    return term == null ? Rational.ZERO : term;
  }
}
