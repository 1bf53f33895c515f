package org.mirsep.scip.host;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mirsep.model.Inequality;
import org.mirsep.scip.Calls;
import org.mirsep.scip.FlatMip;
import org.mirsep.scip.Native;

/** Variables of one instance, through which solutions pass. They last until its solve is freed. */
public final class Variables {
  private final long[] addresses;
  private final Map<Long, Integer> positions = new HashMap<>();

  private Variables(long[] addresses) {
    this.addresses = addresses;
  }

  /** Those of the presolved problem in this run. */
  public static Variables active(Host host) {
    return new Variables(Calls.orFail(Native.variables(host.api(), host.pointer(), false)));
  }

  /** Those of the original problem, in the order of creation. */
  public static Variables original(Host host) {
    return new Variables(Calls.orFail(Native.variables(host.api(), host.pointer(), true)));
  }

  /** The counterparts of original variables in the course of a solve. */
  public Variables transformed(Host host) {
    long[] counterparts = addresses.clone();
    Calls.check(
        "list the variables", Native.transformVariables(host.api(), host.pointer(), counterparts));
    return new Variables(counterparts);
  }

  public Variables first(int count) {
    return new Variables(Arrays.copyOf(addresses, Math.min(count, addresses.length)));
  }

  public int count() {
    return addresses.length;
  }

  /** That of the variable at an address, or -1. The address is never followed. */
  public int positionOf(long address) {
    for (int j = positions.size(); j < addresses.length; j++) {
      positions.put(addresses[j], j);
    }
    return positions.getOrDefault(address, -1);
  }

  /** Their values in the best solution, if there is one. */
  public Optional<double[]> best(Host host) {
    return Native.getNSols(host.api(), host.pointer()) == 0
        ? Optional.empty()
        : Optional.of(valuesIn(host, Native.bestSolution(host.api(), host.pointer())));
  }

  /** Their values in the solution at an address, or with 0 at the node. */
  public double[] valuesIn(Host host, long solution) {
    return Calls.orFail(Native.values(host.api(), host.pointer(), solution, addresses));
  }

  public long[] addresses() {
    return addresses;
  }

  /**
   * Has SCIP check a solution against the problem as it is now, with all that the user has added.
   * Variables that are fixed by now keep their values.
   *
   * @return the solution's value in the presolved problem, or NaN if SCIP has had to change it
   */
  public double offer(FocusNode node, double[] values) {
    requireOneEach(values);
    Host host = node.host();
    double infinity = Native.infinity(host.api(), node.scip());
    if (!Arrays.stream(values).allMatch(value -> Math.abs(value) < infinity)) {
      return Double.NaN;
    }
    double[] taken = values.clone();
    double[] objective = {Double.NaN};
    host.statisticsReset().noteChange();
    Calls.check(
        "check a solution",
        Native.trySolution(host.api(), node.scip(), host.separator(), addresses, taken, objective));
    double epsilon = Native.epsilon(host.api(), node.scip());
    boolean intact =
        IntStream.range(0, taken.length).allMatch(j -> Math.abs(taken[j] - values[j]) <= epsilon);
    return intact ? objective[0] : Double.NaN;
  }

  /** For original variables, before the problem is transformed. */
  public void narrow(Host host, double[] lower, double[] upper) {
    requireOneEach(lower);
    requireOneEach(upper);
    Calls.run(
        "change bounds",
        () -> Native.narrowBounds(host.api(), host.pointer(), addresses, lower, upper));
  }

  /** For original variables, before the problem is transformed. */
  public void addCuts(Host host, List<Inequality> cuts) {
    FlatMip flat = FlatMip.ofCuts(addresses.length, cuts);
    Calls.run(
        "add cuts", () -> Native.addOriginalCuts(host.api(), host.pointer(), addresses, flat));
  }

  private void requireOneEach(double[] values) {
    if (values.length != addresses.length) {
      throw new IllegalArgumentException(
          values.length + " values do not fit " + addresses.length + " variables");
    }
  }
}
