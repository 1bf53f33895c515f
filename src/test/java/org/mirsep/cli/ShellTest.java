package org.mirsep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dialog of {@code mirsep scip}. An at sign stands for the folder. */
@Tag("scip")
class ShellTest {
  private static final String PLAIN = "set heuristics emphasis off set separating emphasis off ";

  /** From nothing to solved in several ways, and after a failed read. */
  private static final List<String> STAGES =
      List.of(
          "free",
          "read @k.lp",
          "read @k.lp transform",
          "read @k.lp set limits time 0 optimize",
          "read @k.lp presolve",
          "read @k.lp set limits nodes 1 optimize",
          "read @k.lp optimize",
          "read @infeasible.lp optimize",
          "read @k.lp optimize read @broken.lp");

  private static final String ACTIONS =
      "checksol,free,newstart,optimize,presolve,transform,iis,countpresolve,validatesolve 1 1,"
          + "change freetransproblem,change objsense min,change minuc,change bounds x0 0 1 '',"
          + "set limits objective 5,set branching priority x0 1,set branching direction x0 1,"
          + "read @start.sol,read @highs.sol,read @start.fix,display value x0,display sols 0,"
          + "write statistics @out.json,write mip @mip.lp y y y";
  private static final String DISPLAYS =
      "dualsolution finitesolution iis linclass lpsolquality memory problem reoptstatistics"
          + " solution statistics subproblem subsolution symmetry transproblem transsolution"
          + " varbranchstatistics";
  private static final String WRITES =
      "allsolutions cliquegraph finitesolution genproblem gentransproblem history iis lp mipstart"
          + " nlp problem solution statistics transproblem";

  private static final String HIGHS_START =
      "Model status\nOptimal\n# Primal solution values\nFeasible\n# Columns -1\n%s 1 0\n";

  @TempDir private Path folder;

  @Test
  void everyCommandSurvivesEveryStage() throws Exception {
    Samples.write(folder, "k.lp", Samples.knapsack(3, 12, 1));
    Samples.write(folder, "infeasible.lp", "Min\n x0\nst\n x0 >= 2\n x0 <= 1\nEnd\n");
    Samples.write(folder, "broken.lp", "Min\n x0\nst\n x:0 >=");
    Samples.write(folder, "start.sol", "x0 0\n");
    Samples.write(folder, "start.fix", "x0 0\n");
    Samples.write(folder, "highs.sol", HIGHS_START.formatted("x0"));
    List<String> commands =
        Stream.of(
                Stream.of(ACTIONS.split(",")),
                Stream.of(DISPLAYS.split(" ")).map(name -> "display " + name),
                Stream.of(WRITES.split(" ")).map(name -> "write " + name + " @" + name + ".cip"))
            .flatMap(some -> some)
            .toList();
    StringBuilder batch = new StringBuilder(PLAIN + "\n");
    for (String stage : STAGES) {
      for (String command : commands) {
        batch.append(
            "set limits time 1e9 set limits nodes -1\n" + stage + "\n" + command + "\n..\n");
      }
    }
    batch.append("read @k.lp set limits nodes -1 optimize write solution @last.sol quit\n");
    Path file = Samples.write(folder, "batch", inFolder(batch.toString()));
    Run run = Samples.finish(Samples.start(folder, "scip", "-q", "-b", file), folder);
    assertEquals(2, run.exitCode(), run::err);
    assertTrue(Files.readString(folder.resolve("last.sol")).startsWith("solution status: optimal"));
  }

  @ParameterizedTest
  @CsvSource({"start.sol.gz, false", "start.mst.gz, false", "highs.sol.gz, true"})
  void aStartMayBeCompressedMarkedAndAnotherSolvers(String name, boolean highs) throws IOException {
    Samples.write(folder, "m.lp", Samples.ODD_CYCLE);
    String start = highs ? HIGHS_START.formatted("a") : "a 1\nb 0\nc 0\nd 0\ne 0\nf 0\ng 0\n";
    try (OutputStream stream = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      stream.write(("\uFEFF" + start).getBytes(UTF_8));
    }
    String first = " set heuristics trivial freq -1 set limits solutions 1";
    String best = solution("read @m.lp read @" + name + first);
    assertTrue(best.matches("(?s).*objective value: +1\na +1 .*"), best);
  }

  @Test
  void aSolutionHasNamesThatScipsReaderWouldChange() throws IOException {
    Samples.write(folder, "m.lp", "Max\n $p\nst\n 2 $p <= 7\nGeneral\n $p\nEnd\n");
    String best = solution("read @m.lp");
    assertTrue(best.matches("(?s).*\n\\$p +3 .*"), best);
  }

  @Test
  void loadedSettingsAreChecked() throws IOException {
    Samples.write(folder, "my.set", "limits/time = 1,5\n");
    Run run = Run.of("scip", "-q", "-c", inFolder("set load @my.set"), "-c", "quit");
    assertEquals(2, run.exitCode(), run::toString);
    assertTrue(run.err().contains("line 1: '1,5' is not a number"), run::toString);
  }

  private String solution(String commands) throws IOException {
    String line = inFolder(commands + " optimize write solution @best.sol");
    Run run = Run.of("scip", "-q", "-c", line, "-c", "quit");
    assertEquals(0, run.exitCode(), run::toString);
    return Files.readString(folder.resolve("best.sol"));
  }

  private String inFolder(String commands) {
    return commands.replace("@", folder + "/");
  }
}
