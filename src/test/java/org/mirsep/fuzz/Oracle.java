package org.mirsep.fuzz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mirsep.fuzz.ExactLp.Constraint;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseVector;

/**
 * Exact facts about a tiny model, by enumeration and rational LPs. It shares no code with the
 * product. Objective values are those of minimisation, without the constant.
 */
public final class Oracle {
  /** An integer without a bound is enumerated this far from zero or from its other bound. */
  private static final int REACH = 4;

  /** A bound beyond this is none, for the enumeration. */
  private static final double FAR = 1000;

  private final Mip model;
  private final int[] continuous;
  private final double[] cost;
  private final List<Slice> slices = new ArrayList<>();

  /** Values for the integers, and the non-empty polyhedron that they leave for the others. */
  private record Slice(double[] values, List<Constraint> constraints) {}

  public Oracle(Mip model) {
    this.model = model;
    boolean[] integer = model.variables().integer();
    continuous = IntStream.range(0, integer.length).filter(j -> !integer[j]).toArray();
    double sign = model.objective().maximise() ? -1 : 1;
    cost = Arrays.stream(model.objective().cost()).map(c -> sign * c).toArray();
    enumerate(new double[integer.length], 0, constraints(List.of(), 0));
  }

  /** The best value among the enumerated points; +∞ if there is none. */
  public double bestValue() {
    return slices.stream()
        .mapToDouble(slice -> minimum(cost, slice).minimum())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The integer part of a feasible point that a cut removes. */
  public Optional<double[]> removedBy(Inequality cut) {
    double[] terms = cut.terms().toDense(cost.length);
    for (Slice slice : slices) {
      ExactLp.Result least = minimum(terms, slice);
      if (least.status() == ExactLp.Status.UNBOUNDED
          || least.value().compareTo(Rational.of(cut.rhs())) < 0) {
        return Optional.of(slice.values());
      }
    }
    return Optional.empty();
  }

  /**
   * The value of the LP relaxation with cuts; +∞ if infeasible and −∞ if unbounded.
   *
   * @param slack by which each constraint is loosened, relative to its largest number
   */
  double lpValue(List<Inequality> cuts, double slack) {
    return ExactLp.minimise(cost, constraints(cuts, slack)).minimum();
  }

  /** Whether a point meets all rows and bounds, loosened as for {@link #lpValue}. */
  boolean admits(double[] point, double slack) {
    return constraints(List.of(), slack).stream()
        .allMatch(
            row -> dot(row.terms(), point).plus(rounding(row, point)).compareTo(row.rhs()) >= 0);
  }

  /** What the last digits of a huge point can do to a row. */
  private static Rational rounding(Constraint row, double[] point) {
    return Rational.of(
        IntStream.range(0, point.length)
            .mapToDouble(j -> 64 * Math.ulp(row.terms()[j] * point[j]))
            .sum());
  }

  double valueAt(double[] point) {
    return dot(cost, point).floorDouble();
  }

  private List<Constraint> constraints(List<Inequality> cuts, double slack) {
    List<Inequality> all = new ArrayList<>(cuts);
    for (int i = 0; i < model.rowCount(); i++) {
      SparseVector terms = model.rows().matrix().line(i);
      all.add(new Inequality(terms, model.rows().lower()[i]));
      all.add(new Inequality(terms.times(-1), -model.rows().upper()[i]));
    }
    for (int j = 0; j < cost.length; j++) {
      all.add(new Inequality(SparseVector.of(j, 1), model.variables().lower()[j]));
      all.add(new Inequality(SparseVector.of(j, -1), -model.variables().upper()[j]));
    }
    List<Constraint> constraints = new ArrayList<>();
    for (Inequality row : all) {
      if (Double.isFinite(row.rhs())) {
        double size = Math.max(1, Math.max(Math.abs(row.rhs()), row.terms().largestMagnitude()));
        Rational rhs = Rational.of(row.rhs() - slack * size);
        constraints.add(new Constraint(row.terms().toDense(cost.length), rhs));
      }
    }
    return constraints;
  }

  private void enumerate(double[] values, int variable, List<Constraint> constraints) {
    if (variable == values.length) {
      addIfFeasible(values.clone(), constraints);
    } else if (model.variables().integer()[variable]) {
      double lower = Math.ceil(model.variables().lower()[variable]);
      double upper = Math.floor(model.variables().upper()[variable]);
      double first = lower > -FAR ? lower : Math.min(upper, 0) - REACH;
      double last = upper < FAR ? upper : Math.max(lower, 0) + REACH;
      for (values[variable] = first; values[variable] <= last; values[variable]++) {
        enumerate(values, variable + 1, constraints);
      }
    } else {
      enumerate(values, variable + 1, constraints);
    }
  }

  private void addIfFeasible(double[] values, List<Constraint> constraints) {
    List<Constraint> remaining = new ArrayList<>();
    for (Constraint row : constraints) {
      double[] terms = onContinuous(row.terms());
      Rational rhs = row.rhs().plus(dot(row.terms(), values).times(-1));
      if (Arrays.stream(terms).anyMatch(term -> term != 0)) {
        remaining.add(new Constraint(terms, rhs));
      } else if (rhs.signum() > 0) {
        return;
      }
    }
    double[] nothing = new double[continuous.length];
    if (ExactLp.minimise(nothing, remaining).status() == ExactLp.Status.OPTIMAL) {
      slices.add(new Slice(values, remaining));
    }
  }

  private ExactLp.Result minimum(double[] terms, Slice slice) {
    ExactLp.Result rest = ExactLp.minimise(onContinuous(terms), slice.constraints());
    return new ExactLp.Result(rest.status(), rest.value().plus(dot(terms, slice.values())));
  }

  private double[] onContinuous(double[] terms) {
    return Arrays.stream(continuous).mapToDouble(j -> terms[j]).toArray();
  }

  private static Rational dot(double[] terms, double[] point) {
    Rational sum = Rational.ZERO;
    for (int j = 0; j < terms.length; j++) {
      if (terms[j] != 0 && point[j] != 0) {
        sum = sum.plus(Rational.of(terms[j]).times(point[j]));
      }
    }
    return sum;
  }
}
