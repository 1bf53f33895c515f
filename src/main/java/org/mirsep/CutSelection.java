package org.mirsep;

import java.util.List;
import org.mirsep.closure.result.CutThinning;

/**
 * The cuts of a run that are {@linkplain ClosureResult#select chosen} for another solver, and what
 * they keep of its bound. Immutable.
 */
public final class CutSelection {
  private final CutThinning.Choice choice;
  private final List<Cut> cuts;

  CutSelection(List<Cut> all, CutThinning.Choice choice) {
    this.choice = choice;
    cuts = choice.cuts().stream().mapToObj(all::get).toList();
  }

  /** Returns the cuts, in the run's order, such as for {@link Model#write}. */
  public List<Cut> cuts() {
    return cuts;
  }

  /** Returns the number of non-zero coefficients in the cuts. */
  public long nonZeros() {
    return choice.nonZeros();
  }

  /** Returns the bound of the LP relaxation with these cuts; NaN if that LP was not solved. */
  public double bound() {
    return choice.bound();
  }

  /**
   * Returns the part, from 0 to 1, that they keep of the run's gain over its {@link
   * ClosureResult#lpBound}; NaN if that is not known.
   */
  public double share() {
    return choice.share();
  }

  @Override
  public String toString() {
    return cuts.size() + " cuts with " + nonZeros() + " non-zeros: bound " + bound();
  }
}
