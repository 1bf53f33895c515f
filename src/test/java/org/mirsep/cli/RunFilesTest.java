package org.mirsep.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.SearchMemory;

/** An at sign stands for the folder, and a tilde for a blank within an argument. */
@Tag("scip")
class RunFilesTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve @m.lp --set separating/mirsep/memory=@memory --write-solution @memory",
        "solve @m.lp --set separating/mirsep/memory=@new --write-solution @./new",
        "solve @m.lp --settings @my.set --write-solution @link",
        "solve @m.lp --memory @hard --write-solution @link",
        "solve @m.lp --settings @my.set --write-solution @my.set",
        "solve @m.lp --set visual/vbcfilename=@m.lp",
        "solve @m.lp --memory @memory --set visual/bakfilename=@link",
        "bound @m.lp --memory @link --write-cuts @memory",
        "bound @m.lp --write-cuts @new --write-certificate @./new",
        "bound @m.lp --write-model @./m.lp",
        "scip -q -s @my.set -l @link -f @m.lp",
        "scip -q -l @m.lp -f @m.lp",
        "scip -q -l @m.lp -c read~@m.lp -c quit",
        "scip -q -s @my.set -c read~@m.lp -c wr~sol~@link -c quit",
        "scip -q -c set~load~@my.set -c set~diffsave~@hard -c quit",
        "scip -q -c read~@m.lp -c write~statistics~@m.lp -c quit"
      })
  void noOutputReplacesAnotherFileOfTheRun(String command) throws IOException {
    Path memory = folder.resolve("memory");
    SearchMemory.create().write(memory);
    Files.createSymbolicLink(folder.resolve("link"), memory);
    Files.createLink(folder.resolve("hard"), memory);
    Path model = Samples.write(folder, "m.lp", Samples.TRIANGLE);
    Path settings = Samples.write(folder, "my.set", "separating/mirsep/memory = \"" + memory + '"');
    List<Path> files = List.of(memory, model, settings);
    byte[][] before = contents(files);
    Run run = run(command);
    assertEquals(2, run.exitCode(), run::toString);
    assertTrue(run.err().contains("writing it would replace"), run::toString);
    assertArrayEquals(before, contents(files));
    assertTrue(Files.notExists(folder.resolve("new")));
  }

  @Test
  void theShellMayUpdateAFileWithItsOwnKind() throws IOException {
    Samples.write(folder, "m.lp", Samples.TRIANGLE);
    Path start = Samples.write(folder, "a \"b\\.sol", "x 1\n");
    String quoted = "'@a~\"b\\\\.sol'";
    Run run =
        run(
            "scip -q -c read~@m.lp~read~%s~optimize~write~solution~%s~write~problem~@m.lp~quit"
                .formatted(quoted, quoted));
    assertEquals(0, run.exitCode(), run::toString);
    assertTrue(Files.readString(start).startsWith("solution status: optimal"));
    assertTrue(Files.readString(folder.resolve("m.lp")).contains("SCIP STATISTICS"));
  }

  private Run run(String command) {
    return Run.of(
        Stream.of(command.split(" "))
            .map(word -> word.replace('~', ' ').replace("@", folder + "/"))
            .toArray());
  }

  private static byte[][] contents(List<Path> files) throws IOException {
    byte[][] all = new byte[files.size()][];
    for (int k = 0; k < all.length; k++) {
      all[k] = Files.readAllBytes(files.get(k));
    }
    return all;
  }
}
