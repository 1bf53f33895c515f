package org.mirsep.model;

import java.util.Arrays;

/** A simplex basis in SCIP's codes. A row's status is that of its activity. */
public record Basis(int[] variables, int[] rows) {
  public static final int LOWER = 0;
  public static final int BASIC = 1;
  public static final int UPPER = 2;

  /** A free variable that is not basic. */
  public static final int ZERO = 3;

  /** From the statuses of the variables, then of the rows. */
  public static Basis of(int[] entries, int variables) {
    return new Basis(
        Arrays.copyOf(entries, variables), Arrays.copyOfRange(entries, variables, entries.length));
  }

  /** The statuses of the variables, then of the rows. */
  public int[] entries() {
    int[] entries = Arrays.copyOf(variables, variables.length + rows.length);
    System.arraycopy(rows, 0, entries, variables.length, rows.length);
    return entries;
  }
}
