package org.mirsep.plugin.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mirsep.closure.schedule.SourceTally;
import org.mirsep.source.SourceKind;

class StatisticsRecorderTest {
  @Test
  void theSourcesAreSummedOverTheLatestStateOfEachSearchAndTheCopy() {
    StatisticsRecorder copy = new StatisticsRecorder();
    copy.searched("its own", Map.of(SourceKind.APPX_MIR_SEP, new SourceTally(0.25, 1, 2, 1, 70)));
    StatisticsRecorder recorder = new StatisticsRecorder();
    recorder.searched("first", Map.of(SourceKind.INT_SEP, new SourceTally(1, 1, 9, 9, 100)));
    recorder.searched("first", Map.of(SourceKind.INT_SEP, new SourceTally(2, 3, 12, 4, 300)));
    recorder.searched(
        "second",
        Map.of(
            SourceKind.INT_SEP,
            new SourceTally(1, 2, 5, 1, 20),
            SourceKind.ROWS,
            SourceTally.NONE));
    recorder.racing(() -> copy.statistics(0), bound -> bound);
    List<String> table = StatisticsTable.lines(recorder.statistics(0));
    assertEquals(
        List.of(
            "MIR Sources        :    seconds      calls cuts found  cuts kept      nodes",
            "  intsep           :       3.00          5         17          5        320",
            "  appxmirsep       :       0.25          1          2          1         70"),
        table.subList(table.size() - 3, table.size()));
  }
}
