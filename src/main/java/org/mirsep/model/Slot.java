package org.mirsep.model;

/**
 * Numbers the two bounds of each variable so that both are lower bounds. Slot 2j stands for z = xⱼ,
 * and slot 2j + 1 for z = −xⱼ. So xⱼ ≤ 3 is the bound −3 in slot 2j + 1.
 */
public final class Slot {
  private Slot() {}

  /** The slot whose bound limits {@code coefficient · x} from below. */
  public static int of(int variable, double coefficient) {
    return 2 * variable + (coefficient < 0 ? 1 : 0);
  }

  public static int variable(int slot) {
    return slot >> 1;
  }

  public static boolean isUpper(int slot) {
    return (slot & 1) == 1;
  }

  /** The factor in z = ±x. */
  public static int sign(int slot) {
    return isUpper(slot) ? -1 : 1;
  }

  /** The same variable's other slot. */
  public static int opposite(int slot) {
    return slot ^ 1;
  }

  /** A slot's bound in the model; negative infinity if there is none. */
  public static double bound(Mip model, int slot) {
    Mip.Variables variables = model.variables();
    return isUpper(slot) ? -variables.upper()[variable(slot)] : variables.lower()[variable(slot)];
  }
}
