package org.mirsep.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A user's file, which can be read several times even if it is a pipe. Compression and encoding are
 * told from the content, never from the name.
 */
public final class InputFile implements AutoCloseable {
  public static final int BUFFER = 1 << 16;
  private static final String UNREADABLE = "cannot read the file";
  private static final int SIGNATURE_BYTES = 4;
  private static final Map<String, String> OTHER_ARCHIVES =
      Map.of("504b0304", "zip", "fd377a58", "xz", "28b52ffd", "zstd", "377abcaf", "7z");

  private final Path path;
  private final SizeLimits limits;
  private final BooleanSupplier cancelled;
  private @Nullable TemporaryFile spooled;

  public InputFile(Path path, SizeLimits limits, BooleanSupplier cancelled) {
    this.path = path;
    this.limits = limits;
    this.cancelled = cancelled;
  }

  public Path path() {
    return path;
  }

  public SizeLimits limits() {
    return limits;
  }

  /** Opens the decompressed content. */
  public Chunks bytes() throws InputException {
    return open(false);
  }

  /** Opens the decompressed content, as UTF-8 if it starts with a byte-order mark. */
  public Chunks text() throws InputException {
    return open(true);
  }

  public boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  public CancellationException cancellation() {
    return new CancellationException("stopped while reading " + path);
  }

  public InputException outOfMemory() {
    String heap = SizeLimits.inWords(Runtime.getRuntime().maxMemory());
    return new InputException(path, "too large for the Java heap of " + heap + "; raise -Xmx");
  }

  @Override
  public void close() {
    if (spooled != null) {
      spooled.close();
    }
  }

  private Chunks open(boolean asText) throws InputException {
    InputStream raw = openRaw();
    String action = UNREADABLE;
    try {
      String signature = HexFormat.of().formatHex(peek(raw));
      InputStream content = raw;
      if (signature.startsWith("1f8b")) {
        action = "the gzip file is damaged";
        content = new BufferedInputStream(new GZIPInputStream(raw, BUFFER));
      } else if (signature.startsWith("425a68")) {
        action = "the bzip2 file is damaged";
        content = new BufferedInputStream(bzip2(raw));
      } else if (OTHER_ARCHIVES.containsKey(signature)) {
        String kind = OTHER_ARCHIVES.get(signature);
        throw new InputException(path, "a " + kind + " archive; unpack it, or use gzip or bzip2");
      }
      return new Chunks(asText ? byItsMark(content) : content, action);
    } catch (IOException e) {
      new Chunks(raw, action).close();
      throw InputException.of(path, action, e);
    }
  }

  private static InputStream byItsMark(InputStream content) throws IOException {
    BOMInputStream text =
        BOMInputStream.builder()
            .setInputStream(content)
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get();
    if (!text.hasBOM() || text.hasBOM(ByteOrderMark.UTF_8)) {
      return text;
    }
    Reader wide =
        new InputStreamReader(text, Charset.forName(text.getBOMCharsetName()).newDecoder());
    return ReaderInputStream.builder().setReader(wide).setCharset(UTF_8).get();
  }

  private InputStream openRaw() throws InputException {
    try {
      if (Files.isDirectory(path)) {
        throw new InputException(path, "a folder, not a file");
      }
      if (Files.size(path) > limits.bytes()) {
        throw tooLarge();
      }
      Path source = Files.isRegularFile(path) ? path : spool();
      return new BufferedInputStream(Files.newInputStream(source), BUFFER);
    } catch (IOException e) {
      throw InputException.of(path, UNREADABLE, e);
    }
  }

  private Path spool() throws IOException {
    if (spooled == null) {
      try (Chunks pipe = new Chunks(Files.newInputStream(path), UNREADABLE)) {
        spooled = TemporaryFile.copyOf(path, "tmp", pipe::copyTo);
      }
    }
    return spooled.path();
  }

  private InputStream bzip2(InputStream raw) throws IOException {
    try {
      return Bzip2.open(raw);
    } catch (NoClassDefFoundError e) {
      throw new InputException(
          path, "reading bzip2 needs org.apache.commons:commons-compress on the class path");
    }
  }

  private InputException tooLarge() {
    return new InputException(
        path, "larger than the limit of " + SizeLimits.inWords(limits.bytes()));
  }

  private static byte[] peek(InputStream stream) throws IOException {
    stream.mark(SIGNATURE_BYTES);
    byte[] head = stream.readNBytes(SIGNATURE_BYTES);
    stream.reset();
    return head;
  }

  /** One pass over the content, within the size limit and until cancelled. */
  public final class Chunks extends InputStream {
    private final InputStream stream;
    private final String action;
    private long total;

    private Chunks(InputStream stream, String action) {
      this.stream = stream;
      this.action = action;
    }

    @Override
    public int read() throws InputException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws InputException {
      if (cancelled.getAsBoolean()) {
        throw cancellation();
      }
      try {
        int count = stream.readNBytes(buffer, offset, Math.min(BUFFER, length));
        total += count;
        if (total > limits.bytes()) {
          throw tooLarge();
        }
        return count == 0 && length > 0 ? -1 : count;
      } catch (IOException e) {
        throw InputException.of(path, action, e);
      }
    }

    public void copyTo(OutputStream copy) throws IOException {
      transferTo(copy);
    }

    @Override
    public void close() throws InputException {
      try {
        stream.close();
      } catch (IOException e) {
        throw InputException.of(path, UNREADABLE, e);
      }
    }
  }

  /** The only class that links to the optional library. */
  private static final class Bzip2 {
    static InputStream open(InputStream raw) throws IOException {
      return new BZip2CompressorInputStream(raw, true);
    }
  }
}
