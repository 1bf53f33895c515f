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
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.rank.Closure;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.io.ModelFormat;
import org.mirsep.io.ModelReader;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.InputFile;
import org.mirsep.io.text.SizeLimits;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.proof.ProofChecker;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;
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
    MemoryMatch known =
        Memory.read(file).recall(LabelledModel.of(mip.minimise(0), List.of("x"), List.of("r")));
    Recipe recipe = known.recipes().get(0);
    assertArrayEquals(new double[] {3}, recipe.split().value());
    assertArrayEquals(new double[] {0.5}, recipe.multipliers().value());
    assertArrayEquals(new int[] {0}, recipe.exact());
    assertArrayEquals(new double[] {Double.NaN, 6}, known.history().pseudocosts());
    assertArrayEquals(new double[] {1}, known.history().solutions().get(0));
    assertEquals(70, known.history().treeWork());
    byte[] unusedZeroed = out.putInt(66, 0).putDouble(70, 0).array();
    assertArrayEquals(sealed(unusedZeroed), bytesOf(Memory.read(file)));
  }

  /** Of {@code bound} and {@code solve} on one model, and of {@code bound} on another. */
  @Test
  void aFileOfAnEarlierReleaseOpensWhole() throws IOException {
    Path file = Path.of("src/test/resources/org/mirsep/memory/release-0.3.0.memory");
    Memory memory = Memory.read(file);
    MemoryMatch lots = memory.recall(labelled("lot-sizing.mps"));
    assertEquals(
        "the memory matches 100% of the variables and rows; 17 of its 19 cuts apply",
        lots.summary());
    assertEquals(1, lots.history().solutions().size());
    assertEquals(2, memory.recall(labelled("knapsack.lp")).recipes().size());
    assertEquals(Files.size(file), bytesOf(memory).length);
  }

  private static LabelledModel labelled(String name) throws IOException {
    try (InputFile file =
        new InputFile(Path.of("test-instances", name), SizeLimits.DEFAULT, () -> false)) {
      return Plans.labelled(ModelReader.read(file, ModelFormat.of(file), false));
    }
  }

  @Test
  void aNewFileIsForItsOwnerAloneAndAnOldOneKeepsItsMode() throws IOException {
    Path file = folder.resolve("new");
    MEMORY.write(file);
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    MEMORY.write(file);
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void aJobWithFewRunsKeepsItsCutsBesideOneWithMany() throws IOException {
    List<SplitCut> cuts =
        Plans.search(MODEL, SearchPlan.DEFAULT).cuts().stream().map(KeptCut::cut).toList();
    Memory whole = new Memory();
    whole.learn(lessonOf(cuts));
    for (boolean busyFirst : new boolean[] {true, false}) {
      Memory busy = new Memory();
      Memory brief = new Memory();
      for (int run = 0; run < 25; run++) {
        busy.learn(lessonOf(cuts.subList(0, 3)));
      }
      brief.learn(lessonOf(cuts.subList(3, cuts.size())));
      Path file = folder.resolve("shared" + busyFirst);
      for (Memory job : busyFirst ? List.of(busy, brief, busy) : List.of(brief, busy, brief)) {
        job.write(file);
      }
      assertEquals(whole.size(), Memory.read(file).size());
    }
  }

  @Test
  void cutsFadeFromAFileThatEachRunReadsAndWrites() throws IOException {
    Path file = folder.resolve("fading");
    MEMORY.write(file);
    for (int idle = 1; idle <= 5; idle++) {
      Memory job = Memory.read(file);
      assertEquals(MEMORY.size(), job.size());
      job.learn(lessonOf(List.of()));
      job.write(file);
    }
    assertEquals(0, Memory.read(file).size());
  }

  private static MemoryUpdate lessonOf(List<SplitCut> cuts) {
    LabelledModel model = Plans.labelled(MODEL);
    return new MemoryUpdate(model, List.of(new MemoryUpdate.Result(model, cuts)));
  }

  /** Each model shares half of its names with the one before, and none with the one before that. */
  @Test
  void aRollingHorizonStaysOneKindHoweverRarelyItIsWritten() throws IOException {
    Path file = folder.resolve("rolling");
    Memory job = new Memory();
    for (int day = 0; day < 12; day++) {
      LabelledModel model = Plans.labelled(Plans.of(1, "day" + day + "_", "day" + (day + 1) + "_"));
      job.learn(new MemoryUpdate(model, List.of(new MemoryUpdate.Result(model, List.of()))));
      if (day % 3 == 2) {
        job.write(file);
      }
    }
    assertEquals(List.of(12), MemoryFile.read(file).stream().map(Series::runs).toList());
  }

  @Test
  void namesThatChangeWithEachRunLeaveTheOtherKindsInAFile() throws IOException {
    Path file = folder.resolve("dated");
    MEMORY.write(file);
    for (int kind = 0; kind < 2 * Kinds.MOST_SERIES; kind++) {
      Memory job = Memory.read(file);
      job.learn(MemoryTest.lessonOfKind(kind));
      job.write(file);
    }
    assertEquals(MEMORY.size(), Memory.read(file).recall(Plans.labelled(MODEL)).recipes().size());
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
    double closure = searchToTheEnd(List.of()).bound();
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
        ClosureOutcome outcome = searchToTheEnd(recipes);
        ProofChecker checker = new ProofChecker(MODEL.mip());
        outcome.cuts().forEach(kept -> assertEquals(Optional.empty(), checker.accept(kept.cut())));
        assertEquals(closure, outcome.bound(), 1e-4);
        accepted++;
      } catch (IOException e) {
        assertTrue(e.getMessage().contains("damaged"), e.getMessage());
      }
    }
    assertTrue(accepted > 5 && accepted < 60, accepted + " accepted");
  }

  private static ClosureOutcome searchToTheEnd(List<Recipe> recipes) {
    return Closure.optimise(
        MODEL.mip(),
        MasterStart.COLD,
        SearchPlan.DEFAULT.withRecalled(recipes),
        ScipBackend.of(ScipLibrary.load()),
        Stop.never(),
        round -> {});
  }

  @Test
  void aMissingFileOrAFolderIsAnErrorButAnEmptyFileIsEmpty() throws IOException {
    Path file = folder.resolve("new");
    String missing = assertThrows(IOException.class, () -> Memory.read(file)).getMessage();
    assertTrue(missing.contains("no such file"), missing);
    assertThrows(IOException.class, () -> MEMORY.write(folder));
    Memory memory = new Memory();
    memory.add(file);
    assertEquals(0, memory.size());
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
