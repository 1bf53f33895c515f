package org.mirsep.cli.command;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Map;
import org.mirsep.plugin.report.Fields;

/** The one JSON object that a command prints under {@code --json}. */
final class JsonOutput {
  /** Writes the members of an object that is already open. */
  interface Members {
    void write(JsonGenerator json) throws IOException;
  }

  private JsonOutput() {}

  /** Prints the object on one line, whole or not at all, in ASCII so that any locale carries it. */
  static void print(PrintWriter out, Members members) {
    StringWriter text = new StringWriter();
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      members.write(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println(text);
  }

  /** Writes statistics, as {@link Fields} gives them, as a member that is an object. */
  static void statistics(JsonGenerator json, String name, Map<?, ?> fields) throws IOException {
    json.writeObjectFieldStart(name);
    for (Map.Entry<?, ?> field : fields.entrySet()) {
      // The stored results of experiments have a source's kept cuts under this name.
      String key = field.getKey().equals("cutsKept") ? "cuts" : field.getKey().toString();
      if (field.getValue() instanceof Map<?, ?> nested) {
        statistics(json, key, nested);
      } else if (field.getValue() instanceof Double real) {
        number(json, key, real);
      } else {
        json.writeObjectField(key, field.getValue());
      }
    }
    json.writeEndObject();
  }

  /** Writes a member that is {@code null} if the value is infinite or unknown. */
  static void number(JsonGenerator json, String name, double value) throws IOException {
    json.writeFieldName(name);
    number(json, value);
  }

  static void number(JsonGenerator json, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumber(value + 0.0); // Adding zero turns -0.0 into 0.0.
    } else {
      json.writeNull();
    }
  }
}
