package org.mirsep.io.solution;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mirsep.io.text.InputException;

/**
 * The first solution in an XML file of CPLEX. The library does without Java's XML module, and needs
 * only one kind of tag.
 */
final class CplexLayout {
  private static final Pattern TAG =
      Pattern.compile("<variable\\s((?:[^\">]++|\"[^\"]*+\")*+)>|</variables>");
  private static final Pattern ATTRIBUTE = Pattern.compile("(\\w++)\\s*=\\s*\"([^\"]*)\"");
  private static final Pattern ENTITY = Pattern.compile("&(?:#(\\d{1,5})|\\w+);");
  private static final Map<String, String> ENTITIES =
      Map.of("&lt;", "<", "&gt;", ">", "&amp;", "&", "&quot;", "\"", "&apos;", "'");

  private CplexLayout() {}

  static void read(SolutionDraft draft) throws InputException {
    String unread = draft.lines().text();
    while (true) {
      int end = 0;
      for (Matcher tag = TAG.matcher(unread); tag.find(); end = tag.end()) {
        if (tag.group(1) == null) {
          return;
        }
        Map<String, String> attributes = new HashMap<>();
        ATTRIBUTE
            .matcher(tag.group(1))
            .results()
            .forEach(pair -> attributes.put(pair.group(1), pair.group(2)));
        draft.set(
            unescaped(attributes.getOrDefault("name", "")), attributes.getOrDefault("value", ""));
      }
      int open = unread.lastIndexOf("<variable");
      boolean goesOn = open >= end && !unread.startsWith("<variables", open);
      unread = (goesOn ? unread.substring(open) + " " : "") + draft.nextLine();
    }
  }

  private static String unescaped(String text) {
    return ENTITY
        .matcher(text)
        .replaceAll(
            entity ->
                Matcher.quoteReplacement(
                    entity.group(1) == null
                        ? ENTITIES.getOrDefault(entity.group(), entity.group())
                        : Character.toString(Integer.parseInt(entity.group(1)))));
  }
}
