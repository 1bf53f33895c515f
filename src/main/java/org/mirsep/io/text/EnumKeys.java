package org.mirsep.io.text;

import java.util.Locale;

/** How a constant appears in reports and in JSON. */
public final class EnumKeys {
  private EnumKeys() {}

  /** Such as {@code time-limit} for {@code TIME_LIMIT}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
