package org.mirsep.io.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void parsesAsTheJdkDoes() {
    for (int k = 0; k < 20_000; k++) {
      String digits = Long.toString(random.nextLong() >> random.nextInt(60));
      String text = digits + "e" + random.nextInt(k % 2 == 0 ? -345 : -30, k % 2 == 0 ? 310 : 10);
      assertEquals(Double.parseDouble(text), parse(text), text);
    }
  }

  @Test
  void parsesPlainDigitsOfAnyLength() {
    for (int k = 0; k < 2_000; k++) {
      String text = "0".repeat(k % 3) + (random.nextLong() >>> random.nextInt(1, 64));
      text += "7".repeat(k % 5);
      assertEquals(Double.parseDouble(text), parse(text), text);
    }
  }

  @Test
  void parsesNearTies() {
    for (int k = 0; k < 3_000; k++) {
      double value = Math.scalb(random.nextDouble(1, 2), random.nextInt(-70, 70));
      BigDecimal tie = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
      String text = tie.round(new MathContext(random.nextInt(16, 22))).toString();
      assertEquals(Double.parseDouble(text), parse(text), text);
    }
    assertEquals(0x1p53, parse("9007199254740993"));
  }

  @Test
  void printsWhatTheJdkReadsBack() {
    for (int k = 0; k < 20_000; k++) {
      int exponent = k % 2 == 0 ? random.nextInt(-1074, 1023) : random.nextInt(-30, 64);
      double value = Math.scalb(k % 7 == 0 ? 1 : random.nextDouble(-2, 2), exponent) + 0.0;
      assertEquals(value, Double.parseDouble(print(value)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-7",
        "100",
        "0.1",
        "-2.5",
        "0.001",
        "1.0E-9",
        "1.5E-7",
        "2.0E23",
        "123456.789",
        "0.3333333333333333",
        "0.30000000000000004",
        "899999999999999",
        "1.0E15"
      })
  void printsTheShortestForm(String text) {
    assertEquals(text, print(Double.parseDouble(text)));
  }

  @Test
  void readsTheFormsOfOldFiles() {
    assertEquals(0.5, parse("+.5"));
    assertEquals(-3, parse("-3."));
    assertEquals(1500, parse("1.5D+03"));
    assertEquals(Double.POSITIVE_INFINITY, parse("1e99999999999999999999"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "e5", "1e", "1e+", "1,5", "1.2.3", "1f", "0x10", "NaN"})
  void refusesWhatIsNoNumber(String text) {
    assertEquals(Double.NaN, parse(text));
  }

  private static double parse(String text) {
    return Decimals.parse(text.getBytes(US_ASCII), 0, text.length());
  }

  private static String print(double value) {
    byte[] text = new byte[Decimals.LONGEST];
    return new String(text, 0, Decimals.print(value, text, 0), US_ASCII);
  }
}
