package org.mirsep.io.mps;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.model.Numeral;
import org.mirsep.io.model.ParsedModel;
import org.mirsep.io.model.Remainder.Role;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.NameTable;

/** Reads free or fixed MPS, with the extensions of CPLEX and Gurobi. */
public final class MpsParser {
  private static final String COMMENT = "*";

  /** Where PuLP gives the sense. */
  private static final Pattern MAXIMISING_COMMENT =
      Pattern.compile("^\\s*\\*\\s*SENSE\\s*:\\s*MAX", Pattern.CASE_INSENSITIVE);

  /** The last word in the header of a cone, as MOSEK writes it. */
  private static final Set<String> CONES =
      Set.of("QUAD", "RQUAD", "PEXP", "PPOW", "DEXP", "DPOW", "ZERO");

  private static final int BOUND_TYPE_LENGTH = 2;

  private enum Section {
    NAME,
    OBJSENSE,
    OBJNAME,
    ROWS,
    USERCUTS,
    LAZYCONS,
    COLUMNS,
    RHS,
    RANGES,
    BOUNDS,
    SOS,
    QUADOBJ,
    QMATRIX,
    QSECTION,
    QCMATRIX,
    INDICATORS,
    ENDATA
  }

  private static final Map<String, Section> HEADERS = headers();
  private static final Set<Section> WITH_ARGUMENT =
      EnumSet.of(
          Section.NAME,
          Section.OBJSENSE,
          Section.OBJNAME,
          Section.LAZYCONS,
          Section.QSECTION,
          Section.QCMATRIX);

  private final LineReader lines;
  private final ModelDraft draft;
  private final boolean fixed;
  private final MpsFields fields;
  private final MpsRows rows;
  private final MpsBounds bounds;
  private final MpsSets sets;
  private final MpsProducts products;
  private final Set<Section> seen = EnumSet.noneOf(Section.class);
  private Section section = Section.NAME;
  private int[] lastColumnOfRow = new int[0];
  private int column = NameTable.ABSENT;
  private boolean inIntegers;

  public MpsParser(LineReader lines, ModelDraft draft, boolean fixed) {
    this.lines = lines;
    this.draft = draft;
    this.fixed = fixed;
    this.fields = new MpsFields(lines, draft);
    this.rows = new MpsRows(lines, fields, draft);
    this.bounds = new MpsBounds(fields, draft);
    this.sets = new MpsSets(fields, draft);
    this.products = new MpsProducts(fields, draft, bounds);
  }

  public ParsedModel parse() throws InputException {
    while (section != Section.ENDATA) {
      if (!lines.nextContent(COMMENT)) {
        throw lines.error("no ENDATA line; the file is cut short");
      }
      try {
        readLine();
      } catch (InputException e) {
        throw section == Section.ENDATA ? e : lines.orCutShort(e, "ENDATA");
      }
    }
    if (lines.drain(COMMENT)) {
      draft.warn("the text after ENDATA is ignored");
    }
    int maximisingComment = lines.headingLine(MAXIMISING_COMMENT);
    if (maximisingComment > 0 && !seen.contains(Section.OBJSENSE)) {
      draft.setMaximise(true);
      lines.blame(maximisingComment);
      draft.warn("the objective is maximized, as the comment *SENSE says; other readers ignore it");
    }
    return draft.finish();
  }

  private void readLine() throws InputException {
    fields.splitFree();
    Section header = header();
    if (header != null) {
      open(header);
      return;
    }
    boolean marker = section == Section.COLUMNS && isMarker();
    if (fixed && !marker && section != Section.OBJSENSE) {
      fields.splitFixed();
    }
    fields.dropComment(rows.names(), draft.variables());
    if (marker) {
      readMarker();
    } else {
      readData();
    }
  }

  private void readData() throws InputException {
    switch (section) {
      case OBJSENSE -> readSense(0);
      case OBJNAME -> rows.nameObjective(lines.text().strip());
      case ROWS -> rows.declare();
      case USERCUTS -> declare(Role.USER_CUT);
      case LAZYCONS -> declare(Role.LAZY);
      case COLUMNS -> readColumn();
      case RHS -> rows.readRightHandSides();
      case RANGES -> rows.readRanges();
      case BOUNDS -> bounds.read();
      case SOS -> sets.read();
      case QUADOBJ, QMATRIX, QSECTION, QCMATRIX -> products.read();
      case INDICATORS -> readIndicator();
      default -> throw fields.unexpected("a section such as ROWS");
    }
  }

  private void declare(Role role) throws InputException {
    int row = rows.declare();
    if (!rows.isFree(row)) {
      draft.setRole(row, role);
    }
  }

  /** The section that the line opens. Data may start in the first column, as HiGHS allows. */
  private @Nullable Section header() throws InputException {
    boolean alone = fields.count() == 1;
    if (!alone && fields.indented() && seen.contains(Section.ROWS)) {
      return null;
    }
    Section header = HEADERS.get(fields.keyword(0));
    if (header == null) {
      if (!fields.indented() && seen.contains(Section.COLUMNS) && !inPreamble()) {
        refuseUnknownSection();
      }
      return null;
    }
    boolean takesArgument = WITH_ARGUMENT.contains(header) && (inPreamble() || fields.count() == 2);
    return alone || takesArgument || (fixed && !fields.indented()) ? header : null;
  }

  /** Of a line that starts in the first column, and may be data all the same. */
  private void refuseUnknownSection() throws InputException {
    String word = fields.keyword(0);
    if (word.equals("CSECTION") && CONES.contains(fields.keyword(fields.count() - 1))) {
      throw lines.error("cone constraints (CSECTION) are not supported; use quadratic rows");
    }
    if (fields.count() == 1 || (section == Section.BOUNDS && word.length() > BOUND_TYPE_LENGTH)) {
      throw lines.error("the section " + fields.quoted(0) + " is unknown or not supported");
    }
  }

  private boolean inPreamble() {
    return section.compareTo(Section.ROWS) < 0;
  }

  private void open(Section header) throws InputException {
    boolean declaresRows = header.compareTo(Section.COLUMNS) <= 0 && header != Section.OBJSENSE;
    if (declaresRows && seen.contains(Section.COLUMNS)) {
      throw lines.error(header + " cannot follow the COLUMNS section");
    }
    products.close();
    section = header;
    seen.add(header);
    switch (header) {
      case NAME -> readName();
      case OBJSENSE -> readSense(1);
      case OBJNAME -> rows.nameObjective(fields.count() > 1 ? fields.text(1) : "");
      case COLUMNS -> {
        lastColumnOfRow = new int[rows.names().size()];
        Arrays.fill(lastColumnOfRow, NameTable.ABSENT);
      }
      case QUADOBJ -> products.open(ModelDraft.OBJECTIVE, MpsProducts.Form.TRIANGLE);
      case QMATRIX -> products.open(ModelDraft.OBJECTIVE, MpsProducts.Form.HALVED);
      case QSECTION, QCMATRIX -> openQuadraticRow();
      case ENDATA -> readEnd();
      default -> {}
    }
  }

  private void readName() {
    if (fields.count() > 1) {
      draft.setName(fields.text(1));
    }
  }

  private void readSense(int field) throws InputException {
    if (field < fields.count()) {
      String sense = fields.keyword(field);
      if (!sense.startsWith("MIN") && !sense.startsWith("MAX")) {
        throw fields.unexpected("MIN or MAX");
      }
      draft.setMaximise(sense.startsWith("MAX"));
    }
  }

  private void readEnd() throws InputException {
    if (!seen.contains(Section.COLUMNS)) {
      throw lines.error("no model in the file: it has no COLUMNS section");
    }
    rows.finish();
    bounds.finish();
  }

  private boolean isMarker() {
    for (int k = 1; k < fields.count() - 1; k++) {
      if (fields.startsWith(k, '\'') && fields.keyword(k).equals("'MARKER'")) {
        return true;
      }
    }
    return false;
  }

  private void readMarker() throws InputException {
    for (int k = 2; k < fields.count(); k++) {
      String kind = fields.keyword(k);
      if (kind.equals("'INTORG'") || kind.equals("'INTEND'")) {
        inIntegers = kind.equals("'INTORG'");
        return;
      }
      if (sets.readMarker(kind)) {
        return;
      }
    }
    throw fields.unexpected("the marker 'INTORG' or 'INTEND'");
  }

  private void readColumn() throws InputException {
    if (fields.count() != 3 && fields.count() != 5) {
      throw fields.unexpected("a column and one or two pairs of row and value");
    }
    if (!fields.matches(0, draft.variables(), column)) {
      if (fields.find(0, draft.variables()) != NameTable.ABSENT) {
        throw lines.error("the entries of column " + fields.quoted(0) + " are not consecutive");
      }
      column = fields.addVariable(0);
      sets.addIfMarked(column);
      if (inIntegers) {
        bounds.markInteger(column);
      }
    }
    for (int k = 1; k < fields.count(); k += 2) {
      readEntry(rows.find(k), fields.number(k + 1));
    }
  }

  private void readEntry(int row, Numeral value) throws InputException {
    if (lastColumnOfRow[row] == column) {
      draft.warn("an entry is repeated; read as in SCIP, while HiGHS keeps the first");
    }
    lastColumnOfRow[row] = column;
    if (rows.isObjective(row)) {
      draft.setCost(column, value);
    } else {
      draft.addTerm(row, column, value);
    }
  }

  private void openQuadraticRow() throws InputException {
    fields.expect(2, 2, "the name of a row after " + section);
    int row = rows.find(1);
    boolean objective = rows.isObjective(row);
    MpsProducts.Form full = objective ? MpsProducts.Form.HALVED : MpsProducts.Form.FULL;
    products.open(
        objective ? ModelDraft.OBJECTIVE : row,
        section == Section.QSECTION ? MpsProducts.Form.EITHER : full);
  }

  private void readIndicator() throws InputException {
    if (fields.count() < 3 || fields.count() > 4 || !fields.keyword(0).equals("IF")) {
      throw fields.unexpected("IF, a row, a column and 0 or 1");
    }
    double value = fields.count() == 4 ? fields.number(3).value() : 1;
    draft.addIndicator(rows.find(1), bounds.variable(2), value);
  }

  private static Map<String, Section> headers() {
    Map<String, Section> headers = new HashMap<>();
    for (Section section : Section.values()) {
      headers.put(section.name(), section);
    }
    headers.put("OBJSENS", Section.OBJSENSE);
    headers.put("OBJSEN", Section.OBJSENSE);
    headers.put("SETS", Section.SOS);
    return headers;
  }
}
