package org.mirsep.memory;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.model.MipBuilder;

class SolveHistoryTest {
  private static final LabelledModel MODEL = model("a", "b", "flow");

  @TempDir Path folder;

  /** Variables in one row, of which only "flow" is continuous. */
  private static LabelledModel model(String... names) {
    MipBuilder mip = new MipBuilder();
    for (String name : names) {
      mip.term(name.equals("flow") ? mip.continuous(0, 9, 1) : mip.integer(0, 9, 1), 1);
    }
    mip.row(1, Double.POSITIVE_INFINITY);
    return LabelledModel.of(mip.minimise(0), List.of(names), List.of("demand"));
  }

  private static void solve(Memory memory, double[] pseudocosts, double... solution) {
    SolveHistory history = new SolveHistory(pseudocosts, List.of(solution), 30, 20);
    memory.learn(new MemoryUpdate(MODEL, List.of(), history));
  }

  @Test
  void itFollowsTheIntegerVariablesByNameThroughAFile() throws IOException {
    Memory memory = new Memory();
    solve(memory, new double[] {1, 2, NaN, 4, 5, 6}, 7, 8, 9);
    memory.write(folder.resolve("memory"));
    SolveHistory known =
        Memory.read(folder.resolve("memory")).recall(model("flow", "b", "new", "a")).history();
    assertArrayEquals(new double[] {NaN, NaN, NaN, 4, NaN, NaN, 1, 2}, known.pseudocosts());
    assertArrayEquals(new double[] {NaN, 8, NaN, 7}, known.solutions().get(0));
    assertEquals(List.of(30.0, 20.0), List.of(known.work(), known.treeWork()));
  }

  @Test
  void aPseudocostLastsUntilAnotherIsSeen() {
    Memory memory = new Memory();
    solve(memory, new double[] {1, 2, 3, 4, NaN, NaN}, 0, 0, 0);
    solve(memory, new double[] {NaN, 5, NaN, NaN, NaN, NaN}, 0, 0, 0);
    assertArrayEquals(
        new double[] {1, 5, 3, 4, NaN, NaN}, memory.recall(MODEL).history().pseudocosts());
  }

  @Test
  void theFiveLatestSolutionsThatDifferAreKept() {
    Memory memory = new Memory();
    int flow = 0;
    for (int value : new int[] {0, 1, 2, 3, 4, 5, 3}) {
      solve(memory, new double[6], value, 0, flow++);
    }
    assertEquals(
        List.of(3.0, 5.0, 4.0, 2.0, 1.0),
        memory.recall(MODEL).history().solutions().stream().map(point -> point[0]).toList());
  }

  @Test
  void twoJobsOnOneFileKeepWhatEachHasFound() throws IOException {
    Path file = folder.resolve("memory");
    Memory start = new Memory();
    solve(start, new double[] {1, 1, 1, 1, NaN, NaN}, 0, 0, 0);
    start.write(file);
    Memory one = Memory.read(file);
    Memory other = Memory.read(file);
    solve(one, new double[] {2, NaN, NaN, NaN, NaN, NaN}, 1, 0, 0);
    solve(one, new double[] {NaN, 3, NaN, NaN, NaN, NaN}, 2, 0, 0);
    solve(other, new double[] {NaN, NaN, 4, NaN, NaN, NaN}, 3, 0, 0);
    for (Memory job : List.of(one, other, one, start)) {
      job.write(file);
    }
    SolveHistory known = Memory.read(file).recall(MODEL).history();
    assertArrayEquals(new double[] {2, 3, 4, 1, NaN, NaN}, known.pseudocosts());
    assertEquals(
        List.of(3.0, 2.0, 1.0, 0.0), known.solutions().stream().map(point -> point[0]).toList());
  }

  @Test
  void anotherKindOfModelGetsNone() {
    Memory memory = new Memory();
    solve(memory, new double[6], 1, 1, 1);
    assertEquals(SolveHistory.NONE, memory.recall(model("x", "y")).history());
  }
}
