package org.mirsep.io.lp;

import org.mirsep.io.lp.LpLexer.Kind;
import org.mirsep.io.lp.LpLexer.Token;
import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.text.InputException;

/** The special ordered sets of an LP file, {@code name: S1:: x:1 y:2}, in any section of rows. */
final class LpSets {
  private final LpLexer lexer;
  private final LpHeaders headers;
  private final ModelDraft draft;

  LpSets(LpLexer lexer, LpHeaders headers, ModelDraft draft) {
    this.lexer = lexer;
    this.headers = headers;
    this.draft = draft;
  }

  /** Whether a set starts here, with or without a name. */
  boolean atSet() throws InputException {
    return isType(0) || (lexer.atLabel() && isType(2));
  }

  void read() throws InputException {
    if (!atSet()) {
      throw lexer.unexpected("an SOS set such as 's: S1:: x:1 y:2'");
    }
    String name = isType(0) ? "" : lexer.label();
    if (!lexer.token().is("s1") && !lexer.token().is("s2")) {
      throw lexer.unexpected("the SOS type S1 or S2");
    }
    int set = draft.addSet(name, lexer.token().is("s1") ? 1 : 2);
    lexer.skip(3);
    while (atMember()) {
      int variable = lexer.variable();
      draft.addMember(set, variable, lexer.accept(Kind.COLON) ? lexer.value().value() : Double.NaN);
    }
  }

  private boolean isType(int ahead) throws InputException {
    return lexer.peek(ahead + 1).kind == Kind.COLON && lexer.peek(ahead + 2).kind == Kind.COLON;
  }

  /** A row such as {@code c: 2 x ≤ 1} starts as a member does, and goes on otherwise. */
  private boolean atMember() throws InputException {
    if (lexer.token().kind != Kind.NAME || atSet()) {
      return false;
    }
    if (!lexer.atLabel()) {
      Token next = lexer.peek(1);
      boolean operator = next.isSign() || next.isSense();
      boolean inRow = operator && (lexer.token().startsLine || !next.startsLine);
      return lexer.isVariable(lexer.token()) && !inRow && !headers.atHeader();
    }
    int weight = lexer.peek(2).isSign() ? 3 : 2;
    Token after = lexer.peek(weight + 1);
    boolean ends = after.startsLine || lexer.peek(weight + 2).kind == Kind.COLON;
    return lexer.peek(weight).kind == Kind.NUMBER && (ends || !lexer.token().startsLine);
  }
}
