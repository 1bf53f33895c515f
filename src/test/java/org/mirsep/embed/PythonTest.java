package org.mirsep.embed;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Installs the Python package in a virtual environment, and runs its checks there. */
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
    Command.output(PYTHON, "-m", "pip", "install", "--no-compile", "./python[test]");
  }

  private static String tool(String arguments) throws Exception {
    return Command.output("sh", "-c", "cd python && exec \"$0\" -m " + arguments, PYTHON);
  }

  @Test
  void ruffAndMypyFindNothing() throws Exception {
    tool("ruff format --diff");
    assertTrue(tool("ruff check").contains("All checks passed"));
    assertTrue(tool("mypy").contains("Success"));
  }

  @Test
  void pytestPasses() throws Exception {
    String output = tool("pytest -q");
    System.out.print(output);
    assertTrue(output.contains(" passed"), output);
  }
}
