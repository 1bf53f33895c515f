package org.mirsep.io.mps;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.model.ParsedModel;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.NameTable;

/** Reads free or fixed MPS, with the extensions of CPLEX that SCIP knows. */
public final class MpsParser {
  private static final String COMMENT = "*";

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
          Section.NAME, Section.OBJSENSE, Section.OBJNAME, Section.QSECTION, Section.QCMATRIX);

  private final LineReader lines;
  private final ModelDraft draft;
  private final boolean fixed;
  private final MpsFields fields;
  private final MpsRows rows;
  private final MpsBounds bounds;
  private final Set<Section> seen = EnumSet.noneOf(Section.class);
  private Section section = Section.NAME;
  private int[] lastColumnOfRow = new int[0];
  private int column = NameTable.ABSENT;
  private boolean inIntegers;

  public MpsParser(LineReader lines, ModelDraft draft, boolean fixed) {
    this.lines = lines;
    this.draft = draft;
    this.fixed = fixed;
    this.fields = new MpsFields(lines);
    this.rows = new MpsRows(lines, fields, draft);
    this.bounds = new MpsBounds(fields, draft);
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
      case USERCUTS -> draft.leaveOutRow(rows.declare(), "user cut");
      case LAZYCONS -> draft.leaveOutRow(rows.declare(), "lazy");
      case COLUMNS -> readColumn();
      case RHS -> rows.readRightHandSides();
      case RANGES -> rows.readRanges();
      case BOUNDS -> bounds.read();
      case SOS -> readSos();
      case QUADOBJ, QMATRIX, QCMATRIX -> readProduct();
      case INDICATORS -> readIndicator();
      default -> throw fields.unexpected("a section such as ROWS");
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
      if (alone && !fields.indented() && seen.contains(Section.COLUMNS) && !inPreamble()) {
        throw lines.error("the section " + fields.quoted(0) + " is unknown or not supported");
      }
      return null;
    }
    boolean takesArgument = WITH_ARGUMENT.contains(header) && (inPreamble() || fields.count() == 2);
    return alone || takesArgument || (fixed && !fields.indented()) ? header : null;
  }

  private boolean inPreamble() {
    return section.compareTo(Section.ROWS) < 0;
  }

  private void open(Section header) throws InputException {
    boolean declaresRows = header.compareTo(Section.COLUMNS) <= 0 && header != Section.OBJSENSE;
    if (declaresRows && seen.contains(Section.COLUMNS)) {
      throw lines.error(header + " cannot follow the COLUMNS section");
    }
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
      column = fields.addVariable(0, draft);
      if (inIntegers) {
        bounds.markInteger(column);
      }
    }
    for (int k = 1; k < fields.count(); k += 2) {
      readEntry(rows.find(k), fields.number(k + 1));
    }
  }

  private void readEntry(int row, double value) throws InputException {
    if (lastColumnOfRow[row] == column) {
      draft.warn("an entry is repeated; read as in SCIP, while HiGHS keeps the first");
    }
    lastColumnOfRow[row] = column;
    if (rows.isObjective(row)) {
      draft.setCost(column, value);
    } else {
      draft.addEntry(row, column, value);
    }
  }

  private void readSos() throws InputException {
    fields.expect(1, 4, "a set or one of its members");
    boolean member = fields.find(0, draft.variables()) >= 0 && fields.isNumber(fields.count() - 1);
    if (fields.keyword(0).matches("S[12]") && !(member && fields.count() == 2)) {
      draft.leaveOut("SOS");
    }
  }

  private void openQuadraticRow() throws InputException {
    fields.expect(2, 2, "the name of a row after " + section);
    int row = rows.find(1);
    if (rows.isObjective(row)) {
      section = section == Section.QSECTION ? Section.QUADOBJ : Section.QMATRIX;
    } else {
      section = Section.QCMATRIX;
      draft.leaveOutRow(row, "quadratic");
    }
  }

  /** An entry of Q in ½ xᵀQx; QUADOBJ lists one triangle and QMATRIX both. */
  private void readProduct() throws InputException {
    if (fields.count() != 3 && fields.count() != 5) {
      throw fields.unexpected("two columns and a value");
    }
    int first = bounds.variable(0);
    for (int k = 1; k < fields.count(); k += 2) {
      int second = bounds.variable(k);
      double value = fields.number(k + 1);
      if (section != Section.QCMATRIX) {
        boolean mirrored = section == Section.QUADOBJ && first != second;
        draft.addProduct(first, second, mirrored ? value : value / 2);
      }
    }
  }

  private void readIndicator() throws InputException {
    fields.expect(3, 4, "IF, a row, a column and 0 or 1");
    draft.leaveOutRow(rows.find(1), "indicator");
  }

  private static Map<String, Section> headers() {
    Map<String, Section> headers = new HashMap<>();
    for (Section section : Section.values()) {
      headers.put(section.name(), section);
    }
    headers.put("OBJSENS", Section.OBJSENSE);
    headers.put("OBJSEN", Section.OBJSENSE);
    return headers;
  }
}
