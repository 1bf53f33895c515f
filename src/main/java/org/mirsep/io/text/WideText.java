package org.mirsep.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;

/** UTF-16 or UTF-32 text, read as UTF-8. */
final class WideText extends InputStream {
  private final Reader reader;
  private final Charset charset;
  private final char[] characters = new char[InputFile.BUFFER];
  private ByteBuffer pending = ByteBuffer.allocate(0);

  private WideText(InputStream stream, Charset charset) {
    this.reader = new InputStreamReader(stream, charset.newDecoder());
    this.charset = charset;
  }

  /**
   * Recognises a wide encoding by its byte-order mark or by the zeros in its first character, and
   * leaves other streams as they are.
   *
   * @param head the stream's first four bytes
   */
  static InputStream toUtf8(InputStream stream, byte[] head) {
    String hex = HexFormat.of().formatHex(head);
    if (hex.matches("fffe0000|(?!00)..000000")) {
      return new WideText(stream, Charset.forName("UTF-32LE"));
    }
    if (hex.matches("0000feff|000000(?!00)..")) {
      return new WideText(stream, Charset.forName("UTF-32BE"));
    }
    if (hex.matches("fffe.*|(?!00)..00.*")) {
      return new WideText(stream, UTF_16LE);
    }
    return hex.matches("feff.*|00(?!00).+") ? new WideText(stream, UTF_16BE) : stream;
  }

  @Override
  public int read() throws IOException {
    return refill() ? Byte.toUnsignedInt(pending.get()) : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (!refill()) {
      return -1;
    }
    int count = Math.min(length, pending.remaining());
    pending.get(buffer, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private boolean refill() throws IOException {
    if (pending.hasRemaining()) {
      return true;
    }
    try {
      int count = reader.read(characters, 0, characters.length - 1);
      if (count > 0 && Character.isHighSurrogate(characters[count - 1])) {
        characters[count++] = (char) reader.read();
      }
      pending = ByteBuffer.wrap(new String(characters, 0, Math.max(0, count)).getBytes(UTF_8));
      return pending.hasRemaining();
    } catch (CharacterCodingException e) {
      throw new IOException("it starts as " + charset + " text, but is corrupt or cut short", e);
    }
  }
}
