package org.mirsep.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.bench.plan.Versions;
import org.mirsep.cli.process.Failures;

class MainTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"bound", "solve", "compare", "verify", "bench"})
  void helpListsAndDescribesEachCommand(String command) {
    assertTrue(Run.of("--help").out().contains("\n  " + command + " "));
    Run help = Run.of(command, "--help");
    assertEquals(0, help.exitCode());
    assertTrue(help.out().startsWith("Usage: mirsep " + command), help.out());
  }

  @Test
  void printsTheVersion() {
    assertEquals(new Run(0, "mirsep " + Versions.ofMirsep() + "\n", ""), Run.of("--version"));
  }

  @Test
  void noCommandIsBadUsage() {
    Run run = Run.of();
    assertEquals(2, run.exitCode());
    assertTrue(run.err().startsWith("Usage: mirsep"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bund m.lp | did you mean bound",
        "bound | MODEL",
        "bound a.lp b.lp | b.lp",
        "bound m.lp --time-limt 3 | did you mean --time-limit",
        "bound m.lp --time-limit -1 | --time-limit",
        "bound m.lp --time-limit NaN | --time-limit",
        "bound m.lp --time-limit 1d | is not a number of seconds",
        "bound m.lp --max-rounds -1 | --max-rounds",
        "bound m.lp --threads 0 | from 1 to 256",
        "bound m.lp --threads 100000 | from 1 to 256",
        "bound m.lp --seed x | --seed",
        "bound m.lp --strategy fast | is not 'default' or 'paper'",
        "bound m.lp --optimum 1e999 | is not a finite number",
        "bound m.lp --without gomory,nothing | 'nothing' is not one of",
        "bound m.lp --kbar 21 | from 1 to 20",
        "bound m.lp --epsilons 0.5,2 | (0, 1]",
        "bound m.lp --kbar 2 --epsilons 0.5 | give one of them",
        "bound missing.lp --json | missing.lp",
        "compare | MODEL",
        "compare missing.lp | missing.lp: no such file",
        "compare test-instances --time-limit inf | must be finite",
        "compare test-instances --set no/such=1 | no/such",
        "compare test-instances --set separating/mirsep/sources=none-such | none-such",
        "compare test-instances --set separating/mirsep/freq=-1 | switch the plugin off",
        "compare test-instances --set separating/mirsep/memory=m | bench --series",
        "compare test-instances --set randomization/randomseedshift=1 | use --seeds",
        "bench . | --out",
        "bench missing --out o | missing: not a folder",
        "bench . --out o --jobs 0 | --jobs",
        "bench . --out o --seeds 1,-2 | --seeds",
        "bench . --out o --no-wait | need --slurm",
        "bench . --out o --config fastest | --config fastest: no such configuration",
        "bench . --out o --config no-thing | 'thing' is not one of",
        "bench . --out o --config default:threads=0 | from 1 to 256",
        "bench . --out o --config default:threads | expected KEY=VALUE",
        "bench . --out o --config cgmip:threads=2 | not threads=2",
        "bench . --out o --config default,paper:name=default | another configuration has the name"
      })
  void badUsageIsOneLineThatNamesTheCause(String arguments, String cause) {
    Run run = Run.of((Object[]) arguments.split(" "));
    assertEquals(2, run.exitCode());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().startsWith("mirsep: ") && run.err().contains(cause), run.err());
  }

  @Test
  void impossiblePathSuggestsALocale() {
    assertTrue(Run.of("bound", "a" + (char) 0 + ".lp").err().contains("LC_ALL=C.UTF-8"));
  }

  @Test
  void internalErrorsAreOneLine() {
    StringWriter err = new StringWriter();
    assertEquals(3, Failures.report(new IllegalStateException("two\nlines"), new PrintWriter(err)));
    assertEquals(
        3, Failures.report(new CompletionException(new OutOfMemoryError()), new PrintWriter(err)));
    List<String> lines = err.toString().lines().toList();
    assertEquals(2, lines.size());
    assertTrue(lines.get(0).contains("internal error") && lines.get(0).contains("two lines"));
    assertTrue(lines.get(1).matches("mirsep: out of memory .*-Xmx\\d+m"), lines.get(1));
  }

  @Test
  void signalKeepsTheResultAndTheFiles() throws Exception {
    Path model = Samples.endless(folder);
    Path cuts = folder.resolve("cuts.json");
    Process process =
        Samples.start(
            folder, "bound", model, "--json", "--write-cuts", cuts, "--time-limit", "inf");
    try {
      Samples.await(() -> Files.readString(folder.resolve("err.txt")).contains(" 1 |"));
    } finally {
      process.destroy();
    }
    Run run = Samples.finish(process, folder);
    assertEquals(130, run.exitCode());
    assertEquals("interrupted", run.json().get("status").asText());
    assertTrue(run.json().get("bound").asDouble() < run.json().get("lpBound").asDouble());
    assertEquals(0, Run.of("verify", model, cuts).exitCode());
  }

  @Test
  void logsGoToStandardError() throws Exception {
    Path model =
        Samples.write(
            folder, "m.mps", "NAME m\nROWS\n N obj\nCOLUMNS\n x obj 1\nRHS\nENDATA\nmore\n");
    Run run = Samples.finish(Samples.start(folder, "bound", model, "--json"), folder);
    assertEquals("integral", run.json().get("status").asText());
    assertTrue(run.err().startsWith("warning: ") && run.err().contains("ENDATA"), run.err());
  }

  @Test
  void noLoggingSetUpOverridesAHostsOwn() throws Exception {
    Path classes = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    assertTrue(Files.notExists(classes.resolve("logback.xml")));
    assertNull(System.getProperty("slf4j.provider"));
  }

  @Test
  void onlyAFullHeapDrawsTheAdviceToRaiseIt() {
    StringWriter err = new StringWriter();
    Failures.report(new OutOfMemoryError("unable to create native thread"), new PrintWriter(err));
    assertEquals("mirsep: out of memory: unable to create native thread\n", err.toString());
  }
}
