package org.mirsep.scip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.MirSolver;
import org.mirsep.Model;
import org.mirsep.cli.Main;

/** Turkish has both a decimal comma and an I whose lower case is not i. */
@Tag("scip")
class LocaleTest {
  private static final String TURKISH = "tr_TR.UTF-8";
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");

  /** The optimum is 2.5 * 3.25 - 0.5. With its indicator, it reaches SCIP as text. */
  private static final String INDICATOR =
      """
      MAXIMIZE
       gain: 2.5 load - 0.5 open
      SUBJECT TO
       room: load <= 3.25
       shut: open = 0 -> load <= 0.75
      BINARIES
       open
      END
      """;

  @TempDir static Path folder;
  private static Path model;

  /** Solves a file through the library, and prints Java's language and the optimum. */
  public static void main(String[] arguments) throws IOException {
    double optimum = MirSolver.defaults().solve(Model.read(Path.of(arguments[0]))).primalBound();
    System.out.print(Locale.getDefault().getLanguage() + " " + optimum);
  }

  @BeforeAll
  static void compileTheLocale() throws Exception {
    String command = "localedef -i tr_TR -f UTF-8 \"$0\"";
    ProcessBuilder localedef =
        new ProcessBuilder("sh", "-c", command, folder.resolve(TURKISH).toString());
    ChildJvm end = ChildJvm.finish(localedef.redirectErrorStream(true).start());
    assumeTrue(end.exitCode() == 0, "no Turkish locale can be made here: " + end.output());
    model = Files.writeString(folder.resolve("indicator.lp"), INDICATOR);
  }

  private static String inTurkish(Class<?> main, Object... arguments) throws Exception {
    List<Object> words =
        new ArrayList<>(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    words.addAll(List.of(arguments));
    ProcessBuilder builder = ChildJvm.builder(words.toArray());
    builder.environment().put("LOCPATH", folder.toString());
    builder.environment().put("LC_ALL", TURKISH);
    ChildJvm end = ChildJvm.finish(builder.start());
    assertEquals(0, end.exitCode(), end.output());
    return end.output();
  }

  @Test
  void theLibrarySolvesAndJavaKeepsItsLocale() throws Exception {
    assertEquals("tr 7.625", inTurkish(LocaleTest.class, model));
  }

  @Test
  void solveReadsAModelAndSettingsAndLogsWithPoints() throws Exception {
    Path settings = Files.writeString(folder.resolve("limits.set"), "limits/time = 100.5\n");
    String output = inTurkish(Main.class, "solve", model, "--settings", settings);
    assertTrue(output.contains("primal bound  7.625\n"), output);
    assertFalse(DECIMAL_COMMA.matcher(output).find(), output);
  }

  @Test
  void theShellReadsAndWritesNumbersAndFoldsCaseAsInEnglish() throws Exception {
    Path copy = folder.resolve("copy.CIP");
    Path solution = folder.resolve("best.sol");
    Path settings = folder.resolve("changed.set");
    String commands =
        "read %1$s write problem %2$s read %2$s set limits gap 0.001 set diffsave %3$s optimize"
            + " write solution %4$s quit";
    String output =
        inTurkish(Main.class, "scip", "-c", commands.formatted(model, copy, settings, solution));
    assertTrue(Files.readString(settings).contains("limits/gap = 0.001\n"), output);
    assertTrue(Files.readString(solution).matches("(?s).* 7\\.625\n.* 3\\.25\\s.*"), output);
    assertFalse(DECIMAL_COMMA.matcher(output).find(), output);
  }

  @Test
  void theThreadsOfAConcurrentSolveLogWithPoints() throws Exception {
    ConcurrentSolving.assumeAvailable();
    String commands =
        "read test-instances/lot-sizing.mps set parallel maxnthreads 2 concurrentopt quit";
    String output = inTurkish(Main.class, "scip", "-c", commands);
    assertTrue(output.contains("optimal solution found"), output);
    assertFalse(DECIMAL_COMMA.matcher(output).find(), output);
  }
}
