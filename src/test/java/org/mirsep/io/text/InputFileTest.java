package org.mirsep.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mirsep.io.Samples.DESCRIPTION;
import static org.mirsep.io.Samples.LP;
import static org.mirsep.io.Samples.MPS;
import static org.mirsep.io.Samples.assertRefused;
import static org.mirsep.io.Samples.describe;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.io.input.BOMInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.io.Samples;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.model.ParsedModel;
import org.mirsep.scip.input.ModelFiles;

/** Encodings, compression, damage and limits, for both formats. */
class InputFileTest {
  private static final String MARK = Character.toString(0xFEFF);

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAnyLineEnds(String charset) throws IOException {
    for (String text : List.of(MARK + LP, MARK + MPS)) {
      for (String end : List.of("\n", "\r\n", "\r", "\r\r\n", " \t\n\n")) {
        byte[] bytes = text.strip().replace("\n", end).getBytes(Charset.forName(charset));
        assertEquals(DESCRIPTION, describe(read("model", bytes)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void asksForUtf8WhereWideTextIsUnmarkedOrBroken(String name) {
    Charset charset = Charset.forName(name);
    assertRefused("save it as UTF-8", () -> read("model", LP.getBytes(charset)));
    byte[] marked = (MARK + LP).getBytes(charset);
    byte[] broken = Arrays.copyOf(marked, marked.length - 1);
    assertRefused("save the file as UTF-8", () -> read("model", broken));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252"})
  void keepsNamesAsTheyAreWrittenWithAnyLineEnds(String charset) throws IOException {
    List<String> names = List.of("Größe", "Öl", "L’usine", "café", "cafè", "cafÃ©", "€");
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = String.join(end, "Minimize", String.join(" + ", names), "st", "Öl >= 1", "End");
      assertEquals(names, read("model", text.getBytes(Charset.forName(charset))).variableNames());
    }
  }

  @Test
  void twoNamesNeverBecomeOne() throws IOException {
    // Each character stands for one byte: é in UTF-8, é in Windows-1252, and two that it lacks.
    String twoEncodings = "Minimize\n xÃ©\n + xé\nst\nEnd\n";
    String unassigned = "Minimize\n x\201 + x\215\nst\nEnd\n";
    for (String bytes : List.of(twoEncodings, unassigned)) {
      assertRefused("save the file as UTF-8", () -> read("model", bytes.getBytes(ISO_8859_1)));
    }
    byte[] commented = "\\ é \201\nMinimize\n xÃ©\nst\nEnd\n".getBytes(ISO_8859_1);
    assertEquals(List.of("xé"), read("model", commented).variableNames());
  }

  @Test
  void readsALegacyCodePageAndSaysSo() throws IOException {
    Path file = Files.writeString(folder.resolve("m.lp"), LP, Charset.forName("windows-1252"));
    ParsedModel parsed = Samples.parse(file, SizeLimits.DEFAULT);
    assertEquals(DESCRIPTION, describe(parsed.model()));
    assertTrue(parsed.warnings().get(0).contains("Windows-1252"));
  }

  @Test
  void readsTypographicSpacesAndMinusSigns() throws IOException {
    String text = MPS.replace(" -1", Character.toString(0xA0) + Character.toString(0x2212) + "1");
    assertEquals(DESCRIPTION, describe(read("model", text.getBytes(UTF_8))));
    String spaced = LP.replace("7 bread", "7" + Character.toString(0xA0) + "bread");
    assertEquals(DESCRIPTION, describe(read("model", spaced.getBytes(ISO_8859_1))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"A B.MPS.GZ", "m.gz", "m.lp.bz2", "m", "m.lp", "m.mps", "m.txt"})
  void goesByContentAndNotByName(String name) throws IOException {
    for (String text : List.of(LP, MPS)) {
      byte[] plain = text.getBytes(UTF_8);
      for (byte[] bytes : List.of(plain, gzip(plain), bzip2(plain), gzip(text.getBytes(UTF_16)))) {
        assertEquals(DESCRIPTION, describe(read(name, bytes)));
      }
    }
  }

  @Test
  void readsLinesThatOutgrowTheBuffer() throws IOException {
    String text = LP.replace("7 bread", "+ 0 bread ".repeat(40_000) + "+ 7 bread");
    assertEquals(DESCRIPTION, describe(read("model", text.getBytes(UTF_16))));
  }

  @Test
  void refusesAFileThatIsCutAnywhere() throws IOException {
    for (String text : List.of(LP, MPS)) {
      byte[] plain = text.strip().getBytes(UTF_8);
      for (byte[] whole : List.of(plain, gzip(plain), bzip2(plain))) {
        for (int length = 0; length < whole.length; length++) {
          byte[] part = Arrays.copyOf(whole, length);
          assertRefused("short.dat", () -> read("short.dat", part));
        }
      }
    }
    assertRefused("line 5: no End line", () -> Samples.parse(folder, LP.split(" 15.5", -1)[0]));
    assertRefused("line 12: no ENDATA", () -> Samples.parse(folder, MPS.split("en 2", -1)[0]));
  }

  @Test
  void survivesRandomDamage() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      byte[] bytes = (trial % 2 == 0 ? LP : MPS).getBytes(UTF_8);
      for (int k = 0; k < 3; k++) {
        int other = bytes[random.nextInt(bytes.length)];
        bytes[random.nextInt(bytes.length)] = (byte) (k == 0 ? random.nextInt(256) : other);
      }
      try {
        Samples.parse(Files.write(folder.resolve("model"), bytes), SizeLimits.DEFAULT);
      } catch (InputException e) {
        assertEquals(1, e.getMessage().lines().count());
        refused++;
      }
    }
    assertTrue(refused > 2000, refused + " refused");
  }

  @Test
  void namesWhatIsWrongWithAFile() throws IOException {
    byte[] corrupt = gzip(MPS.getBytes(UTF_8));
    corrupt[corrupt.length - 6] ^= 1;
    assertRefused("m.gz: the gzip file is damaged", () -> read("m.gz", corrupt));
    assertRefused("the file is empty", () -> Samples.parse(folder, MARK + " \n"));
    assertRefused("only comments", () -> Samples.parse(folder, "* one\n\\ two\n"));
    assertRefused("line 2: no model in the file", () -> Samples.parse(folder, "\nday,sales\n"));
    assertRefused("not a text file", () -> read("m.mps", new byte[] {127, 'E', 'L', 'F', 0}));
    assertRefused("a zip archive", () -> read("m.mps", new byte[] {'P', 'K', 3, 4}));
    assertRefused("no such file", () -> ModelFiles.read(folder.resolve("none.lp")));
    assertRefused("a folder", () -> ModelFiles.read(folder));
  }

  @Test
  void keepsToItsLimits() throws IOException {
    Path file = Files.write(folder.resolve("m.gz"), gzip(("\n".repeat(900) + MPS).getBytes(UTF_8)));
    int many = 9999;
    assertLimit("limit of 1000 bytes", file, new SizeLimits(1000, many, many, many, many));
    assertLimit("line is longer", file, new SizeLimits(many, 20, many, many, many));
    assertLimit("blank lines", file, new SizeLimits(many, many, 800, many, many));
    assertLimit("limit of 2 rows", file, new SizeLimits(many, many, many, 2, many));
    assertLimit("limit of 3 non-zeros", file, new SizeLimits(many, many, many, many, 3));
    assertRefused("a name is", () -> Samples.parse(folder, LP.replace("bread", "b".repeat(1001))));
  }

  @Test
  void stopsWhenCancelled() throws IOException {
    Path file = Files.writeString(folder.resolve("m.lp"), LP);
    assertThrows(CancellationException.class, () -> ModelFiles.read(file, () -> true, false));
  }

  @Test
  void needsNoOptionalLibraryExceptForBzip2() throws IOException, ReflectiveOperationException {
    URL[] library =
        Stream.of(ModelFiles.class, JsonFactory.class, BOMInputStream.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader bare = new URLClassLoader(library, null)) {
      Method read = bare.loadClass("org.mirsep.Model").getMethod("read", Path.class);
      Path gzip = Files.write(folder.resolve("m.gz"), gzip(LP.getBytes(UTF_8)));
      Path bzip2 = Files.write(folder.resolve("m.bz2"), bzip2(LP.getBytes(UTF_8)));
      assertEquals(
          "m: maximize, 2 rows, 2 variables (0 binary, 2 integer, 0 continuous), 4 non-zeros",
          read.invoke(null, gzip).toString());
      Throwable failure =
          assertThrows(InvocationTargetException.class, () -> read.invoke(null, bzip2)).getCause();
      assertTrue(failure.getMessage().contains("needs org.apache.commons:commons-compress"));
    }
  }

  private static void assertLimit(String expected, Path file, SizeLimits limits) {
    assertRefused(expected, () -> Samples.parse(file, limits));
  }

  private NamedModel read(String name, byte[] bytes) throws IOException {
    return ModelFiles.read(Files.write(folder.resolve(name), bytes));
  }

  private static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream stream = new GZIPOutputStream(packed)) {
      stream.write(plain);
    }
    return packed.toByteArray();
  }

  private static byte[] bzip2(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream stream = new BZip2CompressorOutputStream(packed, 1)) {
      stream.write(plain);
    }
    return packed.toByteArray();
  }
}
