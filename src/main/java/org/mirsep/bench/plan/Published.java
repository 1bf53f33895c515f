package org.mirsep.bench.plan;

/** The three pairs of columns in Tables 1 and 2 of Dash, Günlük and Lodi. */
public enum Published {
  MIR("mir", "DGL", "Dash, Günlük, Lodi", "the MIR closure of Dash, Günlük and Lodi"),
  CG("cg", "CG", "Chvátal-Gomory", "the (projected) Chvátal-Gomory closure"),
  SPLIT("split", "split", "Balas, Saxena", "the split closure of Balas and Saxena");

  /** Percent of the gap closed, and the seconds that it took. */
  public record Figure(double gap, double seconds) {}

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

  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  /** For a column, among measured ones. */
  public String heading() {
    return label + " (published)";
  }

  /** For a plot, which has no legend to explain a label. */
  public String fullName() {
    return name;
  }

  public String description() {
    return description;
  }
}
