package org.mirsep.embed;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Installs the Python package from its wheel in a virtual environment, and runs its checks there.
 */
@Tag("packaged")
@Timeout(600)
class PythonTest {
  private static final Path ENVIRONMENT = Path.of("target", "python").toAbsolutePath();
  private static final Path PYTHON = ENVIRONMENT.resolve("bin/python");

  private static boolean hasPython() throws InterruptedException {
    try {
      String check = "import ensurepip, sys; assert sys.version_info >= (3, 10)";
      return Command.run("python3", "-c", check).exitCode() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  @BeforeAll
  @Timeout(900)
  static void install() throws Exception {
    if (!hasPython()) {
      String reason = "Skipping the Python tests: they need python3, 3.10 or later, with venv";
      System.err.println(reason);
      abort(reason);
    }
    Command.output("python3", "-m", "venv", ENVIRONMENT);
    Path wheels = Files.createTempDirectory(ENVIRONMENT, "wheels");
    Command.output(PYTHON, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", wheels, "./python");
    Command.output(PYTHON, "-m", "pip", "uninstall", "--yes", "mirsep");
    try (Stream<Path> built = Files.list(wheels)) {
      Path wheel = built.findAny().orElseThrow();
      Command.output(PYTHON, "-m", "pip", "install", "--no-compile", wheel + "[test]");
    }
  }

  private static String tool(String arguments) throws Exception {
    return Command.output("sh", "-c", "cd python && exec \"$0\" -m " + arguments, PYTHON);
  }

  @Test
  void ruffAndMypyFindNothing() throws Exception {
    String all = " --config pyproject.toml . ../examples/python";
    tool("ruff format --diff" + all);
    assertTrue(tool("ruff check" + all).contains("All checks passed"));
    assertTrue(tool("mypy").contains("Success"));
  }

  @Test
  void pytestPasses() throws Exception {
    String output = tool("pytest -q");
    System.out.print(output);
    assertTrue(output.contains(" passed"), output);
  }
}
