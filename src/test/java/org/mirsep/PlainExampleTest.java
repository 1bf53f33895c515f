package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;

/** The example, with nothing on its class path but the library's jar and SLF4J. */
@Tag("packaged")
class PlainExampleTest {
  @Test
  void compilesAndRuns(@TempDir Path classes) throws Exception {
    Path slf4j = Path.of(Logger.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String classPath =
        String.join(
            File.pathSeparator,
            System.getProperty("test.library"),
            slf4j.toString(),
            classes.toString());
    String source = "examples/plain/src/main/java/example/PlainExample.java";
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-cp",
                classPath,
                "-d",
                classes.toString(),
                source));

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", classPath, "example.PlainExample")
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    assertTrue(output.contains("closure: LP bound 21.00, bound 20.00"), output);
    assertTrue(output.contains("proved in exact arithmetic: true"), output);
    assertTrue(output.contains("SCIP: optimal, profit 20.00 with 4 tables"), output);
  }
}
