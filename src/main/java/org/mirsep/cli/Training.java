package org.mirsep.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.mirsep.cli.process.Interruption;

/**
 * Short runs that load the classes of the usual ones. The launcher and the C library have a JVM
 * archive those as it ends, from which later ones start faster.
 */
final class Training {
  private static final String MODEL = "fixed-charge-flow.mps";
  private static final String SET = "--set=separating/mirsep/";

  private Training() {}

  public static void main(String[] args) throws IOException {
    Path file = Files.createTempFile("mirsep", ".mps");
    file.toFile().deleteOnExit();
    try (InputStream in = Objects.requireNonNull(Training.class.getResourceAsStream(MODEL))) {
      Files.write(file, in.readAllBytes());
    }
    String model = file.toString();
    PrintWriter quiet = new PrintWriter(Writer.nullWriter());
    Main main = new Main(quiet, quiet, new Interruption());
    main.run("bound", model, "--max-rounds=3");
    // Python's requests are JSON, and these commands only write that.
    try (JsonParser json =
        new JsonFactory().createParser("{\"a\":1,\"b\":\"c\"}".getBytes(UTF_8))) {
      json.nextToken();
      json.skipChildren();
    }
    main.run("solve", model, "--root-only", SET + "effort=1", SET + "delay=false");
    Main.main(new String[] {"solve", model, "--json", "--set=limits/nodes=20", SET + "minwork=30"});
  }
}
