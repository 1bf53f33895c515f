package org.mirsep.io.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.mirsep.io.text.TextCleaner;

/** What MPS and LP files ask of names alike. */
public final class NameRules {
  /** The limit of the LP format; it also keeps MPS lines within SCIP's buffer. */
  private static final int LONGEST_BYTES = 255;

  /** Leaves room for a suffix, even at four bytes a character. */
  private static final int SHORTENED_LENGTH = 60;

  private NameRules() {}

  /** A name of bounded length, with underscores for blanks and for the forbidden characters. */
  public static String plain(String name, String forbidden) {
    char[] characters = name.toCharArray();
    for (int k = 0; k < characters.length; k++) {
      char character = characters[k];
      if (character <= ' ' || forbidden.indexOf(character) >= 0 || TextCleaner.alters(character)) {
        characters[k] = '_';
      }
    }
    String plain = new String(characters);
    if (plain.length() <= SHORTENED_LENGTH || plain.getBytes(UTF_8).length <= LONGEST_BYTES) {
      return plain.isEmpty() ? "_" : plain;
    }
    return plain.substring(0, plain.offsetByCodePoints(0, SHORTENED_LENGTH));
  }
}
