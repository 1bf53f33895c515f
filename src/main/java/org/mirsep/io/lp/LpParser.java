package org.mirsep.io.lp;

import static org.mirsep.io.model.ModelDraft.OBJECTIVE;

import java.util.BitSet;
import org.mirsep.io.lp.LpLexer.Kind;
import org.mirsep.io.lp.LpLexer.Token;
import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.model.Numeral;
import org.mirsep.io.model.ParsedModel;
import org.mirsep.io.model.Remainder.Product;
import org.mirsep.io.model.Remainder.Role;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.LineReader;

/** Reads the LP format of CPLEX, as solvers and modelling tools write it. */
public final class LpParser {
  private final LineReader lines;
  private final ModelDraft draft;
  private final LpLexer lexer;
  private final LpHeaders headers;
  private final LpSets sets;
  private final BitSet binaries = new BitSet();

  /** What an expression held besides its linear terms. */
  private record Rest(Numeral constant, boolean hasVariables) {}

  public LpParser(LineReader lines, ModelDraft draft) throws InputException {
    this.lines = lines;
    this.draft = draft;
    this.lexer = new LpLexer(lines, draft);
    this.headers = new LpHeaders(lines, lexer);
    this.sets = new LpSets(lexer, headers, draft);
  }

  public ParsedModel parse() throws InputException {
    try {
      for (LpSection section = headers.open(); section != LpSection.END; section = headers.open()) {
        readSection(section);
      }
    } catch (InputException e) {
      boolean atEnd =
          e.line() > 0 && lexer.peek(1).kind == Kind.END_OF_FILE && !lexer.token().is("end");
      throw atEnd ? lines.orCutShort(e, "End") : e;
    }
    if (lexer.token().kind != Kind.END_OF_FILE) {
      throw lexer.unexpected("nothing after End");
    }
    for (int j = binaries.nextSetBit(0); j >= 0; j = binaries.nextSetBit(j + 1)) {
      draft.makeBinary(j);
    }
    return draft.finish();
  }

  private void readSection(LpSection section) throws InputException {
    if (section.isObjective()) {
      readObjective(section == LpSection.MAXIMIZE);
      return;
    }
    while (!headers.atHeader()) {
      switch (section) {
        case CONSTRAINTS -> readConstraint(Role.ORDINARY);
        case LAZY -> readConstraint(Role.LAZY);
        case USER_CUTS -> readConstraint(Role.USER_CUT);
        case BOUNDS -> readBound();
        case SOS -> sets.read();
        default -> readListed(section);
      }
    }
  }

  private void readObjective(boolean maximise) throws InputException {
    draft.setMaximise(maximise);
    if (lexer.token().is("multi") && lexer.peek(2).is("objectives")) {
      throw lines.error("several objectives are not supported");
    }
    String name = lexer.label();
    if (!name.isEmpty()) {
      draft.setObjectiveName(name);
    }
    if (!headers.atHeader()) {
      draft.addConstant(readExpression(OBJECTIVE).constant());
    }
  }

  private void readConstraint(Role role) throws InputException {
    if (sets.atSet()) {
      sets.read();
      return;
    }
    int row = draft.addRow(lexer.label());
    if (role != Role.ORDINARY) {
      draft.setRole(row, role);
    }
    if (atCondition()) {
      int variable = lexer.variable();
      lexer.advance();
      draft.addIndicator(row, variable, lexer.value().value());
      lexer.advance();
    }
    readRelation(row);
    Token token = lexer.token();
    if (token.kind == Kind.IMPLIES) {
      throw lines.error("an indicator's condition must be 'variable = 0' or 'variable = 1'");
    }
    if (token.kind == Kind.EQUIVALENT || (token.kind == Kind.LESS && lexer.peek(1).isSign())) {
      throw lines.error("of indicator constraints only the form with -> is supported");
    }
    if (!token.startsLine && !lexer.atLabel() && !headers.atHeader()) {
      throw lexer.unexpected("the end of the line after the right-hand side");
    }
  }

  /** Whether {@code variable = value ->} comes next. */
  private boolean atCondition() throws InputException {
    return lexer.peek(1).kind == Kind.EQUAL && lexer.peek(3).kind == Kind.IMPLIES;
  }

  /** Reads {@code terms ≤ b}, {@code a ≤ terms} or {@code a ≤ terms ≤ b}, in any sense. */
  private void readRelation(int row) throws InputException {
    Rest left = atOpenSide() ? new Rest(lexer.value(), false) : readExpression(row);
    Kind sense = sense();
    if (left.hasVariables() || isLoneValue(0)) {
      setSide(row, sense, lexer.value().minus(left.constant()));
      return;
    }
    Rest middle = readExpression(row);
    if (!middle.hasVariables()) {
      setSide(row, sense, middle.constant().minus(left.constant()));
      return;
    }
    setSide(row, mirrored(sense), left.constant().minus(middle.constant()));
    if (lexer.token().isSense()) {
      requireSame(sense);
      setSide(row, sense(), lexer.value().minus(middle.constant()));
    }
  }

  /** Whether a row or bound starts with an infinite side, and not with a variable named inf. */
  private boolean atOpenSide() throws InputException {
    int word = lexer.token().isSign() ? 1 : 0;
    return lexer.peek(word).isInfinity()
        && lexer.peek(word + 1).isSense()
        && !isLoneValue(word + 2);
  }

  /** Whether the tokens from so far ahead to the end of their line are one value. */
  private boolean isLoneValue(int ahead) throws InputException {
    int at = lexer.peek(ahead).isSign() ? ahead + 1 : ahead;
    Token token = lexer.peek(at);
    boolean infinite = token.isInfinity() && (at > ahead || !lexer.isVariable(token));
    boolean value = token.kind == Kind.NUMBER || infinite;
    return value && lexer.peek(at + 1).startsLine;
  }

  private void setSide(int row, Kind sense, Numeral value) throws InputException {
    if (sense != Kind.LESS) {
      draft.setRowLower(row, value);
    }
    if (sense != Kind.GREATER) {
      draft.setRowUpper(row, value);
    }
  }

  /** Reads terms up to the first token that cannot continue them. */
  private Rest readExpression(int row) throws InputException {
    Numeral constant = Numeral.ZERO;
    boolean hasVariables = false;
    for (boolean first = !lexer.token().isSense();
        first || continues(row, hasVariables);
        first = false) {
      boolean negative = lexer.signs();
      if (lexer.accept(Kind.OPEN)) {
        readQuadratic(row, negative);
        hasVariables = true;
        continue;
      }
      boolean counted = lexer.token().kind == Kind.NUMBER;
      Numeral factor = (counted ? lexer.value() : Numeral.ONE).negateIf(negative);
      if (counted && !lexer.accept(Kind.TIMES) && !atFactor()) {
        constant = constant.plus(factor);
      } else {
        draft.addTerm(row, lexer.variable(), factor);
        hasVariables = true;
      }
    }
    return new Rest(constant, hasVariables);
  }

  /** A sign on a new line starts the next constraint if this one has no variables so far. */
  private boolean continues(int row, boolean hasVariables) {
    Token token = lexer.token();
    return token.isSign() && (hasVariables || row == OBJECTIVE || !token.startsLine);
  }

  /** Whether the current token is the variable of the coefficient before it. */
  private boolean atFactor() throws InputException {
    Token token = lexer.token();
    if (token.kind != Kind.NAME || lexer.atLabel()) {
      return false;
    }
    Token next = lexer.peek(1);
    return (!token.startsLine && (next.startsLine || next.isSign())) || !headers.atHeader();
  }

  /** Reads the products after an opening bracket; in the objective they count half. */
  private void readQuadratic(int row, boolean negative) throws InputException {
    while (!lexer.accept(Kind.CLOSE)) {
      double factor = negative == lexer.signs() ? 1 : -1;
      if (lexer.token().kind == Kind.NUMBER) {
        factor *= lexer.value().value();
        lexer.accept(Kind.TIMES);
      }
      int first = lexer.variable();
      int second = first;
      if (lexer.accept(Kind.TIMES) || lexer.token().kind == Kind.NAME) {
        second = lexer.variable();
      } else if (!lexer.accept(Kind.POWER) || lexer.value().value() != 2) {
        throw lexer.unexpected("a square or a product of two variables");
      }
      draft.addProduct(row, new Product(first, second, row == OBJECTIVE ? factor / 2 : factor));
    }
    if (row == OBJECTIVE && (!lexer.accept(Kind.SLASH) || lexer.value().value() != 2)) {
      throw lexer.unexpected("'/ 2' after the objective's quadratic part");
    }
  }

  private void readBound() throws InputException {
    if (lexer.token().kind != Kind.NAME || (atOpenSide() && isFiniteName(lexer.peek(2)))) {
      Numeral value = lexer.value();
      Kind sense = sense();
      int variable = lexer.variable();
      setBound(variable, mirrored(sense), value);
      if (lexer.token().isSense()) {
        requireSame(sense);
        setBound(variable, sense(), lexer.value());
      }
      return;
    }
    int variable = lexer.variable();
    if (lexer.token().is("free")) {
      lexer.advance();
      draft.setLower(variable, Numeral.MINUS_INFINITY);
      draft.setUpper(variable, Numeral.INFINITY);
    } else {
      setBound(variable, sense(), lexer.value());
    }
  }

  private void setBound(int variable, Kind sense, Numeral value) throws InputException {
    if (sense != Kind.LESS) {
      draft.setLower(variable, value);
    }
    if (sense != Kind.GREATER) {
      draft.setUpper(variable, value);
    }
  }

  private void readListed(LpSection section) throws InputException {
    if (lexer.token().kind == Kind.NAME && !lexer.isVariable(lexer.token())) {
      draft.warn("a variable that occurs nowhere before is added, as in HiGHS; is it misspelt?");
    }
    headers.noteListed();
    int variable = lexer.variable();
    if (section == LpSection.BINARY) {
      binaries.set(variable);
    }
    if (section == LpSection.GENERAL || section == LpSection.SEMI_INTEGER) {
      draft.makeInteger(variable);
    }
    if (section == LpSection.SEMI_CONTINUOUS || section == LpSection.SEMI_INTEGER) {
      draft.makeSemiContinuous(variable);
    }
  }

  private Kind sense() throws InputException {
    Kind sense = lexer.token().kind;
    if (!lexer.token().isSense()) {
      throw lexer.unexpected("a sign, <=, >= or =");
    }
    lexer.advance();
    return sense;
  }

  private void requireSame(Kind sense) throws InputException {
    if (lexer.token().kind != sense || sense == Kind.EQUAL) {
      throw lines.error("the two senses of a range must both be <= or both be >=");
    }
  }

  private static boolean isFiniteName(Token token) {
    return token.kind == Kind.NAME && !token.isInfinity();
  }

  private static Kind mirrored(Kind sense) {
    return sense == Kind.EQUAL ? sense : sense == Kind.LESS ? Kind.GREATER : Kind.LESS;
  }
}
