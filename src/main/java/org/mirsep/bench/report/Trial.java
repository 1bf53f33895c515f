package org.mirsep.bench.report;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.bench.report.Results.Row;

/** One instance and seed: a run of each of some configurations, in their order. */
record Trial(List<Measurement> runs) {
  /** Of the instances whose runs are all made. */
  static List<Trial> of(Results results, List<Configuration> configurations) {
    return results.complete().stream().flatMap(row -> of(row, configurations).stream()).toList();
  }

  /** One for each seed, whether its runs are made or not. */
  static List<Trial> of(Row row, List<Configuration> configurations) {
    List<List<Measurement>> columns = configurations.stream().map(row::runs).toList();
    return IntStream.range(0, columns.isEmpty() ? 0 : columns.get(0).size())
        .mapToObj(seed -> new Trial(columns.stream().map(runs -> runs.get(seed)).toList()))
        .toList();
  }

  /** A figure of one configuration's run in each trial. */
  static DoubleStream column(List<Trial> trials, int column, ToDoubleFunction<Measurement> figure) {
    return trials.stream().map(trial -> trial.runs().get(column)).mapToDouble(figure);
  }

  /** On how many trials something holds for one configuration's run. */
  static long count(List<Trial> trials, int column, Predicate<Measurement> test) {
    return trials.stream().map(trial -> trial.runs().get(column)).filter(test).count();
  }

  boolean all(Predicate<Measurement> test) {
    return runs.stream().allMatch(test);
  }

  boolean any(Predicate<Measurement> test) {
    return runs.stream().anyMatch(test);
  }
}
