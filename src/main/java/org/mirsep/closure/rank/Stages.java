package org.mirsep.closure.rank;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.mirsep.closure.schedule.SourceTally;
import org.mirsep.source.SourceKind;

/** The stages of one search that are open, and what all its stages have spent. */
final class Stages implements AutoCloseable {
  private final List<Stage> open = new ArrayList<>();
  private final Map<SourceKind, SourceTally> endedTallies = new EnumMap<>(SourceKind.class);
  private double endedMasterSeconds;
  private long endedWork;

  /** Returns the stage. */
  Stage add(Stage stage) {
    open.add(stage);
    return stage;
  }

  void end(Stage stage) {
    addTallies(endedTallies, stage);
    endedMasterSeconds += stage.loop.masterSeconds();
    endedWork += stage.loop.work();
    open.remove(stage);
    stage.close();
  }

  long work() {
    return endedWork + open.stream().mapToLong(stage -> stage.loop.work()).sum();
  }

  double masterSeconds() {
    return endedMasterSeconds
        + open.stream().mapToDouble(stage -> stage.loop.masterSeconds()).sum();
  }

  /** A new map. */
  Map<SourceKind, SourceTally> tallies() {
    Map<SourceKind, SourceTally> sums = new EnumMap<>(SourceKind.class);
    sums.putAll(endedTallies);
    open.forEach(stage -> addTallies(sums, stage));
    return sums;
  }

  private static void addTallies(Map<SourceKind, SourceTally> sums, Stage stage) {
    stage.loop.tallies().forEach((kind, tally) -> sums.merge(kind, tally, SourceTally::plus));
  }

  @Override
  public void close() {
    open.forEach(Stage::close);
  }
}
