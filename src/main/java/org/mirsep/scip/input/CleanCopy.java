package org.mirsep.scip.input;

import java.io.IOException;
import java.io.OutputStream;
import org.mirsep.io.ModelFormat;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.TemporaryFile;

/**
 * Copies a file in a format that only SCIP reads: decompressed, as UTF-8, and checked for its end.
 */
final class CleanCopy {
  private CleanCopy() {}

  static TemporaryFile of(InputFile file, ModelFormat format) throws InputException {
    return TemporaryFile.copyOf(
        file.path(),
        format.extension(),
        stream -> {
          if (format.mayBeBinary()) {
            try (InputFile.Chunks bytes = file.bytes()) {
              bytes.copyTo(stream);
            }
          } else {
            copyLines(file, format, stream);
          }
        });
  }

  /** Keeps the line numbers, so that SCIP's messages fit the original. */
  private static void copyLines(InputFile file, ModelFormat format, OutputStream stream)
      throws IOException {
    try (LineReader lines = new LineReader(file)) {
      String closing = format.closingLine();
      boolean closed = closing.isEmpty();
      long written = 0;
      while (lines.nextContent("")) {
        for (written++; written < lines.number(); written++) {
          stream.write('\n');
        }
        stream.write(lines.bytes(), lines.start(), lines.end() - lines.start());
        stream.write('\n');
        closed = closed || lines.text().strip().equalsIgnoreCase(closing);
      }
      if (written == 0) {
        throw new InputException(file.path(), "the file is empty");
      }
      if (!closed) {
        throw lines.error("no " + closing + " line; the file is cut short");
      }
    }
  }
}
