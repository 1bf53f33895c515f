package org.mirsep.io.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Hands out names that differ from the user's and from each other. */
public final class UniqueNames {
  private final Set<String> taken;
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  public UniqueNames(Collection<String> taken) {
    this.taken = new HashSet<>(taken);
  }

  /** Keeps the first use of each name, renames later ones, and numbers the empty ones from 1. */
  public static List<String> distinct(List<String> names, String prefix) {
    UniqueNames unique = new UniqueNames(names);
    if (unique.taken.size() == names.size() && !unique.taken.contains("")) {
      return names;
    }
    Set<String> seen = new HashSet<>();
    List<String> distinct = new ArrayList<>(names.size());
    for (String name : names) {
      if (name.isEmpty()) {
        distinct.add(unique.claim(prefix + (distinct.size() + 1)));
      } else {
        distinct.add(seen.add(name) ? name : unique.claim(name));
      }
    }
    return distinct;
  }

  /** The wanted name if it is free, else that name with a number. */
  public String claim(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name = wanted + "_" + (lastSuffix.merge(wanted, 1, Integer::sum) + 1);
    }
    return name;
  }
}
