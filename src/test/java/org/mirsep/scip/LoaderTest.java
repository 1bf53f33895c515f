package org.mirsep.scip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;

class LoaderTest {
  @TempDir Path folder;
  private URL resource;

  @BeforeEach
  void makeJar() throws IOException {
    folder = folder.toRealPath();
    Path jar = folder.resolve("some.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry("lib.so"));
      out.write("content".getBytes(UTF_8));
    }
    resource = URI.create("jar:" + jar.toUri() + "!/lib.so").toURL();
  }

  private Path load(Path cache, Path temporary) {
    return new NativeFiles(cache, temporary)
        .load(
            resource,
            "lib.so",
            file -> {
              assertEquals("content", assertDoesNotThrow(() -> Files.readString(file)));
              return file;
            });
  }

  private Path shared(String name) throws IOException {
    Path shared = Files.createDirectory(folder.resolve(name));
    return Files.setPosixFilePermissions(shared, PosixFilePermissions.fromString("rwxrwxrwx"));
  }

  private Path compile(String source) throws IOException, InterruptedException {
    Path library = folder.resolve("libother.so");
    Path file = Files.writeString(folder.resolve("other.c"), source);
    String[] command = {"cc", "-shared", "-fPIC", "-o", library.toString(), file.toString()};
    assertEquals(0, new ProcessBuilder(command).start().waitFor());
    return library;
  }

  private static String refusal(Path library) {
    return assertThrows(ScipException.class, () -> ScipLibrary.load(library.toString()))
        .getMessage();
  }

  @Test
  void theCacheIsPrivateSharedByRacersAndMended() throws IOException {
    Path cache = folder.resolve("cache");
    List<Path> files =
        IntStream.range(0, 8).parallel().mapToObj(k -> load(cache, folder)).distinct().toList();
    try (Stream<Path> listed = Files.list(cache)) {
      assertEquals(listed.toList(), files);
    }
    assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(cache)));
    Files.writeString(files.get(0), "damaged");
    assertEquals(files.get(0), load(cache, folder));
  }

  @Test
  void aCacheThatOthersCanWriteGivesWayToATemporaryFolder() throws IOException {
    Path file = load(shared("open").resolve("cache"), folder);
    assertEquals(folder, file.getParent().getParent());
    assertFalse(Files.exists(file.getParent()));
  }

  @Test
  void withNoPrivatePlaceTheErrorSaysWhatWasTriedAndWhatToDo() throws IOException {
    Path cache = shared("cache");
    Path temporary = shared("tmp");
    String message = assertThrows(ScipException.class, () -> load(cache, temporary)).getMessage();
    assertTrue(message.contains("other users can write " + cache), message);
    assertTrue(message.contains("other users can write " + temporary), message);
    assertTrue(message.contains("XDG_CACHE_HOME"), message);
  }

  @Test
  void aMissingLibraryIsNamedWithARemedy() {
    String message = refusal(folder.resolve("absent.so"));
    assertTrue(message.contains("absent.so") && message.contains("MIRSEP_SCIP"), message);
  }

  @Test
  void aLibraryThatIsNotScipIsRefused() throws Exception {
    String message = refusal(compile("int other(void) { return 0; }"));
    assertTrue(message.contains("it is not SCIP"), message);
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 11})
  void otherVersionsAreRefused(int major) throws Exception {
    String source = "int SCIP%sVersion(void) { return %d; }\n";
    String message =
        refusal(
            compile(
                source.formatted("major", major)
                    + source.formatted("minor", 1)
                    + source.formatted("tech", 0)));
    assertTrue(
        message.contains("SCIP " + major + ".1.0, and mirsep supports SCIP 9 and 10"), message);
  }

  @Test
  @Tag("scip")
  void thePropertySelectsTheLibraryAndTenIsTheDefault() {
    assertEquals(
        System.getProperty(ScipLibrary.PROPERTY) == null ? 10 : 9,
        ScipLibrary.load().majorVersion());
  }

  @Test
  void theEmbeddedScipAndAnotherVersionShareAProcess() {
    Mip model = Models.knapsacks(3, 12, 1);
    List<Double> optima = new ArrayList<>();
    for (ScipLibrary library :
        List.of(ScipLibrary.load(), ScipLibrary.load(System.getProperty("test.scip9")))) {
      try (ScipInstance scip = library.newInstance(ScipInstance.Output.NONE)) {
        scip.load(model);
        optima.add(scip.solve(Stop.never()).primalBound());
      }
    }
    assertEquals(optima.get(0), optima.get(1), 1e-6);
    String unpatched =
        refusal(Path.of(System.getProperty("test.scip9").replace("scip9", "scip10")));
    assertTrue(unpatched.contains("another version of SCIP is already loaded"), unpatched);
  }
}
