package org.mirsep.io.text;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.regex.Pattern;

/**
 * A file that this process was given open, by a name such as {@code /dev/fd/1}. What stands behind
 * it may be a log, so it is only ever added to.
 */
final class Descriptor {
  private static final Pattern NAME =
      Pattern.compile("/(dev|proc/" + ProcessHandle.current().pid() + "(/task/\\d+)?)/fd/\\d+");

  private static final OutputStream OUT = unclosed(FileDescriptor.out);
  private static final OutputStream ERR = unclosed(FileDescriptor.err);

  private Descriptor() {}

  /** The path's folder must be given without links. */
  static boolean isNamedBy(Path path) {
    return NAME.matcher(path.toString()).matches();
  }

  /** Whether it was opened for writing, which the JVM's own files were not. */
  static boolean isWritable(Path path) throws IOException {
    return Files.getPosixFilePermissions(path, LinkOption.NOFOLLOW_LINKS)
        .contains(PosixFilePermission.OWNER_WRITE);
  }

  /**
   * Standard output and error are not opened anew, so that later output follows what is written.
   */
  static OutputStream open(Path path) throws IOException {
    return switch (String.valueOf(path.getFileName())) {
      case "1" -> OUT;
      case "2" -> ERR;
      default -> Files.newOutputStream(path, StandardOpenOption.APPEND);
    };
  }

  private static OutputStream unclosed(FileDescriptor descriptor) {
    return new FileOutputStream(descriptor) {
      @Override
      public void close() {
        // The process goes on using it.
      }
    };
  }
}
