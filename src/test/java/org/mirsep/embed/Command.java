package org.mirsep.embed;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.mirsep.scip.ChildJvm;

/** Runs the tools that build and use the C library, with the jar that Maven has just made. */
final class Command {
  private Command() {}

  static ChildJvm run(Object... words) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(Stream.of(words).map(Object::toString).toList());
    Map<String, String> environment = builder.environment();
    environment.put("MIRSEP_JAR", Path.of("target", "mirsep-cli.jar").toAbsolutePath().toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("XDG_CACHE_HOME", Path.of("target", "cache").toAbsolutePath().toString());
    environment.putIfAbsent("PIP_RETRIES", "1");
    return ChildJvm.finish(builder.redirectErrorStream(true).start());
  }

  /** The output of a command that must succeed. */
  static String output(Object... words) throws IOException, InterruptedException {
    ChildJvm end = run(words);
    assertEquals(0, end.exitCode(), end.output());
    return end.output();
  }
}
