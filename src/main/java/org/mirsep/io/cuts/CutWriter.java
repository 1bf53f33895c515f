package org.mirsep.io.cuts;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.List;
import org.mirsep.io.model.ModelFingerprint;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.TextOutput;
import org.mirsep.model.Proof;
import org.mirsep.model.SparseVector;
import org.mirsep.model.SplitCut;

/** Writes a cut file as ASCII, one cut a line. */
final class CutWriter {
  private final NamedModel model;
  private final TextOutput out;
  private final Keys variables;
  private final Keys rows;

  CutWriter(NamedModel model, OutputStream stream) {
    this.model = model;
    this.out = new TextOutput(stream);
    this.variables = new Keys(model.variableNames());
    this.rows = new Keys(model.rowNames());
  }

  void write(List<SplitCut> cuts) throws IOException {
    out.text("{\"format\":").number(CutFile.FORMAT);
    out.text(",\"model\":{\"name\":").text(quoted(model.name()));
    out.text(",\"fingerprint\":").text(quoted(ModelFingerprint.of(model))).text("},\"cuts\":[");
    String separator = "\n";
    for (SplitCut cut : cuts) {
      out.text(separator);
      write(cut);
      separator = ",\n";
    }
    out.text("\n]}\n").flush();
  }

  private void write(SplitCut cut) throws IOException {
    writeRow(cut.inequality().terms(), cut.inequality().rhs());
    out.text(",\"split\":");
    writeRow(cut.split().terms(), cut.split().rhs());
    out.text("},\"proof\":{\"down\":");
    writeSide(cut.proof().down());
    out.text(",\"up\":");
    writeSide(cut.proof().up());
    writeBounds(cut.proof().bounds());
    out.text("}}");
  }

  /** Leaves the object open. */
  private void writeRow(SparseVector terms, double rhs) throws IOException {
    out.text("{\"terms\":");
    writeVector(terms, variables);
    out.text(",\"rhs\":").number(rhs);
  }

  private void writeSide(Proof.Side side) throws IOException {
    out.text("{\"weight\":").number(side.splitWeight()).text(",\"rows\":");
    writeVector(side.rows(), rows);
    String separator = ",\"corrections\":[";
    for (Proof.Correction correction : side.corrections()) {
      out.text(separator).text("{\"row\":").bytes(rows.get(correction.row()));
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
      out.text(",\"row\":").bytes(rows.get(bound.row())).ascii('}');
      separator = ",";
    }
    out.text(bounds.isEmpty() ? "" : "]");
  }

  private void writeVector(SparseVector vector, Keys keys) throws IOException {
    out.ascii('{');
    for (int k = 0; k < vector.size(); k++) {
      if (k > 0) {
        out.ascii(',');
      }
      out.bytes(keys.get(vector.index()[k])).ascii(':').number(vector.value()[k]);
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
