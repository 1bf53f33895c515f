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
import org.mirsep.io.text.NameTable;
import org.mirsep.model.Inequality;
import org.mirsep.model.Proof;
import org.mirsep.model.SparseVector;
import org.mirsep.model.Split;
import org.mirsep.model.SplitCut;

/**
 * Reads the cuts of a cut file one at a time. Members may come in any order, and unknown ones are
 * skipped. A cut that lacks a member or names what the model lacks has a {@link #defect}.
 */
final class CutParser {
  private static final Proof.Side NO_SIDE = new Proof.Side(0, SparseVector.EMPTY, List.of());

  private final JsonReader json;
  private final NameTable variables;
  private final NameTable rows;
  private int[] index = new int[64];
  private double[] value = new double[64];
  private String defect = "";

  CutParser(JsonReader json, NamedModel model) {
    this.json = json;
    this.variables = NameTable.of(model.variableNames());
    this.rows = NameTable.of(model.rowNames());
  }

  SplitCut next() throws InputException {
    defect = "";
    SparseVector terms = SparseVector.EMPTY;
    double rhs = 0;
    Split split = new Split(SparseVector.EMPTY, 0);
    Proof proof = new Proof(NO_SIDE, NO_SIDE, List.of());
    for (Members members = new Members("terms", "rhs", "split", "proof"); members.next(); ) {
      switch (members.key) {
        case "terms" -> terms = vector(variables, "variable");
        case "rhs" -> rhs = json.number();
        case "split" -> split = split();
        case "proof" -> proof = proof();
        default -> json.skipValue();
      }
    }
    return new SplitCut(new Inequality(terms, rhs), split, proof);
  }

  /** What makes the last cut unfit to be checked. */
  Optional<String> defect() {
    return defect.isEmpty() ? Optional.empty() : Optional.of(defect);
  }

  private Split split() throws InputException {
    SparseVector terms = SparseVector.EMPTY;
    double rhs = 0;
    for (Members members = new Members("terms", "rhs"); members.next(); ) {
      switch (members.key) {
        case "terms" -> terms = vector(variables, "variable");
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
    for (Members members = new Members("down", "up"); members.next(); ) {
      switch (members.key) {
        case "down" -> down = side();
        case "up" -> up = side();
        case "bounds" -> {
          json.open('[');
          while (json.hasNext(']')) {
            bounds.add(bound());
          }
        }
        default -> json.skipValue();
      }
    }
    return new Proof(down, up, bounds);
  }

  private Proof.Side side() throws InputException {
    double weight = 0;
    SparseVector multipliers = SparseVector.EMPTY;
    List<Proof.Correction> corrections = new ArrayList<>();
    for (Members members = new Members("weight", "rows"); members.next(); ) {
      switch (members.key) {
        case "weight" -> weight = json.number();
        case "rows" -> multipliers = vector(rows, "row");
        case "corrections" -> {
          json.open('[');
          while (json.hasNext(']')) {
            corrections.add(correction());
          }
        }
        default -> json.skipValue();
      }
    }
    return new Proof.Side(weight, multipliers, corrections);
  }

  private Proof.Correction correction() throws InputException {
    int row = NameTable.ABSENT;
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    for (Members members = new Members("row", "numerator", "denominator"); members.next(); ) {
      switch (members.key) {
        case "row" -> row = name(rows, "row", NameTable.ABSENT);
        case "numerator" -> numerator = integer();
        case "denominator" -> denominator = integer();
        default -> json.skipValue();
      }
    }
    return new Proof.Correction(row, numerator, denominator);
  }

  private Proof.ImpliedBound bound() throws InputException {
    int variable = NameTable.ABSENT;
    int row = NameTable.ABSENT;
    double limit = 0;
    Members members = new Members("variable", "row");
    while (members.next()) {
      switch (members.key) {
        case "variable" -> variable = name(variables, "variable", NameTable.ABSENT);
        case "row" -> row = name(rows, "row", NameTable.ABSENT);
        case "lower", "upper" -> limit = json.number();
        default -> json.skipValue();
      }
    }
    boolean upper = members.seen.contains("upper");
    if (upper == members.seen.contains("lower")) {
      note("an implied bound must have either \"lower\" or \"upper\"");
    }
    return new Proof.ImpliedBound(variable, upper, limit, row);
  }

  private BigInteger integer() throws InputException {
    String digits = json.string();
    try {
      return new BigInteger(digits);
    } catch (NumberFormatException e) {
      throw json.error(InputException.quote(digits) + " is not an integer");
    }
  }

  private SparseVector vector(NameTable names, String kind) throws InputException {
    int size = 0;
    json.open('{');
    while (json.hasNext('}')) {
      int at = name(names, kind, size == 0 ? 0 : index[size - 1] + 1);
      json.expect(':');
      double entry = json.number();
      if (size == index.length) {
        index = Arrays.copyOf(index, 2 * size);
        value = Arrays.copyOf(value, 2 * size);
      }
      if (size < names.size()) {
        index[size] = at;
        value[size++] = entry;
      } else {
        note("it names a " + kind + " twice");
      }
    }
    return new SparseVector(Arrays.copyOf(index, size), Arrays.copyOf(value, size));
  }

  private int name(NameTable names, String kind, int guess) throws InputException {
    int number = json.name(names, guess);
    if (number == NameTable.ABSENT) {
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
  }
}
