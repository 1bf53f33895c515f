package org.mirsep.io.lp;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sections of an LP file, and the words that open them. */
public enum LpSection {
  MINIMIZE("min minimize minimise minimum"),
  MAXIMIZE("max maximize maximise maximum"),
  CONSTRAINTS("st st. s.t. subject such"),
  LAZY("lazy"),
  USER_CUTS("user"),
  BOUNDS("bound bounds"),
  GENERAL("gen general generals int integer integers"),
  BINARY("bin binary binaries"),
  SEMI_CONTINUOUS("semi semis"),
  SEMI_INTEGER("semi-integer"),
  SOS("sos"),
  END("end");

  private static final Map<String, LpSection> BY_WORD = new HashMap<>();
  private static final Map<String, String> SECOND_WORD =
      Map.of("subject", "to", "such", "that", "lazy", "constraints", "user", "cuts");

  static {
    for (LpSection section : values()) {
      for (String word : section.words.split(" ", -1)) {
        BY_WORD.put(word, section);
      }
    }
  }

  private final String words;

  LpSection(String words) {
    this.words = words;
  }

  /** The section whose header starts with a word, in any letter case. */
  public static @Nullable LpSection startingWith(String word) {
    return BY_WORD.get(word.toLowerCase(Locale.ROOT));
  }

  boolean isObjective() {
    return this == MINIMIZE || this == MAXIMIZE;
  }

  /** Whether the section holds nothing but the names of variables. */
  boolean isList() {
    return this == GENERAL || this == BINARY || this == SEMI_CONTINUOUS || this == SEMI_INTEGER;
  }

  /** The word that must follow for a header, such as "to" after "subject"; or the empty string. */
  static String wordAfter(String word) {
    return SECOND_WORD.getOrDefault(word.toLowerCase(Locale.ROOT), "");
  }
}
