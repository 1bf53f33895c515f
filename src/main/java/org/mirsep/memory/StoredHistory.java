package org.mirsep.memory;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * An {@link SolveHistory} as it passes from one model to the next.
 *
 * @param count the solves that it stems from
 * @param keys of its variables
 */
record StoredHistory(int count, long[] keys, SolveHistory history) {
  static final StoredHistory NONE = new StoredHistory(0, new long[0], SolveHistory.NONE);
  static final int MOST_VARIABLES = 100_000;

  /** By the user's variables of a model. */
  SolveHistory readFor(LabelledModel model) {
    return select(IntStream.range(0, model.userVariables()).mapToLong(model::keyOf).toArray());
  }

  private SolveHistory select(long[] wanted) {
    Keys table = Keys.of(keys);
    return history.select(LongStream.of(wanted).mapToInt(table::find).toArray());
  }

  /** After a solve of a model. Variables that this lacks, or has as continuous, are dropped. */
  StoredHistory after(LabelledModel model, SolveHistory latest) {
    SolveHistory earlier = readFor(model);
    int[] kept =
        IntStream.range(0, model.userVariables())
            .filter(v -> !model.isContinuous(v) && (latest.knows(v) || earlier.knows(v)))
            .limit(MOST_VARIABLES)
            .toArray();
    return new StoredHistory(
        Math.min(count, Integer.MAX_VALUE - 1) + 1,
        IntStream.of(kept).mapToLong(model::keyOf).toArray(),
        earlier.select(kept).then(latest.select(kept)));
  }

  /** As {@link Series#mergedWith}. */
  StoredHistory mergedWith(StoredHistory stored, StoredHistory seen) {
    Keys own = Keys.of(keys);
    Keys known = Keys.of(seen.keys);
    LongStream further =
        LongStream.of(stored.keys).filter(key -> own.find(key) < 0 && known.find(key) < 0);
    long[] all = LongStream.concat(LongStream.of(keys), further).limit(MOST_VARIABLES).toArray();
    return new StoredHistory(
        Math.max(count, stored.count),
        all,
        select(all).mergedWith(stored.select(all), seen.select(all)));
  }

  /** Its keys and numbers. */
  long size() {
    return keys.length * (3L + history.solutions().size());
  }
}
