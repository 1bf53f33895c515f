package org.mirsep.cli.option;

import java.util.OptionalLong;
import org.mirsep.ClosureResult;
import org.mirsep.CutSelection;
import picocli.CommandLine.ITypeConverter;

/** The value of {@code --cut-budget}: a number of non-zeros, or none for {@code auto}. */
public record CutBudget(OptionalLong nonZeros) {
  /** {@code auto} solves two root nodes, of about a second each once the time is up. */
  private static final double ROOT_SECONDS = 2;

  private static final double MOST_SHARE = 0.5;

  public static final class Converter implements ITypeConverter<CutBudget> {
    @Override
    public CutBudget convert(String text) {
      if (text.equalsIgnoreCase("auto")) {
        return new CutBudget(OptionalLong.empty());
      }
      if (!text.matches("[0-9]{1,18}")) {
        throw Converters.refusal(text, "a whole number of non-zeros, 0 or more, or 'auto'");
      }
      return new CutBudget(OptionalLong.of(Long.parseLong(text)));
    }
  }

  /** By how much the search ends early, of a time limit. */
  public double secondsKept(double limit) {
    return nonZeros.isPresent() ? 0 : Math.min(ROOT_SECONDS, MOST_SHARE * limit);
  }

  public CutSelection select(ClosureResult result) {
    return nonZeros.isPresent() ? result.select(nonZeros.getAsLong()) : result.select();
  }
}
