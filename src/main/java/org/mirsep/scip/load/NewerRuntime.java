package org.mirsep.scip.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mirsep.backend.Logs;
import org.mirsep.scip.Calls;
import org.mirsep.scip.Native;
import org.mirsep.scip.ScipException;

/**
 * A library that comes with the user's SCIP, and that the JVM has already loaded in a version too
 * old for it: libstdc++, with conda-forge's SCIP. A process holds one library of a name, so the
 * newer one has to be there when the JVM starts.
 */
public final class NewerRuntime {
  private static final String PRELOAD = "LD_PRELOAD";

  /** What divides the entries of {@link #PRELOAD}, which has no way to quote. */
  private static final Pattern DIVIDER = Pattern.compile("[ :]");

  /** The words of glibc's loader, whose group is the name of the library that is too old. */
  private static final Pattern TOO_OLD = Pattern.compile("([^/]+): version `[^']+' not found");

  private final Path file;

  private NewerRuntime(Path file) {
    this.file = file;
  }

  /**
   * If the user's SCIP needs such a library, replaces this process by the same command with that
   * library preloaded. In every other case it returns, and leaves any error to {@link
   * ScipLibrary#load}.
   *
   * <p>Only for a process of our own that has read and written nothing yet.
   */
  public static void relaunchIfWanted() {
    Optional<String> scip = ScipLibrary.named();
    if (scip.isEmpty()) {
      return;
    }
    try {
      ScipLibrary.load(scip.get());
    } catch (ScipException e) {
      wantedBy(scip.get(), e.getCause()).ifPresent(NewerRuntime::relaunch);
    }
  }

  /** The library beside a SCIP that would mend the loader's failure to load that SCIP. */
  static Optional<NewerRuntime> wantedBy(String scip, @Nullable Throwable failure) {
    Matcher words = TOO_OLD.matcher(String.valueOf(failure));
    if (!words.find()) {
      return Optional.empty();
    }
    try {
      Path file = Path.of(scip).toRealPath().resolveSibling(words.group(1));
      return Files.isRegularFile(file) ? Optional.of(new NewerRuntime(file)) : Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** What the user can do, as a sentence without its full stop. */
  String remedy() {
    String assignment =
        canBePreloaded() ? PRELOAD + "=" + file : "LD_LIBRARY_PATH='" + file.getParent() + "'";
    return "Java has loaded an older %s than this SCIP comes with; start Java with %s"
        .formatted(file.getFileName(), assignment);
  }

  private boolean canBePreloaded() {
    return !DIVIDER.matcher(file.toString()).find();
  }

  /** Tries each library once. The user's own entries stay first, as a sanitiser must. */
  private void relaunch() {
    String others = Objects.requireNonNullElse(System.getenv(PRELOAD), "");
    if (!canBePreloaded() || List.of(DIVIDER.split(others)).contains(file.toString())) {
      return;
    }
    try {
      Native.execute(
          Calls.platformText(Path.of("/proc/self/exe").toRealPath().toString()),
          Files.readAllBytes(Path.of("/proc/self/cmdline")),
          Calls.platformText(PRELOAD + "=" + (others + " " + file).strip()));
    } catch (IOException e) {
      Logs.of(NewerRuntime.class).debug("Java cannot be started again", e);
    }
  }
}
