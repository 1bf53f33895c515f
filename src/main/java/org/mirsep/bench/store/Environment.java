package org.mirsep.bench.store;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.mirsep.bench.util.Hashes;
import org.mirsep.bench.util.ProcFiles;

/**
 * The build, runtime and hardware of a run. What the system does not tell is "unknown" or 0.
 *
 * @param build a hash of the program's files, which tells apart builds of one release
 */
public record Environment(
    String build,
    String java,
    String os,
    String host,
    String cpu,
    int cores,
    long memoryMebibytes) {
  private static final String UNKNOWN = "unknown";

  public static Environment here() {
    return new Environment(
        buildHash(),
        System.getProperty("java.vm.name") + " " + System.getProperty("java.version"),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        ProcFiles.value("/proc/sys/kernel/hostname", "").orElse(UNKNOWN),
        ProcFiles.value("/proc/cpuinfo", "model name").orElse(UNKNOWN),
        Runtime.getRuntime().availableProcessors(),
        Math.round(ProcFiles.mebibytes("/proc/meminfo", "MemTotal").orElse(0)));
  }

  /** Of the contents of the jar, whose own bytes change with the time of packaging. */
  private static String buildHash() {
    try {
      Path code =
          Path.of(Environment.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (!Files.isRegularFile(code)) {
        return UNKNOWN;
      }
      try (ZipFile jar = new ZipFile(code.toFile())) {
        Stream<? extends ZipEntry> classes =
            jar.stream().filter(entry -> entry.getName().endsWith(".class"));
        List<Long> checksums = classes.map(ZipEntry::getCrc).sorted().toList();
        return Hashes.shortOf(checksums.toString());
      }
    } catch (IOException | URISyntaxException e) {
      return UNKNOWN;
    }
  }
}
