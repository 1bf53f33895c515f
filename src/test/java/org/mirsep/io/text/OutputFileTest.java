package org.mirsep.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.io.Samples.assertRefused;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir private Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path path = Files.writeString(folder.resolve("out"), "old");
    OutputFile file = OutputFile.prepare(path);
    OutputFile.Content failing =
        stream -> {
          stream.write(new byte[1 << 20]);
          throw new IOException("No space left on device");
        };
    assertRefused("out: cannot write the file: No space left", () -> file.write(failing));
    assertEquals("old", Files.readString(path));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(path), files.toList());
    }
  }

  @Test
  void reportsAnUnwritablePathEarly() throws IOException {
    Path plain = Files.createFile(folder.resolve("plain"));
    assertRefused("no such file or folder", () -> OutputFile.prepare(folder.resolve("no/out")));
    assertRefused("it is a folder", () -> OutputFile.prepare(folder));
    assertRefused("cannot write", () -> OutputFile.prepare(plain.resolve("out")));
    assertRefused("cannot write", () -> OutputFile.prepare(folder.resolve("x".repeat(300))));
    assertRefused("use .gz", () -> OutputFile.prepare(folder.resolve("out.bz2")));
  }

  @Test
  void neverReplacesTheInputOrAnotherOutput() throws IOException {
    Path input = Files.writeString(folder.resolve("in.lp"), "model");
    for (Path alias :
        List.of(
            folder.resolve("./in.lp"),
            Files.createSymbolicLink(folder.resolve("soft"), input),
            Files.createLink(folder.resolve("hard"), input))) {
      assertRefused("would replace", () -> OutputFile.prepare(alias, input));
    }
    assertRefused(
        "would replace", () -> OutputFile.prepare(folder.resolve("new"), folder.resolve("./new")));
  }

  @Test
  void keepsALinkAndThePermissions() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), real);
    OutputFile.prepare(link).write(stream -> stream.write('!'));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("!", Files.readString(real));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
  }

  @Test
  void gzipsByExtension() throws IOException {
    Path path = folder.resolve("out.GZ");
    OutputFile.prepare(path).write(stream -> stream.write('!'));
    try (InputStream stream = new GZIPInputStream(Files.newInputStream(path))) {
      assertEquals('!', stream.read());
    }
  }
}
