package org.mirsep.cli;

import java.util.OptionalLong;
import org.mirsep.ClosureResult;
import org.mirsep.CutSelection;
import picocli.CommandLine.ITypeConverter;

/** The value of {@code --cut-budget}: a number of non-zeros, or none for {@code auto}. */
record CutBudget(OptionalLong nonZeros) {
  static final class Converter implements ITypeConverter<CutBudget> {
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

  CutSelection select(ClosureResult result) {
    return nonZeros.isPresent() ? result.select(nonZeros.getAsLong()) : result.select();
  }
}
