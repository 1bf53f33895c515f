package org.mirsep.bench.run;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * How to start another JVM like this one.
 *
 * @param jvm the executable, its flags and the class path, all with absolute paths
 * @param mainClass that of the {@code mirsep} command
 */
public record Launcher(List<String> jvm, String mainClass) {
  /** Flags that claim a port or write a file, which two processes cannot share. */
  private static final String EXCLUSIVE =
      "-agentlib:jdwp.*|-XX:(ArchiveClassesAtExit|StartFlightRecording).*|-Dcom.sun.management.*";

  /** With this JVM's own flags and class path. */
  public static Launcher likeThisJvm(Class<?> main) {
    List<String> jvm = new ArrayList<>();
    jvm.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> !flag.matches(EXCLUSIVE))
        .forEach(jvm::add);
    jvm.add("-cp");
    jvm.add(
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator)));
    return new Launcher(List.copyOf(jvm), main.getName());
  }

  /** The command line of {@code mirsep} as a child of this process; see {@link Supervision}. */
  List<String> supervised(List<String> arguments) {
    List<String> command = new ArrayList<>(jvm);
    command.add("-D" + Supervision.PROPERTY + "=" + ProcessHandle.current().pid());
    command.add(mainClass);
    command.addAll(arguments);
    return command;
  }
}
