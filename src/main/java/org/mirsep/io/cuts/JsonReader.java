package org.mirsep.io.cuts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import org.mirsep.io.text.Decimals;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.NameTable;
import org.mirsep.io.text.SizeLimits;

/**
 * Pulls JSON from a file in constant memory, and looks names up without making strings of them.
 *
 * <p>Jackson's streaming parser in its place makes {@code verify} 18% slower on an 80 MB file.
 */
final class JsonReader implements AutoCloseable {
  /** The longest string or number, in bytes. */
  private static final int LONGEST_TOKEN = InputFile.BUFFER;

  private static final int DEEPEST = 64;
  private static final int END_OF_FILE = -256;
  private static final int UNICODE_DIGITS = 4;

  private final InputFile file;
  private final InputFile.Chunks chunks;
  private final byte[] buffer = new byte[LONGEST_TOKEN + 2 * InputFile.BUFFER];
  private int position;
  private int filled;
  private boolean exhausted;
  private long line = 1;
  private boolean justOpened;
  private int stringFrom;
  private int stringTo;
  private boolean escaped;

  JsonReader(InputFile file) throws InputException {
    this.file = file;
    this.chunks = file.text();
  }

  /** Steps into the top-level object. */
  void openDocument() throws InputException {
    if (peek() == END_OF_FILE) {
      throw new InputException(file.path(), "the file is empty");
    }
    if (peek() != '{') {
      throw error("not a cut file, which is a JSON object");
    }
    open('{');
  }

  void closeDocument() throws InputException {
    if (peek() != END_OF_FILE) {
      throw unexpected("the end of the file");
    }
  }

  /** Steps into an object or an array, given its opening bracket. */
  void open(char bracket) throws InputException {
    expect(bracket);
    justOpened = true;
  }

  /** Whether another member or element follows; if none does, steps over the closing bracket. */
  boolean hasNext(char closing) throws InputException {
    boolean first = justOpened;
    justOpened = false;
    if (peek() == closing) {
      position++;
      return false;
    }
    if (!first) {
      expect(',');
    }
    return true;
  }

  String key() throws InputException {
    String key = string();
    expect(':');
    return key;
  }

  String string() throws InputException {
    scanString();
    return lastString();
  }

  /**
   * Reads a string and finds it in a table. If it is absent, {@link #lastString} gives it.
   *
   * @param guess the number to try first
   */
  int name(NameTable names, int guess) throws InputException {
    scanString();
    if (escaped) {
      return names.find(lastString());
    }
    boolean guessed = names.matches(guess, buffer, stringFrom, stringTo);
    return guessed ? guess : names.find(buffer, stringFrom, stringTo);
  }

  /** The string that was read by the previous call. */
  String lastString() throws InputException {
    String raw = new String(buffer, stringFrom, stringTo - stringFrom, UTF_8);
    return escaped ? unescape(raw) : raw;
  }

  double number() throws InputException {
    int first = peek();
    int at = position;
    while (at < filled && isInNumber(buffer[at])) {
      at++;
    }
    double value = first == '+' ? Double.NaN : Decimals.parse(buffer, position, at);
    if (Double.isNaN(value) || at - position >= LONGEST_TOKEN) {
      position = at == filled ? at : position;
      throw unexpected("a number");
    }
    position = at;
    return value;
  }

  void expect(char character) throws InputException {
    if (peek() != character) {
      throw unexpected("'" + character + "'");
    }
    position++;
  }

  void skipValue() throws InputException {
    skipValue(0);
  }

  private void skipValue(int depth) throws InputException {
    int first = peek();
    if (first == '{' || first == '[') {
      if (depth == DEEPEST) {
        throw error("nested deeper than the limit of " + DEEPEST);
      }
      open((char) first);
      while (hasNext(first == '{' ? '}' : ']')) {
        if (first == '{') {
          scanString();
          expect(':');
        }
        skipValue(depth + 1);
      }
    } else if (first == '"') {
      scanString();
    } else if (!skipWord("true") && !skipWord("false") && !skipWord("null")) {
      number();
    }
  }

  InputException error(String cause) {
    return new InputException(file.path(), line, cause);
  }

  @Override
  public void close() throws InputException {
    chunks.close();
  }

  /** The next byte that is no white space, with a whole token's worth of bytes in the buffer. */
  private int peek() throws InputException {
    if (filled - position > LONGEST_TOKEN && buffer[position] > ' ') {
      return buffer[position];
    }
    for (int blanks = 0; blanks <= file.limits().fillerBytes(); blanks++, position++) {
      refill();
      if (position == filled) {
        return END_OF_FILE;
      }
      byte character = buffer[position];
      if (character != ' ' && character != '\n' && character != '\r' && character != '\t') {
        return character;
      }
      line += character == '\n' ? 1 : 0;
    }
    String limit = SizeLimits.inWords(file.limits().fillerBytes());
    throw error("blank space runs on beyond the limit of " + limit);
  }

  private void refill() throws InputException {
    while (!exhausted && filled - position <= LONGEST_TOKEN) {
      System.arraycopy(buffer, position, buffer, 0, filled - position);
      filled -= position;
      position = 0;
      int count = chunks.read(buffer, filled, buffer.length - filled);
      exhausted = count < 0;
      filled += Math.max(0, count);
    }
  }

  private void scanString() throws InputException {
    expect('"');
    int limit = Math.min(filled, position + LONGEST_TOKEN);
    int at = position;
    escaped = false;
    for (; at < limit && buffer[at] != '"'; at++) {
      if (buffer[at] == '\\') {
        escaped = true;
        at++;
      }
    }
    if (at >= limit) {
      position = limit;
      throw unexpected("the end of a string within " + LONGEST_TOKEN + " bytes");
    }
    stringFrom = position;
    stringTo = at;
    position = at + 1;
  }

  private String unescape(String raw) throws InputException {
    StringBuilder text = new StringBuilder();
    int at = 0;
    for (int slash = raw.indexOf('\\'); slash >= 0; slash = raw.indexOf('\\', at)) {
      text.append(raw, at, slash);
      at = slash + 2;
      int simple = "\"\\/bfnrt".indexOf(raw.charAt(slash + 1));
      String digits = raw.substring(at, Math.min(raw.length(), at + UNICODE_DIGITS));
      if (simple >= 0) {
        text.append("\"\\/\b\f\n\r\t".charAt(simple));
      } else if (raw.charAt(slash + 1) == 'u' && isUnicode(digits)) {
        text.append((char) HexFormat.fromHexDigits(digits));
        at += UNICODE_DIGITS;
      } else {
        throw error("the string " + InputException.quote(raw) + " has a bad escape");
      }
    }
    return text.append(raw, at, raw.length()).toString();
  }

  private static boolean isUnicode(String digits) {
    return digits.length() == UNICODE_DIGITS && digits.chars().allMatch(HexFormat::isHexDigit);
  }

  private boolean skipWord(String word) {
    int length = Math.min(word.length(), filled - position);
    boolean found = new String(buffer, position, length, UTF_8).equals(word);
    position += found ? length : 0;
    return found;
  }

  private static boolean isInNumber(byte character) {
    return Decimals.isDigit(character)
        || character == '.'
        || character == '-'
        || character == '+'
        || character == 'e'
        || character == 'E';
  }

  private InputException unexpected(String expected) {
    if (position == filled) {
      return error("the file is cut short");
    }
    String found = new String(buffer, position, Math.min(16, filled - position), UTF_8);
    return error("expected " + expected + ", found " + InputException.quote(found));
  }
}
