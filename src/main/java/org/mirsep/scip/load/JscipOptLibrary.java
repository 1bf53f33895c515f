package org.mirsep.scip.load;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mirsep.scip.ScipException;

/** Loads JSCIPOpt's native library, and says what to do if that fails. */
public final class JscipOptLibrary {
  /** The words of glibc's loader, whose group is the library that needs a newer version. */
  private static final Pattern REQUIRER = Pattern.compile("\\(required by (.+)\\)");

  private JscipOptLibrary() {}

  public static void load() {
    try {
      System.loadLibrary("jscip");
    } catch (UnsatisfiedLinkError e) {
      throw new ScipException(
          "cannot load JSCIPOpt: %s. %s".formatted(e.getMessage(), remedy(e)), e);
    }
  }

  static String remedy(UnsatisfiedLinkError failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.contains("java.library.path")) {
      return "Start Java with -Djava.library.path= and the folder that holds libjscip.so";
    }
    Matcher requirer = REQUIRER.matcher(message);
    Optional<NewerRuntime> runtime =
        requirer.find() ? NewerRuntime.wantedBy(requirer.group(1), failure) : Optional.empty();
    return runtime
        .map(NewerRuntime::remedy)
        .orElse(
            "Set LD_LIBRARY_PATH to the lib folder of the SCIP that JSCIPOpt was built against");
  }
}
