package org.mirsep.memory;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives the bindings the memory behind a {@code SearchMemory}, whose API does not show it. */
public final class PublicMemories {
  private static volatile @Nullable Function<Object, Memory> opener;

  private PublicMemories() {}

  /** For that class, as it is initialised. */
  public static void openWith(Function<Object, Memory> function) {
    opener = function;
  }

  /** The memory behind a {@code SearchMemory}. */
  public static Memory open(Object searchMemory) {
    return Objects.requireNonNull(opener).apply(searchMemory);
  }
}
