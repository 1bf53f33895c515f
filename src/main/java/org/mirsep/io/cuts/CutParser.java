package org.mirsep.io.cuts;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.LineReader;
import org.mirsep.io.text.NameTable;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.model.Duals;
import org.mirsep.model.Inequality;
import org.mirsep.model.Proof;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;

/**
 * Reads the parts of a cut file one at a time. Members may come in any order, and unknown ones are
 * skipped.
 */
final class CutParser {
  private static final Proof.Side NO_SIDE = new Proof.Side(0, SparseVector.EMPTY, List.of());

  /** An index that the checker refuses. */
  private static final int UNKNOWN = NameTable.ABSENT;

  private final JsonReader json;
  private final NameTable variables;
  private final NameTable rows;
  private int[] index = new int[64];
  private double[] value = new double[64];
  private int size;
  private String defect = "";

  /** A cut that lacks a member, or names what the model lacks, has a defect. */
  record Parsed(SplitCut cut, int rank, Optional<String> defect) {}

  /** Reads the key of a vector's entry, and returns its index, which may well be the guess. */
  private interface Key {
    int read(int guess) throws InputException;
  }

  CutParser(JsonReader json, NamedModel model) {
    this.json = json;
    this.variables = NameTable.of(model.variableNames());
    this.rows = NameTable.of(model.rowNames());
  }

  Parsed cut() throws InputException {
    defect = "";
    SparseVector terms = SparseVector.EMPTY;
    double rhs = 0;
    int rank = 1;
    Split split = new Split(SparseVector.EMPTY, 0);
    Proof proof = new Proof(NO_SIDE, NO_SIDE, List.of());
    for (Members members = new Members("terms", "rhs", "split", "proof"); members.next(); ) {
      switch (members.key) {
        case "terms" -> terms = terms();
        case "rhs" -> rhs = json.number();
        case "rank" -> rank = counted(json.number(), "its rank");
        case "split" -> split = split();
        case "proof" -> proof = proof();
        default -> json.skipValue();
      }
    }
    SplitCut cut = new SplitCut(new Inequality(terms, rhs), split, proof);
    return new Parsed(cut, rank, Optional.of(defect).filter(reason -> !reason.isEmpty()));
  }

  /** Duals that name an unknown row prove nothing; whatever the others prove is true. */
  Duals duals(boolean ray) throws InputException {
    size = 0;
    for (Members members = new Members(); members.next(); ) {
      multipliers(members.key);
    }
    return new Duals(ray, vector());
  }

  /** Empty if it names an unknown variable, as that of another model does, or is not finite. */
  Optional<double[]> solution() throws InputException {
    SparseVector values = terms();
    boolean usable =
        Arrays.stream(values.index()).noneMatch(variable -> variable == UNKNOWN)
            && Arrays.stream(values.value()).allMatch(Double::isFinite);
    return usable ? Optional.of(values.toDense(variables.size())) : Optional.empty();
  }

  private Split split() throws InputException {
    SparseVector terms = SparseVector.EMPTY;
    double rhs = 0;
    for (Members members = new Members("terms", "rhs"); members.next(); ) {
      switch (members.key) {
        case "terms" -> terms = terms();
        case "rhs" -> rhs = json.number();
        default -> json.skipValue();
      }
    }
    return new Split(terms, rhs);
  }

  private Proof proof() throws InputException {
    Proof.Side down = NO_SIDE;
    Proof.Side up = NO_SIDE;
    List<Proof.ImpliedBound> bounds = new ArrayList<>();
    double denominator = 1;
    for (Members members = new Members("down", "up"); members.next(); ) {
      switch (members.key) {
        case "down" -> down = side();
        case "up" -> up = side();
        case "denominator" -> denominator = json.number();
        case "bounds" -> {
          json.open('[');
          while (json.hasNext(']')) {
            bounds.add(bound());
          }
        }
        default -> json.skipValue();
      }
    }
    return new Proof(down, up, bounds, denominator);
  }

  private Proof.Side side() throws InputException {
    double weight = 0;
    List<Proof.Correction> corrections = new ArrayList<>();
    size = 0;
    for (Members members = new Members("weight", "rows"); members.next(); ) {
      switch (members.key) {
        case "weight" -> weight = json.number();
        case "corrections" -> {
          json.open('[');
          while (json.hasNext(']')) {
            corrections.add(correction());
          }
        }
        default -> multipliers(members.key);
      }
    }
    return new Proof.Side(weight, vector(), corrections);
  }

  /** Adds the present member to the vector, if it holds multipliers. */
  private void multipliers(String key) throws InputException {
    switch (key) {
      case "rows" -> addEntries(guess -> name(rows, "row", guess), rows.size());
      case "cuts" -> addEntries(guess -> cutRow(json.string()), SizeLimits.DEFAULT.items());
      default -> json.skipValue();
    }
  }

  private Proof.Correction correction() throws InputException {
    int row = UNKNOWN;
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    Members members = new Members("numerator", "denominator");
    while (members.next()) {
      switch (members.key) {
        case "row", "cut" -> row = rowOrCut(members.key);
        case "numerator" -> numerator = integer();
        case "denominator" -> denominator = integer();
        default -> json.skipValue();
      }
    }
    members.requireOne("a correction", "row", "cut");
    return new Proof.Correction(row, numerator, denominator);
  }

  private Proof.ImpliedBound bound() throws InputException {
    int variable = UNKNOWN;
    int row = UNKNOWN;
    double limit = 0;
    Members members = new Members("variable");
    while (members.next()) {
      switch (members.key) {
        case "variable" -> variable = name(variables, "variable", UNKNOWN);
        case "row", "cut" -> row = rowOrCut(members.key);
        case "lower", "upper" -> limit = json.number();
        default -> json.skipValue();
      }
    }
    members.requireOne("an implied bound", "row", "cut");
    members.requireOne("an implied bound", "lower", "upper");
    return new Proof.ImpliedBound(variable, members.seen.contains("upper"), limit, row);
  }

  private BigInteger integer() throws InputException {
    String digits = json.string();
    try {
      return new BigInteger(digits);
    } catch (NumberFormatException e) {
      throw json.error(InputException.quote(digits) + " is not an integer");
    }
  }

  private SparseVector terms() throws InputException {
    size = 0;
    addEntries(guess -> name(variables, "variable", guess), variables.size());
    return vector();
  }

  /** Keeps at most one entry too many, which is enough for the checker to find the repeat. */
  private void addEntries(Key key, int most) throws InputException {
    json.open('{');
    for (long count = 0; json.hasNext('}'); count++) {
      int at = key.read(size == 0 ? 0 : index[size - 1] + 1);
      json.expect(':');
      double entry = json.number();
      if (size == index.length) {
        index = Arrays.copyOf(index, 2 * size);
        value = Arrays.copyOf(value, 2 * size);
      }
      if (count <= most) {
        index[size] = at;
        value[size++] = entry;
      }
    }
  }

  private SparseVector vector() {
    return new SparseVector(Arrays.copyOf(index, size), Arrays.copyOf(value, size));
  }

  private int rowOrCut(String key) throws InputException {
    return key.equals("row") ? name(rows, "row", UNKNOWN) : cutRow(json.number());
  }

  private int cutRow(String number) {
    try {
      return cutRow(Integer.parseInt(number));
    } catch (NumberFormatException e) {
      return cutRow(Double.NaN);
    }
  }

  private int cutRow(double number) {
    int cut = counted(number, "the number of a cut");
    return cut == UNKNOWN ? UNKNOWN : rows.size() + cut - 1;
  }

  private int counted(double number, String what) {
    int most = SizeLimits.DEFAULT.items();
    if (number >= 1 && number <= most && number == Math.rint(number)) {
      return (int) number;
    }
    note(what + " is not a whole number from 1 to " + most);
    return UNKNOWN;
  }

  private int name(NameTable names, String kind, int guess) throws InputException {
    int number = json.name(names, guess);
    if (number == UNKNOWN) {
      if (json.lastString().indexOf(LineReader.UNDECODABLE) >= 0) {
        throw json.error(InputException.NOT_UTF_8);
      }
      note("the model has no " + kind + " " + InputException.quote(json.lastString()));
    }
    return number;
  }

  private void note(String reason) {
    if (defect.isEmpty()) {
      defect = reason;
    }
  }

  /** The keys of one object, none of which may be repeated or, if required, missing. */
  private final class Members {
    private final String[] required;
    private final Set<String> seen = new HashSet<>();
    private String key = "";

    Members(String... required) throws InputException {
      this.required = required;
      json.open('{');
    }

    boolean next() throws InputException {
      if (json.hasNext('}')) {
        key = json.key();
        if (!seen.add(key)) {
          note("it has " + InputException.quote(key) + " twice");
        }
        return true;
      }
      for (String name : required) {
        if (!seen.contains(name)) {
          note("\"" + name + "\" is missing");
        }
      }
      return false;
    }

    void requireOne(String owner, String first, String second) {
      if (seen.contains(first) == seen.contains(second)) {
        note(owner + " must have either \"" + first + "\" or \"" + second + "\"");
      }
    }
  }
}
