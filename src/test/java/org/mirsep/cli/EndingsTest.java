package org.mirsep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mirsep.bench.run.Launcher;
import org.mirsep.io.text.OutputFile;
import org.mirsep.io.text.TemporaryFile;

/** How real processes end, and what they leave behind. */
class EndingsTest {
  @TempDir Path folder;

  /** Runs a command, which ends the process, while a copy and a draft are half written. */
  static final class WhileWriting {
    public static void main(String[] arguments) throws IOException {
      Path file = Path.of(arguments[0]);
      TemporaryFile.copyOf(
          file,
          "lp",
          copy ->
              OutputFile.prepare(file)
                  .write(draft -> Main.main(new String[] {"solve", "/dev/stdin"})));
    }
  }

  /** Runs {@code sh -c}, in which {@code "$@"} is a JVM with the given main class. */
  private Process shell(String script, Class<?> main, String... options) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", script, "sh"));
    command.addAll(Launcher.likeThisJvm(Main.class).jvm());
    command.addAll(List.of(options));
    command.add(main.getName());
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectOutput(folder.resolve("out.txt").toFile())
        .redirectError(folder.resolve("err.txt").toFile())
        .start();
  }

  private Run run(String script, String... options) throws Exception {
    return Samples.finish(shell(script, Main.class, options), folder);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void aSuddenEndLeavesTheOldFileAndNoDraftOrCopy() throws Exception {
    Path work = folder.resolve("work");
    Path old = Samples.write(work, "cuts.json", "old");
    Process process = shell("exec \"$@\" " + old, WhileWriting.class, "-Djava.io.tmpdir=" + work);
    // The old file, the copy, the draft, and the command's copy of its input, which never ends.
    Samples.await(() -> list(work).size() == 4);
    process.toHandle().destroy();
    assertEquals(130, Samples.finish(process, folder).exitCode());
    assertEquals(List.of(old), list(work));
    assertEquals("old", Files.readString(old));
  }

  @Test
  void aLogBehindADescriptorIsOnlyAddedTo() throws Exception {
    Samples.triangle(folder);
    Path log = Samples.write(folder, "log", "earlier\n");
    Path other = Samples.write(folder, "other", "earlier\n");
    String bound =
        "\"$@\" bound triangle.lp --write-cuts /dev/stdout --write-certificate /dev/fd/5";
    assertEquals(0, run(bound + " >>log 5>>other").exitCode());
    assertTrue(Files.readString(log).matches("(?s)earlier\n\\{\"format.*}\nstatus .*"));
    assertTrue(Files.readString(other).matches("(?s)earlier\n.*RTP range.*"));

    Run fresh = run("\"$@\" solve triangle.lp --write-solution /dev/stdout");
    assertTrue(fresh.out().matches("(?s)status .*\nsolution status: optimal\n.*"), fresh.out());

    Run readOnly = run("\"$@\" bound triangle.lp --write-cuts /dev/fd/5 5<log");
    assertEquals(2, readOnly.exitCode());
    assertTrue(readOnly.err().contains("not open for writing"), readOnly.err());
  }

  /** The run waits at a full pipe, after it has opened the memory and before it writes to it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve k.lp --memory gone/m --settings pipe.set --write-solution result | solution status
          scip -s pipe.set -c 'read k.lp optimize write solution result quit'    | solution status
          bound wide.lp --max-rounds 1 --memory gone/m --write-cuts result --write-model pipe.lp | cuts
          """)
  void aMemoryThatIsNotWrittenFailsTheCommandAndNotItsResult(String command, String written)
      throws Exception {
    Samples.write(folder, "k.lp", Samples.knapsack(5, 40, 1));
    Samples.write(folder, "wide.lp", Samples.knapsack(20, 900, 1));
    String settings =
        "separating/mirsep/memory = \"gone/m\"\nvisual/vbcfilename = \"pipe.lp\"\nlimits/nodes = 900\n";
    Samples.write(folder, "pipe.set", settings);
    Files.createDirectory(folder.resolve("gone"));
    Run run =
        run(
            "mkfifo pipe.lp; { head -c 9000; rm -r gone; cat; } <pipe.lp >/dev/null & exec \"$@\" "
                + command);
    assertEquals(2, run.exitCode(), run::toString);
    assertTrue(run.err().contains("mirsep: gone/m: cannot write"), run::toString);
    assertTrue(Files.readString(folder.resolve("result")).contains(written));
    assertTrue(run.out().toLowerCase(Locale.ROOT).contains("status"), run::toString);
  }

  @Test
  void solveDoesNotWaitForAStepThatCannotBeStopped() throws Exception {
    Run run = run("\"$@\" solve /dev/stdin --time-limit 0 --json --write-solution s.sol");
    JsonNode json = run.json();
    assertEquals(0, run.exitCode());
    assertEquals("timelimit", json.get("status").asText());
    assertTrue(json.get("primalBound").isNull() && json.get("dualBound").isNull());
    assertEquals(
        "solution status: timelimit\nno solution available\n",
        Files.readString(folder.resolve("s.sol")));
  }
}
