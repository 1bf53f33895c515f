package org.mirsep.embed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.mirsep.closure.schedule.SourceTally;
import org.mirsep.plugin.report.Fields;
import org.mirsep.plugin.report.Statistics;

/** A C program that reads the bytes as {@code mirsep.h} declares them gets the record's fields. */
class StructsTest {
  private static final Pattern MEMBER =
      Pattern.compile("(?m)^ +(long long|double|char) (\\w+)(?:\\[(\\d+)])?;");
  private static final SourceTally SOURCE = new SourceTally(0.5, 1, 2, 3, 1L << 40);

  @Test
  void theStatistics() throws IOException {
    Statistics statistics =
        new Statistics(
            1,
            2,
            3,
            4.5,
            Optional.of("why"),
            5.5,
            6.5,
            7,
            "so",
            8,
            9.5,
            10,
            Double.NaN,
            Map.of("rows", SOURCE));
    assertEquals(expected(statistics), read("MIRSEP_STATISTICS", statistics));
  }

  @Test
  void aSource() throws IOException {
    assertEquals(expected(SOURCE), read("MIRSEP_SOURCE", SOURCE));
  }

  private static List<String> expected(Record record) {
    return Fields.of(record).entrySet().stream()
        .filter(field -> !(field.getValue() instanceof Map))
        .map(Object::toString)
        .toList();
  }

  private static List<String> read(String struct, Record record) throws IOException {
    String header = Files.readString(Path.of("native/embed/mirsep.h"));
    int end = header.indexOf("} " + struct + ";");
    ByteBuffer bytes =
        ByteBuffer.wrap(Structs.of(Fields.of(record))).order(ByteOrder.nativeOrder());
    Map<String, Object> members = new LinkedHashMap<>();
    Matcher member = MEMBER.matcher(header.substring(header.lastIndexOf('{', end), end));
    while (member.find()) {
      String name =
          Pattern.compile("_(.)")
              .matcher(member.group(2))
              .replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
      switch (member.group(1)) {
        case "double" -> members.put(name, bytes.getDouble());
        case "long long" -> members.put(name, bytes.getLong());
        default -> {
          byte[] text = new byte[Integer.parseInt(member.group(3))];
          bytes.get(text);
          String padded = new String(text, UTF_8);
          members.put(name, padded.substring(0, padded.indexOf(0)));
        }
      }
    }
    assertEquals(0, bytes.remaining(), "bytes that " + struct + " has no member for");
    return members.entrySet().stream().map(Object::toString).toList();
  }
}
