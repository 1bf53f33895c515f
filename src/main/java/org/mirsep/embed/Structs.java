package org.mirsep.embed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Statistics as the bytes of their structs in {@code mirsep.h}, which have no padding. */
final class Structs {
  private static final int TEXT_BYTES = 256;

  private Structs() {}

  /**
   * The fields in their order: a whole number as {@code long long}, any other as {@code double},
   * and a text or null as {@code char[256]}. Nested fields are left out.
   */
  static byte[] of(Map<String, @Nullable Object> fields) {
    ByteBuffer struct = ByteBuffer.allocate(TEXT_BYTES * fields.size());
    struct.order(ByteOrder.nativeOrder());
    for (Object value : fields.values()) {
      if (value instanceof Double real) {
        struct.putDouble(real);
      } else if (value instanceof Number whole) {
        struct.putLong(whole.longValue());
      } else if (!(value instanceof Map)) {
        byte[] text = value == null ? new byte[0] : value.toString().getBytes(UTF_8);
        struct.put(Arrays.copyOf(text, TEXT_BYTES - 1)).put((byte) 0);
      }
    }
    return Arrays.copyOf(struct.array(), struct.position());
  }
}
