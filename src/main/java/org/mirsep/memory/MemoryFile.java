package org.mirsep.memory;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.OutputFile;

/**
 * A memory's file, which any number of threads and processes may share. A writer locks it, reads
 * it, and moves a new file into its place, so a reader needs no lock. A file is created for its
 * owner alone, as it holds solutions and lets coefficients be inferred.
 *
 * <p>The threads of a process take turns, since closing a file drops all its locks on that file.
 */
final class MemoryFile {
  private static final int GZIP_START = 0x1f;
  private static final Set<StandardOpenOption> UPDATING =
      Set.of(StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);

  private MemoryFile() {}

  static synchronized List<Series> read(Path file) throws InputException {
    requireOrdinary(file);
    try (InputStream stream = Files.newInputStream(file)) {
      return decode(stream, file);
    } catch (IOException e) {
      throw InputException.of(file, "cannot read the memory", e);
    }
  }

  /** Checks that the file can be written, and reads it if it is there. */
  static List<Series> open(Path file) throws InputException {
    requireOrdinary(file);
    OutputFile.prepare(file);
    return Files.exists(file) ? read(file) : List.of();
  }

  /** Replaces what the file holds, unless it cannot be read. An interrupted thread does so too. */
  static synchronized void update(Path file, UnaryOperator<List<Series>> change)
      throws InputException {
    requireOrdinary(file);
    OutputFile output = OutputFile.prepare(file);
    boolean interrupted = Thread.interrupted();
    try {
      boolean done = false;
      while (!done) {
        done = tryUpdate(output, change);
      }
    } catch (IOException e) {
      throw InputException.of(file, "cannot write the memory", e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** False if the file is no longer the one that was there before the wait for its lock. */
  private static boolean tryUpdate(OutputFile output, UnaryOperator<List<Series>> change)
      throws IOException {
    Path file = output.path();
    Object before = Files.exists(file) ? identity(file) : null;
    try (FileChannel channel = FileChannel.open(file, UPDATING, OutputFile.ownerOnly(file))) {
      lock(channel);
      if (!Objects.equals(before, identity(file))) {
        return false;
      }
      List<Series> stored = decode(Channels.newInputStream(channel), file);
      byte[] bytes = MemoryFormat.encode(change.apply(stored));
      output.write(stream -> stream.write(bytes));
      return true;
    }
  }

  /** On a file system without locks, the file stays whole, but the last writer wins. */
  private static void lock(FileChannel channel) throws IOException {
    try {
      channel.lock();
    } catch (IOException e) {
      if (!channel.isOpen()) {
        throw e;
      }
    }
  }

  private static @Nullable Object identity(Path file) throws IOException {
    return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
  }

  /** Leaves the stream open. */
  private static List<Series> decode(InputStream raw, Path file) throws IOException {
    InputStream stream = new BufferedInputStream(raw);
    stream.mark(1);
    boolean zipped = stream.read() == GZIP_START;
    stream.reset();
    try {
      InputStream plain = zipped ? new GZIPInputStream(stream) : stream;
      return MemoryFormat.decode(plain.readNBytes(MemoryFormat.MOST_BYTES), file);
    } catch (EOFException | ZipException e) {
      throw MemoryFormat.damaged(file);
    }
  }

  private static void requireOrdinary(Path file) throws InputException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InputException(file, "a memory must be an ordinary file");
    }
  }
}
