package org.mirsep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChildProcessesTest {
  private static final List<ProcessHandle> LEFT_RUNNING = new ArrayList<>();

  @AfterAll
  static void whatWasLeftRunningHasEnded() {
    assertFalse(LEFT_RUNNING.stream().anyMatch(ProcessHandle::isAlive));
  }

  @Test
  void aTestMayLeaveAProcessRunning() throws IOException {
    LEFT_RUNNING.add(new ProcessBuilder("sleep", "60").start().toHandle());
    assertEquals(LEFT_RUNNING, ProcessHandle.current().children().toList());
  }

  @Test
  void aChildOfABackgroundJobHearsCtrlC(@TempDir Path folder) throws Exception {
    Path program = Files.writeString(folder.resolve("java"), "#!/bin/sh\nkill -INT $$\nexit 0\n");
    program.toFile().setExecutable(true);
    ProcessBuilder builder = ChildProcesses.foreground(new ProcessBuilder(program.toString()));
    builder.command().addAll(0, List.of("sh", "-c", "trap '' INT; exec \"$@\"", "sh"));
    assertEquals(130, builder.start().waitFor());
  }
}
