package org.mirsep.plugin.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mirsep.closure.ClosureOutcome.KeptCut;
import org.mirsep.closure.result.CutThinning;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;

/** The cuts that carry a search's bound, and ever fewer of them on demand. For SCIP's thread. */
final class Offers {
  /** Each offer has at most this share of the last one's non-zeros. */
  private static final double SPACING = 0.7;

  private final Mip model;
  private final List<CutOffer> made = new ArrayList<>();
  private @Nullable CutThinning thinning;

  /** The stop of the call under way. */
  private Stop present = Stop.never();

  /** Takes the model of the search. */
  Offers(Mip model, CutOffer all) {
    this.model = model;
    made.add(all);
  }

  CutOffer all() {
    return made.get(0);
  }

  /** The offer that follows one of these, unless nothing is left or there is no time. */
  Optional<CutOffer> thinnerThan(CutOffer offer, Stop stop) {
    if (offer.terms() == 0 || offer.outcome().optimum().isEmpty() || stop.requested()) {
      return Optional.empty();
    }
    if (made.get(made.size() - 1).terms() == offer.terms()) {
      present = stop;
      made.add(offer.part(thinning().within((long) (SPACING * (double) offer.terms()))));
    }
    return made.stream().filter(next -> next.terms() < offer.terms()).findFirst();
  }

  /** The first offer with at most so many non-zeros. */
  Optional<CutOffer> within(long terms, Stop stop) {
    Optional<CutOffer> offer = Optional.of(all());
    while (offer.isPresent() && offer.get().terms() > terms) {
      offer = thinnerThan(offer.get(), stop);
    }
    return offer;
  }

  private CutThinning thinning() {
    if (thinning == null) {
      List<KeptCut> listed = all().outcome().cuts();
      Set<KeptCut> offered = Collections.newSetFromMap(new IdentityHashMap<>());
      offered.addAll(all().cuts());
      BitSet chosen = new BitSet();
      for (int k = 0; k < listed.size(); k++) {
        chosen.set(k, offered.contains(listed.get(k)));
      }
      thinning =
          new CutThinning(model, all().outcome(), Stop.never().or(() -> present.requested()));
      thinning.only(chosen);
    }
    return thinning;
  }
}
