package org.mirsep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mirsep.io.ModelWriter;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.solution.SolutionReader;
import org.mirsep.io.text.NameTable;
import org.mirsep.io.text.OutputFile;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.proof.ExactModel;
import org.mirsep.scip.input.ModelFiles;

/**
 * A mixed-integer linear program with named variables and rows, both numbered from 0. An index out
 * of range gets an {@link IndexOutOfBoundsException}. Immutable, and so safe to share between
 * threads.
 */
public final class Model {
  private final NamedModel named;
  private final List<Path> sources;
  private final Map<String, Integer> indexByName = new HashMap<>();

  /** Made when it is first needed, as few callers do. */
  private volatile @Nullable NameTable rowTable;

  Model(NamedModel named) {
    this(named, List.of());
  }

  Model(NamedModel named, List<Path> sources) {
    this.sources = sources;
    this.named = named;
    for (String name : named.variableNames()) {
      indexByName.put(name, indexByName.size());
    }
  }

  /**
   * Reads an MPS or LP file, or one in another of SCIP's formats, plain or gzipped. With {@code
   * commons-compress} on the class path it may be compressed by bzip2.
   *
   * @throws IOException with one line that names the file, the cause and, if there is one, the line
   */
  public static Model read(Path file) throws IOException {
    return read(file, () -> false);
  }

  /**
   * Reads a file as {@link #read(Path)} does, and can be stopped.
   *
   * @throws java.util.concurrent.CancellationException soon after {@code cancelled} turns true
   */
  public static Model read(Path file, BooleanSupplier cancelled) throws IOException {
    return new Model(ModelFiles.read(file, cancelled, false), List.of(file));
  }

  /**
   * Reads a file as {@link #read(Path)} does, and keeps its decimals as they are written, which
   * takes longer. {@link Verification.Reading#DECIMAL} and {@link ClosureResult#certify} need them.
   */
  public static Model readExactly(Path file) throws IOException {
    return readExactly(file, () -> false);
  }

  /**
   * Like {@link #readExactly(Path)}, and can be stopped as {@link #read(Path, BooleanSupplier)}.
   */
  public static Model readExactly(Path file, BooleanSupplier cancelled) throws IOException {
    return new Model(ModelFiles.read(file, cancelled, true), List.of(file));
  }

  /** Returns a builder of a model that is to be minimized, unless it is told otherwise. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the name that the file or the builder gave the model. */
  public String name() {
    return named.name();
  }

  /** Returns whether the objective is maximized. */
  public boolean maximizes() {
    return named.mip().objective().maximise();
  }

  /** Returns the number of variables. */
  public int variableCount() {
    return named.mip().variableCount();
  }

  /** Returns the number of rows, without the objective. */
  public int rowCount() {
    return named.mip().rowCount();
  }

  /** Returns the number of integer variables, the binary ones included. */
  public int integerCount() {
    int count = 0;
    for (boolean integer : named.mip().variables().integer()) {
      count += integer ? 1 : 0;
    }
    return count;
  }

  /** Returns the number of non-zero coefficients in the rows. */
  public int nonZeroCount() {
    return named.mip().rows().matrix().nonZeros();
  }

  /** Returns the name of the variable with an index. */
  public String variableName(int variable) {
    return named.variableNames().get(known(variable));
  }

  /**
   * Returns the index of the variable with a name.
   *
   * @throws IllegalArgumentException if the model has no such variable
   */
  public int variableIndex(String name) {
    Integer index = indexByName.get(name);
    if (index == null) {
      throw new IllegalArgumentException("the model has no variable '" + name + "'");
    }
    return index;
  }

  /** Returns a variable's lower bound, which may be infinite. */
  public double lowerBound(int variable) {
    return named.mip().variables().lower()[known(variable)];
  }

  /** Returns a variable's upper bound, which may be infinite. */
  public double upperBound(int variable) {
    return named.mip().variables().upper()[known(variable)];
  }

  /** Returns whether a variable is integer, as a binary one is. */
  public boolean isInteger(int variable) {
    return named.mip().variables().integer()[known(variable)];
  }

  /** Returns a variable's coefficient in the objective, in the model's own sense. */
  public double cost(int variable) {
    return named.mip().objective().cost()[known(variable)];
  }

  /** Returns the objective's constant term. */
  public double objectiveConstant() {
    return named.mip().objective().constant();
  }

  /** Returns the name of the row with an index. */
  public String rowName(int row) {
    return named.rowNames().get(knownRow(row));
  }

  /**
   * Returns the index of the row with a name.
   *
   * @throws IllegalArgumentException if the model has no such row
   */
  public int rowIndex(String name) {
    NameTable table = rowTable;
    if (table == null) {
      table = NameTable.of(named.rowNames());
      rowTable = table;
    }
    int row = table.find(name);
    if (row == NameTable.ABSENT) {
      throw new IllegalArgumentException("the model has no row '" + name + "'");
    }
    return row;
  }

  /** Returns the value that a row's terms add up to at least, which may be infinite. */
  public double rowLower(int row) {
    return named.mip().rows().lower()[knownRow(row)];
  }

  /** Returns the value that a row's terms add up to at most, which may be infinite. */
  public double rowUpper(int row) {
    return named.mip().rows().upper()[knownRow(row)];
  }

  /** Returns the indices of the variables with a non-zero coefficient in a row, as a new array. */
  public int[] rowVariables(int row) {
    return named.mip().rows().matrix().line(knownRow(row)).index();
  }

  /** Returns a row's coefficients in the order of {@link #rowVariables}, as a new array. */
  public double[] rowCoefficients(int row) {
    return named.mip().rows().matrix().line(knownRow(row)).value();
  }

  /**
   * Returns how many parts of each kind, such as "indicator" or "SOS", the file had and this model
   * lacks. Unless there are none, this model is a relaxation of the file's: its cuts and bounds
   * hold for that, but its solutions need not.
   */
  public Map<String, Integer> leftOut() {
    return named.leftOut();
  }

  /**
   * Reads a solution as SCIP, HiGHS, Cbc, GLPK, CPLEX or Gurobi writes it, and returns it by
   * variable index. A variable that the file does not list is zero.
   *
   * @throws IOException with one line that names the file, the cause and, if there is one, the line
   */
  public double[] readSolution(Path file) throws IOException {
    return SolutionReader.read(file, named.variableNames());
  }

  /**
   * Writes the model plus cuts as MPS or LP, by the file's extension, and gzipped if that ends in
   * {@code .gz}. It also gets the parts that are {@linkplain #leftOut left out} here. The file is
   * written whole or not at all.
   *
   * @throws IOException also if the model fails {@link #checkWritable}
   * @throws IllegalArgumentException if a cut was made for another model
   */
  public void write(Path file, List<Cut> cuts) throws IOException {
    List<Inequality> rows = own(cuts).stream().map(cut -> cut.splitCut().inequality()).toList();
    ModelWriter.write(output(file), named, rows);
  }

  /**
   * Checks, before any work, that {@link #write} can be called with this file.
   *
   * @throws IOException if the file cannot be written, its name tells no format, or the model has
   *     parts left out that did not come from an MPS or LP file, and so are not known
   */
  public void checkWritable(Path file) throws IOException {
    ModelWriter.checkFormat(output(file).path());
    ModelWriter.checkWhole(file, named);
  }

  /**
   * Writes cuts with their proofs, for {@link Verification#of(Model, Path)} or {@code mirsep
   * verify}, and the cuts that they were derived from. The file is written whole or not at all.
   *
   * @throws IllegalArgumentException if a cut was made for another model
   */
  public void writeCuts(Path file, List<Cut> cuts) throws IOException {
    new Lineage(own(cuts)).write(output(file), named, Optional.empty());
  }

  /** Returns one line with the sense and the counts of rows and of each type of variable. */
  @Override
  public String toString() {
    return named.summary();
  }

  NamedModel named() {
    return named;
  }

  /** A model with the same names and other numbers. */
  Model with(Mip changed) {
    return new Model(
        new NamedModel(
            name(),
            changed,
            named.objectiveName(),
            named.variableNames(),
            named.rowNames(),
            leftOut()));
  }

  ExactModel exact(Verification.Reading reading) {
    if (Objects.requireNonNull(reading, "reading") == Verification.Reading.DOUBLE) {
      return ExactModel.ofDoubles(named.mip());
    }
    String advice = "the model's decimals were not kept; read it with Model.readExactly";
    return ExactModel.ofDecimals(
        named.decimals().orElseThrow(() -> new IllegalStateException(advice)));
  }

  /** Whether cuts were made for this model, or for an equal one. */
  boolean owns(List<Cut> cuts) {
    return cuts.stream().map(Cut::model).distinct().allMatch(origin -> named.sameAs(origin.named));
  }

  private int known(int variable) {
    return below(variableCount(), variable, "variable");
  }

  private int knownRow(int row) {
    return below(rowCount(), row, "row");
  }

  private static int below(int count, int index, String kind) {
    if (index < 0 || index >= count) {
      throw new IndexOutOfBoundsException(
          "the model has no " + kind + " " + index + "; it has " + count + ", numbered from 0");
    }
    return index;
  }

  private List<Cut> own(List<Cut> cuts) {
    if (!owns(cuts)) {
      throw new IllegalArgumentException("a cut was made for another model");
    }
    return cuts;
  }

  OutputFile output(Path file) throws IOException {
    return OutputFile.prepare(file, sources.toArray(Path[]::new));
  }

  /**
   * Collects variables and rows. A missing bound or side is infinite; as in SCIP, so is one of 1e20
   * or more. A method that is given a NaN, an infinite coefficient, an unknown variable or a name
   * that is blank or taken throws {@link IllegalArgumentException} and changes nothing. Not
   * thread-safe.
   */
  public static final class Builder {
    private final MipBuilder mip = new MipBuilder();
    private final Set<String> variables = new LinkedHashSet<>();
    private final Set<String> rows = new LinkedHashSet<>();
    private final Map<String, Integer> leftOut = new HashMap<>();
    private String modelName = "model";
    private boolean maximize;
    private double constant;

    private Builder() {}

    /** Names the model. */
    public Builder name(String name) {
      modelName = Arguments.name(name, Set.of(), "model");
      return this;
    }

    /** Makes the objective one to maximize. */
    public Builder maximize() {
      maximize = true;
      return this;
    }

    /** Sets the objective's constant term. */
    public Builder objectiveConstant(double value) {
      constant = Arguments.finite(value, "the objective");
      return this;
    }

    /** Declares the model a relaxation, which lacks so many parts of a kind, such as "SOS". */
    public Builder leftOut(String kind, int count) {
      Arguments.require(
          count > 0, "the count of " + Arguments.name(kind, Set.of(), "kind"), "must be positive");
      leftOut.put(kind, count);
      return this;
    }

    /** Adds a continuous variable with its objective coefficient, and returns its index. */
    public int addContinuous(String name, double lower, double upper, double cost) {
      return addVariable(name, lower, upper, cost, false);
    }

    /** Adds an integer variable with its objective coefficient, and returns its index. */
    public int addInteger(String name, double lower, double upper, double cost) {
      return addVariable(name, lower, upper, cost, true);
    }

    /** Adds a 0-1 variable with its objective coefficient, and returns its index. */
    public int addBinary(String name, double cost) {
      return addInteger(name, 0, 1, cost);
    }

    /**
     * Adds the row {@code lower ≤ Σ coefficients[k] · x[indices[k]] ≤ upper}, and returns its
     * index. No variable may occur twice.
     */
    public int addRow(
        String name, double lower, int[] indices, double[] coefficients, double upper) {
      String owner = "row '" + Arguments.name(name, rows, "row") + "'";
      double low = Arguments.bound(lower, -1, owner);
      double high = Arguments.bound(upper, 1, owner);
      Arguments.terms(indices, coefficients, variables.size(), owner);
      for (int k = 0; k < indices.length; k++) {
        mip.term(indices[k], coefficients[k]);
      }
      rows.add(name);
      return mip.row(low, high);
    }

    /** Returns the model so far. The builder can go on without changing it. */
    public Model build() {
      Mip built = maximize ? mip.maximise(constant) : mip.minimise(constant);
      return new Model(
          new NamedModel(
              modelName,
              built,
              NamedModel.DEFAULT_OBJECTIVE_NAME,
              new ArrayList<>(variables),
              new ArrayList<>(rows),
              leftOut));
    }

    private int addVariable(String name, double lower, double upper, double cost, boolean integer) {
      String owner = "variable '" + Arguments.name(name, variables, "variable") + "'";
      double low = Arguments.bound(lower, -1, owner);
      double high = Arguments.bound(upper, 1, owner);
      Arguments.finite(cost, owner);
      variables.add(name);
      return integer ? mip.integer(low, high, cost) : mip.continuous(low, high, cost);
    }
  }
}
