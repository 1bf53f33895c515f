package org.mirsep.io.lp;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mirsep.io.lp.LpLexer.Kind;
import org.mirsep.io.lp.LpLexer.Token;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.LineReader;

/**
 * Tells the headers of an LP file from variables with the same names, which writers allow. The
 * syntax around a keyword decides where it can, and else the way that the file lays out and spells
 * its other headers.
 */
final class LpHeaders {
  private static final int LONGEST_KEYWORD = 8;

  /** PuLP indents no list, and heads them by these words alone. */
  private static final Set<String> PULP_LISTS = Set.of("Generals", "Binaries");

  private final LineReader lines;
  private final LpLexer lexer;
  private final Set<LpSection> seen = EnumSet.noneOf(LpSection.class);
  private LpSection current = LpSection.MINIMIZE;
  private String spelling = "";

  /** The column of the last header that started a line. */
  private int margin;

  private boolean objectiveIndented;
  private boolean listEmpty;
  private boolean listIndented;

  LpHeaders(LineReader lines, LpLexer lexer) {
    this.lines = lines;
    this.lexer = lexer;
  }

  /** Steps over the header that must come now, and returns its section. */
  LpSection open() throws InputException {
    LpSection section = spelt();
    if (section == null) {
      throw lexer.unexpected(
          seen.isEmpty() ? "Minimize or Maximize" : "a sign or a section such as Subject To");
    }
    if (section.isObjective() && !seen.isEmpty()) {
      throw lines.error("the objective must come first, and only once");
    }
    Token next = lexer.peek(1);
    boolean general = section == LpSection.GENERAL && next.is("constraints") && !next.startsLine;
    if (general && !lexer.isVariable(next)) {
      throw lines.error("Gurobi's general constraints are not supported");
    }
    boolean semiInteger = isHyphenated() && !lexer.peek(2).startsWith("cont");
    current = semiInteger ? LpSection.SEMI_INTEGER : section;
    seen.add(current);
    spelling = lexer.token().text();
    margin = lexer.token().startsLine ? lexer.token().column : margin;
    lexer.skip(isHyphenated() ? 3 : LpSection.wordAfter(spelling).isEmpty() ? 1 : 2);
    if (section == LpSection.LAZY && isLevel()) {
      lexer.advance();
    }
    objectiveIndented |= section.isObjective() && isIndented(lexer.token());
    listEmpty = true;
    listIndented = false;
    return current;
  }

  /** Notes that the current token is an item of a list of variables. */
  void noteListed() {
    listEmpty = false;
    listIndented = lexer.token().startsLine ? isIndented(lexer.token()) : listIndented;
  }

  /** Whether the current token, which stands where a variable could, opens a section. */
  boolean atHeader() throws InputException {
    LpSection section = spelt();
    if (section == null) {
      return false;
    }
    Token word = lexer.token();
    Token next = lexer.peek(1);
    if (next.kind == Kind.END_OF_FILE || isHyphenated()) {
      return true;
    }
    if (!LpSection.wordAfter(word.text()).isEmpty()) {
      return !(current.isList() && lexer.isVariable(word) && lexer.isVariable(next));
    }
    if (current.isList()) {
      return endsList(section);
    }
    boolean used = lexer.isVariable(word);
    if (next.isSign()) {
      return takesSign(section, used);
    }
    if (used && !isFlush(word) && current == LpSection.SOS) {
      return false;
    }
    if (current == LpSection.BOUNDS && next.is("free") && !next.startsLine) {
      return !used && lexer.isVariable(next);
    }
    return !current.isObjective() || endsObjective(section);
  }

  /** The section whose header the next tokens spell, unless an operator makes them a name. */
  private @Nullable LpSection spelt() throws InputException {
    LpSection section = keyword(lexer.token());
    if (section == null) {
      return null;
    }
    Token next = lexer.peek(1);
    String second = LpSection.wordAfter(lexer.token().text());
    boolean operand = next.kind == Kind.COLON || next.isSense() || next.isProduct();
    return operand || !(second.isEmpty() || next.is(second)) ? null : section;
  }

  /** For a keyword before a sign, which only a row or a bound can start with. */
  private boolean takesSign(LpSection section, boolean used) throws InputException {
    if (section == LpSection.BOUNDS) {
      Token value = lexer.peek(2);
      boolean bound = (value.kind == Kind.NUMBER || value.isInfinity()) && lexer.peek(3).isSense();
      return bound && (lexer.peek(1).startsLine || !used);
    }
    boolean alone = lexer.peek(1).startsLine;
    boolean flush = isFlush(lexer.token());
    return section == LpSection.CONSTRAINTS
        && !seen.contains(section)
        && (alone ? flush || !used : flush && !used);
  }

  /** For a keyword that could be the objective's last term. */
  private boolean endsObjective(LpSection section) throws InputException {
    Token word = lexer.token();
    Token next = lexer.peek(1);
    if (section.isObjective() || section == LpSection.END) {
      return false;
    }
    if (!word.startsLine || !next.startsLine) {
      return !next.startsLine;
    }
    Token after = lexer.peek(2);
    boolean headerNext = keyword(next) != null && (after.startsLine || after.kind == Kind.NAME);
    boolean rowsNext = keyword(next) == LpSection.CONSTRAINTS;
    return !(headerNext && (rowsNext || (isIndented(word) && isFlush(next))));
  }

  /** For a keyword in a list of variables. */
  private boolean endsList(LpSection section) throws InputException {
    Token word = lexer.token();
    if (!lexer.isVariable(word)) {
      boolean due = !seen.contains(section) && !section.isObjective() && section != LpSection.END;
      return due || !isIndented(word);
    }
    if (!isFlush(word) || listIndented) {
      return isFlush(word);
    }
    if (!section.isList()) {
      return statementFollows();
    }
    if (seen.contains(section) || letterCase(word.text()) != letterCase(spelling)) {
      return false;
    }
    if (listEmpty && objectiveIndented && isIndentedOrKeyword(lexer.peek(1))) {
      return true;
    }
    if (PULP_LISTS.contains(spelling) && !PULP_LISTS.contains(word.text())) {
      return false;
    }
    throw lines.error(
        InputException.quote(word.text())
            + " may be the variable of that name or open a section; indent the listed variables,"
            + " or rename this one");
  }

  /** Whether a row, bound or set follows the current token, rather than more names. */
  private boolean statementFollows() throws InputException {
    Token next = lexer.peek(1);
    Token after = lexer.peek(2);
    boolean operator = after.kind == Kind.COLON || after.isSense() || after.is("free");
    return next.kind != Kind.NAME || (operator && !after.startsLine);
  }

  /** Whether the next tokens are Semi-continuous or Semi-integer. */
  private boolean isHyphenated() throws InputException {
    return lexer.token().is("semi")
        && lexer.peek(1).kind == Kind.MINUS
        && (lexer.peek(2).startsWith("cont") || lexer.peek(2).startsWith("int"));
  }

  /** Whether the current token is the level that Gurobi gives to lazy constraints. */
  private boolean isLevel() throws InputException {
    Token token = lexer.token();
    return token.kind == Kind.NUMBER && !token.startsLine && lexer.peek(1).startsLine;
  }

  private boolean isIndentedOrKeyword(Token token) {
    return isIndented(token) || keyword(token) != null;
  }

  private boolean isIndented(Token token) {
    return token.startsLine && token.column > margin;
  }

  private boolean isFlush(Token token) {
    return token.startsLine && token.column <= margin;
  }

  private static @Nullable LpSection keyword(Token token) {
    boolean possible = token.kind == Kind.NAME && token.length <= LONGEST_KEYWORD;
    return possible ? LpSection.startingWith(token.text()) : null;
  }

  /** Negative for lower case, positive for upper case, and 0 for a mixture. */
  private static int letterCase(String word) {
    return word.equals(word.toLowerCase(Locale.ROOT))
        ? -1
        : word.equals(word.toUpperCase(Locale.ROOT)) ? 1 : 0;
  }
}
