package org.mirsep.proof;

/** The one operation of an exact elimination, with a count of its work. Not thread-safe. */
public final class Elimination {
  private static final int WORK_PER_OPERATION = 50;

  private long work;

  /** {@code value − first · second}, in lowest terms. */
  public Rational less(Rational value, Rational first, Rational second) {
    Rational result = value.minus(first.times(second));
    long words = result.bitLength() / Long.SIZE;
    work += WORK_PER_OPERATION + words * words;
    return result.reduced();
  }

  public long work() {
    return work;
  }
}
