package org.mirsep.bench.plan;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mirsep.io.text.InputException;

/** A text file with one entry a line, as {@code .test} and {@code .solu} files are. */
final class ListFile {
  private static final String BYTE_ORDER_MARK = Character.toString(0xfeff);

  private ListFile() {}

  /** Every line without its margins, with comments made blank. */
  static List<String> lines(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file, "no such file");
    }
    byte[] bytes = Files.readAllBytes(file);
    boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe; // As PowerShell writes.
    String text =
        new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
            .replace(BYTE_ORDER_MARK, "");
    return text.lines().map(String::strip).map(line -> line.startsWith("#") ? "" : line).toList();
  }

  static List<String> read(Path file) throws IOException {
    return lines(file).stream().filter(line -> !line.isEmpty()).toList();
  }
}
