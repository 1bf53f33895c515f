package org.mirsep.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.io.Samples.assertRefused;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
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

  private List<Path> drafts() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".part")).toList();
    }
  }

  @Test
  void aDraftIsNeverMoreOpenThanItsTarget() throws IOException {
    Path path = Files.writeString(folder.resolve("secret"), "old");
    Set<PosixFilePermission> mode = PosixFilePermissions.fromString("rw-------");
    Files.setPosixFilePermissions(path, mode);
    OutputFile.prepare(path)
        .write(stream -> assertEquals(mode, Files.getPosixFilePermissions(drafts().get(0))));
    assertEquals(mode, Files.getPosixFilePermissions(path));
  }

  @Test
  void anInterruptedThreadStillWrites() throws IOException {
    Path path = folder.resolve("out");
    Thread.currentThread().interrupt();
    try {
      OutputFile.prepare(path).write(stream -> stream.write('!'));
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertEquals("!", Files.readString(path));
  }

  @Test
  void aDraftIsDeletedOnceItsWriterIsKilledAndNotBefore() throws Exception {
    Path path = Files.writeString(folder.resolve("out"), "old");
    Process writer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                StuckWriter.class.getName(),
                path.toString())
            .start();
    assertEquals('.', writer.getInputStream().read());
    OutputFile.prepare(path);
    assertEquals(1, drafts().size());
    writer.destroyForcibly().waitFor();
    OutputFile.prepare(path);
    assertEquals(List.of(), drafts());
    assertEquals("old", Files.readString(path));
  }

  @Test
  void theDraftOfAnotherFileIsDeletedOnceItIsOld() throws IOException {
    Path draft = Files.createFile(folder.resolve(".mirsep-1f.part"));
    OutputFile.prepare(folder.resolve("out"));
    assertEquals(List.of(draft), drafts());
    Files.setLastModifiedTime(draft, FileTime.fromMillis(0));
    OutputFile.prepare(folder.resolve("out"));
    assertEquals(List.of(), drafts());
  }

  /** Stays in the middle of a write, and checks the same file again there. */
  static final class StuckWriter {
    private StuckWriter() {}

    public static void main(String[] files) throws IOException {
      OutputFile.prepare(Path.of(files[0]))
          .write(
              stream -> {
                OutputFile.prepare(Path.of(files[0]));
                System.out.print('.');
                System.out.flush();
                new Semaphore(0).acquireUninterruptibly();
              });
    }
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
