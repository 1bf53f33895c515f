package org.mirsep.source;

/** The sources of cuts. Their keys appear in options, parameters and JSON. */
public enum SourceKind {
  BOUNDS("bounds", "bound strengthening (paper strategy)"),
  GOMORY("gomory", "Gomory cuts from the first optimal basis"),
  ROWS("rows", "cuts from formulation rows"),
  SPLIT_LP("splitlp", "the split LP on the splits of single variables"),
  POOL("pool", "the split LP on the splits of earlier cuts"),
  COMBINED("combined", "the split LP on sums and differences of splits"),
  LATTICE("lattice", "the split LP on lattice-reduced splits"),
  LOCAL("local", "lattice-reduced splits with the split LP on a few connected rows"),
  INT_SEP("intsep", "the INT-SEP sub-MIP (paper strategy)"),
  APPX_MIR_SEP("appxmirsep", "the APPX-MIR-SEP sub-MIP"),
  MEMORY("memory", "the multipliers of cuts of similar models"),
  PRESOLVE(
      "presolve", "presolve with proofs: bounds, coefficients, probing and the rounded objective"),
  USER("user", "your own splits and multipliers, from Java or Python");

  private final String key;
  private final String description;

  SourceKind(String key, String description) {
    this.key = key;
    this.description = description;
  }

  public String key() {
    return key;
  }

  public String description() {
    return description;
  }
}
