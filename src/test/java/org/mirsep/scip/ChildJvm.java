package org.mirsep.scip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mirsep.scip.load.ScipLibrary;

/** A finished JVM, with its standard output and error as one text. */
public record ChildJvm(int exitCode, String output) {
  /** A JVM that uses the same SCIP as this one. Each argument is taken as its {@code toString}. */
  public static ProcessBuilder builder(Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.add("-D" + ScipLibrary.PROPERTY + "=" + System.getProperty(ScipLibrary.PROPERTY, ""));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  public static ChildJvm run(Object... arguments) throws IOException, InterruptedException {
    return finish(builder(arguments).start());
  }

  public static ChildJvm finish(Process process) throws IOException, InterruptedException {
    try {
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new ChildJvm(process.waitFor(), output);
    } finally {
      process.destroyForcibly();
    }
  }
}
