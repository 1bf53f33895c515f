package org.mirsep.io.text;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** A file that is checked before the work starts, and then written whole or not at all. */
public final class OutputFile {
  private static final int BUFFER = 1 << 16;
  private static final int MOST_LINKS = 40;
  private static final String FAILED = "cannot write the file";

  /** Writes a file's content to a stream, which it need not close. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream stream) throws IOException;
  }

  private final Path path;
  private final Path target;

  private OutputFile(Path path, Path target) {
    this.path = path;
    this.target = target;
  }

  /**
   * Checks that a file can be written, without touching it, and deletes the drafts that killed
   * processes have left beside it.
   *
   * @param others the run's inputs and other outputs, which it must not replace
   */
  public static OutputFile prepare(Path path, Path... others) throws InputException {
    try {
      OutputFile file = new OutputFile(path, resolve(path));
      for (Path other : others) {
        if (file.isSameAs(other)) {
          throw new InputException(path, "writing it would replace " + other + "; choose another");
        }
      }
      file.checkWritable();
      return file;
    } catch (IOException e) {
      throw InputException.of(path, FAILED, e);
    }
  }

  /** The attributes with which a new file is for its owner alone, where files have modes. */
  public static FileAttribute<?>[] ownerOnly(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
        }
        : new FileAttribute<?>[0];
  }

  /** The path as the user gave it. */
  public Path path() {
    return path;
  }

  /** Writes the file, gzipped if its name ends in {@code .gz}. A failure leaves the old one. */
  public void write(Content content) throws InputException {
    try {
      if (Descriptor.isNamedBy(target)) {
        writeTo(Descriptor.open(target), content);
      } else if (isStream(target)) {
        writeTo(Files.newOutputStream(target), content);
      } else {
        replace(content);
      }
    } catch (IOException e) {
      throw InputException.of(path, FAILED, e);
    }
  }

  private void replace(Content content) throws IOException {
    try (Draft draft = Draft.of(target)) {
      writeTo(draft.stream(), content);
      draft.replaceTarget();
    }
  }

  private void writeTo(OutputStream raw, Content content) throws IOException {
    try (raw;
        OutputStream stream =
            hasSuffix(".gz") ? new FastGzip(raw) : new BufferedOutputStream(raw, BUFFER)) {
      content.writeTo(stream);
    }
  }

  private boolean hasSuffix(String suffix) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(suffix);
  }

  private void checkWritable() throws IOException {
    if (Files.isDirectory(target)) {
      throw new InputException(path, FAILED + ": it is a folder");
    }
    if (hasSuffix(".bz2")) {
      throw new InputException(path, FAILED + ": bzip2 is read but not written; use .gz");
    }
    if (Descriptor.isNamedBy(target)) {
      if (!Descriptor.isWritable(target)) {
        throw new InputException(path, FAILED + ": it is not open for writing");
      }
      return;
    }
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new InputException(path, FAILED + ": permission denied");
    }
    if (!isStream(target)) {
      checkName();
      Draft.deleteAbandoned(target);
      Draft.of(target).close();
    }
  }

  /** Lets the file system object to the name itself, for its length for instance. */
  private void checkName() throws IOException {
    if (!Files.notExists(target)) {
      Files.size(target);
    }
  }

  private boolean isSameAs(Path other) throws IOException {
    if (isStream(target)) {
      return false;
    }
    if (Files.exists(other)) {
      boolean bothAdd = Descriptor.isNamedBy(target) && Descriptor.isNamedBy(resolve(other));
      return !bothAdd && Files.exists(target) && Files.isSameFile(target, other);
    }
    Path folder = other.toAbsolutePath().getParent();
    return folder != null && Files.isDirectory(folder) && target.equals(resolve(other));
  }

  /** Whether the path is a pipe or a device, which is written to and never replaced. */
  private static boolean isStream(Path path) {
    return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
  }

  /**
   * Follows symbolic links, so that the file is replaced and the link stays. It stops at a {@link
   * Descriptor}, and at a link that only the system can follow, such as that of a pipe.
   */
  private static Path resolve(Path path) throws IOException {
    Path file = inRealFolder(path.toAbsolutePath());
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(file); links++) {
      Path next = file.resolveSibling(Files.readSymbolicLink(file));
      if (Descriptor.isNamedBy(file) || (isStream(file) && !Files.exists(next))) {
        break;
      }
      file = inRealFolder(next);
    }
    return file;
  }

  private static Path inRealFolder(Path file) throws IOException {
    Path folder = file.getParent();
    return folder == null ? file : folder.toRealPath().resolve(file.getFileName());
  }

  /** Gzip at its fastest level, since writing counts against the time limit. */
  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream stream) throws IOException {
      super(stream, BUFFER);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
