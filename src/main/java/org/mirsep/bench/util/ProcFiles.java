package org.mirsep.bench.util;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;

/** Linux's {@code key: value} files. One that cannot be read has no values. */
public final class ProcFiles {
  private static final double KIBIBYTES_PER_MEBIBYTE = 1024;

  private ProcFiles() {}

  /** The value on the first line that starts with the key. */
  public static Optional<String> value(String file, String key) {
    try {
      for (String line : Files.readAllLines(Path.of(file), StandardCharsets.ISO_8859_1)) {
        if (line.startsWith(key)) {
          return Optional.of(line.substring(line.indexOf(':') + 1).strip());
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** A value that is given in kB. */
  public static OptionalDouble mebibytes(String file, String key) {
    return value(file, key).stream()
        .mapToDouble(
            text -> Long.parseLong(text.replace("kB", "").strip()) / KIBIBYTES_PER_MEBIBYTE)
        .findFirst();
  }

  /** The most resident memory that a live process has held. */
  public static OptionalDouble peakMebibytes(long pid) {
    return mebibytes("/proc/" + pid + "/status", "VmHWM");
  }
}
