package org.mirsep.scip.load;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.mirsep.backend.Logs;
import org.mirsep.scip.Calls;
import org.mirsep.scip.Native;
import org.mirsep.scip.ScipException;

/** One loaded libscip, of version 9 or later. Thread-safe, and never unloaded. */
public final class ScipLibrary {
  /** The system property that names the user's own libscip. */
  public static final String PROPERTY = "mirsep.scip";

  /** The environment variable that does so when the property is not set. */
  public static final String VARIABLE = "MIRSEP_SCIP";

  /** The newest major version that the tests run on. */
  private static final int NEWEST_TESTED = 10;

  private static final Map<String, ScipLibrary> LOADED = new HashMap<>();
  private static boolean bridgeLoaded;

  private final long api;

  private ScipLibrary(long api) {
    this.api = api;
    if (majorVersion() > NEWEST_TESTED) {
      Logs.of(ScipLibrary.class)
          .warn(
              "mirsep is untested with SCIP {}, though that has all the functions it needs",
              version());
    }
  }

  /**
   * The user's libscip if one is named, else the embedded one.
   *
   * @throws ScipException saying what was tried and what to do
   */
  public static synchronized ScipLibrary load() {
    Optional<String> path = named();
    if (path.isPresent()) {
      return load(path.get());
    }
    loadBridge();
    return LOADED.computeIfAbsent(
        "", key -> NativeFiles.standard().load("scip", file -> open(file.toString())));
  }

  /** The path of the user's libscip, if one is named. */
  static Optional<String> named() {
    String path = System.getProperty(PROPERTY, System.getenv(VARIABLE));
    return path == null || path.isBlank() ? Optional.empty() : Optional.of(path);
  }

  /** The libscip at this path; a bare file name is sought where the system keeps libraries. */
  public static synchronized ScipLibrary load(String path) {
    loadBridge();
    try {
      return LOADED.computeIfAbsent(path, ScipLibrary::open);
    } catch (UnsatisfiedLinkError e) {
      String remedy =
          NewerRuntime.wantedBy(path, e)
              .map(NewerRuntime::remedy)
              .orElse(
                  "Set -D%s or %s to the shared library file of SCIP 9 or later, or unset both for the embedded SCIP"
                      .formatted(PROPERTY, VARIABLE));
      throw new ScipException("cannot use %s: %s. %s".formatted(path, e.getMessage(), remedy), e);
    }
  }

  /** The libscip that has created an instance. Its error messages stay as they are. */
  public static synchronized ScipLibrary ownerOf(long scip) {
    loadBridge();
    for (ScipLibrary known : LOADED.values()) {
      if (Native.owns(known.api, scip)) {
        return known;
      }
    }
    try {
      ScipLibrary owner = new ScipLibrary(Native.openOwnerOf(scip));
      LOADED.put("\0" + owner.api, owner);
      return owner;
    } catch (UnsatisfiedLinkError e) {
      throw new ScipException("cannot use the SCIP of this instance: " + e.getMessage(), e);
    }
  }

  private static ScipLibrary open(String path) {
    long api = SiblingLibraries.open(path, () -> Native.open(Calls.platformText(path)));
    Native.routeErrors(api);
    return new ScipLibrary(api);
  }

  /** Makes {@link Native} usable. */
  public static synchronized void loadBridge() {
    if (!bridgeLoaded) {
      requireLogging();
      bridgeLoaded = NativeFiles.standard().load("mirsep", ScipLibrary::link);
    }
  }

  /** Without this, the lack would only show in the middle of a solve, when a search starts. */
  private static void requireLogging() {
    try {
      Class.forName("org.slf4j.Logger", false, ScipLibrary.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new ScipException(
          "mirsep needs SLF4J; put slf4j-api on the class path, or use mirsep-cli.jar, which holds it",
          e);
    }
  }

  private static boolean link(Path bridge) {
    System.load(bridge.toString());
    return true;
  }

  /** Such as {@code 10.0.0}. */
  public String version() {
    return majorVersion() + "." + Native.version(api, 1) + "." + Native.version(api, 2);
  }

  public int majorVersion() {
    return Native.version(api, 0);
  }

  public long api() {
    return api;
  }
}
