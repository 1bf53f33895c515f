package org.mirsep.memory;

import org.mirsep.source.Recipe;

/** A {@link Recipe} in the keys of the user's variables and the marks of rows. */
record StoredRecipe(
    long[] variables,
    double[] split,
    long[] rows,
    double[] multipliers,
    long[] exact,
    long[] upper) {
  /** The numbers that it holds. */
  long size() {
    return 2L * split.length + rows.length + multipliers.length + exact.length + upper.length;
  }

  /** The same for recipes that differ only in order, sign or the size of their multipliers. */
  long identity() {
    long ofSplit = 0;
    for (int k = 0; k < split.length; k++) {
      ofSplit += variables[k] * (long) split[k];
    }
    long ofRest = 0;
    for (int k = 0; k < rows.length; k += LabelledModel.MARK) {
      ofRest += rows[k];
    }
    for (long key : upper) {
      ofRest += key;
    }
    return Keys.mix(Math.max(ofSplit, -ofSplit)) + ofRest;
  }
}
