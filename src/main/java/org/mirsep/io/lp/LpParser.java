package org.mirsep.io.lp;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mirsep.io.lp.LpLexer.Kind;
import org.mirsep.io.lp.LpLexer.Token;
import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.model.ParsedModel;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.NameTable;

/** Reads the LP format of CPLEX, as SCIP, HiGHS and Gurobi write it. */
public final class LpParser {
  private static final int OBJECTIVE = -1;
  private static final int LONGEST_KEYWORD = 8;

  private final LineReader lines;
  private final ModelDraft draft;
  private final LpLexer lexer;
  private final Set<LpSection> seen = EnumSet.noneOf(LpSection.class);
  private final BitSet binaries = new BitSet();

  /** What an expression held besides its linear terms. */
  private record Rest(double constant, boolean hasVariables) {}

  public LpParser(LineReader lines, ModelDraft draft) throws InputException {
    this.lines = lines;
    this.draft = draft;
    this.lexer = new LpLexer(lines);
  }

  public ParsedModel parse() throws InputException {
    try {
      for (LpSection section = openSection(); section != LpSection.END; section = openSection()) {
        readSection(section);
      }
    } catch (InputException e) {
      boolean atEnd = lexer.peek().kind == Kind.END_OF_FILE && !lexer.token().is("end");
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
    if (section == LpSection.MINIMIZE || section == LpSection.MAXIMIZE) {
      readObjective(section == LpSection.MAXIMIZE);
      return;
    }
    while (header() == null) {
      switch (section) {
        case CONSTRAINTS -> readConstraint();
        case LAZY -> draft.leaveOutRow(readConstraint(), "lazy");
        case USER_CUTS -> draft.leaveOutRow(readConstraint(), "user cut");
        case BOUNDS -> readBound();
        case GENERAL -> draft.makeInteger(listedVariable());
        case BINARY -> binaries.set(listedVariable());
        case SEMI_CONTINUOUS -> draft.makeSemiContinuous(listedVariable());
        default -> readSosItem();
      }
    }
  }

  /** The section that the current token opens. A keyword is a name where it is used as one. */
  private @Nullable LpSection header() {
    Token word = lexer.token();
    Token next = lexer.peek();
    if (word.kind != Kind.NAME || word.length > LONGEST_KEYWORD) {
      return null;
    }
    LpSection section = LpSection.startingWith(word.text());
    if (section == null || next.kind == Kind.COLON || next.isSense() || next.is("free")) {
      return null;
    }
    String second = LpSection.wordAfter(word.text());
    if (!second.isEmpty()) {
      return next.is(second) ? section : null;
    }
    boolean hyphenated = word.is("semi") && next.kind == Kind.MINUS;
    if (next.isSign() && !next.startsLine && !hyphenated) {
      boolean takesSign = section.compareTo(LpSection.BOUNDS) <= 0 && !seen.contains(section);
      return takesSign && word.startsLine && !isVariable(word) ? section : null;
    }
    boolean standsOut = word.startsLine && !word.indented && (next.startsLine || hyphenated);
    return standsOut || !isVariable(word) ? section : null;
  }

  private boolean isVariable(Token word) {
    return draft.variables().find(word.bytes, 0, word.length) != NameTable.ABSENT;
  }

  private LpSection openSection() throws InputException {
    LpSection section = header();
    if (section == null) {
      throw lexer.unexpected(
          seen.isEmpty() ? "Minimize or Maximize" : "a sign or a section such as Subject To");
    }
    boolean objective = section.compareTo(LpSection.CONSTRAINTS) < 0;
    if (objective && !seen.isEmpty()) {
      throw lines.error("the objective must come first, and only once");
    }
    if (section == LpSection.GENERAL && lexer.peek().is("constraints")) {
      throw lines.error("Gurobi's general constraints are not supported");
    }
    seen.add(section);
    boolean twoWords = !LpSection.wordAfter(lexer.token().text()).isEmpty();
    lexer.advance();
    if (twoWords || (section == LpSection.SEMI_CONTINUOUS && lexer.accept(Kind.MINUS))) {
      lexer.advance();
    }
    return section;
  }

  private void readObjective(boolean maximise) throws InputException {
    draft.setMaximise(maximise);
    String name = label();
    if (!name.isEmpty()) {
      draft.setObjectiveName(name);
    }
    draft.addConstant(readExpression(OBJECTIVE).constant());
  }

  private String label() throws InputException {
    Kind kind = lexer.token().kind;
    if (lexer.peek().kind != Kind.COLON || (kind != Kind.NAME && kind != Kind.NUMBER)) {
      return "";
    }
    String name = lexer.token().text();
    lexer.advance();
    lexer.advance();
    return name;
  }

  private int readConstraint() throws InputException {
    int row = draft.addRow(label());
    readRelation(row);
    if (lexer.accept(Kind.IMPLIES)) {
      draft.leaveOutRow(row, "indicator");
      readRelation(row);
    }
    if (!lexer.token().startsLine && lexer.peek().kind != Kind.COLON && header() == null) {
      throw lexer.unexpected("the end of the line after the right-hand side");
    }
    return row;
  }

  /** Reads {@code terms ≤ b}, {@code a ≤ terms} or {@code a ≤ terms ≤ b}, in any sense. */
  private void readRelation(int row) throws InputException {
    Rest left = readExpression(row);
    Kind sense = sense();
    if (left.hasVariables()) {
      setSide(row, sense, lexer.value() - left.constant());
      return;
    }
    if (lexer.token().kind == Kind.NUMBER && lexer.peek().startsLine) {
      setSide(row, sense, lexer.value() - left.constant());
      return;
    }
    Rest middle = readExpression(row);
    if (!middle.hasVariables()) {
      setSide(row, sense, middle.constant() - left.constant());
      return;
    }
    setSide(row, mirrored(sense), left.constant() - middle.constant());
    if (lexer.token().isSense()) {
      requireSame(sense);
      setSide(row, sense(), lexer.value() - middle.constant());
    }
  }

  private void setSide(int row, Kind sense, double value) throws InputException {
    if (sense != Kind.LESS) {
      draft.setRowLower(row, value);
    }
    if (sense != Kind.GREATER) {
      draft.setRowUpper(row, value);
    }
  }

  /** Reads terms up to the first token that cannot continue them. */
  private Rest readExpression(int row) throws InputException {
    double constant = 0;
    boolean hasVariables = false;
    boolean first = !lexer.token().isSense() && header() == null;
    for (; first || continues(row, hasVariables); first = false) {
      double factor = lexer.signs();
      if (lexer.accept(Kind.OPEN)) {
        readQuadratic(row, factor);
        hasVariables = true;
        continue;
      }
      if (lexer.token().isValue()) {
        factor *= lexer.value();
        if (!lexer.accept(Kind.TIMES) && !atFactor()) {
          constant += factor;
          continue;
        }
      }
      addTerm(row, variable(), factor);
      hasVariables = true;
    }
    return new Rest(constant, hasVariables);
  }

  /** A sign on a new line starts the next constraint if this one has no variables so far. */
  private boolean continues(int row, boolean hasVariables) {
    Token token = lexer.token();
    return token.isSign() && (hasVariables || row == OBJECTIVE || !token.startsLine);
  }

  /** Whether the current token is the variable of the coefficient before it. */
  private boolean atFactor() {
    Token token = lexer.token();
    if (token.kind != Kind.NAME || lexer.peek().kind == Kind.COLON) {
      return false;
    }
    return (!token.startsLine && lexer.peek().startsLine) || header() == null;
  }

  private void addTerm(int row, int variable, double factor) throws InputException {
    if (row == OBJECTIVE) {
      draft.setCost(variable, draft.cost(variable) + factor);
    } else {
      draft.addEntry(row, variable, factor);
    }
  }

  /** Reads the products after an opening bracket; in the objective they count half. */
  private void readQuadratic(int row, double sign) throws InputException {
    while (!lexer.accept(Kind.CLOSE)) {
      double factor = sign * lexer.signs();
      factor *= lexer.token().isValue() ? lexer.value() : 1;
      int first = variable();
      int second = first;
      if (lexer.accept(Kind.TIMES)) {
        second = variable();
      } else if (!lexer.accept(Kind.POWER) || lexer.value() != 2) {
        throw lexer.unexpected("a square or a product of two variables");
      }
      if (row == OBJECTIVE) {
        draft.addProduct(first, second, factor / 2);
      }
    }
    if (row != OBJECTIVE) {
      draft.leaveOutRow(row, "quadratic");
    } else if (!lexer.accept(Kind.SLASH) || lexer.value() != 2) {
      throw lexer.unexpected("'/ 2' after the objective's quadratic part");
    }
  }

  private void readBound() throws InputException {
    if (lexer.token().isSign() || lexer.token().isValue()) {
      double value = lexer.value();
      Kind sense = sense();
      int variable = variable();
      setBound(variable, mirrored(sense), value);
      if (lexer.token().isSense()) {
        requireSame(sense);
        setBound(variable, sense(), lexer.value());
      }
      return;
    }
    int variable = variable();
    if (lexer.token().is("free")) {
      lexer.advance();
      draft.setLower(variable, Double.NEGATIVE_INFINITY);
      draft.setUpper(variable, Double.POSITIVE_INFINITY);
    } else {
      setBound(variable, sense(), lexer.value());
    }
  }

  private void setBound(int variable, Kind sense, double value) throws InputException {
    if (sense != Kind.LESS) {
      draft.setLower(variable, value);
    }
    if (sense != Kind.GREATER) {
      draft.setUpper(variable, value);
    }
  }

  /** Reads a set's name, its type such as {@code S1::}, or a member with its weight. */
  private void readSosItem() throws InputException {
    if (label().isEmpty()) {
      throw lexer.unexpected("a set such as 's: S1:: x:1 y:2'");
    }
    if (lexer.accept(Kind.COLON)) {
      draft.leaveOut("SOS");
    } else if (lexer.token().kind != Kind.NAME) {
      lexer.value();
    }
  }

  private int listedVariable() throws InputException {
    Token name = lexer.token();
    if (name.kind == Kind.NAME && !isVariable(name)) {
      draft.warn("a variable that occurs nowhere before is added, as in HiGHS; is it misspelt?");
    }
    return variable();
  }

  private int variable() throws InputException {
    Token name = lexer.token();
    if (name.kind != Kind.NAME) {
      throw lexer.unexpected("a variable");
    }
    int variable = draft.variables().find(name.bytes, 0, name.length);
    if (variable == NameTable.ABSENT) {
      variable = draft.addVariable(name.bytes, 0, name.length);
    }
    lexer.advance();
    return variable;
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

  private static Kind mirrored(Kind sense) {
    return sense == Kind.EQUAL ? sense : sense == Kind.LESS ? Kind.GREATER : Kind.LESS;
  }
}
