package org.mirsep.backend;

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
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundledLibrariesTest {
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

  private Path load(Path cache, Path temporary) throws IOException {
    return new BundledLibraries(cache, temporary)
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

  @Test
  void theCacheIsPrivateSharedByRacersAndMended() throws IOException {
    Path cache = folder.resolve("cache");
    List<Path> files =
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(k -> assertDoesNotThrow(() -> load(cache, folder)))
            .distinct()
            .toList();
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
    String message = assertThrows(IOException.class, () -> load(cache, temporary)).getMessage();
    assertTrue(message.contains("other users can write " + cache), message);
    assertTrue(message.contains("other users can write " + temporary), message);
    assertTrue(message.contains("XDG_CACHE_HOME"), message);
  }
}
