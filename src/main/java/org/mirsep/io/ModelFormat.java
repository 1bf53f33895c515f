package org.mirsep.io;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.mirsep.io.lp.LpSection;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.LineReader;

/** The format of a model file, by the extension under which SCIP reads it. */
public record ModelFormat(String extension) {
  static final ModelFormat MPS = new ModelFormat("mps");
  static final ModelFormat LP = new ModelFormat("lp");

  /** The other formats in which SCIP reads a whole model from one file. */
  private static final Set<String> LEFT_TO_SCIP =
      Set.of("cip", "cnf", "fzn", "nl", "opb", "osil", "pip", "wbo", "zpl");

  private static final String COMMENTS = "*\\";
  private static final Set<String> MPS_OPENERS =
      Set.of("NAME", "ROWS", "OBJSENSE", "OBJSENS", "OBJSEN", "OBJNAME");

  /** Tells MPS, LP and CIP by their first word, and SCIP's other formats by the file's name. */
  public static ModelFormat of(InputFile file) throws InputException {
    String extension = extensionOf(file.path());
    if (LEFT_TO_SCIP.contains(extension)) {
      return new ModelFormat(extension);
    }
    try (LineReader lines = new LineReader(file)) {
      AtomicBoolean commented = new AtomicBoolean();
      if (!lines.nextContent(COMMENTS, () -> commented.compareAndSet(false, !lines.isFiller("")))) {
        String cause =
            commented.get() ? "no model in the file, only comments" : "the file is empty";
        throw new InputException(file.path(), cause);
      }
      return ofFirstLine(lines.text().trim(), lines);
    }
  }

  /** In lower case, and without that of the compression; empty if there is none. */
  public static String extensionOf(Path path) {
    String name = uncompressedName(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The file's name without its extensions. */
  public static String stemOf(Path path) {
    String name = uncompressedName(path);
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  public boolean leftToScip() {
    return LEFT_TO_SCIP.contains(extension);
  }

  public boolean mayBeBinary() {
    return extension.equals("nl");
  }

  /** The last line of a format whose reader in SCIP does not miss it; else the empty string. */
  public String closingLine() {
    return extension.equals("cip") || extension.equals("pip") ? "END" : "";
  }

  private static String uncompressedName(Path path) {
    return String.valueOf(path.getFileName()).replaceFirst("(?i)\\.(gz|bz2)$", "");
  }

  private static ModelFormat ofFirstLine(String line, LineReader lines) throws InputException {
    String word = line.split("[\\s\\\\+\\[-]", 2)[0].toUpperCase(Locale.ROOT);
    if (MPS_OPENERS.contains(word)) {
      return MPS;
    }
    if (LpSection.startingWith(word) != null && LpSection.startingWith(word) != LpSection.END) {
      return LP;
    }
    if (line.equals("STATISTICS")) {
      return new ModelFormat("cip");
    }
    throw lines.error(
        "no model in the file: expected NAME or ROWS (MPS), or Minimize or Maximize (LP), found "
            + InputException.quote(line));
  }
}
