package org.mirsep.scip.callback;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mirsep.model.Inequality;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.Calls;
import org.mirsep.scip.FlatMip;
import org.mirsep.scip.Native;
import org.mirsep.scip.host.Host;
import org.mirsep.scip.host.Variables;

/** Rows on the original variables, on their way into one transformed problem. */
final class UserRows {
  private final Host host;
  private final Variables variables;
  private long serial;

  UserRows(Host host, Variables variables) {
    this.host = host;
    this.variables = variables;
  }

  static List<Inequality> sides(double lower, SparseVector terms, double upper) {
    List<Inequality> sides = new ArrayList<>();
    if (Double.isFinite(lower)) {
      sides.add(new Inequality(terms, lower));
    }
    if (Double.isFinite(upper)) {
      sides.add(new Inequality(terms.times(-1), -upper));
    }
    return sides;
  }

  Variables variables() {
    return variables;
  }

  /** By SCIP's own measure for a linear constraint. */
  List<Inequality> violated(List<Inequality> rows, double[] point) {
    double tolerance = rows.isEmpty() ? 0 : host.parameters().number("numerics/feastol");
    return rows.stream().filter(row -> isViolated(row, point, tolerance)).toList();
  }

  private static boolean isViolated(Inequality row, double[] point, double tolerance) {
    double activity = row.terms().dot(point);
    double size = Math.max(1, Math.max(Math.abs(activity), Math.abs(row.rhs())));
    return row.rhs() - activity > tolerance * size;
  }

  /** The point of an unbounded LP is not, and no row can be judged at it. */
  boolean isFinite(double[] point) {
    double infinity = Native.infinity(host.api(), host.pointer());
    return Arrays.stream(point).allMatch(value -> Math.abs(value) < infinity);
  }

  /** Returns SCIP's result of separation. */
  int addCuts(List<Inequality> rows) {
    return add(rows, true);
  }

  /** They define the problem from now on. */
  void addConstraints(List<Inequality> rows) {
    add(rows, false);
  }

  private int add(List<Inequality> rows, boolean asCuts) {
    FlatMip flat = FlatMip.ofCuts(variables.count(), rows);
    int code =
        Native.addUserRows(host.api(), host.pointer(), variables.addresses(), flat, asCuts, serial);
    serial += rows.size();
    Calls.check("add rows", Math.min(code, Native.OKAY));
    return code;
  }
}
