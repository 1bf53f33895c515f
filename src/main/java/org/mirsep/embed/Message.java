package org.mirsep.embed;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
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
import org.jspecify.annotations.Nullable;

/**
 * Named values on their way from or to Python, as a JSON object.
 *
 * <p>A value that is unknown has no field. An array of numbers stands as NumPy's name of its type
 * and its length, as in {@code {"int32": 7}}. The arrays' own bytes follow the JSON and a NUL, in
 * turn: as Base64 within it, they make a program that bounds a million non-zeros 15% slower.
 */
final class Message {
  private static final String INTS = "int32";
  private static final String DOUBLES = "float64";

  /** Python's {@code json} reads and writes a bare NaN and Infinity. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
          .build();

  private final Map<String, Object> fields = new LinkedHashMap<>();

  static Message decode(byte[] bytes) {
    ByteBuffer arrays = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    int end = 0;
    while (arrays.get() != 0) {
      end++;
    }
    try (JsonParser json = JSON.createParser(bytes, 0, end)) {
      Message message = new Message();
      json.nextToken();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        message.with(name, read(json, arrays));
      }
      return message;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object read(JsonParser json, ByteBuffer arrays) throws IOException {
    return switch (json.nextToken()) {
      case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(json.getBooleanValue());
      case VALUE_NUMBER_INT -> Long.valueOf(json.getLongValue());
      case VALUE_NUMBER_FLOAT -> Double.valueOf(json.getDoubleValue());
      case START_ARRAY -> readTexts(json);
      case START_OBJECT -> readNumbers(json, arrays);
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

  private static Object readNumbers(JsonParser json, ByteBuffer arrays) throws IOException {
    String type = json.nextFieldName();
    int count = json.nextIntValue(0);
    json.nextToken();
    if (INTS.equals(type)) {
      int[] values = new int[count];
      arrays.asIntBuffer().get(values);
      arrays.position(arrays.position() + count * Integer.BYTES);
      return values;
    }
    double[] values = new double[count];
    arrays.asDoubleBuffer().get(values);
    arrays.position(arrays.position() + count * Double.BYTES);
    return values;
  }

  byte[] encode() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<byte[]> arrays = new ArrayList<>();
    try (JsonGenerator json = JSON.createGenerator(out)) {
      write(json, fields, arrays);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.write(0);
    arrays.forEach(out::writeBytes);
    return out.toByteArray();
  }

  private static void write(JsonGenerator json, @Nullable Object value, List<byte[]> arrays)
      throws IOException {
    if (value instanceof int[] values) {
      announce(json, INTS, values.length);
      room(arrays, values.length, Integer.BYTES).asIntBuffer().put(values);
    } else if (value instanceof double[] values) {
      announce(json, DOUBLES, values.length);
      room(arrays, values.length, Double.BYTES).asDoubleBuffer().put(values);
    } else if (value instanceof String[] texts) {
      json.writeArray(texts, 0, texts.length);
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item, arrays);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(member.getKey().toString());
        write(json, member.getValue(), arrays);
      }
      json.writeEndObject();
    } else {
      json.writeObject(value);
    }
  }

  private static void announce(JsonGenerator json, String type, int count) throws IOException {
    json.writeStartObject();
    json.writeNumberField(type, count);
    json.writeEndObject();
  }

  private static ByteBuffer room(List<byte[]> arrays, int count, int size) {
    byte[] array = new byte[Math.multiplyExact(count, size)];
    arrays.add(array);
    return ByteBuffer.wrap(array).order(ByteOrder.nativeOrder());
  }

  /**
   * Sets a field to a flag, a number, a text, an array of ints, doubles or texts, a list or a map.
   */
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
