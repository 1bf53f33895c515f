package org.mirsep.bench;

/** The three pairs of columns in Tables 1 and 2 of Dash, Günlük and Lodi. */
enum Published {
  MIR("mir", "DGL", "the MIR closure of Dash, Günlük and Lodi"),
  CG("cg", "CG", "the (projected) Chvátal-Gomory closure"),
  SPLIT("split", "split", "the split closure of Balas and Saxena");

  /** Percent of the gap closed, and the seconds that it took (NaN if not given). */
  record Figure(double gap, double seconds) {}

  private final String key;
  private final String label;
  private final String description;

  Published(String key, String label, String description) {
    this.key = key;
    this.label = label;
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

  String description() {
    return description;
  }
}
