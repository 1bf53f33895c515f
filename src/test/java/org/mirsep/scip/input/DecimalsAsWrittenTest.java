package org.mirsep.scip.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.io.Samples.assertRefused;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.model.DecimalModel;
import org.mirsep.model.DecimalModel.Part;

class DecimalsAsWrittenTest {
  @TempDir private Path folder;

  @Test
  void sumsThePiecesOfAnLpFileExactly() throws IOException {
    DecimalModel model =
        read(
            """
            min
             0.1 x + 0.2 x + 0.25 y + 0.1 + 0.7
            st
             b = 1 -> 0.1 x + 0.2 x <= 1
             0.1 x + 0.2 x + 1.00000000000000000001 y + 0.1 >= 0.3
             1e-400 x + 1e17 y + y - 1e17 y + 0.1 b - 0.1 b <= 1e30
            bounds
             -0.10000000000000001 <= x <= 9007199254740993
            end
            """);
    assertWritten("0.3", model, Part.COST, 0);
    assertWritten("0.8", model, Part.CONSTANT, 0);
    assertWritten("0.3", model, Part.ENTRY, 0);
    assertWritten("1.00000000000000000001", model, Part.ENTRY, 1);
    assertWritten("0.2", model, Part.ROW_LOWER, 0);
    assertWritten("-0.10000000000000001", model, Part.LOWER, 0);
    assertWritten("9007199254740993", model, Part.UPPER, 0);
    assertNull(model.get(Part.ROW_UPPER, 1));
    assertEquals(Map.of(0, new BigDecimal("1e-400"), 1, BigDecimal.ONE), model.vanished(1));
    assertTrue(model.isExact(Part.COST, 1) && model.isExact(Part.ROW_UPPER, 1));
    assertFalse(model.isExact(Part.ENTRY, 1) || model.isExact(Part.UPPER, 0));
  }

  @Test
  void addsTheRangesOfAnMpsFileExactly() throws IOException {
    DecimalModel model =
        read(
            """
            ROWS
             N c
             G up
             E down
            COLUMNS
             x up 1D-1 down 1
            RHS
             B up 0.1 down 0.3
             B c 0.30000000000000001
            RANGES
             R up 0.2 down -0.1
            ENDATA
            """);
    assertWritten("0.1", model, Part.ENTRY, 0);
    assertWritten("0.3", model, Part.ROW_UPPER, 0);
    assertWritten("0.2", model, Part.ROW_LOWER, 1);
    assertWritten("-0.30000000000000001", model, Part.CONSTANT, 0);
  }

  @Test
  void onlyAnExactReadingKeepsDecimalsAndLimitsTheirLength() throws IOException {
    assertRefused("too many decimal places", () -> read("min\n x + 1e-99999999 x\nend"));
    assertTrue(ModelFiles.read(folder.resolve("model")).decimals().isEmpty());
  }

  @Test
  void tellsWhichDoublesAreTheirShortestDecimals() {
    for (int power = -60; power <= 70; power++) {
      for (double factor : new double[] {1, 3, 0.1, 12345}) {
        double value = Math.scalb(factor, power);
        BigDecimal shortest = DecimalModel.shortest(value);
        assertEquals(value, Double.parseDouble(shortest.toString()));
        assertEquals(
            shortest.compareTo(new BigDecimal(value)) == 0, DecimalModel.equalsShortest(value));
      }
    }
  }

  private static void assertWritten(String expected, DecimalModel model, Part part, int index) {
    BigDecimal written = Objects.requireNonNull(model.get(part, index));
    assertEquals(0, new BigDecimal(expected).compareTo(written), written::toString);
  }

  private DecimalModel read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("model"), text);
    return ModelFiles.read(file, () -> false, true).decimals().orElseThrow();
  }

  @Test
  void bothFormatsTakeTheSameLongestNumber() throws IOException {
    for (String text :
        List.of("min\n obj: # x\nend", "NAME\nROWS\n N c\nCOLUMNS\n x c #\nRHS\nENDATA")) {
      String finest = "0." + "3".repeat(5000);
      assertWritten(finest, read(text.replace("#", finest)), Part.COST, 0);
      assertRefused("the most is 5000", () -> read(text.replace("#", finest + "3")));
      String longest = "0".repeat(SizeLimits.NUMBER_BYTES - 1) + "7";
      Path file = Files.writeString(folder.resolve("long"), text.replace("#", longest));
      assertEquals(7, ModelFiles.read(file).mip().objective().cost()[0]);
      assertRefused("longer than 65536", () -> read(text.replace("#", longest + "0")));
    }
  }
}
