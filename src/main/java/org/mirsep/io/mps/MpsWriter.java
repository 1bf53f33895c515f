package org.mirsep.io.mps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.mirsep.io.model.Export;
import org.mirsep.io.model.NameRules;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.TextOutput;
import org.mirsep.io.text.UniqueNames;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseMatrix;

/**
 * Writes free MPS. Short names stand in the fixed columns, because SCIP joins fields that merely
 * happen to fit them.
 */
public final class MpsWriter implements Export.Dialect {
  private static final int NAME_WIDTH = 8;
  private static final byte[] INDENT = {' ', ' ', ' ', ' '};

  /** HiGHS takes these for a header even within a section. */
  private static final Set<String> HEADERS_TO_HIGHS =
      Set.of("NAME", "OBJSENSE", "QCMATRIX", "QSECTION", "CSECTION");

  private final Set<String> headers;

  private MpsWriter(Set<String> headers) {
    this.headers = headers;
  }

  public static MpsWriter portable() {
    return new MpsWriter(HEADERS_TO_HIGHS);
  }

  /** Changes no name for the sake of other solvers. */
  public static MpsWriter forScip() {
    return new MpsWriter(Set.of());
  }

  @Override
  public String fit(String name) {
    String plain = NameRules.plain(name, "");
    String upper = plain.toUpperCase(Locale.ROOT);
    boolean reserved = headers.contains(upper) || upper.equals("'MARKER'") || upper.equals("*");
    return reserved || plain.startsWith("$") ? "_" + plain : plain;
  }

  @Override
  public boolean holdsRange(double lower, double upper) {
    double width = upper - lower;
    return width > 0
        && width < NamedModel.INFINITE
        && (lower + width == upper || upper - width == lower);
  }

  @Override
  public void write(Export export, TextOutput out) throws IOException {
    out.text("*" + export.heading() + "\nNAME          " + fit(export.model().name()) + "\n");
    if (export.model().mip().objective().maximise()) {
      out.text("OBJSENSE\n    MAX\n");
    }
    out.text("ROWS\n N  " + export.objectiveName() + "\n");
    String section = "ROWS";
    for (Export.Row row : export.rows()) {
      String own = MpsExtensions.section(export.extensions().roleOf(row.origin()));
      if (!own.equals(section)) {
        section = own;
        out.text(section).ascii('\n');
      }
      out.ascii(' ').ascii(type(row)).text("  ").text(row.name()).ascii('\n');
    }
    byte[][] rows = new byte[export.rows().size()][];
    Arrays.setAll(rows, i -> field(export.rows().get(i).name()));
    writeColumns(export, rows, out);
    writeSides(export, rows, out);
    writeBounds(export, out);
    MpsExtensions.write(export, this, out);
    out.text("ENDATA\n");
  }

  private static char type(Export.Row row) {
    if (row.isRange()) {
      return row.lower() + (row.upper() - row.lower()) == row.upper() ? 'G' : 'L';
    }
    return row.lower() == row.upper() ? 'E' : row.isAtMost() ? 'L' : 'G';
  }

  private static void writeColumns(Export export, byte[][] rows, TextOutput out)
      throws IOException {
    Mip mip = export.model().mip();
    SparseMatrix columns = export.columns();
    byte[] objective = field(export.objectiveName());
    boolean inIntegers = false;
    out.text("COLUMNS\n");
    for (int j = 0; j < mip.variableCount(); j++) {
      if (mip.variables().integer()[j] != inIntegers) {
        inIntegers = !inIntegers;
        out.text(marker(inIntegers));
      }
      byte[] name = field(export.variableNames().get(j));
      if (mip.objective().cost()[j] != 0 || columns.length(j) == 0) {
        writeEntry(name, objective, mip.objective().cost()[j], out);
      }
      for (int k = columns.start()[j]; k < columns.start()[j + 1]; k++) {
        writeEntry(name, rows[columns.index()[k]], columns.value()[k], out);
      }
    }
    out.text(inIntegers ? marker(false) : "");
  }

  private static void writeSides(Export export, byte[][] names, TextOutput out) throws IOException {
    List<Export.Row> rows = export.rows();
    UniqueNames sets = new UniqueNames(rows.stream().map(Export.Row::name).toList());
    sets.claim(export.objectiveName());
    byte[] set = field(sets.claim("RHS"));
    out.text("RHS\n");
    double constant = export.model().mip().objective().constant();
    if (constant != 0) {
      writeEntry(set, field(export.objectiveName()), -constant, out);
    }
    for (int i = 0; i < rows.size(); i++) {
      double side = type(rows.get(i)) == 'L' ? rows.get(i).upper() : rows.get(i).side();
      if (side != 0) {
        writeEntry(set, names[i], side, out);
      }
    }
    set = field(sets.claim("RNG"));
    out.text(rows.stream().anyMatch(Export.Row::isRange) ? "RANGES\n" : "");
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).isRange()) {
        writeEntry(set, names[i], rows.get(i).upper() - rows.get(i).lower(), out);
      }
    }
  }

  /** The lower bound comes first, since SCIP lets it erase an integer's upper bound. */
  private static void writeBounds(Export export, TextOutput out) throws IOException {
    Mip.Variables variables = export.model().mip().variables();
    byte[] set = field(new UniqueNames(export.variableNames()).claim("BND"));
    out.text("BOUNDS\n");
    for (int j = 0; j < export.variableNames().size(); j++) {
      String name = export.variableNames().get(j);
      double lower = variables.lower()[j];
      double upper = variables.upper()[j];
      if (export.extensions().semiContinuous().get(j)) {
        writeBound(" LO ", set, name, lower, out);
        writeBound(" SC ", set, name, Math.min(upper, NamedModel.INFINITE), out);
      } else if (export.model().isBinary(j)) {
        writeBound(" BV ", set, name, Double.NaN, out);
      } else if (lower == upper) {
        writeBound(" FX ", set, name, lower, out);
      } else if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
        writeBound(" FR ", set, name, Double.NaN, out);
      } else {
        writeBound(Double.isInfinite(lower) ? " MI " : " LO ", set, name, lower, out);
        writeBound(Double.isInfinite(upper) ? " PL " : " UP ", set, name, upper, out);
      }
    }
  }

  private static void writeBound(String type, byte[] set, String name, double value, TextOutput out)
      throws IOException {
    out.text(type).bytes(set);
    if (Double.isFinite(value)) {
      out.bytes(field(name)).number(value).ascii('\n');
    } else {
      out.text(name).ascii('\n');
    }
  }

  static void writeEntry(byte[] first, byte[] second, double value, TextOutput out)
      throws IOException {
    out.bytes(INDENT).bytes(first).bytes(second).number(value).ascii('\n');
  }

  private static String marker(boolean opening) {
    return "    MARKER    'MARKER'                 " + (opening ? "'INTORG'\n" : "'INTEND'\n");
  }

  /** A name, padded up to the next field. */
  static byte[] field(String name) {
    byte[] bytes = name.getBytes(UTF_8);
    byte[] padded = Arrays.copyOf(bytes, Math.max(bytes.length, NAME_WIDTH) + 2);
    Arrays.fill(padded, bytes.length, padded.length, (byte) ' ');
    return padded;
  }
}
