package org.mirsep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.mirsep.model.Proof;
import org.mirsep.model.SplitCut;

/** Some cuts with their ancestors, each after those that its proof names, and numbered anew. */
final class Lineage {
  private final IdentityHashMap<Cut, Integer> places = new IdentityHashMap<>();
  private final List<SplitCut> cuts = new ArrayList<>();
  private final List<Integer> ranks = new ArrayList<>();

  /** A list that holds all ancestors, each before its users, keeps its order. */
  Lineage(List<Cut> chosen) {
    Deque<Cut> waiting = new ArrayDeque<>(chosen);
    while (!waiting.isEmpty()) {
      Cut cut = waiting.getFirst();
      List<Cut> missing =
          cut.parents().values().stream().filter(p -> !places.containsKey(p)).toList();
      if (missing.isEmpty()) {
        add(waiting.removeFirst());
      }
      missing.forEach(waiting::addFirst);
    }
  }

  List<SplitCut> cuts() {
    return cuts;
  }

  int rank(int cut) {
    return ranks.get(cut);
  }

  private void add(Cut cut) {
    if (places.putIfAbsent(cut, cuts.size()) == null) {
      int own = cut.model().rowCount();
      SplitCut old = cut.splitCut();
      Proof proof =
          cut.rank() == 1
              ? old.proof()
              : old.proof()
                  .renumbered(
                      row ->
                          row < own
                              ? row
                              : own + Objects.requireNonNull(places.get(cut.parents().get(row))));
      cuts.add(new SplitCut(old.inequality(), old.split(), proof));
      ranks.add(cut.rank());
    }
  }
}
