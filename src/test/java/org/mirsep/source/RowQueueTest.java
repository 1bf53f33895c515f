package org.mirsep.source;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowQueueTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 64, 65, 500})
  void theRowsThatAreRetainedLeaveNearestFirst(int rows) {
    double[] distances = new SplittableRandom(rows).doubles(rows).toArray();
    RowQueue queue = new RowQueue();
    IntStream.range(0, rows).forEach(row -> queue.add(row, distances[row]));
    queue.retain(row -> row % 3 != 1);
    IntStream.range(0, rows)
        .filter(row -> row % 3 != 1)
        .boxed()
        .sorted(Comparator.comparingDouble(row -> distances[row]))
        .forEachOrdered(
            row -> {
              assertEquals(row, queue.nearestRow());
              assertEquals(distances[row], queue.nearestDistance());
              queue.removeNearest();
            });
    assertTrue(queue.isEmpty());
  }
}
