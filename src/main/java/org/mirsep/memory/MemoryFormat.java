package org.mirsep.memory;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.mirsep.io.text.InputException;
import org.mirsep.memory.Series.Entry;

/**
 * The bytes of a memory: a signature, the format's number, each series, and a CRC-32 of all that.
 * Numbers are big-endian, and each list follows its length.
 */
final class MemoryFormat {
  static final int VERSION = 1;

  /** More than a full memory takes. */
  static final int MOST_BYTES = 40 << 20;

  private static final byte[] SIGNATURE = "mirsep memory\n".getBytes(US_ASCII);

  /** For the counts and lengths of an entry or a series. */
  private static final int HEAD_BYTES = 40;

  /** In each series. They are written as zeros, and skipped whatever they hold. */
  private static final int UNUSED_BYTES = 12;

  private MemoryFormat() {}

  static byte[] encode(List<Series> all) {
    long room = HEAD_BYTES;
    for (Series series : all) {
      long keys = (long) series.sample().variables().length + series.sample().rows().length;
      room += HEAD_BYTES * (2L + series.entries().size()) + Long.BYTES * (keys + series.size());
    }
    ByteBuffer out = ByteBuffer.allocate((int) room);
    out.put(SIGNATURE).putInt(VERSION).putInt(all.size());
    for (Series series : all) {
      put(out, series.sample().variables());
      put(out, series.sample().rows());
      out.putInt(series.runs()).put(new byte[UNUSED_BYTES]);
      out.putInt(series.entries().size());
      series.entries().forEach(entry -> put(out, entry));
      put(out, series.solves());
    }
    out.putInt(checksum(out.array(), out.position()));
    return Arrays.copyOf(out.array(), out.position());
  }

  private static void put(ByteBuffer out, Entry entry) {
    StoredRecipe recipe = entry.recipe();
    out.putInt(entry.helped()).putInt(entry.last());
    put(out, recipe.variables());
    put(out, recipe.split());
    put(out, recipe.rows());
    put(out, recipe.multipliers());
    put(out, recipe.exact());
    put(out, recipe.upper());
  }

  private static void put(ByteBuffer out, StoredHistory solves) {
    SolveHistory history = solves.history();
    out.putInt(solves.count()).putDouble(history.work()).putDouble(history.treeWork());
    put(out, solves.keys());
    put(out, history.pseudocosts());
    out.putInt(history.solutions().size());
    history.solutions().forEach(solution -> put(out, solution));
  }

  private static void put(ByteBuffer out, long[] keys) {
    out.putInt(keys.length).asLongBuffer().put(keys);
    out.position(out.position() + Long.BYTES * keys.length);
  }

  private static void put(ByteBuffer out, double[] numbers) {
    out.putInt(numbers.length).asDoubleBuffer().put(numbers);
    out.position(out.position() + Double.BYTES * numbers.length);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  /** No bytes at all are an empty memory. */
  static List<Series> decode(byte[] bytes, Path file) throws InputException {
    int head = Math.min(bytes.length, SIGNATURE.length);
    if (!Arrays.equals(bytes, 0, head, SIGNATURE, 0, head)) {
      throw new InputException(file, "it is not a memory of mirsep");
    }
    if (bytes.length == 0) {
      return List.of();
    }
    try {
      ByteBuffer in = ByteBuffer.wrap(bytes).position(head);
      int version = in.getInt();
      if (version > VERSION) {
        throw new InputException(
            file,
            "the memory has format %d, but this mirsep reads format %d; use a newer one"
                .formatted(version, VERSION));
      }
      int end = bytes.length - Integer.BYTES;
      require(version == VERSION && in.getInt(end) == checksum(bytes, end));
      in.limit(end);
      List<Series> all = new ArrayList<>();
      for (int left = count(in, Kinds.MOST_SERIES); left > 0; left--) {
        all.add(series(in));
      }
      require(!in.hasRemaining());
      return List.copyOf(all);
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw damaged(file);
    }
  }

  static InputException damaged(Path file) {
    return new InputException(file, "the memory is damaged; delete the file to begin anew");
  }

  private static Series series(ByteBuffer in) {
    Sample sample = new Sample(keys(in), keys(in));
    int runs = count(in, Integer.MAX_VALUE);
    in.position(in.position() + UNUSED_BYTES);
    require(sample.rows().length % LabelledModel.MARK == 0);
    require(sample.variables().length <= Sample.SIZE);
    require(sample.rows().length <= LabelledModel.MARK * Sample.SIZE);
    List<Entry> entries = new ArrayList<>();
    for (int left = count(in, Series.MOST_ENTRIES); left > 0; left--) {
      int helped = count(in, runs);
      int last = count(in, runs);
      StoredRecipe recipe =
          new StoredRecipe(keys(in), numbers(in), keys(in), numbers(in), keys(in), keys(in));
      require(recipe.variables().length == recipe.split().length);
      require(recipe.rows().length == LabelledModel.MARK * recipe.multipliers().length);
      entries.add(new Entry(recipe, helped, last));
    }
    return new Series(Series.idOf(sample), sample, runs, List.copyOf(entries), solves(in));
  }

  private static StoredHistory solves(ByteBuffer in) {
    int count = count(in, Integer.MAX_VALUE);
    double work = in.getDouble();
    double treeWork = in.getDouble();
    long[] keys = keys(in);
    double[] pseudocosts = anyNumbers(in);
    require(treeWork >= 0 && treeWork <= work && Double.isFinite(work));
    require(keys.length <= StoredHistory.MOST_VARIABLES);
    require(pseudocosts.length == 2 * keys.length);
    List<double[]> solutions = new ArrayList<>();
    for (int left = count(in, SolveHistory.MOST_SOLUTIONS); left > 0; left--) {
      double[] solution = anyNumbers(in);
      require(solution.length == keys.length);
      solutions.add(solution);
    }
    return new StoredHistory(
        count, keys, new SolveHistory(pseudocosts, List.copyOf(solutions), work, treeWork));
  }

  private static int count(ByteBuffer in, int most) {
    int count = in.getInt();
    require(count >= 0 && count <= most);
    return count;
  }

  private static long[] keys(ByteBuffer in) {
    long[] keys = new long[count(in, in.remaining() / Long.BYTES)];
    in.asLongBuffer().get(keys);
    in.position(in.position() + Long.BYTES * keys.length);
    return keys;
  }

  private static double[] anyNumbers(ByteBuffer in) {
    double[] numbers = new double[count(in, in.remaining() / Double.BYTES)];
    in.asDoubleBuffer().get(numbers);
    in.position(in.position() + Double.BYTES * numbers.length);
    return numbers;
  }

  private static double[] numbers(ByteBuffer in) {
    double[] numbers = anyNumbers(in);
    for (double number : numbers) {
      require(Double.isFinite(number));
    }
    return numbers;
  }

  private static void require(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException("damaged");
    }
  }
}
