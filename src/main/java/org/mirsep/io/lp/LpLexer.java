package org.mirsep.io.lp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Locale;
import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.model.Numeral;
import org.mirsep.io.text.Decimals;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.NameTable;
import org.mirsep.io.text.SizeLimits;

/** The tokens of an LP file: the current one, and on request a few that follow. */
final class LpLexer {
  private static final String COMMENT = "\\";
  private static final String OPERATORS = "+-:<>=[]*^\\";

  /** How many tokens are held at once; a power of two. */
  private static final int WINDOW = 8;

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
    EQUIVALENT,
    OPEN,
    CLOSE,
    TIMES,
    POWER,
    SLASH,
    END_OF_FILE
  }

  /** A token. The lexer reuses it once it has stepped over it. */
  static final class Token {
    Kind kind = Kind.END_OF_FILE;
    byte[] bytes = new byte[32];
    int length;
    long line;
    boolean startsLine;
    int column;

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

    /** Whether this starts with the given lower-case letters, in any letter case. */
    boolean startsWith(String letters) {
      return kind == Kind.NAME && text().toLowerCase(Locale.ROOT).startsWith(letters);
    }

    boolean isProduct() {
      return kind == Kind.TIMES || kind == Kind.POWER;
    }

    boolean isInfinity() {
      return (bytes[0] == 'i' || bytes[0] == 'I') && (is("inf") || is("infinity"));
    }
  }

  private final LineReader lines;
  private final ModelDraft draft;
  private final Runnable onComment;
  private final Token[] window = new Token[WINDOW];
  private int first;
  private int held;
  private Kind lastScanned = Kind.END_OF_FILE;
  private boolean afterNumber;
  private Token current;
  private byte[] line = new byte[0];
  private int at;
  private int end;

  /** {@code onComment} runs while a comment or a blank line is the reader's current one. */
  LpLexer(LineReader lines, ModelDraft draft, Runnable onComment) throws InputException {
    this.onComment = onComment;
    this.lines = lines;
    this.draft = draft;
    for (int k = 0; k < WINDOW; k++) {
      window[k] = new Token();
    }
    current = window[0];
    peek(1);
  }

  Token token() {
    return current;
  }

  /** The token so far ahead of the current one. */
  Token peek(int ahead) throws InputException {
    for (; held <= ahead; held++) {
      scan(window[(first + held) & (WINDOW - 1)]);
      lines.blame(current.line);
    }
    return window[(first + ahead) & (WINDOW - 1)];
  }

  void advance() throws InputException {
    first = (first + 1) & (WINDOW - 1);
    held--;
    current = window[first];
    peek(1);
    lines.blame(current.line);
  }

  void skip(int count) throws InputException {
    for (int k = 0; k < count; k++) {
      advance();
    }
  }

  /** Steps over the current token if it is of a kind. */
  boolean accept(Kind kind) throws InputException {
    boolean found = current.kind == kind;
    if (found) {
      advance();
    }
    return found;
  }

  /** Reads any number of signs, and returns whether their product is negative. */
  boolean signs() throws InputException {
    boolean negative = false;
    while (current.isSign()) {
      negative ^= current.kind == Kind.MINUS;
      advance();
    }
    return negative;
  }

  /** Reads a number or infinity, with its signs. */
  Numeral value() throws InputException {
    boolean negative = signs();
    boolean finite = current.kind == Kind.NUMBER;
    if (!finite && !current.isInfinity()) {
      throw unexpected("a number");
    }
    Numeral value = finite ? draft.number(current.bytes, 0, current.length) : Numeral.INFINITY;
    advance();
    return value.negateIf(negative);
  }

  boolean atLabel() throws InputException {
    return peek(1).kind == Kind.COLON && (current.kind == Kind.NAME || current.kind == Kind.NUMBER);
  }

  /** Reads a name and its colon; returns the empty string if there is none. */
  String label() throws InputException {
    if (!atLabel()) {
      return "";
    }
    String name = current.text();
    skip(2);
    return name;
  }

  /** Whether a token names a variable that has occurred. */
  boolean isVariable(Token token) {
    return draft.variables().find(token.bytes, 0, token.length) != NameTable.ABSENT;
  }

  /** Reads a variable, which is added if it is new. */
  int variable() throws InputException {
    if (current.kind != Kind.NAME) {
      throw unexpected("a variable");
    }
    int variable = draft.variables().find(current.bytes, 0, current.length);
    if (variable == NameTable.ABSENT) {
      variable = draft.addVariable(current.bytes, 0, current.length);
    }
    advance();
    return variable;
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
      if (!lines.nextContent(COMMENT, onComment)) {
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
    token.column = from - lines.start();
    token.line = lines.linesRead();
    afterNumber = lastScanned == Kind.NUMBER && !token.startsLine;
    token.kind = scanKind();
    lastScanned = token.kind;
    int longest = token.kind == Kind.NUMBER ? SizeLimits.NUMBER_BYTES : SizeLimits.NAME_BYTES;
    // One byte more lets the draft see that the token is too long.
    token.length = Math.min(at - from, longest + 1);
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

  private Kind scanKind() throws InputException {
    byte lead = line[at++];
    return switch (lead) {
      case '+' -> Kind.PLUS;
      case '-' -> take(">") ? Kind.IMPLIES : Kind.MINUS;
      case ':' -> Kind.COLON;
      case '<' -> take("->") ? Kind.EQUIVALENT : withEquals(Kind.LESS);
      case '>' -> withEquals(Kind.GREATER);
      case '=' -> take("<") ? Kind.LESS : take(">") ? Kind.GREATER : withEquals(Kind.EQUAL);
      case '[' -> Kind.OPEN;
      case ']' -> Kind.CLOSE;
      case '*' -> Kind.TIMES;
      case '^' -> Kind.POWER;
      case '/' -> lastScanned == Kind.CLOSE ? Kind.SLASH : scanName();
      default -> Decimals.isDigit(lead) || (lead == '.' && digitAt(at)) ? scanNumber() : scanName();
    };
  }

  private Kind withEquals(Kind kind) {
    take("=");
    return kind;
  }

  /** Takes in commas and slashes, so that 1,5 and 1/2 are refused as numbers. */
  private Kind scanNumber() throws InputException {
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
    boolean label = at < end && line[at] == ':';
    if (at > numberEnd && (label || isNumberedName(from, numberEnd))) {
      return Kind.NAME;
    }
    at = numberEnd;
    return Kind.NUMBER;
  }

  /**
   * Whether the word just scanned, such as 2nd, is one name and not a coefficient with its
   * variable. It is if it follows a coefficient, or did so before.
   */
  private boolean isNumberedName(int from, int numberEnd) throws InputException {
    NameTable variables = draft.variables();
    boolean known = variables.find(line, from, at) != NameTable.ABSENT;
    if (!known && afterNumber && variables.find(line, numberEnd, at) != NameTable.ABSENT) {
      String word = InputException.quote(new String(line, from, at - from, UTF_8));
      throw lines.error(word + " may be a variable or a coefficient with its variable; rename it");
    }
    return known || afterNumber;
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

  /** Steps over some characters if they come next. */
  private boolean take(String characters) {
    int length = characters.length();
    boolean found = at + length <= end;
    for (int k = 0; found && k < length; k++) {
      found = line[at + k] == characters.charAt(k);
    }
    at += found ? length : 0;
    return found;
  }
}
