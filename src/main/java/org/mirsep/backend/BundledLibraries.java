package org.mirsep.backend;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.zip.CRC32;

/**
 * Gives the loader a bundled native library as a file that no other user can write: in the user's
 * cache if that is private, else in a new temporary folder. Safe for processes that start at once.
 */
public record BundledLibraries(Path cache, Path temporary) {
  private static final int WRITABLE_BY_OTHERS = 0b000_010_010;
  private static final int STICKY = 0b1_000_000_000;
  private static final int BUFFER_BYTES = 1 << 16;

  public static BundledLibraries standard() {
    String xdg = System.getenv("XDG_CACHE_HOME");
    Path root = xdg != null && xdg.startsWith("/") ? Path.of(xdg) : home().resolve(".cache");
    return new BundledLibraries(
        root.resolve("mirsep"), Path.of(System.getProperty("java.io.tmpdir")));
  }

  private static Path home() {
    return Path.of(System.getProperty("user.home"));
  }

  /** Such as {@code linux-x86-64}. */
  private static String platform() {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    return system + "-" + System.getProperty("os.arch").replace("amd64", "x86-64");
  }

  /**
   * Finds the library with this base name among the resources, and loads it.
   *
   * @throws IOException saying what was tried and what to do
   */
  public <T> T load(String library, Function<Path, T> loader) throws IOException {
    String name = System.mapLibraryName(library);
    URL resource =
        BundledLibraries.class.getResource("/org/mirsep/native/" + platform() + "/" + name);
    if (resource == null) {
      throw new IOException(
          "this build of mirsep holds no %s for %s; mirsep runs on Linux x86-64"
              .formatted(name, platform()));
    }
    return load(resource, name, loader);
  }

  <T> T load(URL resource, String name, Function<Path, T> loader) throws IOException {
    List<String> tried = new ArrayList<>();
    try {
      if (resource.getProtocol().equals("file")) {
        return loader.apply(Path.of(resource.toURI()));
      }
      return loader.apply(cached(resource, name));
    } catch (IOException | URISyntaxException | UnsatisfiedLinkError e) {
      tried.add((resource.getProtocol().equals("file") ? resource : cache) + " (" + e + ")");
    }
    try {
      return loadTemporary(resource, name, loader);
    } catch (IOException | UnsatisfiedLinkError e) {
      tried.add(temporary + " (" + e + ")");
      throw new IOException(
          "cannot load the bundled %s. Tried %s. Set XDG_CACHE_HOME or -Djava.io.tmpdir to a folder"
                  .formatted(name, String.join(" and ", tried))
              + " that only you can write and that allows executables, and check that zlib and"
              + " libstdc++ are installed",
          e);
    }
  }

  private Path cached(URL resource, String name) throws IOException {
    if (!(resource.openConnection() instanceof JarURLConnection jar) || !Files.exists(home())) {
      throw new IOException("no jar, or no home folder");
    }
    JarEntry entry = jar.getJarEntry();
    Files.createDirectories(
        cache, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    Path folder = cache.toRealPath();
    int user = owner(home());
    requirePrivate(folder, user);
    Path file = folder.resolve(Long.toHexString(entry.getCrc()) + "-" + name);
    if (!Files.isRegularFile(file) || checksum(file) != entry.getCrc()) {
      Path part = Files.createTempFile(folder, name, ".part");
      try {
        copy(resource, part);
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
    }
    requirePrivate(file, user);
    return file;
  }

  private <T> T loadTemporary(URL resource, String name, Function<Path, T> loader)
      throws IOException {
    Path folder = Files.createTempDirectory(temporary, "mirsep").toRealPath();
    Path file = folder.resolve(name);
    try {
      requirePrivate(folder, owner(folder));
      copy(resource, file);
      return loader.apply(file);
    } finally {
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
  }

  /** Only the user and root can change the path or redirect it; a sticky ancestor may be shared. */
  private static void requirePrivate(Path path, int user) throws IOException {
    for (Path step = path; step != null; step = step.getParent()) {
      int mode = (Integer) Files.getAttribute(step, "unix:mode");
      boolean shared = (mode & WRITABLE_BY_OTHERS) != 0;
      boolean guarded = (mode & STICKY) != 0 && !step.equals(path);
      if ((shared && !guarded) || (owner(step) != user && owner(step) != 0)) {
        throw new IOException("other users can write " + step);
      }
    }
  }

  private static int owner(Path path) throws IOException {
    return (Integer) Files.getAttribute(path, "unix:uid");
  }

  private static void copy(URL resource, Path file) throws IOException {
    try (InputStream in = resource.openStream();
        var out = Files.newOutputStream(file)) {
      in.transferTo(out);
    }
  }

  private static long checksum(Path file) throws IOException {
    CRC32 sum = new CRC32();
    byte[] buffer = new byte[BUFFER_BYTES];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        sum.update(buffer, 0, count);
      }
    }
    return sum.getValue();
  }
}
