package org.mirsep;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.mirsep.io.cuts.CutFile;
import org.mirsep.io.cuts.Evidence;
import org.mirsep.io.cuts.Origin;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.OutputFile;
import org.mirsep.model.Duals;
import org.mirsep.model.SplitCut;

/** Some cuts with their ancestors, each after those that its proof names, and numbered anew. */
final class Lineage {
  private final IdentityHashMap<Cut, Integer> places = new IdentityHashMap<>();
  private final List<SplitCut> cuts = new ArrayList<>();
  private final List<Cut> originals = new ArrayList<>();

  /** A list that holds all ancestors, each before its users, stays as it is. */
  Lineage(List<Cut> chosen) {
    Set<Cut> broughtForward = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Cut cut : chosen) {
      Deque<Cut> waiting = new ArrayDeque<>(missingParents(cut));
      while (!waiting.isEmpty()) {
        List<Cut> missing = missingParents(waiting.getFirst());
        missing.forEach(waiting::addFirst);
        if (missing.isEmpty()) {
          Cut ancestor = waiting.removeFirst();
          if (broughtForward.add(ancestor)) {
            add(ancestor);
          }
        }
      }
      if (!broughtForward.contains(cut)) {
        add(cut);
      }
    }
  }

  List<SplitCut> cuts() {
    return cuts;
  }

  int rank(int cut) {
    return originals.get(cut).rank();
  }

  /** Writes them with their sources, but without their dual values in a run. */
  void write(OutputFile file, NamedModel model, Optional<Duals> duals) throws IOException {
    List<Origin> origins =
        originals.stream().map(cut -> new Origin(cut.source(), Double.NaN)).toList();
    CutFile.write(file, model, cuts, origins, new Evidence(duals, Optional.empty()), Evidence.NONE);
  }

  private List<Cut> missingParents(Cut cut) {
    return cut.parents().values().stream().filter(parent -> !places.containsKey(parent)).toList();
  }

  private void add(Cut cut) {
    int own = cut.model().rowCount();
    IntUnaryOperator place =
        row -> row < own ? row : own + Objects.requireNonNull(places.get(cut.parents().get(row)));
    SplitCut old = cut.splitCut();
    places.put(cut, cuts.size());
    cuts.add(new SplitCut(old.inequality(), old.split(), old.proof().renumbered(place)));
    originals.add(cut);
  }
}
