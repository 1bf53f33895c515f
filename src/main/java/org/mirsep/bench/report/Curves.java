package org.mirsep.bench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.plan.Configuration.Kind;
import org.mirsep.bench.plan.Optimum;
import org.mirsep.bench.plan.Published;
import org.mirsep.bench.report.Results.Row;
import org.mirsep.bench.util.Numbers;

/** The numbers behind the plots. */
final class Curves {
  /** Shorter times are noise. */
  private static final double EARLIEST_SECONDS = 0.01;

  private static final int SAMPLES = 120;

  /** The target of the root profile, as a share of the best gain over the LP bound. */
  private static final double PROFILE_TARGET = 0.99;

  /** One point of a plot. */
  record Point(double x, double y) {}

  /** A named line of a plot; a single point where only the end of a run is known. */
  record Curve(String name, List<Point> points) {
    /** The value of the step function; NaN before its start. */
    double at(double x) {
      return points.stream()
          .filter(point -> point.x() <= x)
          .mapToDouble(Point::y)
          .reduce(Double.NaN, (earlier, later) -> later);
    }
  }

  /** A horizontal line. */
  record Level(String name, double value) {}

  /**
   * The mean gap closed of some instances over time, and the published means.
   *
   * @param caveat explains the marks in the curves' names; empty if there are none
   */
  record GapPlot(String name, List<Curve> curves, List<Level> levels, String caveat) {}

  private Curves() {}

  /** Over the paper's instances if there are any, so that the published means compare. */
  static GapPlot meanGap(Results results) {
    List<Row> inPaper = results.withGap().stream().filter(Row::inPaper).toList();
    List<Row> rows = inPaper.isEmpty() ? results.withGap() : inPaper;
    return gap(
        results, rows, "mean of " + rows.size() + (rows.size() == 1 ? " instance" : " instances"));
  }

  static GapPlot gap(Results results, List<Row> rows, String name) {
    if (rows.isEmpty()) {
      return new GapPlot(name, List.of(), List.of(), "");
    }
    List<Level> levels =
        Stream.of(Published.values())
            .map(each -> level(rows, each))
            .filter(level -> Double.isFinite(level.value()))
            .toList();
    List<Curve> curves =
        results.rootConfigurations().stream()
            .map(each -> gap(rows, each, GapTables.name(each, !levels.isEmpty())))
            .toList();
    boolean marked =
        !levels.isEmpty() && GapTables.unlike(results.rootConfigurations()).isPresent();
    return new GapPlot(name, fromFirstGain(curves), levels, marked ? GapTables.UNLIKE + "." : "");
  }

  /** The mean over the instances that have the figure, and their number if some do not. */
  private static Level level(List<Row> rows, Published column) {
    double[] gaps =
        rows.stream().mapToDouble(row -> row.published(column)).filter(Double::isFinite).toArray();
    String part = gaps.length < rows.size() ? " (on " + gaps.length + ")" : "";
    return new Level(column.fullName() + part, Numbers.mean(Arrays.stream(gaps)));
  }

  /** Starts the curves at the last power of ten before any of them rises or ends. */
  private static List<Curve> fromFirstGain(List<Curve> curves) {
    double first =
        curves.stream()
            .mapToDouble(curve -> curve.points().get(Math.min(1, curve.points().size() - 1)).x())
            .min()
            .orElse(1);
    double start = Math.max(EARLIEST_SECONDS, Math.pow(10, Math.ceil(Math.log10(first)) - 1));
    return curves.stream()
        .map(
            curve ->
                new Curve(
                    curve.name(),
                    curve.points().stream()
                        .map(point -> new Point(Math.max(start, point.x()), point.y()))
                        .toList()))
        .toList();
  }

  private static Curve gap(List<Row> rows, Configuration configuration, String name) {
    ToDoubleFunction<Measurement> seconds =
        run ->
            Math.min(run.finished() ? run.seconds() : run.wallSeconds(), configuration.timeLimit());
    if (configuration.kind() != Kind.BOUND) {
      double time = Math.max(EARLIEST_SECONDS, GapTables.mean(rows, configuration, seconds));
      return new Curve(
          name,
          List.of(new Point(time, GapTables.mean(rows, configuration, Measurement::gapClosed))));
    }
    double longest =
        Numbers.largest(
            rows.stream().flatMap(row -> row.runs(configuration).stream()).mapToDouble(seconds));
    double end = Math.max(2 * EARLIEST_SECONDS, longest);
    List<Point> points = new ArrayList<>();
    for (int k = 0; k <= SAMPLES; k++) {
      double time =
          k == SAMPLES
              ? end
              : EARLIEST_SECONDS * Math.pow(end / EARLIEST_SECONDS, (double) k / SAMPLES);
      double gap = GapTables.mean(rows, configuration, run -> run.gapClosedAt(time));
      if (k == 0 || k == SAMPLES || Math.abs(gap - points.get(points.size() - 1).y()) > 0) {
        points.add(new Point(time, gap));
      }
    }
    return new Curve(name, points);
  }

  /** Dolan and Moré's profile of the time to come within 1% of the best gain of any of them. */
  static List<Curve> rootProfile(Results results) {
    List<Configuration> configurations = results.rootConfigurations();
    List<double[]> times = new ArrayList<>();
    for (Row row : results.complete()) {
      double best =
          Numbers.largest(
              configurations.stream()
                  .flatMap(each -> row.runs(each).stream())
                  .mapToDouble(run -> run.gain(run.bound())));
      if (best > Optimum.tolerance(row.reference().lpBound())) {
        times.addAll(times(row, configurations, run -> run.timeToGain(PROFILE_TARGET * best)));
      }
    }
    return profile(configurations, times);
  }

  /** Dolan and Moré's profile of the time to solve. */
  static List<Curve> solveProfile(Results results) {
    List<Configuration> configurations = results.configurations(Kind.SOLVE);
    List<double[]> times = new ArrayList<>();
    for (Row row : configurations.isEmpty() ? List.<Row>of() : results.complete()) {
      times.addAll(
          times(
              row, configurations, run -> run.solved() ? run.seconds() : Double.POSITIVE_INFINITY));
    }
    return profile(configurations, times);
  }

  /** For each seed, the time of each configuration. */
  private static List<double[]> times(
      Row row, List<Configuration> configurations, ToDoubleFunction<Measurement> time) {
    return IntStream.range(0, row.runs(configurations.get(0)).size())
        .mapToObj(
            seed ->
                configurations.stream()
                    .mapToDouble(
                        each ->
                            Math.max(
                                EARLIEST_SECONDS, time.applyAsDouble(row.runs(each).get(seed))))
                    .toArray())
        .toList();
  }

  /**
   * The percentage of problems on which each configuration is within a factor of the fastest. One
   * alone has no profile.
   */
  private static List<Curve> profile(List<Configuration> configurations, List<double[]> times) {
    if (configurations.size() < 2 || times.isEmpty()) {
      return List.of();
    }
    List<Curve> curves = new ArrayList<>();
    for (int k = 0; k < configurations.size(); k++) {
      int column = k;
      double[] ratios =
          times.stream()
              .mapToDouble(problem -> problem[column] / Arrays.stream(problem).min().orElseThrow())
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      List<Point> points = new ArrayList<>(List.of(new Point(1, 0)));
      for (int i = 0; i < ratios.length; i++) {
        if (ratios[i] <= points.get(points.size() - 1).x()) {
          points.remove(points.size() - 1);
        }
        points.add(new Point(ratios[i], 100.0 * (i + 1) / times.size()));
      }
      curves.add(new Curve(configurations.get(k).name(), points));
    }
    return curves;
  }
}
