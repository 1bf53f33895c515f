package org.mirsep.io.text;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A hidden file that takes the place of its target once it is whole and on the disk. It is never
 * more open than the target. Its writer holds a lock on it, so one without a lock is left from a
 * process that was killed.
 *
 * <p>Its channels are the asynchronous ones, since an interrupt does not close those.
 */
final class Draft implements AutoCloseable {
  private static final String PREFIX = ".mirsep-";
  private static final String SUFFIX = ".part";

  /** Some shared disks hide other machines' locks, so the drafts of other files get this long. */
  private static final Duration GRACE = Duration.ofHours(1);

  private final Path target;
  private final Path path;
  private final AsynchronousFileChannel channel;
  private final OutputStream stream;

  private Draft(Path target, Path path) throws IOException {
    this.target = target;
    this.path = path;
    channel = AsynchronousFileChannel.open(path, StandardOpenOption.WRITE);
    try {
      stream = Files.newOutputStream(path, StandardOpenOption.WRITE);
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  /** Begins anew if another process takes the draft for abandoned before it is locked. */
  static Draft of(Path target) throws IOException {
    FileAttribute<?>[] mode =
        Files.exists(target) ? OutputFile.ownerOnly(target) : new FileAttribute<?>[0];
    while (true) {
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      Path path = target.resolveSibling(prefixFor(target) + unique + SUFFIX);
      ScratchFiles.create(() -> Files.createFile(path, mode));
      try {
        Draft draft = new Draft(target, path);
        if (draft.lock() && Files.exists(path)) {
          return draft;
        }
        draft.close();
      } catch (IOException e) {
        ScratchFiles.delete(path);
        if (!(e instanceof NoSuchFileException)) {
          throw e;
        }
      }
    }
  }

  private static String prefixFor(Path target) {
    return PREFIX + Integer.toHexString(String.valueOf(target.getFileName()).hashCode()) + "-";
  }

  /** On a file system without locks, no draft is ever taken for abandoned. */
  private boolean lock() {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      return true;
    }
  }

  /** Closing it leaves the file open, as that would drop the lock. */
  OutputStream stream() {
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
      }

      @Override
      public void close() {
        // The draft does.
      }
    };
  }

  void replaceTarget() throws IOException {
    PosixFileAttributeView own = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    if (own != null && Files.exists(target)) {
      copyAccess(Files.readAttributes(target, PosixFileAttributes.class), own);
    }
    channel.force(true);
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    try (AsynchronousFileChannel folder = AsynchronousFileChannel.open(folderOf(target))) {
      folder.force(true);
    } catch (IOException e) {
      // Not every folder can be read or synced, and the file is in its place.
    }
  }

  /** The rights of a group that cannot be kept do not pass to the writer's. */
  private static void copyAccess(PosixFileAttributes old, PosixFileAttributeView draft)
      throws IOException {
    String mode = PosixFilePermissions.toString(old.permissions());
    try {
      draft.setGroup(old.group());
      draft.setOwner(old.owner());
    } catch (FileSystemException e) {
      if (!draft.readAttributes().group().equals(old.group())) {
        mode = mode.substring(0, 3) + mode.substring(6).repeat(2);
      }
    }
    draft.setPermissions(PosixFilePermissions.fromString(mode));
  }

  private static Path folderOf(Path file) {
    return file.resolveSibling(".");
  }

  /** Deletes the drafts that killed processes have left beside a file, as far as it may. */
  static void deleteAbandoned(Path target) {
    try (DirectoryStream<Path> drafts =
        Files.newDirectoryStream(folderOf(target), PREFIX + "*" + SUFFIX)) {
      for (Path draft : drafts) {
        deleteIfAbandoned(target.resolveSibling(draft.getFileName()), target);
      }
    } catch (IOException | DirectoryIteratorException e) {
      // A folder that cannot be listed may still be written to.
    }
  }

  /** One of this process is not even opened, as closing it again would drop its lock. */
  private static void deleteIfAbandoned(Path draft, Path target) {
    if (ScratchFiles.isLive(draft) || !Files.isRegularFile(draft, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try (AsynchronousFileChannel file = AsynchronousFileChannel.open(draft)) {
      boolean due =
          String.valueOf(draft.getFileName()).startsWith(prefixFor(target))
              || Files.getLastModifiedTime(draft).toInstant().plus(GRACE).isBefore(Instant.now());
      if (due && file.tryLock(0, Long.MAX_VALUE, true) != null) {
        Files.delete(draft);
      }
    } catch (IOException | OverlappingFileLockException e) {
      // It is another user's, or another thread is at it.
    }
  }

  @Override
  public void close() throws IOException {
    try (channel;
        stream) {
      ScratchFiles.delete(path);
    }
  }
}
