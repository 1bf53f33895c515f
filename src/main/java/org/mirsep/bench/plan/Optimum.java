package org.mirsep.bench.plan;

/**
 * The objective value of a known feasible point, which no bound may pass.
 *
 * @param proved whether it is known to be optimal, not just the best so far
 */
public record Optimum(double value, boolean proved) {
  /** SCIP's feasibility tolerance, which also covers the rounding of published optima. */
  private static final double RELATIVE_TOLERANCE = 1e-6;

  /** The difference below which two objective values of this size are taken to be the same. */
  public static double tolerance(double objective) {
    return RELATIVE_TOLERANCE * Math.max(1, Math.abs(objective));
  }

  /** Whether a dual bound, possibly infinite, lies on the wrong side. */
  public boolean isPassedBy(double bound, boolean maximise) {
    return (maximise ? value - bound : bound - value) > tolerance(value);
  }

  /** 100 · (bound − LP) / (optimum − LP); NaN if there is no gap or a figure is unknown. */
  public double gapClosed(double lpBound, double bound) {
    // Only rounding noise counts as no gap: a large constant must not hide a real one.
    boolean noGap = Math.abs(value - lpBound) <= tolerance(value) * 1e-4;
    return noGap || !Double.isFinite(bound)
        ? Double.NaN
        : 100 * (bound - lpBound) / (value - lpBound);
  }
}
