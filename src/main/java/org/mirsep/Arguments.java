package org.mirsep;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.mirsep.io.model.NamedModel;

/** Checks of a caller's data. Each throws {@link IllegalArgumentException} with the cause. */
final class Arguments {
  private Arguments() {}

  static String name(String name, Set<String> taken, String kind) {
    Objects.requireNonNull(name, "name");
    require(NamedModel.isName(name), kind, "names must be text of 1 to 1000 bytes, not blank");
    require(!taken.contains(name), kind, "name '" + name + "' is taken");
    return name;
  }

  /** A lower (direction −1) or upper (+1) bound, which may be infinite in its direction. */
  static double bound(double value, int direction, String owner) {
    if (!(direction * value > -NamedModel.INFINITE)) {
      throw new IllegalArgumentException(
          owner + " cannot have the " + (direction < 0 ? "lower" : "upper") + " bound " + value);
    }
    return direction * value < NamedModel.INFINITE ? value : direction * Double.POSITIVE_INFINITY;
  }

  static double finite(double value, String owner) {
    if (!(Math.abs(value) < NamedModel.INFINITE)) {
      throw new IllegalArgumentException(
          owner + " has the coefficient " + value + "; it must be a number below 1e20 in size");
    }
    return value;
  }

  /** The terms of a row, in a model with so many variables. */
  static void terms(int[] indices, double[] coefficients, int variables, String owner) {
    require(indices.length == coefficients.length, owner, "needs one coefficient per variable");
    Set<Integer> seen = new HashSet<>();
    for (int k = 0; k < indices.length; k++) {
      if (indices[k] < 0 || indices[k] >= variables || !seen.add(indices[k])) {
        throw new IllegalArgumentException(
            owner + " has the unknown or repeated variable " + indices[k]);
      }
      finite(coefficients[k], owner);
    }
  }

  /**
   * A copy of a finite value for each variable.
   *
   * @param kind such as "point"
   */
  static double[] point(Model model, double[] point, String kind) {
    double[] copy = Objects.requireNonNull(point, kind).clone();
    require(
        copy.length == model.variableCount(),
        "the " + kind,
        "has " + copy.length + " values for " + model.variableCount() + " variables");
    for (int j = 0; j < copy.length; j++) {
      if (!(Math.abs(copy[j]) < NamedModel.INFINITE)) {
        throw new IllegalArgumentException(
            "the %s has the value %s for variable '%s'"
                .formatted(kind, copy[j], model.variableName(j)));
      }
    }
    return copy;
  }

  static void require(boolean condition, String subject, String complaint) {
    if (!condition) {
      throw new IllegalArgumentException(subject + " " + complaint);
    }
  }
}
