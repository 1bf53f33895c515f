package org.mirsep.bench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.plan.Optimum;
import org.mirsep.bench.report.Results.Row;
import org.mirsep.bench.report.Table.Cell;
import org.mirsep.bench.util.Numbers;

/** How much sooner one configuration of {@code mirsep bound} reaches the bound of another. */
final class SpeedTable {
  /** A bound is reached within this share of its gain over the LP; the rest is LP noise. */
  private static final double REACHED = 1 - 1e-4;

  /** A run is still improving at a time if it first reached its bound after this share of it. */
  private static final double LATE = 0.8;

  /**
   * One instance and seed.
   *
   * @param chaser when it reached the bound; else when it stopped
   * @param setter when the other first had that bound
   * @param setterRan how long the other had run when its bound was taken
   */
  private record Race(
      boolean reached, double chaser, double setter, double setterRan, boolean improving) {}

  private SpeedTable() {}

  /** The first configuration against each other one, both ways. */
  static Table of(Results results) {
    Table table =
        new Table(
            "Time to the same bound",
            "How many times sooner A has the bound that B has at the given time, as geometric means"
                + " over the runs where that bound is above the LP's: against B's running time"
                + " until then, and against the moment when B first had it. The last two columns"
                + " keep to runs where B first had it in the last fifth of the time. Where A never"
                + " reaches it, A counts with its whole time limit, which flatters A.",
            List.of(
                "A",
                "B",
                "B's bound at",
                "runs",
                "not reached",
                "sooner than B's run",
                "sooner than B had it",
                "B still improving",
                "sooner there"));
    List<Configuration> traced = results.configurations(Configuration.Kind.BOUND);
    for (int k = 1; k < traced.size(); k++) {
      addRows(table, results, traced.get(0), traced.get(k));
      addRows(table, results, traced.get(k), traced.get(0));
    }
    return table;
  }

  private static void addRows(
      Table table, Results results, Configuration chaser, Configuration setter) {
    List<Double> times = new ArrayList<>();
    GapTables.checkpoints(results).stream()
        .filter(time -> time < setter.timeLimit())
        .reduce((earlier, later) -> later)
        .ifPresent(times::add);
    times.add(setter.timeLimit());
    for (double time : times) {
      List<Race> races = new ArrayList<>();
      results.complete().forEach(row -> addRaces(races, row, chaser, setter, time));
      List<Race> improving = races.stream().filter(Race::improving).toList();
      table.add(
          chaser.name(),
          List.of(
              Cell.text(setter.name()),
              new Cell(
                  Double.isFinite(time) ? Numbers.plain(time) + " s" : "its end",
                  time,
                  Cell.Style.NUMBER),
              Cell.count(races.size()),
              Cell.count(races.stream().filter(race -> !race.reached()).count()),
              sooner(races, Race::setterRan),
              sooner(races, Race::setter),
              Cell.count(improving.size()),
              sooner(improving, Race::setter)));
    }
  }

  private static void addRaces(
      List<Race> races, Row row, Configuration chaser, Configuration setter, double time) {
    for (int seed = 0; seed < row.runs(setter).size(); seed++) {
      Measurement a = row.runs(chaser).get(seed);
      Measurement b = row.runs(setter).get(seed);
      double gain = b.gain(b.boundAt(time));
      if (gain > Optimum.tolerance(row.reference().lpBound())) {
        double reached = a.timeToGain(REACHED * gain);
        double gaveUp = Double.isFinite(chaser.timeLimit()) ? chaser.timeLimit() : a.wallSeconds();
        double had = b.timeToGain(REACHED * gain);
        races.add(
            new Race(
                Double.isFinite(reached),
                Double.isFinite(reached) ? reached : gaveUp,
                had,
                Math.min(time, b.seconds()),
                had >= LATE * time));
      }
    }
  }

  private static Cell sooner(List<Race> races, ToDoubleFunction<Race> than) {
    return Cell.fixed(
        Numbers.shiftedGeometricMean(
            races.stream().mapToDouble(race -> than.applyAsDouble(race) / race.chaser()), 0),
        2);
  }
}
