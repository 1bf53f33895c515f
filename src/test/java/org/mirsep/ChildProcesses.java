package org.mirsep;

import java.util.List;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Ends the processes that a test or a test class leaves running, however it ends. JUnit applies
 * this to every test; see {@code junit-platform.properties}.
 */
public final class ChildProcesses implements BeforeAllCallback, BeforeEachCallback {
  /** A shell cannot restore a signal that was ignored when it started; GNU's env and Perl can. */
  private static final String WITH_SIGINT =
      """
      env --default-signal=INT true 2>/dev/null && exec env --default-signal=INT "$@"
      exec perl -e '$SIG{INT} = "DEFAULT"; exec @ARGV' "$@"
      """;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> endAllBut(List.of())));
  }

  /**
   * Changes a command that starts with {@code java}. Its process hears Ctrl-C even if the tests run
   * as a background job, which ignores SIGINT and hands that on. If it is {@code mirsep}, it also
   * ends when this JVM is killed, and adds its peak memory to standard error.
   */
  public static ProcessBuilder foreground(ProcessBuilder builder) {
    builder.command().add(1, "-Dmirsep.supervisor=" + ProcessHandle.current().pid());
    builder.command().addAll(0, List.of("sh", "-c", WITH_SIGINT, "sh"));
    return builder;
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    endNewOnesAfter(context);
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    endNewOnesAfter(context);
  }

  private static void endNewOnesAfter(ExtensionContext context) {
    List<ProcessHandle> earlier = ProcessHandle.current().children().toList();
    AutoCloseable ending = () -> endAllBut(earlier);
    context.getStore(ExtensionContext.Namespace.create(context)).put(ending, ending);
  }

  private static void endAllBut(List<ProcessHandle> spared) {
    for (ProcessHandle child : ProcessHandle.current().children().toList()) {
      if (!spared.contains(child)) {
        List<ProcessHandle> descendants = child.descendants().toList();
        child.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        child.onExit().join();
      }
    }
  }
}
