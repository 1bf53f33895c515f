package org.mirsep.scip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.cli.Main;
import org.mirsep.scip.load.ScipLibrary;

/** A SCIP that is newer than the tested ones, or needs a newer library than the JVM has loaded. */
@EnabledOnOs(OS.LINUX)
class OtherScipTest {
  private static final Path KNAPSACK = Path.of("test-instances/knapsack.lp");
  private static final String START = "org.mirsep.cli.Start";

  @TempDir Path folder;

  private Path compile(Path library, String source, Object... options) throws Exception {
    Files.createDirectories(library.getParent());
    Path file = Files.writeString(folder.resolve("source.c"), source);
    List<String> command = new ArrayList<>(List.of("cc", "-shared", "-fPIC", "-o" + library));
    command.addAll(List.of(file.toString(), "-Wl,--no-as-needed,-rpath,$ORIGIN"));
    List.of(options).forEach(option -> command.add(option.toString()));
    ChildJvm end = ChildJvm.finish(new ProcessBuilder(command).redirectErrorStream(true).start());
    assertEquals(0, end.exitCode(), end.output());
    return library;
  }

  private static Path embedded() throws Exception {
    try (var files = Files.walk(Path.of("target/classes/org/mirsep/native").toAbsolutePath())) {
      return files.filter(file -> file.endsWith("libscip.so")).findFirst().orElseThrow();
    }
  }

  private static ProcessBuilder java(Path scip, String main, Object... arguments) {
    List<Object> words = new ArrayList<>(List.of("-D" + ScipLibrary.PROPERTY + "=" + scip));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), main));
    words.addAll(List.of(arguments));
    return ChildJvm.builder(words.toArray());
  }

  /** The real SCIP under another version number, and without a parameter that SCIP 11 lacks. */
  @Test
  void aNewerVersionWorksAfterAWarning() throws Exception {
    String image = Files.readString(embedded(), ISO_8859_1);
    String renamed = image.replace("misc/usesymmetry", "misc/newsymmetry");
    assertNotEquals(image.hashCode(), renamed.hashCode());
    Path real = Files.writeString(folder.resolve("libreal.so"), renamed, ISO_8859_1);
    String source =
        """
        int SCIPmajorVersion(void) { return 11; }
        char own_table __asm__("_ZN6soplex10SoPlexBaseIdE8Settings8intParamE");
        """;
    Path scip = compile(folder.resolve("libscip.so"), source, real);
    Object[] command = {
      "solve",
      KNAPSACK,
      "--set=presolving/maxrounds=0",
      "--set=separating/mirsep/effort=1",
      "--set=separating/mirsep/delay=false",
      "--set=separating/mirsep/maxrounds=2",
      "--set=separating/maxroundsroot=2",
      "--set=separating/mirsep/strategy=paper"
    };
    ChildJvm end = ChildJvm.finish(java(scip, START, command).start());
    assertEquals(0, end.exitCode(), end.output());
    assertTrue(end.output().startsWith("warning: mirsep is untested with SCIP 11."), end.output());
    assertTrue(end.output().matches("(?s).*bound  319\n.* [1-9]\\d* cuts found.*"), end.output());
  }

  /** A libruntime.so whose function has this symbol version. */
  private Path runtime(Path place, String version) throws Exception {
    Path script = Files.writeString(folder.resolve("versions"), version + " { runtime; };");
    return compile(
        place.resolve("libruntime.so"),
        "int runtime(void) { return 0; }",
        "-Wl,-soname,libruntime.so,--version-script," + script);
  }

  /** Solves standard input on a SCIP that needs version NEW, in a JVM that has loaded OLD. */
  private ChildJvm solveOnScipIn(String name, String main, String preloaded) throws Exception {
    Path newer = runtime(folder.resolve(name), "NEW");
    String source = "int runtime(void); int use(void) { return runtime(); }";
    Path scip = compile(newer.resolveSibling("libscip.so"), source, newer, embedded());
    Path older = runtime(folder.resolve("system"), "OLD");
    compile(older.resolveSibling("libuser.so"), "int user;", older);
    ProcessBuilder builder = java(scip, main, "solve", "/dev/stdin");
    builder.environment().put("LD_PRELOAD", folder.resolve("system").resolve(preloaded).toString());
    return ChildJvm.finish(builder.redirectInput(KNAPSACK.toFile()).start());
  }

  @Test
  void theCommandLineStartsAgainWithTheLibraryThatComesWithScip() throws Exception {
    ChildJvm end = solveOnScipIn("lib", START, "libuser.so");
    assertEquals(0, end.exitCode(), end.output());
    assertTrue(end.output().contains("primal bound  319\n"), end.output());
  }

  @Test
  void anotherProgramIsNotStartedAgainButToldWhatToDo() throws Exception {
    String output = solveOnScipIn("lib", Main.class.getName(), "libuser.so").output();
    Path newer = folder.toRealPath().resolve("lib/libruntime.so");
    assertTrue(output.contains("start Java with LD_PRELOAD=" + newer), output);
  }

  @Test
  void aNewStartThatDoesNotHelpIsNotRepeated() throws Exception {
    ChildJvm end = solveOnScipIn("lib", START, "libruntime.so");
    assertNotEquals(0, end.exitCode());
    assertTrue(end.output().contains("Java has loaded an older libruntime.so"), end.output());
  }

  @Test
  void aPathThatCannotBePreloadedGetsAnotherRemedy() throws Exception {
    String output = solveOnScipIn("my lib", START, "libuser.so").output();
    Path remedy = folder.toRealPath().resolve("my lib");
    assertTrue(output.contains("start Java with LD_LIBRARY_PATH='" + remedy + "'"), output);
  }
}
