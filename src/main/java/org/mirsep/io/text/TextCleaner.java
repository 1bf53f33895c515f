package org.mirsep.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/**
 * Turns text with non-ASCII bytes into UTF-8. Each run of such bytes is decoded by itself, so a
 * name reads the same wherever it stands: as UTF-8 if it is that, else as Windows-1252. A wrong
 * guess at the code page changes how a name is shown, and keeps distinct names distinct.
 */
public final class TextCleaner {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char ZERO_WIDTH_SPACE = 0x200B;
  private static final char MINUS_SIGN = 0x2212;
  private static final char UNDECODABLE = 0xFFFD;

  private boolean guessedCodePage;

  /** Also drops invisible marks, and spells typographic spaces and minus signs in ASCII. */
  byte[] clean(byte[] bytes, int from, int to) {
    StringBuilder text = new StringBuilder(to - from);
    int at = from;
    while (at < to) {
      int runEnd = at;
      while (runEnd < to && bytes[runEnd] < 0) {
        runEnd++;
      }
      if (runEnd == at) {
        text.append((char) bytes[at++]);
      } else {
        appendRun(text, bytes, at, runEnd);
        at = runEnd;
      }
    }
    return text.toString().getBytes(UTF_8);
  }

  /** Whether cleaning replaces or drops a character. */
  public static boolean alters(char character) {
    return character == MINUS_SIGN
        || character == BYTE_ORDER_MARK
        || character == ZERO_WIDTH_SPACE
        || (character != ' ' && Character.isSpaceChar(character));
  }

  boolean guessedCodePage() {
    return guessedCodePage;
  }

  private void appendRun(StringBuilder text, byte[] bytes, int from, int to) {
    try {
      CharSequence run = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from));
      for (int k = 0; k < run.length(); k++) {
        appendPlain(text, run.charAt(k));
      }
    } catch (CharacterCodingException e) {
      guessedCodePage = true;
      String run = new String(bytes, from, to - from, Charset.forName("windows-1252"));
      for (int k = 0; k < run.length(); k++) {
        char character = run.charAt(k);
        text.append(character == UNDECODABLE ? (char) (bytes[from + k] & 0xFF) : character);
      }
    }
  }

  private static void appendPlain(StringBuilder text, char character) {
    if (!alters(character)) {
      text.append(character);
    } else if (character == MINUS_SIGN) {
      text.append('-');
    } else if (Character.isSpaceChar(character)) {
      text.append(' ');
    }
  }
}
