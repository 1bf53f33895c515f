package org.mirsep.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Buffered UTF-8 output for files of many millions of names and numbers. */
final class TextOutput {
  private final OutputStream stream;
  private final byte[] buffer = new byte[1 << 17];
  private int size;

  TextOutput(OutputStream stream) {
    this.stream = stream;
  }

  TextOutput text(String text) throws IOException {
    return bytes(text.getBytes(UTF_8));
  }

  TextOutput bytes(byte[] bytes) throws IOException {
    makeRoom(bytes.length);
    if (bytes.length > buffer.length) {
      stream.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, size, bytes.length);
      size += bytes.length;
    }
    return this;
  }

  TextOutput ascii(char character) throws IOException {
    makeRoom(1);
    buffer[size++] = (byte) character;
    return this;
  }

  /** Writes a finite number so that it reads back exactly. */
  TextOutput number(double value) throws IOException {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(value + " cannot be written");
    }
    makeRoom(Decimals.LONGEST);
    size = Decimals.print(value, buffer, size);
    return this;
  }

  void flush() throws IOException {
    stream.write(buffer, 0, size);
    size = 0;
  }

  private void makeRoom(int length) throws IOException {
    if (size + length > buffer.length) {
      flush();
    }
  }
}
