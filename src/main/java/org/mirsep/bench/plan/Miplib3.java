package org.mirsep.bench.plan;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.mirsep.bench.util.Resources;
import org.mirsep.scip.input.ModelFiles;
import org.slf4j.LoggerFactory;

/** The built-in optima of MIPLIB 3, and the figures that the paper gives for it. */
final class Miplib3 {
  record Entry(String name, String signature, Reference reference) {}

  private static final String MISSING = "-";

  static final List<Entry> ENTRIES =
      Resources.text("miplib3.txt")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> entry(line.split("\\s+", -1)))
          .toList();

  private Miplib3() {}

  static List<String> paperInstances() {
    return ENTRIES.stream()
        .filter(entry -> !entry.reference().published().isEmpty())
        .map(Entry::name)
        .toList();
  }

  /** A file gets an entry's figures only if both its name and its numbers are that model's. */
  static Reference referenceOf(Instance instance) {
    for (Entry entry : ENTRIES) {
      if (entry.name().equalsIgnoreCase(instance.stem()) && holds(instance, entry)) {
        return entry.reference();
      }
    }
    return Reference.NONE;
  }

  private static boolean holds(Instance instance, Entry entry) {
    try {
      if (InstanceSignature.of(ModelFiles.read(instance.file()).mip()).equals(entry.signature())) {
        return true;
      }
    } catch (IOException e) {
      return false; // Its runs report the cause.
    }
    LoggerFactory.getLogger(Miplib3.class)
        .warn(
            "{} is not MIPLIB 3's {}; the built-in figures do not apply",
            instance.file(),
            entry.name());
    return false;
  }

  private static Entry entry(String[] fields) {
    boolean proved = !fields[3].endsWith("?");
    Optimum optimum = new Optimum(Double.parseDouble(fields[3].replace("?", "")), proved);
    Map<Published, Published.Figure> published = new EnumMap<>(Published.class);
    for (int k = 4; k < fields.length; k++) {
      if (fields[k].equals(MISSING)) {
        continue;
      }
      String[] figure = fields[k].split("@", -1);
      published.put(
          Published.values()[k - 4],
          new Published.Figure(Double.parseDouble(figure[0]), Double.parseDouble(figure[1])));
    }
    return new Entry(
        fields[0], fields[1], new Reference(optimum, Double.parseDouble(fields[2]), published));
  }
}
