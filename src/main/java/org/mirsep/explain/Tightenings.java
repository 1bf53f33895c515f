package org.mirsep.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mirsep.explain.SwitchedRow.Tighter;
import org.mirsep.io.model.NamedModel;
import org.mirsep.mir.CutLimits;
import org.mirsep.model.Mip;
import org.mirsep.model.Slot;
import org.mirsep.model.Stop;
import org.mirsep.model.Stopped;
import org.mirsep.presolve.Presolver;
import org.slf4j.LoggerFactory;

/** The bounds and big Ms of a model that are looser than every feasible point needs. */
public final class Tightenings {
  /** A bound must move by this share of its size. */
  private static final double LEAST_GAIN = 0.01;

  /** For each kind of row, LPs with so many entries in all may be in vain, besides one. */
  private static final long MISSED_ENTRIES = 10_000;

  private final NamedModel model;
  private final double[] bounds;

  /**
   * Takes the bounds that presolve proves in its time.
   *
   * @param point a solution of the relaxation
   */
  public Tightenings(NamedModel model, double[] point, Stop stop) {
    this.model = model;
    bounds = new double[2 * point.length];
    Arrays.setAll(bounds, slot -> Slot.bound(model.mip(), slot));
    try {
      Presolver presolver = new Presolver(model.mip(), CutLimits.WIDEST, true, stop);
      try {
        presolver.reduce(point, stop);
      } finally {
        Arrays.setAll(bounds, presolver.lemmas()::bound);
      }
    } catch (Stopped e) {
      LoggerFactory.getLogger(Tightenings.class).debug("presolve is cut short", e);
    }
  }

  /** The slots with a tighter bound. A continuous variable needs none where it has none. */
  public IntStream slots() {
    Mip mip = model.mip();
    return IntStream.range(0, bounds.length)
        .filter(
            slot -> {
              double old = Slot.bound(mip, slot);
              boolean integer = mip.variables().integer()[Slot.variable(slot)];
              boolean fixed = bounds[slot] == -bounds[Slot.opposite(slot)];
              return bounds[slot] > old
                  && (integer
                      || fixed
                      || bounds[slot] - old > LEAST_GAIN * Math.max(1, Math.abs(old)));
            });
  }

  /** The tighter bound of a slot, on the variable itself. */
  public double bound(int slot) {
    return Slot.sign(slot) * bounds[slot] + 0.0;
  }

  /**
   * The rows with a smaller M, the largest M first. The bounds give one value, and an LP may give a
   * better. Each kind of row gets one LP first, and then more until a few have not, or time is up.
   *
   * @param least a proved bound on a model's optimum, or NaN
   */
  public List<Tighter> rows(Kinds kinds, ToDoubleFunction<Mip> least, Stop stop) {
    List<SwitchedRow> rows = new ArrayList<>(SwitchedRow.in(model));
    rows.sort(Comparator.comparingDouble(row -> -Math.abs(row.coefficient())));
    double[] rests = rows.stream().mapToDouble(row -> row.leastRest(bounds)).toArray();
    Set<String> seen = new HashSet<>();
    List<Integer> order = new ArrayList<>();
    List<Integer> later = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      (seen.add(kinds.ofRow(rows.get(k).row())) ? order : later).add(k);
    }
    order.addAll(later);
    Map<String, Integer> misses = new HashMap<>();
    long mostMisses = MISSED_ENTRIES / Math.max(1, model.mip().size());
    for (int k : order) {
      SwitchedRow row = rows.get(k);
      String kind = kinds.ofRow(row.row());
      if (misses.getOrDefault(kind, 0) <= mostMisses && !stop.requested()) {
        double proved = least.applyAsDouble(row.leastRest(model.mip()));
        if (proved > rests[k] && row.tightened(proved).isPresent()) {
          rests[k] = proved;
        } else {
          misses.merge(kind, 1, Integer::sum);
        }
      }
    }
    return IntStream.range(0, rows.size())
        .mapToObj(k -> rows.get(k).tightened(rests[k]))
        .flatMap(Optional::stream)
        .toList();
  }
}
