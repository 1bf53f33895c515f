package org.mirsep.io.cuts;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mirsep.io.model.ModelFingerprint;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.TextOutput;
import org.mirsep.model.Duals;
import org.mirsep.model.Proof;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;

/** Writes a cut file as ASCII, one cut a line. */
final class CutWriter {
  private final NamedModel model;
  private final TextOutput out;
  private final Keys variables;
  private final Keys rows;
  private final int modelRows;

  CutWriter(NamedModel model, OutputStream stream) {
    this.model = model;
    this.out = new TextOutput(stream);
    this.variables = new Keys(model.variableNames());
    this.rows = new Keys(model.rowNames());
    this.modelRows = model.mip().rowCount();
  }

  void write(List<SplitCut> cuts, List<Origin> origins, Evidence claims, Evidence candidates)
      throws IOException {
    int[] ranks = ranks(cuts);
    out.text("{\"format\":").number(CutFile.FORMAT);
    out.text(",\"model\":{\"name\":").text(quoted(model.name()));
    out.text(",\"fingerprint\":").text(quoted(ModelFingerprint.of(model))).text("},\"cuts\":[");
    for (int k = 0; k < ranks.length; k++) {
      out.text(k == 0 ? "\n" : ",\n");
      SplitCut cut = cuts.get(k);
      writeRow(cut.inequality().terms(), cut.inequality().rhs());
      if (!origins.isEmpty()) {
        writeOrigin(origins.get(k));
      }
      out.text(",\"rank\":").number(ranks[k]);
      writeSplitAndProof(cut);
    }
    out.text("\n]");
    writeEvidence(claims, ",\n");
    if (!candidates.equals(Evidence.NONE)) {
      out.text(",\n\"candidates\":{");
      writeEvidence(candidates, "");
      out.ascii('}');
    }
    out.text("}\n").flush();
  }

  /** Adds members to an open object, the first of them after {@code opening}. */
  private void writeEvidence(Evidence evidence, String opening) throws IOException {
    Optional<Duals> duals = evidence.duals();
    if (duals.isPresent()) {
      out.text(opening).text(duals.get().ray() ? "\"ray\":{" : "\"duals\":{");
      writeMultipliers(duals.get().rows());
      out.ascii('}');
    }
    Optional<double[]> solution = evidence.solution();
    if (solution.isPresent()) {
      out.text(duals.isPresent() ? ",\n" : opening).text("\"solution\":");
      writeVector(SparseVector.ofDense(solution.get()), variables::get, variable -> true);
    }
  }

  private int[] ranks(List<SplitCut> cuts) {
    int[] ranks = new int[cuts.size()];
    for (int k = 0; k < ranks.length; k++) {
      IntStream parents = cuts.get(k).proof().rows().filter(row -> row >= modelRows);
      ranks[k] = 1 + parents.map(row -> ranks[row - modelRows]).max().orElse(0);
    }
    return ranks;
  }

  private void writeOrigin(Origin origin) throws IOException {
    out.text(",\"source\":").text(quoted(origin.source()));
    if (Double.isFinite(origin.dual())) {
      out.text(",\"dual\":").number(origin.dual());
    }
  }

  /** Closes the cut's object. */
  private void writeSplitAndProof(SplitCut cut) throws IOException {
    out.text(",\"split\":");
    writeRow(cut.split().terms(), cut.split().rhs());
    out.text("},\"proof\":{");
    if (cut.proof().denominator() != 1) {
      out.text("\"denominator\":").number(cut.proof().denominator()).ascii(',');
    }
    out.text("\"down\":");
    writeSide(cut.proof().down());
    out.text(",\"up\":");
    writeSide(cut.proof().up());
    writeBounds(cut.proof().bounds());
    out.text("}}");
  }

  /** Leaves the object open. */
  private void writeRow(SparseVector terms, double rhs) throws IOException {
    out.text("{\"terms\":");
    writeVector(terms, variables::get, variable -> true);
    out.text(",\"rhs\":").number(rhs);
  }

  private void writeSide(Proof.Side side) throws IOException {
    out.text("{\"weight\":").number(side.splitWeight()).ascii(',');
    writeMultipliers(side.rows());
    String separator = ",\"corrections\":[";
    for (Proof.Correction correction : side.corrections()) {
      out.text(separator).ascii('{');
      writeRowOrCut(correction.row());
      out.text(",\"numerator\":").text(quoted(correction.numerator().toString()));
      out.text(",\"denominator\":").text(quoted(correction.denominator().toString())).ascii('}');
      separator = ",";
    }
    out.text(side.corrections().isEmpty() ? "}" : "]}");
  }

  private void writeBounds(List<Proof.ImpliedBound> bounds) throws IOException {
    String separator = ",\"bounds\":[";
    for (Proof.ImpliedBound bound : bounds) {
      out.text(separator).text("{\"variable\":").bytes(variables.get(bound.variable()));
      out.text(bound.upper() ? ",\"upper\":" : ",\"lower\":").number(bound.value());
      out.ascii(',');
      writeRowOrCut(bound.row());
      out.ascii('}');
      separator = ",";
    }
    out.text(bounds.isEmpty() ? "" : "]");
  }

  private void writeRowOrCut(int row) throws IOException {
    if (row < modelRows) {
      out.text("\"row\":").bytes(rows.get(row));
    } else {
      out.text("\"cut\":" + cutNumber(row));
    }
  }

  private void writeMultipliers(SparseVector multipliers) throws IOException {
    out.text("\"rows\":");
    writeVector(multipliers, rows::get, row -> row < modelRows);
    if (IntStream.of(multipliers.index()).anyMatch(row -> row >= modelRows)) {
      out.text(",\"cuts\":");
      writeVector(
          multipliers, row -> quoted(cutNumber(row)).getBytes(US_ASCII), row -> row >= modelRows);
    }
  }

  private String cutNumber(int row) {
    return Integer.toString(row - modelRows + 1);
  }

  private void writeVector(SparseVector vector, IntFunction<byte[]> keys, IntPredicate wanted)
      throws IOException {
    out.ascii('{');
    boolean first = true;
    for (int k = 0; k < vector.size(); k++) {
      if (wanted.test(vector.index()[k])) {
        if (!first) {
          out.ascii(',');
        }
        out.bytes(keys.apply(vector.index()[k])).ascii(':').number(vector.value()[k]);
        first = false;
      }
    }
    out.ascii('}');
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder(text.length() + 2).append('"');
    for (int k = 0; k < text.length(); k++) {
      char character = text.charAt(k);
      if (character < ' ' || character > '~' || character == '"' || character == '\\') {
        json.append("\\u").append(HexFormat.of().toHexDigits(character));
      } else {
        json.append(character);
      }
    }
    return json.append('"').toString();
  }

  /** Names as JSON strings, each encoded when it is first needed. */
  private static final class Keys {
    private final List<String> names;
    private final byte[][] encoded;

    Keys(List<String> names) {
      this.names = names;
      this.encoded = new byte[names.size()][];
    }

    byte[] get(int index) {
      if (encoded[index] == null) {
        encoded[index] = quoted(names.get(index)).getBytes(US_ASCII);
      }
      return encoded[index];
    }
  }
}
