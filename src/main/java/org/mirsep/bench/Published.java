package org.mirsep.bench;

/** The three pairs of columns in Tables 1 and 2 of Dash, Günlük and Lodi. */
enum Published {
  MIR("mir", "DGL", "Dash, Günlük, Lodi", "the MIR closure of Dash, Günlük and Lodi"),
  CG("cg", "CG", "Chvátal-Gomory", "the (projected) Chvátal-Gomory closure"),
  SPLIT("split", "split", "Balas, Saxena", "the split closure of Balas and Saxena");

  /** Percent of the gap closed, and the seconds that it took (NaN if not given). */
  record Figure(double gap, double seconds) {}

  private final String key;
  private final String label;
  private final String name;
  private final String description;

  Published(String key, String label, String name, String description) {
    this.key = key;
    this.label = label;
    this.name = name;
    this.description = description;
  }

  String key() {
    return key;
  }

  String label() {
    return label;
  }

  /** For a column, among measured ones. */
  String heading() {
    return label + " (published)";
  }

  /** For a plot, which has no legend to explain a label. */
  String fullName() {
    return name;
  }

  String description() {
    return description;
  }
}
