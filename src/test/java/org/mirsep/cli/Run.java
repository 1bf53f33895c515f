package org.mirsep.cli;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.mirsep.cli.process.Interruption;

/** One command, run inside the test's JVM. */
record Run(int exitCode, String out, String err) {
  /** Each argument is taken as its {@code toString}. */
  static Run of(Object... arguments) {
    return of(new Interruption(), arguments);
  }

  static Run of(Interruption interruption, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exitCode =
        new Main(new PrintWriter(out, true), new PrintWriter(err, true), interruption)
            .run(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(exitCode, out.toString(), err.toString());
  }

  /** Standard output, which must be one JSON value and nothing else. */
  JsonNode json() {
    try {
      return new ObjectMapper()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(toString(), e);
    }
  }
}
