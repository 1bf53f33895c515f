package org.mirsep.embed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Named values on their way from or to Python, whose {@code _message.py} has the same encoding.
 *
 * <p>A field is its name, closed by a NUL, a letter for its type, its size in bytes as an int, and
 * those bytes. Numbers are in the machine's byte order. A value that is unknown has no field.
 */
final class Message {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  static Message decode(byte[] bytes) {
    Message message = new Message();
    ByteBuffer all = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    while (all.hasRemaining()) {
      StringBuilder name = new StringBuilder();
      for (byte letter = all.get(); letter != 0; letter = all.get()) {
        name.append((char) letter);
      }
      char type = (char) all.get();
      int size = all.getInt();
      ByteBuffer value = all.slice(all.position(), size).order(ByteOrder.nativeOrder());
      all.position(all.position() + size);
      message.with(name.toString(), decode(type, value));
    }
    return message;
  }

  private static Object decode(char type, ByteBuffer bytes) {
    return switch (type) {
      case '?' -> Boolean.valueOf(bytes.get() != 0);
      case 'q' -> Long.valueOf(bytes.getLong());
      case 'd' -> Double.valueOf(bytes.getDouble());
      case 's' -> UTF_8.decode(bytes).toString();
      case 'I' -> {
        int[] values = new int[bytes.remaining() / Integer.BYTES];
        bytes.asIntBuffer().get(values);
        yield values;
      }
      case 'D' -> {
        double[] values = new double[bytes.remaining() / Double.BYTES];
        bytes.asDoubleBuffer().get(values);
        yield values;
      }
      case 'S' -> {
        List<String> closed = List.of(UTF_8.decode(bytes).toString().split("\0", -1));
        yield closed.subList(0, closed.size() - 1).toArray(String[]::new);
      }
      default -> throw new IllegalStateException("a message has the unknown type " + type);
    };
  }

  byte[] encode() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    fields.forEach(
        (name, value) -> {
          out.writeBytes((name + "\0").getBytes(UTF_8));
          out.writeBytes(encode(value).array());
        });
    return out.toByteArray();
  }

  private static ByteBuffer encode(Object value) {
    if (value instanceof Boolean flag) {
      return field('?', 1).put((byte) (flag ? 1 : 0));
    }
    if (value instanceof Double number) {
      return field('d', Double.BYTES).putDouble(number);
    }
    if (value instanceof Number whole) {
      return field('q', Long.BYTES).putLong(whole.longValue());
    }
    if (value instanceof int[] values) {
      ByteBuffer field = field('I', Math.multiplyExact(values.length, Integer.BYTES));
      field.asIntBuffer().put(values);
      return field;
    }
    if (value instanceof double[] values) {
      ByteBuffer field = field('D', Math.multiplyExact(values.length, Double.BYTES));
      field.asDoubleBuffer().put(values);
      return field;
    }
    if (value instanceof String[] texts) {
      return field('S', texts.length == 0 ? "" : String.join("\0", texts) + "\0");
    }
    return field('s', (String) value);
  }

  private static ByteBuffer field(char type, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return field(type, bytes.length).put(bytes);
  }

  private static ByteBuffer field(char type, int size) {
    ByteBuffer field = ByteBuffer.allocate(1 + Integer.BYTES + size);
    return field.order(ByteOrder.nativeOrder()).put((byte) type).putInt(size);
  }

  /** Sets a field to a flag, a number or a text, or to an array of ints, doubles or texts. */
  Message with(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  <T> Optional<T> optional(String name, Class<T> type) {
    return Optional.ofNullable(fields.get(name)).map(type::cast);
  }

  <T> T get(String name, Class<T> type) {
    return optional(name, type)
        .orElseThrow(() -> new IllegalStateException("a message lacks its field " + name));
  }

  boolean flag(String name) {
    return optional(name, Boolean.class).orElse(false);
  }

  Path path() {
    return Path.of(get("path", String.class));
  }
}
