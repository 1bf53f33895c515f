package org.mirsep.plugin.report;

import java.lang.reflect.RecordComponent;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A record of statistics as plain data, so that no report has to list its components. */
public final class Fields {
  private Fields() {}

  /**
   * The components of a public record by name, in their order. A record among them becomes such a
   * map too, and an optional becomes its content or null.
   */
  public static Map<String, @Nullable Object> of(Record record) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      try {
        fields.put(component.getName(), plain(component.getAccessor().invoke(record)));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("cannot read " + component, e);
      }
    }
    return Collections.unmodifiableMap(fields);
  }

  /** The fields of each record, under its key. */
  public static Map<String, @Nullable Object> ofEach(Map<?, ?> records) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    records.forEach((key, record) -> fields.put(key.toString(), plain(record)));
    return Collections.unmodifiableMap(fields);
  }

  private static @Nullable Object plain(Object value) {
    if (value instanceof Record record) {
      return of(record);
    }
    if (value instanceof Map<?, ?> records) {
      return ofEach(records);
    }
    return value instanceof Optional<?> optional ? optional.orElse(null) : value;
  }
}
