package org.mirsep;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.user.Proposals;

/** A user's splits and multipliers, by name until there is a model to check them against. */
record UserInput(@Nullable Proposer splits, @Nullable Proposer multipliers) {
  static final UserInput NONE = new UserInput(null, null);

  /** A list for every point, which is checked once and before the search. */
  private record Fixed(List<? extends Map<String, ? extends Number>> vectors) implements Proposer {
    @Override
    public List<? extends Map<String, ? extends Number>> propose(double[] point) {
      return vectors;
    }
  }

  static Proposer fixed(List<? extends Map<String, ? extends Number>> vectors) {
    return new Fixed(vectors.stream().map(Map::copyOf).toList());
  }

  Proposals on(Model model) {
    return new Proposals(
        splits == null ? Proposals.NONE.splits() : read(splits, terms -> split(model, terms)),
        multipliers == null
            ? Proposals.NONE.multipliers()
            : read(multipliers, terms -> vector(terms, model::rowIndex, "a set of multipliers")));
  }

  private static Function<double[], List<SparseVector>> read(
      Proposer proposer, Function<Map<String, ? extends Number>, SparseVector> reader) {
    if (proposer instanceof Fixed fixed) {
      List<SparseVector> vectors = fixed.vectors().stream().map(reader).toList();
      return point -> vectors;
    }
    return point ->
        Objects.requireNonNull(proposer.propose(point.clone()), "a proposer returned null").stream()
            .map(reader)
            .toList();
  }

  private static SparseVector split(Model model, Map<String, ? extends Number> terms) {
    SparseVector split = vector(terms, model::variableIndex, "a split");
    for (int k = 0; k < split.size(); k++) {
      String name = model.variableName(split.index()[k]);
      double value = split.value()[k];
      if (!model.isInteger(split.index()[k])) {
        throw new IllegalArgumentException("a split has the continuous variable '" + name + "'");
      }
      if (value != Math.rint(value)) {
        throw new IllegalArgumentException(
            "a split needs whole numbers, but has " + value + " for '" + name + "'");
      }
    }
    return split;
  }

  /** The non-zeros in the order of their indices, so that a run repeats whatever the map. */
  static SparseVector vector(
      Map<String, ? extends Number> terms, ToIntFunction<String> index, String owner) {
    TreeMap<Integer, Double> sorted = new TreeMap<>();
    Objects.requireNonNull(terms, owner + " is null")
        .forEach(
            (name, value) -> {
              String term = "in " + owner + ", '" + name + "'";
              double number = Objects.requireNonNull(value, term + " has null").doubleValue();
              sorted.put(index.applyAsInt(name), Arguments.finite(number, term));
            });
    sorted.values().removeIf(value -> value == 0);
    return SparseVector.of(sorted);
  }
}
