package org.mirsep.memory;

import java.util.stream.IntStream;

/**
 * An {@link Experience} as it passes from one model to the next.
 *
 * @param count the solves that it stems from
 * @param keys of its variables
 */
record StoredExperience(int count, long[] keys, Experience experience) {
  static final StoredExperience NONE = new StoredExperience(0, new long[0], Experience.NONE);
  static final int MOST_VARIABLES = 100_000;

  /** By the user's variables of a model. */
  Experience readFor(LabelledModel model) {
    Keys table = Keys.of(keys);
    int[] places =
        IntStream.range(0, model.userVariables()).map(v -> table.find(model.keyOf(v))).toArray();
    return experience.select(places);
  }

  /** After a solve of a model. Variables that this lacks, or has as continuous, are dropped. */
  StoredExperience after(LabelledModel model, Experience latest) {
    Experience earlier = readFor(model);
    int[] kept =
        IntStream.range(0, model.userVariables())
            .filter(v -> !model.isContinuous(v) && (latest.knows(v) || earlier.knows(v)))
            .limit(MOST_VARIABLES)
            .toArray();
    return new StoredExperience(
        Math.min(count, Integer.MAX_VALUE - 1) + 1,
        IntStream.of(kept).mapToLong(model::keyOf).toArray(),
        earlier.select(kept).then(latest.select(kept)));
  }

  /** Its keys and numbers. */
  long size() {
    return keys.length * (3L + experience.solutions().size());
  }
}
