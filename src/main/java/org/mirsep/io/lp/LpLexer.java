package org.mirsep.io.lp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.mirsep.io.text.Decimals;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.SizeLimits;

/** The tokens of an LP file: the current one and one of lookahead. */
final class LpLexer {
  static final String COMMENT = "\\";
  private static final String OPERATORS = "+-:<>=[]*^\\";

  enum Kind {
    NAME,
    NUMBER,
    PLUS,
    MINUS,
    COLON,
    LESS,
    GREATER,
    EQUAL,
    IMPLIES,
    OPEN,
    CLOSE,
    TIMES,
    POWER,
    SLASH,
    END_OF_FILE
  }

  /** A token. The lexer reuses it two tokens later. */
  static final class Token {
    Kind kind = Kind.END_OF_FILE;
    byte[] bytes = new byte[32];
    int length;
    long line;
    boolean startsLine;
    boolean indented;

    String text() {
      return new String(bytes, 0, length, UTF_8);
    }

    boolean isSign() {
      return kind == Kind.PLUS || kind == Kind.MINUS;
    }

    boolean isSense() {
      return kind == Kind.LESS || kind == Kind.GREATER || kind == Kind.EQUAL;
    }

    /** Whether this is the given lower-case word, in any letter case. */
    boolean is(String word) {
      return kind == Kind.NAME && length == word.length() && text().equalsIgnoreCase(word);
    }

    boolean isValue() {
      return kind == Kind.NUMBER || is("inf") || is("infinity");
    }
  }

  private final LineReader lines;
  private Token current = new Token();
  private Token following = new Token();
  private byte[] line = new byte[0];
  private int at;
  private int end;

  LpLexer(LineReader lines) throws InputException {
    this.lines = lines;
    advance();
    advance();
  }

  Token token() {
    return current;
  }

  Token peek() {
    return following;
  }

  void advance() throws InputException {
    Token reused = current;
    current = following;
    following = reused;
    scan(reused);
    lines.blame(current.line);
  }

  /** Steps over the current token if it is of a kind. */
  boolean accept(Kind kind) throws InputException {
    boolean found = current.kind == kind;
    if (found) {
      advance();
    }
    return found;
  }

  /** Reads any number of signs, and returns their product. */
  double signs() throws InputException {
    double sign = 1;
    while (current.isSign()) {
      sign = current.kind == Kind.MINUS ? -sign : sign;
      advance();
    }
    return sign;
  }

  /** Reads a number or infinity, with its signs. */
  double value() throws InputException {
    double sign = signs();
    if (!current.isValue()) {
      throw unexpected("a number");
    }
    double value =
        current.kind == Kind.NUMBER
            ? Decimals.parse(current.bytes, 0, current.length)
            : Double.POSITIVE_INFINITY;
    if (Double.isNaN(value)) {
      throw lines.error(InputException.quote(current.text()) + " is not a number");
    }
    advance();
    return sign * value;
  }

  InputException unexpected(String expected) {
    return lines.error(
        current.kind == Kind.END_OF_FILE
            ? "no End line; the file is cut short"
            : "expected " + expected + ", found " + InputException.quote(current.text()));
  }

  private void scan(Token token) throws InputException {
    token.startsLine = false;
    while (!skipBlanks()) {
      token.startsLine = true;
      if (!lines.nextContent(COMMENT)) {
        token.kind = Kind.END_OF_FILE;
        token.length = 0;
        token.line = lines.linesRead();
        return;
      }
      line = lines.bytes();
      at = lines.start();
      end = lines.end();
    }
    int from = at;
    token.indented = from > lines.start();
    token.line = lines.linesRead();
    token.kind = scanKind();
    token.length = Math.min(at - from, SizeLimits.NAME_BYTES + 1);
    if (token.kind == Kind.NUMBER && token.length < at - from) {
      throw lines.error("a number is longer than " + SizeLimits.NAME_BYTES + " digits");
    }
    if (token.length > token.bytes.length) {
      token.bytes = Arrays.copyOf(token.bytes, 2 * token.length);
    }
    System.arraycopy(line, from, token.bytes, 0, token.length);
  }

  /** Moves to the line's next token; false if it has none. */
  private boolean skipBlanks() {
    while (at < end && LineReader.isBlank(line[at])) {
      at++;
    }
    if (at < end && line[at] == '\\') {
      at = end;
    }
    return at < end;
  }

  private Kind scanKind() {
    byte first = line[at++];
    return switch (first) {
      case '+' -> Kind.PLUS;
      case '-' -> skip('>') ? Kind.IMPLIES : Kind.MINUS;
      case ':' -> Kind.COLON;
      case '<' -> withEquals(Kind.LESS);
      case '>' -> withEquals(Kind.GREATER);
      case '=' -> skip('<') ? Kind.LESS : skip('>') ? Kind.GREATER : withEquals(Kind.EQUAL);
      case '[' -> Kind.OPEN;
      case ']' -> Kind.CLOSE;
      case '*' -> Kind.TIMES;
      case '^' -> Kind.POWER;
      case '/' -> current.kind == Kind.CLOSE ? Kind.SLASH : scanName();
      default ->
          Decimals.isDigit(first) || (first == '.' && digitAt(at)) ? scanNumber() : scanName();
    };
  }

  private Kind withEquals(Kind kind) {
    skip('=');
    return kind;
  }

  /** Takes in commas and slashes, so that 1,5 and 1/2 are refused as numbers. */
  private Kind scanNumber() {
    int from = at - 1;
    while (digitAt(at) || (at < end && ".,/".indexOf(line[at]) >= 0)) {
      at++;
    }
    if (at < end && (line[at] == 'e' || line[at] == 'E')) {
      int digits = at + 1 < end && (line[at + 1] == '+' || line[at + 1] == '-') ? at + 2 : at + 1;
      while (digitAt(digits)) {
        at = ++digits;
      }
    }
    int numberEnd = at;
    at = from;
    scanName();
    if (at > numberEnd && at < end && line[at] == ':') {
      return Kind.NAME;
    }
    at = numberEnd;
    return Kind.NUMBER;
  }

  /** A name may hold subscripts, such as x[1,-2]. */
  private Kind scanName() {
    int depth = 0;
    for (; at < end && !LineReader.isBlank(line[at]); at++) {
      byte character = line[at];
      if (character == '[' || (character == ']' && depth > 0)) {
        depth += character == '[' ? 1 : -1;
      } else if (depth == 0 && OPERATORS.indexOf(character) >= 0) {
        break;
      }
    }
    return Kind.NAME;
  }

  private boolean digitAt(int position) {
    return position < end && Decimals.isDigit(line[position]);
  }

  private boolean skip(char character) {
    boolean found = at < end && line[at] == character;
    at += found ? 1 : 0;
    return found;
  }
}
