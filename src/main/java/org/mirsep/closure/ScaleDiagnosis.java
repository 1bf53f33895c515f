package org.mirsep.closure;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mirsep.model.BigM;
import org.mirsep.model.BoundedSystem;
import org.mirsep.model.BoundedSystem.Kind;
import org.mirsep.model.HugeBounds;
import org.mirsep.model.sparse.SparseMatrix;

/** Says what in a model's numbers keeps cuts from the point at which a run has stalled. */
public final class ScaleDiagnosis {
  /** A value this near an integer looks like one. */
  private static final double NEARLY_WHOLE = 1e-4;

  /** A row that is missed by this much is missed. */
  private static final double NOTABLE = 1e-3;

  private final BoundedSystem system;
  private final double[] point;

  private ScaleDiagnosis(BoundedSystem system, double[] point) {
    this.system = system;
    this.point = point;
  }

  /** A sentence for the user, if the cause may be one of scale. It counts from 1. */
  public static Optional<String> of(BoundedSystem system, double[] point) {
    ScaleDiagnosis diagnosis = new ScaleDiagnosis(system, point);
    int rows = point.length == 0 ? 0 : system.model().rowCount();
    return IntStream.range(0, rows)
        .mapToObj(diagnosis::bigM)
        .flatMap(Optional::stream)
        .findFirst()
        .or(diagnosis::hugeValue);
  }

  /** A row that the point misses once a nearly whole variable with a big M is rounded. */
  private Optional<String> bigM(int row) {
    SparseMatrix rows = system.rows();
    double activity = rows.dot(row, point);
    int entry = system.variables() + row;
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      int j = rows.index()[k];
      double shift = Math.rint(point[j]) - point[j];
      double rounded = activity + rows.value()[k] * shift;
      double miss = Math.max(system.lower(entry) - rounded, rounded - system.upper(entry));
      double excess = system.bigM().excess(j);
      boolean suspect = excess > 1 || Math.abs(rows.value()[k] * shift) > NOTABLE;
      if (suspect
          && system.kind(j) != Kind.CONTINUOUS
          && Math.abs(shift) < NEARLY_WHOLE
          && miss > NOTABLE) {
        return Optional.of(
            String.format(
                Locale.ROOT,
                "integer variable %d is %.0e from a whole number, which is enough to meet row %d"
                    + " through its big M of %.1e%s; a smaller M would help",
                j + 1,
                Math.abs(shift),
                row + 1,
                Math.abs(rows.value()[k]),
                excess > BigM.LARGEST_EXCESS
                    ? ", and doubles have too few digits to cut that off"
                    : ""));
      }
    }
    return Optional.empty();
  }

  private Optional<String> hugeValue() {
    return IntStream.range(0, point.length)
        .filter(j -> HugeBounds.isHuge(point[j]) && !system.isFixed(j))
        .filter(j -> system.kind(j) != Kind.CONTINUOUS || point[j] == system.bound(j, point[j] > 0))
        .mapToObj(
            j ->
                String.format(
                    Locale.ROOT,
                    "variable %d is at %.1e, which leaves too few digits for fractions;"
                        + " a tighter bound or another unit would help",
                    j + 1,
                    point[j]))
        .findFirst();
  }
}
