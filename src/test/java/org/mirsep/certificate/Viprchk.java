package org.mirsep.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Path;

/** The checker of scipopt/vipr. A test that calls it is skipped unless VIPRCHK names it. */
public final class Viprchk {
  private Viprchk() {}

  public static boolean accepts(Path certificate) throws IOException, InterruptedException {
    String program = System.getenv().getOrDefault("VIPRCHK", "");
    assumeFalse(program.isEmpty(), "VIPRCHK does not name viprchk");
    Process process =
        new ProcessBuilder(program, certificate.toString()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return process.waitFor() == 0 && output.contains("Successfully verified");
  }
}
