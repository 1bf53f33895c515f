package org.mirsep.certificate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.TextOutput;
import org.mirsep.proof.ExactModel;
import org.mirsep.proof.ProvedSolution;
import org.mirsep.proof.Rational;

/**
 * The sections of a VIPR file that state the model. Each finite bound and side is a constraint, but
 * an equation is one. The format has no objective constant, so that is the cost of a last variable
 * which is fixed at 1.
 */
final class ViprModel {
  /** The constraint that fixes that variable, if there is one. */
  static final int ONE_IS_FIXED = 0;

  private final NamedModel named;
  private final ExactModel model;
  private final int variables;
  private final boolean hasConstant;
  private final List<Constraint> constraints = new ArrayList<>();

  /** By twice the entry of the model, plus one for its upper bound. */
  private final int[] constraintOf;

  private record Constraint(int entry, char sense, Rational side) {}

  ViprModel(NamedModel named, ExactModel model) {
    this.named = named;
    this.model = model;
    variables = model.mip().variableCount();
    hasConstant = model.constant().signum() != 0;
    constraintOf = new int[2 * (variables + model.mip().rowCount())];
    for (int entry = 0; 2 * entry < constraintOf.length; entry++) {
      Optional<Rational> lower = model.bound(entry, false);
      Optional<Rational> upper = model.bound(entry, true);
      boolean equation =
          lower.isPresent() && upper.isPresent() && lower.get().minus(upper.get()).signum() == 0;
      if (lower.isPresent()) {
        constraints.add(new Constraint(entry, equation ? 'E' : 'G', lower.get()));
      }
      constraintOf[2 * entry] = count() - 1;
      if (upper.isPresent() && !equation) {
        constraints.add(new Constraint(entry, 'L', upper.get()));
      }
      constraintOf[2 * entry + 1] = count() - 1;
    }
  }

  /** The number of the constraint for a finite bound of an entry of the {@link ExactModel}. */
  int constraint(int entry, boolean upper) {
    return constraintOf[2 * entry + (upper ? 1 : 0)];
  }

  /** Writes the sections up to CON, and returns the number of constraints. */
  int write(TextOutput out) throws IOException {
    List<String> names = new ArrayList<>(named.variableNames());
    Map<Integer, Rational> objective = model.objective().coefficients();
    if (hasConstant) {
      names.add("one");
      objective.put(variables, model.constant());
    }
    List<String> words = words(names);
    out.text("VER 1.0\nVAR " + words.size() + "\n" + String.join("\n", words) + "\n");
    int[] integers =
        IntStream.range(0, variables).filter(j -> model.mip().variables().integer()[j]).toArray();
    out.text("INT " + integers.length + "\n");
    for (int variable : integers) {
      out.text(variable + "\n");
    }
    out.text(model.mip().objective().maximise() ? "OBJ max\n" : "OBJ min\n")
        .text(vector(objective));
    long ofRows = constraints.stream().filter(each -> each.entry() >= variables).count();
    out.text("\nCON " + count() + " " + (count() - ofRows) + "\n");
    out.text(hasConstant ? "constant E 1 1 " + variables + " 1\n" : "");
    List<String> rows = words(named.rowNames());
    for (Constraint constraint : constraints) {
      int row = constraint.entry() - variables;
      // The prefix keeps these names apart from each other and from those of the steps.
      out.text(
          constraint.sense()
              + (row < 0 ? "B_" + words.get(constraint.entry()) : "R_" + rows.get(row)));
      out.text(" " + constraint.sense() + " " + constraint.side() + " ");
      out.text(row < 0 ? "1 " + constraint.entry() + " 1" : vector(model.row(row).coefficients()));
      out.ascii('\n');
    }
    return count();
  }

  /** A solution as a {@link #vector}. */
  String point(ProvedSolution solution) {
    Map<Integer, Rational> values = new TreeMap<>();
    IntStream.range(0, variables).forEach(j -> values.put(j, solution.values().get(j)));
    values.put(variables, hasConstant ? Rational.ONE : Rational.ZERO);
    values.values().removeIf(value -> value.signum() == 0);
    return vector(values);
  }

  /** The count, then each index with its value. */
  static String vector(Map<Integer, Rational> values) {
    StringBuilder text = new StringBuilder().append(values.size());
    values.forEach((index, value) -> text.append(' ').append(index).append(' ').append(value));
    return text.toString();
  }

  private int count() {
    return constraints.size() + (hasConstant ? 1 : 0);
  }

  /** Distinct words of printable ASCII, none of which looks like a comment. */
  private static List<String> words(List<String> names) {
    Set<String> taken = new HashSet<>();
    List<String> words = new ArrayList<>();
    for (String name : names) {
      String word = name.replaceAll("[^!-~]|^%", "_");
      while (!taken.add(word)) {
        word += "_" + words.size();
      }
      words.add(word);
    }
    return words;
  }
}
