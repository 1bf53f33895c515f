package org.mirsep.io.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.TextOutput;
import org.mirsep.io.text.UniqueNames;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;

/** The whole of a model plus cuts, with rows and names that a file format can hold. */
public final class Export {
  /** How files spell a side that is missing. */
  private static final double NO_SIDE = 1e30;

  /** What a format can hold. */
  public interface Dialect {
    /** The name itself, or the like of it that the format's readers take for one name. */
    String fit(String name);

    /** Whether one row can have these two finite sides, exactly. */
    boolean holdsRange(double lower, double upper);

    void write(Export export, TextOutput out) throws IOException;
  }

  /**
   * {@code lower ≤ terms ≤ upper}, where the terms are a slice of shared arrays.
   *
   * @param origin its number among the model's rows, followed by the cuts
   */
  public record Row(
      String name, int origin, SparseVector all, int from, int to, double lower, double upper) {
    /** The lower side, or the upper if that is the only one. */
    public double side() {
      return isAtMost() ? upper : Math.max(lower, -NO_SIDE);
    }

    public boolean isAtMost() {
      return lower == NEGATIVE_INFINITY && upper < POSITIVE_INFINITY;
    }

    public boolean isRange() {
      return lower != upper && Double.isFinite(lower) && Double.isFinite(upper);
    }

    private Row with(String newName, double newLower, double newUpper) {
      return new Row(newName, origin, all, from, to, newLower, newUpper);
    }
  }

  private final NamedModel model;
  private final Extensions extensions;
  private final Dialect dialect;
  private final List<String> variableNames = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final String objectiveName;
  private int renamed;
  private String example = "";

  /** The model must be {@linkplain NamedModel#isKnownWhole known whole}. */
  public Export(NamedModel relaxation, List<Inequality> cuts, Dialect dialect) {
    if (!relaxation.isKnownWhole()) {
      throw new IllegalArgumentException("the model lacks " + relaxation.leftOutSummary());
    }
    Optional<WholeModel> whole =
        relaxation.remainder().map(rest -> new WholeModel(relaxation, rest));
    this.model = whole.map(WholeModel::linear).orElse(relaxation);
    this.extensions = whole.map(WholeModel::extensions).orElseGet(Extensions::new);
    this.dialect = dialect;
    UniqueNames variables = new UniqueNames(model.variableNames());
    for (String name : model.variableNames()) {
      variableNames.add(fit(name, variables));
    }
    UniqueNames rowNames = new UniqueNames(model.rowNames());
    objectiveName = rowNames.claim(dialect.fit(model.objectiveName()));
    addModelRows(rowNames);
    for (int k = 0; k < cuts.size(); k++) {
      SparseVector terms = cuts.get(k).terms();
      String name = rowNames.claim("mir_" + (k + 1));
      rows.add(
          new Row(
              name,
              model.mip().rowCount() + k,
              terms,
              0,
              terms.size(),
              cuts.get(k).rhs(),
              POSITIVE_INFINITY));
    }
    if (!extensions.roles().isEmpty()) {
      rows.sort(Comparator.comparing(row -> extensions.roleOf(row.origin())));
    }
  }

  public Extensions extensions() {
    return extensions;
  }

  /** All variables, and the linear parts of all rows but the cuts. */
  public NamedModel model() {
    return model;
  }

  public List<String> variableNames() {
    return variableNames;
  }

  /** Those of one role are together. */
  public List<Row> rows() {
    return rows;
  }

  public String objectiveName() {
    return objectiveName;
  }

  /** What the user should know about the file. */
  public List<String> warnings() {
    return renamed == 0
        ? List.of()
        : List.of("names that the format cannot hold are changed (" + renamed + "): " + example);
  }

  /** The first line of the file, without its comment mark. */
  public String heading() {
    String name = InputException.printable(InputException.quote(model.name()));
    return " Written by mirsep from " + name;
  }

  /** The rows' entries by variable. */
  public SparseMatrix columns() {
    int count = variableNames.size();
    int[] start = new int[count + 1];
    for (Row row : rows) {
      for (int k = row.from(); k < row.to(); k++) {
        start[row.all().index()[k] + 1]++;
      }
    }
    for (int j = 0; j < count; j++) {
      start[j + 1] = Math.addExact(start[j + 1], start[j]);
    }
    int[] next = start.clone();
    int[] index = new int[start[count]];
    double[] value = new double[start[count]];
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      for (int k = row.from(); k < row.to(); k++) {
        int at = next[row.all().index()[k]]++;
        index[at] = i;
        value[at] = row.all().value()[k];
      }
    }
    return new SparseMatrix(rows.size(), start, index, value);
  }

  private void addModelRows(UniqueNames names) {
    Mip.Rows given = model.mip().rows();
    SparseVector all = new SparseVector(given.matrix().index(), given.matrix().value());
    int[] start = given.matrix().start();
    for (int i = 0; i < given.matrix().lines(); i++) {
      String name = fit(model.rowNames().get(i), names);
      Row row = new Row(name, i, all, start[i], start[i + 1], given.lower()[i], given.upper()[i]);
      if (row.isRange() && !dialect.holdsRange(row.lower(), row.upper())) {
        rows.add(row.with(name, row.lower(), POSITIVE_INFINITY));
        rows.add(row.with(names.claim(name + "_upper"), NEGATIVE_INFINITY, row.upper()));
      } else {
        rows.add(row);
      }
    }
  }

  private String fit(String name, UniqueNames names) {
    String fitted = dialect.fit(name);
    if (fitted.equals(name)) {
      return name;
    }
    String unique = names.claim(fitted);
    if (renamed++ == 0) {
      example = InputException.quote(name) + " is now " + InputException.quote(unique);
    }
    return unique;
  }
}
