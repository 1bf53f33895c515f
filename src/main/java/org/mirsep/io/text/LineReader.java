package org.mirsep.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a text file as clean UTF-8, whatever their encoding and line ends. The current line
 * is {@code bytes()} from {@code start()} up to {@code end()}, without trailing blanks, and holds
 * until the next call.
 *
 * <p>Text that is not UTF-8 is Windows-1252. No library does this: the detectors of ICU and
 * juniversalchardet take ordinary German and French names for Chinese or Greek.
 */
public final class LineReader implements AutoCloseable {
  /** How much is kept of the comments that a file opens with. */
  private static final int HEADING_LINES = 100;

  private static final int HEADING_WIDTH = 200;

  /** What Java decodes bytes without a meaning to. */
  public static final char UNDECODABLE = 0xFFFD;

  private final List<String> heading = new ArrayList<>();
  private final InputFile file;
  private final InputFile.Chunks chunks;
  private byte[] buffer = new byte[2 * InputFile.BUFFER];
  private int position;
  private int filled;
  private boolean afterReturn;
  private byte[] line = buffer;
  private int start;
  private int end;
  private long number;
  private long blamed;
  private long rawLength;

  /** Of the current line; null if it is ASCII. */
  private @Nullable Charset lineCharset;

  /** Of all content so far; null while that is ASCII. */
  private @Nullable Charset charset;

  public LineReader(InputFile file) throws InputException {
    this.file = file;
    this.chunks = file.text();
  }

  /**
   * Moves to the next line that is neither blank nor a comment; false at the end of the file.
   *
   * @param commentMarks the characters that, as the first after any blanks, make it a comment
   */
  public boolean nextContent(String commentMarks) throws InputException {
    return nextContent(commentMarks, () -> {});
  }

  /** The same, and runs {@code skipped} while each line that it skips is the current one. */
  public boolean nextContent(String commentMarks, Runnable skipped) throws InputException {
    long filler = 0;
    while (next()) {
      if (!isFiller(commentMarks)) {
        checkEncoding();
        return true;
      }
      skipped.run();
      if (heading.size() + 1 == number && number <= HEADING_LINES) {
        heading.add(new String(line, start, Math.min(end - start, HEADING_WIDTH), UTF_8));
      }
      filler += rawLength + 1;
      if (filler > file.limits().fillerBytes()) {
        String limit = SizeLimits.inWords(file.limits().fillerBytes());
        throw error("blank lines and comments run on beyond the limit of " + limit);
      }
    }
    return false;
  }

  /** The number of the first line with a pattern among the comments at the top; 0 for none. */
  public int headingLine(Pattern pattern) {
    for (int k = 0; k < heading.size(); k++) {
      if (pattern.matcher(heading.get(k)).find()) {
        return k + 1;
      }
    }
    return 0;
  }

  /** Whether the current line is blank or a comment. An indented star may start a name. */
  public boolean isFiller(String commentMarks) {
    int first = start;
    while (first < end && isBlank(line[first])) {
      first++;
    }
    if (first == end) {
      return true;
    }
    boolean startsName =
        line[first] == '*' && first > start && first + 1 < end && !isBlank(line[first + 1]);
    return !startsName && commentMarks.indexOf(line[first]) >= 0;
  }

  /** Moves to the next line; false at the end of the file. */
  boolean next() throws InputException {
    if (afterReturn && (position < filled || fill()) && buffer[position] == '\n') {
      position++;
    }
    if (position == filled && !fill()) {
      start = end;
      return false;
    }
    blamed = ++number;
    lineCharset = null;
    if (!scanLine()) {
      decodeLine();
    }
    while (end > start && isBlank(line[end - 1])) {
      end--;
    }
    return true;
  }

  /** Reads on to the end, where an archive has its checksum; returns whether there was content. */
  public boolean drain(String commentMarks) throws InputException {
    boolean content = false;
    while (nextContent(commentMarks)) {
      content = true;
    }
    return content;
  }

  public byte[] bytes() {
    return line;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** The number of the line that messages speak of: by default the current one. */
  public long number() {
    return blamed;
  }

  /** Lets messages speak of an earlier line, until the next is read. */
  public void blame(long lineNumber) {
    blamed = lineNumber;
  }

  public long linesRead() {
    return number;
  }

  public String text() {
    return new String(line, start, end - start, UTF_8);
  }

  /** Whether the content so far was not UTF-8, and was taken for Windows-1252. */
  public boolean guessedCodePage() {
    return charset != null && !charset.equals(UTF_8);
  }

  public InputException error(String cause) {
    return new InputException(file.path(), blamed, cause);
  }

  /**
   * The deeper cause of a syntax error, if the rest of the file shows one: a damaged archive, or
   * the end of the file where a closing line is still due.
   */
  public InputException orCutShort(InputException syntax, String closingLine)
      throws InputException {
    if (syntax.line() == 0 || nextContent("")) {
      return syntax;
    }
    return new InputException(
        file.path(), syntax.line(), "no " + closingLine + " line; the file is cut short");
  }

  @Override
  public void close() throws InputException {
    chunks.close();
  }

  /** Whether a byte is white space or another control character. */
  public static boolean isBlank(byte character) {
    return character >= 0 && character <= ' ';
  }

  private void decodeLine() {
    byte[] raw = Arrays.copyOfRange(buffer, start, end);
    boolean utf8 = Arrays.equals(raw, new String(raw, UTF_8).getBytes(UTF_8));
    lineCharset = utf8 ? UTF_8 : Charset.forName("windows-1252");
    line = TextCleaner.clean(new String(raw, lineCharset)).getBytes(UTF_8);
    start = 0;
    end = line.length;
  }

  /** Two names could become one through a second encoding, or through bytes without a meaning. */
  private void checkEncoding() throws InputException {
    if (lineCharset == null) {
      return;
    }
    charset = charset == null ? lineCharset : charset;
    if (!charset.equals(lineCharset) || (guessedCodePage() && text().indexOf(UNDECODABLE) >= 0)) {
      throw error(InputException.NOT_UTF_8);
    }
  }

  /** Delimits the line at the current position and returns whether it is all ASCII. */
  private boolean scanLine() throws InputException {
    boolean plain = true;
    int length = 0;
    byte last = 0;
    while (last != '\n' && last != '\r' && (position + length < filled || fill())) {
      int at = skipPrintable(position + length);
      length = at - position;
      last = at < filled ? buffer[at] : (byte) ' ';
      if (last == 0) {
        throw error("not a text file, as it holds a zero byte; if it is one, save it as UTF-8");
      }
      plain &= last > 0;
      length += at < filled && last != '\n' && last != '\r' ? 1 : 0;
      checkLength(length);
    }
    line = buffer;
    start = position;
    end = position + length;
    rawLength = length;
    afterReturn = last == '\r';
    position = Math.min(end + 1, filled);
    return plain;
  }

  private int skipPrintable(int from) {
    int at = from;
    while (at < filled && buffer[at] >= ' ') {
      at++;
    }
    return at;
  }

  private void checkLength(int length) throws InputException {
    if (length > file.limits().lineBytes()) {
      String limit = SizeLimits.inWords(file.limits().lineBytes());
      throw error("the line is longer than the limit of " + limit);
    }
  }

  private boolean fill() throws InputException {
    if (position > 0) {
      System.arraycopy(buffer, position, buffer, 0, filled - position);
      filled -= position;
      position = 0;
    }
    if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, filled + filled / 2);
    }
    int count = chunks.read(buffer, filled, buffer.length - filled);
    filled += Math.max(0, count);
    return count > 0;
  }
}
