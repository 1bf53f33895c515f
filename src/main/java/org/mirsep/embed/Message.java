package org.mirsep.embed;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Named values on their way from or to Python, as a JSON object.
 *
 * <p>An array of numbers is an object with one field: NumPy's name of its type, and its bytes in
 * the machine's order, as Base64. A value that is unknown has no field.
 */
final class Message {
  private static final String INTS = "int32";
  private static final String DOUBLES = "float64";

  /** Python's {@code json} reads and writes a bare NaN and Infinity. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  private final Map<String, Object> fields = new LinkedHashMap<>();

  static Message decode(byte[] bytes) {
    try (JsonParser json = JSON.createParser(bytes)) {
      Message message = new Message();
      json.nextToken();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        message.with(name, read(json));
      }
      return message;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object read(JsonParser json) throws IOException {
    return switch (json.nextToken()) {
      case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(json.getBooleanValue());
      case VALUE_NUMBER_INT -> Long.valueOf(json.getLongValue());
      case VALUE_NUMBER_FLOAT -> Double.valueOf(json.getDoubleValue());
      case START_ARRAY -> readTexts(json);
      case START_OBJECT -> readNumbers(json);
      default -> json.getText();
    };
  }

  private static String[] readTexts(JsonParser json) throws IOException {
    List<String> texts = new ArrayList<>();
    while (json.nextToken() == JsonToken.VALUE_STRING) {
      texts.add(json.getText());
    }
    return texts.toArray(new String[0]);
  }

  private static Object readNumbers(JsonParser json) throws IOException {
    String type = json.nextFieldName();
    json.nextToken();
    ByteBuffer bytes = ByteBuffer.wrap(json.getBinaryValue()).order(ByteOrder.nativeOrder());
    json.nextToken();
    if (INTS.equals(type)) {
      int[] values = new int[bytes.remaining() / Integer.BYTES];
      bytes.asIntBuffer().get(values);
      return values;
    }
    double[] values = new double[bytes.remaining() / Double.BYTES];
    bytes.asDoubleBuffer().get(values);
    return values;
  }

  byte[] encode() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.writeStartObject();
      for (Map.Entry<String, Object> field : fields.entrySet()) {
        json.writeFieldName(field.getKey());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof int[] values) {
      ByteBuffer bytes = room(values.length, Integer.BYTES);
      bytes.asIntBuffer().put(values);
      writeNumbers(json, INTS, bytes);
    } else if (value instanceof double[] values) {
      ByteBuffer bytes = room(values.length, Double.BYTES);
      bytes.asDoubleBuffer().put(values);
      writeNumbers(json, DOUBLES, bytes);
    } else if (value instanceof String[] texts) {
      json.writeArray(texts, 0, texts.length);
    } else {
      json.writeObject(value);
    }
  }

  private static ByteBuffer room(int count, int size) {
    return ByteBuffer.allocate(Math.multiplyExact(count, size)).order(ByteOrder.nativeOrder());
  }

  private static void writeNumbers(JsonGenerator json, String type, ByteBuffer bytes)
      throws IOException {
    json.writeStartObject();
    json.writeBinaryField(type, bytes.array());
    json.writeEndObject();
  }

  /** Sets a field to a flag, a number or a text, or to an array of ints, doubles or texts. */
  Message with(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  <T> Optional<T> optional(String name, Class<T> type) {
    return Optional.ofNullable(type.cast(fields.get(name)));
  }

  <T> T get(String name, Class<T> type) {
    Object value = fields.get(name);
    if (value == null) {
      throw new IllegalStateException("a message lacks its field " + name);
    }
    return type.cast(value);
  }

  boolean flag(String name) {
    return optional(name, Boolean.class).orElse(false);
  }

  Path path() {
    return Path.of(get("path", String.class));
  }
}
