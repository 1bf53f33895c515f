package org.mirsep.io.text;

/** Undoes what word processors and web pages do to pasted text. */
public final class TextCleaner {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char ZERO_WIDTH_SPACE = 0x200B;
  private static final char MINUS_SIGN = 0x2212;

  private TextCleaner() {}

  /** Drops invisible marks, and spells typographic spaces and minus signs in ASCII. */
  static String clean(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int k = 0; k < text.length(); k++) {
      char character = text.charAt(k);
      if (!alters(character)) {
        plain.append(character);
      } else if (character == MINUS_SIGN) {
        plain.append('-');
      } else if (Character.isSpaceChar(character)) {
        plain.append(' ');
      }
    }
    return plain.toString();
  }

  /** Whether cleaning replaces or drops a character. */
  public static boolean alters(char character) {
    return character == MINUS_SIGN
        || character == BYTE_ORDER_MARK
        || character == ZERO_WIDTH_SPACE
        || (character != ' ' && Character.isSpaceChar(character));
  }
}
