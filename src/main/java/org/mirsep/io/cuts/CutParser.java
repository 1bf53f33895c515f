package org.mirsep.io.cuts;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.model.Duals;
import org.mirsep.model.Inequality;
import org.mirsep.model.Proof;
import org.mirsep.model.SparseVector;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;

/**
 * Reads the parts of a cut file one at a time. Members may come in any order, and unknown ones are
 * skipped.
 */
final class CutParser {
  private static final Proof.Side NO_SIDE = new Proof.Side(0, SparseVector.EMPTY, List.of());

  /** An index that the checker refuses. */
  private static final int UNKNOWN = -1;

  private final JsonCursor json;
  private final Map<String, Integer> variables;
  private final Map<String, Integer> rows;
  private int[] index = new int[64];
  private double[] value = new double[64];
  private int size;
  private String defect = "";

  /** A cut that lacks a member, or names what the model lacks, has a defect. */
  record Parsed(SplitCut cut, int rank, Optional<String> defect) {}

  CutParser(JsonCursor json, NamedModel model) {
    this.json = json;
    this.variables = indices(model.variableNames());
    this.rows = indices(model.rowNames());
  }

  Parsed cut() throws IOException {
    defect = "";
    SparseVector terms = SparseVector.EMPTY;
    double rhs = 0;
    int rank = 1;
    Split split = new Split(SparseVector.EMPTY, 0);
    Proof proof = new Proof(NO_SIDE, NO_SIDE, List.of());
    for (Members members = new Members("terms", "rhs", "split", "proof"); members.next(); ) {
      switch (json.key()) {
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
  Duals duals(boolean ray) throws IOException {
    size = 0;
    for (Members members = new Members(); members.next(); ) {
      multipliers();
    }
    return new Duals(ray, vector());
  }

  private Split split() throws IOException {
    SparseVector terms = SparseVector.EMPTY;
    double rhs = 0;
    for (Members members = new Members("terms", "rhs"); members.next(); ) {
      switch (json.key()) {
        case "terms" -> terms = terms();
        case "rhs" -> rhs = json.number();
        default -> json.skipValue();
      }
    }
    return new Split(terms, rhs);
  }

  private Proof proof() throws IOException {
    Proof.Side down = NO_SIDE;
    Proof.Side up = NO_SIDE;
    List<Proof.ImpliedBound> bounds = new ArrayList<>();
    for (Members members = new Members("down", "up"); members.next(); ) {
      switch (json.key()) {
        case "down" -> down = side();
        case "up" -> up = side();
        case "bounds" -> {
          json.expectArray();
          while (json.nextElement()) {
            bounds.add(bound());
          }
        }
        default -> json.skipValue();
      }
    }
    return new Proof(down, up, bounds);
  }

  private Proof.Side side() throws IOException {
    double weight = 0;
    List<Proof.Correction> corrections = new ArrayList<>();
    size = 0;
    for (Members members = new Members("weight", "rows"); members.next(); ) {
      switch (json.key()) {
        case "weight" -> weight = json.number();
        case "corrections" -> {
          json.expectArray();
          while (json.nextElement()) {
            corrections.add(correction());
          }
        }
        default -> multipliers();
      }
    }
    return new Proof.Side(weight, vector(), corrections);
  }

  /** Adds the present member to the vector, if it holds multipliers. */
  private void multipliers() throws IOException {
    switch (json.key()) {
      case "rows" -> addEntries(name -> find(rows, "row", name), rows.size());
      case "cuts" -> addEntries(this::cutRow, SizeLimits.DEFAULT.items());
      default -> json.skipValue();
    }
  }

  private Proof.Correction correction() throws IOException {
    int row = UNKNOWN;
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    Members members = new Members("numerator", "denominator");
    while (members.next()) {
      switch (json.key()) {
        case "row", "cut" -> row = rowOrCut();
        case "numerator" -> numerator = integer();
        case "denominator" -> denominator = integer();
        default -> json.skipValue();
      }
    }
    members.requireOne("a correction", "row", "cut");
    return new Proof.Correction(row, numerator, denominator);
  }

  private Proof.ImpliedBound bound() throws IOException {
    int variable = UNKNOWN;
    int row = UNKNOWN;
    double limit = 0;
    Members members = new Members("variable");
    while (members.next()) {
      switch (json.key()) {
        case "variable" -> variable = find(variables, "variable", json.string());
        case "row", "cut" -> row = rowOrCut();
        case "lower", "upper" -> limit = json.number();
        default -> json.skipValue();
      }
    }
    members.requireOne("an implied bound", "row", "cut");
    members.requireOne("an implied bound", "lower", "upper");
    return new Proof.ImpliedBound(variable, members.seen.contains("upper"), limit, row);
  }

  private BigInteger integer() throws IOException {
    String digits = json.string();
    try {
      return new BigInteger(digits);
    } catch (NumberFormatException e) {
      throw json.error(InputException.quote(digits) + " is not an integer");
    }
  }

  private SparseVector terms() throws IOException {
    size = 0;
    addEntries(name -> find(variables, "variable", name), variables.size());
    return vector();
  }

  /** Keeps at most one entry too many, which is enough for the checker to find the repeat. */
  private void addEntries(ToIntFunction<String> indexOfKey, int most) throws IOException {
    json.expectObject();
    for (long count = 0; json.nextMember(); count++) {
      int at = indexOfKey.applyAsInt(json.key());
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

  private int rowOrCut() throws IOException {
    return json.key().equals("row") ? find(rows, "row", json.string()) : cutRow(json.number());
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

  private int find(Map<String, Integer> names, String kind, String name) {
    Integer found = names.get(name);
    if (found == null) {
      note("the model has no " + kind + " " + InputException.quote(name));
      return UNKNOWN;
    }
    return found;
  }

  private void note(String reason) {
    if (defect.isEmpty()) {
      defect = reason;
    }
  }

  private static Map<String, Integer> indices(List<String> names) {
    Map<String, Integer> indices = new HashMap<>();
    names.forEach(name -> indices.put(name, indices.size()));
    return indices;
  }

  /** The keys of one object, none of which may be repeated or, if required, missing. */
  private final class Members {
    private final String[] required;
    private final Set<String> seen = new HashSet<>();

    Members(String... required) throws IOException {
      this.required = required;
      json.expectObject();
    }

    boolean next() throws IOException {
      if (json.nextMember()) {
        if (!seen.add(json.key())) {
          note("it has " + InputException.quote(json.key()) + " twice");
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
