package org.mirsep.bench.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mirsep.bench.report.Curves.Curve;
import org.mirsep.bench.report.Curves.GapPlot;
import org.mirsep.bench.report.Curves.Point;
import org.mirsep.bench.util.Numbers;

/**
 * The gap closed over time as a picture without scripts, for a README or a paper.
 *
 * <p>JFreeChart in its place adds half to {@code bench --report-only}, and ECharts run in Java
 * triples it.
 */
final class SvgPlot {
  /** The plotting area, as in the template. */
  private static final double LEFT = 56;

  private static final double RIGHT = 600;
  private static final double TOP = 44;
  private static final double BOTTOM = 364;
  private static final double LINE_HEIGHT = 16;
  private static final int MOST_WIDTHS = 3;
  private static final int MARKS = 4;
  private static final String LEVEL_COLOUR = "#6b7280";

  private record Label(String text, double gap, String colour) {}

  private final GapPlot plot;
  private final double earliest;
  private final double latest;

  private SvgPlot(GapPlot plot) {
    this.plot = plot;
    List<Double> times =
        plot.curves().stream().flatMap(curve -> curve.points().stream()).map(Point::x).toList();
    this.latest = times.stream().reduce(Math::max).orElse(1.0);
    double first = times.stream().reduce(latest / 2, Math::min);
    this.earliest = Math.pow(10, Math.floor(Math.log10(first)));
  }

  static String of(GapPlot plot) {
    return new SvgPlot(plot).draw();
  }

  private String draw() {
    List<Map<String, String>> lines = new ArrayList<>();
    List<Map<String, String>> dots = new ArrayList<>();
    List<Label> labels = new ArrayList<>();
    for (int k = 0; k < plot.curves().size(); k++) {
      Curve curve = plot.curves().get(k);
      String colour = Templates.COLOURS.get(k % Templates.COLOURS.size());
      Point end = curve.points().get(curve.points().size() - 1);
      // Where curves coincide, the later one is thinner, and each has its dots at times of its own.
      int later = Math.max(0, Math.min(MOST_WIDTHS, plot.curves().size()) - 1 - k);
      lines.add(Map.of("path", path(curve), "colour", colour, "width", pixel(2 + later * 1.5)));
      dots.add(dot(end, 4 + later, colour));
      for (int mark = 0; mark < MARKS; mark++) {
        double share = (mark + (k + 0.5) / plot.curves().size()) / MARKS;
        double time = earliest * Math.pow(latest / earliest, share);
        if (time < end.x() && !Double.isNaN(curve.at(time))) {
          dots.add(dot(new Point(time, curve.at(time)), 4, colour));
        }
      }
      labels.add(new Label(curve.name(), end.y(), colour));
    }
    plot.levels()
        .forEach(level -> labels.add(new Label(level.name(), level.value(), LEVEL_COLOUR)));
    Map<String, Object> values =
        new HashMap<>(Map.of("name", plot.name(), "lines", lines, "dots", dots));
    values.put(
        "levels",
        plot.levels().stream().map(level -> Map.of("y", pixel(down(level.value())))).toList());
    values.put("labels", spread(labels));
    values.put(
        "gapTicks",
        IntStream.of(0, 20, 40, 60, 80, 100)
            .mapToObj(gap -> Map.of("y", pixel(down(gap)), "text", gap))
            .toList());
    List<Map<String, String>> timeTicks = new ArrayList<>();
    for (int power = (int) Math.round(Math.log10(earliest));
        Math.pow(10, power) <= latest;
        power++) {
      double time = Math.pow(10, power);
      timeTicks.add(Map.of("x", pixel(across(time)), "text", Numbers.plain(time)));
    }
    if (RIGHT - across(Math.pow(10, Math.floor(Math.log10(latest)))) > 2 * LINE_HEIGHT) {
      timeTicks.add(
          Map.of("x", pixel(RIGHT), "text", Numbers.plain(Math.round(100 * latest) / 100.0)));
    }
    values.put("caveat", plot.caveat());
    values.put("published", !plot.levels().isEmpty());
    values.put("timeTicks", timeTicks);
    return Templates.fill("plot.svg.mustache", values);
  }

  private Map<String, String> dot(Point point, double radius, String colour) {
    return Map.of(
        "x", pixel(across(point.x())),
        "y", pixel(down(point.y())),
        "radius", pixel(radius),
        "colour", colour);
  }

  private String path(Curve curve) {
    Point first = curve.points().get(0);
    StringBuilder path =
        new StringBuilder("M" + pixel(across(first.x())) + " " + pixel(down(first.y())));
    curve
        .points()
        .forEach(
            point ->
                path.append('H')
                    .append(pixel(across(point.x())))
                    .append('V')
                    .append(pixel(down(point.y()))));
    return path.toString();
  }

  /** Each label beside its line's end, moved just enough not to cover its neighbours. */
  private static List<Map<String, String>> spread(List<Label> labels) {
    List<Label> sorted =
        labels.stream().sorted(Comparator.comparingDouble(Label::gap).reversed()).toList();
    List<Map<String, String>> placed = new ArrayList<>();
    double above = Double.NEGATIVE_INFINITY;
    for (Label label : sorted) {
      double lowest = BOTTOM - LINE_HEIGHT * (sorted.size() - 1 - placed.size());
      above = Math.min(lowest, Math.max(down(label.gap()), above + LINE_HEIGHT));
      placed.add(
          Map.of(
              "y",
              pixel(above),
              "gap",
              Numbers.fixed(label.gap(), 1),
              "text",
              label.text(),
              "colour",
              label.colour()));
    }
    return placed;
  }

  private double across(double time) {
    double share = Math.log(time / earliest) / Math.log(latest / earliest);
    return LEFT + share * (RIGHT - LEFT);
  }

  private static double down(double gap) {
    return BOTTOM - Math.min(gap, 100) / 100 * (BOTTOM - TOP);
  }

  private static String pixel(double position) {
    return Numbers.fixed(position, 1);
  }
}
