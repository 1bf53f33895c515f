package org.mirsep.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How recipes age, and how many are kept. */
class SeriesTest {
  private static final Sample SAMPLE = new Sample(new long[] {1}, new long[0]);
  private static final Series EMPTY = Series.empty(SAMPLE);

  private static StoredRecipe recipe(int key, int terms) {
    long[] variables = new long[terms];
    double[] split = new double[terms];
    Arrays.fill(variables, key);
    Arrays.fill(split, 1);
    return new StoredRecipe(variables, split, new long[0], new double[0], new long[0], new long[0]);
  }

  private static Series after(Series series, int... keys) {
    return series.after(SAMPLE, IntStream.of(keys).mapToObj(key -> recipe(key, 1)).toList());
  }

  private static List<Integer> keys(Series series) {
    return series.entries().stream().map(entry -> (int) entry.recipe().variables()[0]).toList();
  }

  @ParameterizedTest
  @CsvSource({"1, 5", "2, 10", "30, 20"})
  void aRecipeFadesTheLaterTheMoreItHasHelped(int helps, int idleRuns) {
    Series series = EMPTY;
    for (int run = 0; run < helps; run++) {
      series = after(series, 7);
    }
    for (int run = 1; run < idleRuns; run++) {
      series = after(series);
    }
    assertEquals(List.of(7), keys(series));
    assertEquals(List.of(), keys(after(series)));
  }

  @Test
  void whatHelpsOftenAndLatelyComesFirst() {
    assertEquals(List.of(2, 3, 1), keys(after(after(EMPTY, 1, 2), 3, 2)));
  }

  @Test
  void theCapsKeepTheWeightiest() {
    int[] many = IntStream.rangeClosed(1, Series.MOST_ENTRIES + 9).toArray();
    assertEquals(
        IntStream.rangeClosed(1, Series.MOST_ENTRIES).boxed().toList(), keys(after(EMPTY, many)));
    int terms = (int) Series.MOST_NUMBERS / 5;
    List<StoredRecipe> large = List.of(recipe(1, terms), recipe(2, terms), recipe(3, terms));
    assertEquals(List.of(1, 2), keys(EMPTY.after(SAMPLE, large)));
  }

  @Test
  void aMergeHasWhatBothLearntButNotWhatHasFaded() {
    Series start = after(EMPTY, 1);
    assertEquals(List.of(2, 3, 1), keys(after(start, 2).mergedWith(after(start, 3), start)));
    Series later = start;
    for (int run = 0; run < 5; run++) {
      later = after(later, 2);
    }
    assertEquals(List.of(2), keys(later.mergedWith(start, start)));
    assertEquals(List.of(2, 1), keys(later.mergedWith(after(start, 1), start)));
  }

  @Test
  void anEntryDoesNotAgeByTheRunsOfAnotherJob() {
    Series busy = EMPTY;
    for (int run = 0; run < 30; run++) {
      busy = after(busy, 1);
    }
    Series brief = after(EMPTY, 2);
    for (Series both : List.of(busy.mergedWith(brief, EMPTY), brief.mergedWith(busy, EMPTY))) {
      Series aged = after(after(after(after(both, 1), 1), 1), 1);
      assertEquals(List.of(1, 2), keys(aged));
      assertEquals(List.of(1), keys(after(aged, 1)));
    }
  }
}
