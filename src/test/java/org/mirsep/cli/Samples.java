package org.mirsep.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mirsep.ChildProcesses;
import org.mirsep.bench.run.Launcher;
import org.mirsep.model.Stop;

/** Models and real processes for tests of the commands. */
final class Samples {
  /** The LP's optimum is 11 at (1/2, 1); the split on x leaves y = 0, and the optimum 10. */
  static final String TRIANGLE =
      """
      Maximize
       obj: y + 10
      Subject To
       left: -2 x + y <= 0
       right: 2 x + y <= 2
      General
       x y
      End
      """;

  /** Stable sets of a 7-cycle: LP 3.5, optimum 3. SCIP's cgmip skips much smaller models. */
  static final String ODD_CYCLE =
      """
      Maximize
       obj: a + b + c + d + e + f + g
      Subject To
       ab: a + b <= 1
       bc: b + c <= 1
       cd: c + d <= 1
       de: d + e <= 1
       ef: e + f <= 1
       fg: f + g <= 1
       ga: g + a <= 1
      Binary
       a b c d e f g
      End
      """;

  private static final double PATIENCE_SECONDS = 120;

  private Samples() {}

  static Path write(Path folder, String name, String text) throws IOException {
    return Files.writeString(Files.createDirectories(folder).resolve(name), text);
  }

  static Path triangle(Path folder) throws IOException {
    return write(folder, "triangle.lp", TRIANGLE);
  }

  /** A knapsack with several rows, which takes many rounds. */
  static String knapsack(int rows, int items, long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder("Maximize\n obj: " + sum(items, random) + "\nSubject To\n");
    for (int i = 0; i < rows; i++) {
      text.append(" c" + i + ": " + sum(items, random) + " <= " + 170 * items + "\n");
    }
    String names =
        IntStream.range(0, items).mapToObj(j -> " x" + j + "\n").collect(Collectors.joining());
    return text + "Binary\n" + names + "End\n";
  }

  /** A model whose closure no run reaches while a test waits. */
  static Path endless(Path folder) throws IOException {
    return write(folder, "endless.lp", knapsack(40, 300, 1));
  }

  /** Starts {@code mirsep} as a process, with its output in {@code out.txt} and {@code err.txt}. */
  static Process start(Path folder, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>(Launcher.likeThisJvm(Main.class).jvm());
    command.add(Main.class.getName());
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    return ChildProcesses.foreground(new ProcessBuilder(command))
        .redirectOutput(folder.resolve("out.txt").toFile())
        .redirectError(folder.resolve("err.txt").toFile())
        .start();
  }

  /** Waits for the end of a process that {@link #start} started in this folder. */
  static Run finish(Process process, Path folder) throws Exception {
    try {
      await(() -> !process.isAlive());
      return new Run(
          process.exitValue(),
          Files.readString(folder.resolve("out.txt")),
          Files.readString(folder.resolve("err.txt")));
    } finally {
      process.destroyForcibly();
    }
  }

  static void await(Callable<Boolean> condition) throws Exception {
    Stop patience = Stop.after(PATIENCE_SECONDS);
    while (!condition.call()) {
      if (patience.requested()) {
        throw new AssertionError("the awaited condition never held");
      }
      Thread.sleep(10);
    }
  }

  private static String sum(int items, Random random) {
    return IntStream.range(0, items)
        .mapToObj(j -> (1 + random.nextInt(999)) + " x" + j)
        .collect(Collectors.joining("\n + "));
  }
}
