package org.mirsep.bench.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.SizeLimits;

/** A text file with one entry a line, as {@code .test} and {@code .solu} files are. */
final class ListFile {
  private ListFile() {}

  /** Every line without its margins, with comments made blank. */
  static List<String> lines(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file, "no such file");
    }
    List<String> lines = new ArrayList<>();
    try (InputFile input = new InputFile(file, SizeLimits.SETTINGS, () -> false);
        LineReader reader = new LineReader(input)) {
      while (reader.nextContent("#", () -> lines.add(""))) {
        lines.add(reader.text().strip());
      }
    }
    return lines;
  }

  static List<String> read(Path file) throws IOException {
    return lines(file).stream().filter(line -> !line.isEmpty()).toList();
  }
}
