package org.mirsep.io.model;

import java.util.List;
import java.util.stream.IntStream;
import org.mirsep.model.Mip;

/** Gives a model the names that files need. */
public final class Numbered {
  private Numbered() {}

  /** Names the variables x0, x1, … and the rows r0, r1, …. */
  public static NamedModel model(Mip mip) {
    return NamedModel.of("model", mip, names("x", mip.variableCount()), names("r", mip.rowCount()));
  }

  private static List<String> names(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(k -> prefix + k).toList();
  }
}
