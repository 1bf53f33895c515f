package org.mirsep.closure.schedule;

import java.util.ArrayList;
import java.util.List;
import org.mirsep.source.FoundCut;

/** The cuts that wait for the next round, up to what one round can use. Thread-safe. */
final class PendingCuts {
  private static final int MOST_CUTS = 2000;
  private static final long MOST_TERMS = 3_000_000;

  private final List<FoundCut> cuts = new ArrayList<>();
  private long terms;

  synchronized void addAll(List<FoundCut> found) {
    cuts.addAll(found);
    for (FoundCut cut : found) {
      terms += cut.cut().inequality().terms().size();
    }
  }

  synchronized int size() {
    return cuts.size();
  }

  /** A copy of those that came after the first so many. */
  synchronized List<FoundCut> after(int count) {
    return cuts.stream().skip(count).toList();
  }

  synchronized boolean isFull() {
    return cuts.size() >= MOST_CUTS || terms >= MOST_TERMS;
  }

  synchronized List<FoundCut> take() {
    List<FoundCut> taken = List.copyOf(cuts);
    cuts.clear();
    terms = 0;
    return taken;
  }
}
