package org.mirsep.memory;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.io.model.NamedModel;
import org.mirsep.model.MipBuilder;
import org.mirsep.source.Recipe;

/** The file of a memory. */
class MemoryFileTest {
  private static final byte[] SIGNATURE = "mirsep memory\n".getBytes(US_ASCII);
  private static final NamedModel MODEL = Plans.of(1, "a");
  private static final Memory MEMORY = Plans.memoryOf(MODEL);
  private static final int WRITERS = 3;
  private static final int KINDS_EACH = 5;

  @TempDir Path folder;

  private byte[] bytesOf(Memory memory) throws IOException {
    Path file = Files.createTempFile(folder, "copy", null);
    memory.write(file);
    return Files.readAllBytes(file);
  }

  private static byte[] sealed(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, bytes.length - 4);
    return ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) crc.getValue()).array();
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "zipped.gz"})
  void comesBackWholeAndWritingAgainChangesNothing(String name) throws IOException {
    Path file = folder.resolve(name);
    MEMORY.write(file);
    MEMORY.write(file);
    assertTrue(MEMORY.size() > 0);
    assertArrayEquals(bytesOf(MEMORY), bytesOf(Memory.read(file)));
  }

  /** As the manual describes it: the split 3x, with the multiplier 0.5 on the row r: 2x ≥ 1. */
  @Test
  void formatOneStaysReadable() throws IOException {
    long x = 0x801E158AA4CF696DL;
    long r = 0xD78B09AAEA9F6E8AL;
    ByteBuffer out = ByteBuffer.allocate(242).put(SIGNATURE).putInt(1).putInt(1);
    out.putInt(1).putLong(x).putInt(3).putLong(r).putLong(x).putLong(x);
    out.putInt(4).putInt(2).putDouble(-0.5).putInt(1).putInt(1).putInt(4);
    out.putInt(1).putLong(x).putInt(1).putDouble(3);
    out.putInt(3).putLong(r).putLong(x).putLong(x).putInt(1).putDouble(0.5);
    out.putInt(1).putLong(x).putInt(0);
    out.putInt(3).putDouble(90).putDouble(70).putInt(1).putLong(x);
    out.putInt(2).putDouble(Double.NaN).putDouble(6).putInt(1).putInt(1).putDouble(1);
    Path file = Files.write(folder.resolve("old"), sealed(out.array()));
    MipBuilder mip = new MipBuilder();
    mip.term(mip.integer(0, 9, 1), 2).row(1, Double.POSITIVE_INFINITY);
    Recollection known =
        Memory.read(file).recall(LabelledModel.of(mip.minimise(0), List.of("x"), List.of("r")));
    assertEquals(new Payoff(2, -0.5), known.payoff());
    Recipe recipe = known.recipes().get(0);
    assertArrayEquals(new double[] {3}, recipe.split().value());
    assertArrayEquals(new double[] {0.5}, recipe.multipliers().value());
    assertArrayEquals(new int[] {0}, recipe.exact());
    assertArrayEquals(new double[] {Double.NaN, 6}, known.experience().pseudocosts());
    assertArrayEquals(new double[] {1}, known.experience().solutions().get(0));
    assertEquals(70, known.experience().treeWork());
    assertArrayEquals(out.array(), bytesOf(Memory.read(file)));
  }

  @Test
  void aDamagedNewerOrForeignFileIsRefusedAndKept() throws IOException {
    byte[] good = bytesOf(MEMORY);
    for (int length :
        new int[] {3, 16, 19, 22, good.length / 2, good.length - 1, good.length + 1}) {
      assertRefused(Arrays.copyOf(good, length), "the memory is damaged");
    }
    byte[] flipped = good.clone();
    flipped[good.length / 2] ^= 1;
    assertRefused(flipped, "the memory is damaged");
    assertRefused(
        ByteBuffer.wrap(good).putInt(SIGNATURE.length, 2).array(),
        "has format 2, but this mirsep reads format 1");
    assertRefused("Minimize\n".getBytes(US_ASCII), "not a memory of mirsep");
    assertRefused(new byte[] {0x1f, (byte) 0x8b, 8}, "the memory is damaged");
  }

  private void assertRefused(byte[] bytes, String cause) throws IOException {
    Path file = Files.write(folder.resolve("bad"), bytes);
    for (IOException failure :
        List.of(
            assertThrows(IOException.class, () -> Memory.read(file)),
            assertThrows(IOException.class, () -> MEMORY.write(file)))) {
      String message = failure.getMessage();
      assertTrue(message.contains(cause) && message.contains(file.toString()), message);
    }
    assertArrayEquals(bytes, Files.readAllBytes(file));
  }

  @Test
  void wrongNumbersUnderARightChecksumAreRefusedOrHarmless() throws IOException {
    byte[] good = bytesOf(MEMORY);
    double closure = Plans.search(MODEL, SearchPlan.DEFAULT).bound();
    Random random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < 60; trial++) {
      byte[] bytes = good.clone();
      for (int k = 0; k < 8; k++) {
        bytes[random.nextInt(22, bytes.length)] = (byte) random.nextInt();
      }
      Path file = Files.write(folder.resolve("odd"), sealed(bytes));
      try {
        List<Recipe> recipes = Memory.read(file).recall(Plans.labelled(MODEL)).recipes();
        double bound = Plans.search(MODEL, SearchPlan.DEFAULT.withRecalled(recipes)).bound();
        // The search's budget can end it just short of the closure.
        assertTrue(bound < closure + 0.01 && bound > 0.99 * closure, "" + bound);
        accepted++;
      } catch (IOException e) {
        assertTrue(e.getMessage().contains("damaged"), e.getMessage());
      }
    }
    assertTrue(accepted > 5 && accepted < 60, accepted + " accepted");
  }

  @Test
  void aMissingFileOrAFolderIsAnErrorButAnEmptyFileIsEmpty() throws IOException {
    Path file = folder.resolve("new");
    String missing = assertThrows(IOException.class, () -> Memory.read(file)).getMessage();
    assertTrue(missing.contains("no such file"), missing);
    assertThrows(IOException.class, () -> MEMORY.write(folder));
    assertEquals(0, Memory.open(file).size());
    assertEquals(0, Memory.read(Files.createFile(file)).size());
  }

  @Test
  void jobsThatWriteAtOnceLoseNothing() throws Exception {
    Path file = folder.resolve("shared");
    List<Process> jobs = new ArrayList<>();
    for (int job = 0; job < WRITERS; job++) {
      List<String> command =
          new ArrayList<>(
              List.of(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  Writer.class.getName(),
                  file.toString()));
      for (int kind = 0; kind < KINDS_EACH; kind++) {
        Path part = folder.resolve("part" + job + kind);
        Memory one = new Memory();
        one.learn(MemoryTest.lessonOfKind(job * KINDS_EACH + kind));
        one.write(part);
        command.add(part.toString());
      }
      jobs.add(new ProcessBuilder(command).redirectErrorStream(true).start());
    }
    for (Process job : jobs) {
      assertEquals('.', job.getInputStream().read());
    }
    for (Process job : jobs) {
      job.getOutputStream().close();
    }
    for (Process job : jobs) {
      assertEquals("", new String(job.getInputStream().readAllBytes(), US_ASCII));
      assertEquals(0, job.waitFor());
    }
    int each = Memory.read(folder.resolve("part00")).size();
    assertEquals(WRITERS * KINDS_EACH * each, Memory.read(file).size());
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(WRITERS * KINDS_EACH + 1, files.count());
    }
  }

  /** Once its input ends, writes each of some memories to the first file, on a thread each. */
  static final class Writer {
    private Writer() {}

    public static void main(String[] files) throws IOException {
      System.out.print('.');
      System.out.flush();
      System.in.readAllBytes();
      for (String part : Arrays.asList(files).subList(1, files.length)) {
        new Thread(() -> copy(Path.of(part), Path.of(files[0]))).start();
      }
    }

    private static void copy(Path from, Path to) {
      try {
        Memory.read(from).write(to);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
