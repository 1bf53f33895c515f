package org.mirsep.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Buffered UTF-8 output for files of many millions of names and numbers. */
public final class TextOutput {
  private final OutputStream stream;
  private final byte[] buffer = new byte[1 << 17];
  private int size;

  public TextOutput(OutputStream stream) {
    this.stream = stream;
  }

  public TextOutput text(String text) throws IOException {
    return bytes(text.getBytes(UTF_8));
  }

  public TextOutput bytes(byte[] bytes) throws IOException {
    makeRoom(bytes.length);
    if (bytes.length > buffer.length) {
      stream.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, size, bytes.length);
      size += bytes.length;
    }
    return this;
  }

  public TextOutput ascii(char character) throws IOException {
    makeRoom(1);
    buffer[size++] = (byte) character;
    return this;
  }

  /** Writes a finite number so that it reads back exactly. */
  public TextOutput number(double value) throws IOException {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(value + " cannot be written");
    }
    makeRoom(Decimals.LONGEST);
    size = Decimals.print(value, buffer, size);
    return this;
  }

  public void flush() throws IOException {
    stream.write(buffer, 0, size);
    size = 0;
  }

  private void makeRoom(int length) throws IOException {
    if (size + length > buffer.length) {
      flush();
    }
  }
}
