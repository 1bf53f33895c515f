package org.mirsep.closure.schedule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mirsep.source.CutGenerator;
import org.mirsep.source.Epsilons;
import org.mirsep.source.RecipeQueue;
import org.mirsep.source.SeparationPoint;
import org.mirsep.source.Source;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SourceVariant;
import org.mirsep.source.lattice.LatticeSplits;
import org.mirsep.source.memory.RememberedCuts;
import org.mirsep.source.paper.BoundStrengthening;
import org.mirsep.source.paper.FormulationRows;
import org.mirsep.source.paper.GomoryCuts;
import org.mirsep.source.paper.SubMips;
import org.mirsep.source.split.AggregatedRows;
import org.mirsep.source.split.CombinedSplits;
import org.mirsep.source.split.PooledSplits;

/** The sources of each strategy. */
public final class Sources {
  /** The typical numbers of integer variables in a neighbourhood. */
  private static final int[] LOCAL_SIZES = {6, 14, 32, 90};

  private static final int LATTICE_SIZE = 70;

  /** The same for the sub-MIPs, which also get the whole reduced support. */
  private static final int[] SUB_MIP_SIZES = {8, 24, 72, SubMips.WHOLE};

  private static final int LAST_RESORT_SIZE = 40;

  private Sources() {}

  /**
   * The loop of §6.2: its heuristics in their order, then the sub-MIPs and their earlier splits.
   */
  public static Map<SourceVariant, Source> paper(CutGenerator generator, Epsilons epsilons) {
    generator.keepSplitsAsGiven();
    Map<SourceVariant, Source> sources = new LinkedHashMap<>();
    sources.put(SourceVariant.of(SourceKind.BOUNDS), new BoundStrengthening(generator));
    sources.put(SourceVariant.of(SourceKind.GOMORY), new GomoryCuts(generator, false));
    sources.put(SourceVariant.of(SourceKind.ROWS), new FormulationRows(generator));
    sources.put(SourceVariant.of(SourceKind.POOL), new PooledSplits(generator, SourceKind.POOL));
    for (SourceKind kind : List.of(SourceKind.INT_SEP, SourceKind.APPX_MIR_SEP)) {
      for (int size : SUB_MIP_SIZES) {
        SourceVariant variant = new SourceVariant(kind, size);
        sources.put(variant, new SubMips(generator, variant, epsilons));
      }
    }
    return sources;
  }

  /** The fast path, whose order is up to the scheduler. */
  public static Map<SourceVariant, Source> fast(CutGenerator generator, SearchPlan plan) {
    RecipeQueue recalled = plan.recalled();
    Map<SourceVariant, Source> sources = new LinkedHashMap<>();
    if (!recalled.isBlank()) {
      sources.put(SourceVariant.of(SourceKind.MEMORY), new RememberedCuts(generator, recalled));
    }
    sources.put(SourceVariant.of(SourceKind.GOMORY), new GomoryCuts(generator, true));
    sources.put(SourceVariant.of(SourceKind.ROWS), new AggregatedRows(generator));
    sources.put(
        SourceVariant.of(SourceKind.SPLIT_LP), new PooledSplits(generator, SourceKind.SPLIT_LP));
    sources.put(SourceVariant.of(SourceKind.POOL), new PooledSplits(generator, SourceKind.POOL));
    for (int size : LOCAL_SIZES) {
      SourceVariant variant = new SourceVariant(SourceKind.LOCAL, size);
      sources.put(variant, new LatticeSplits(generator, variant));
    }
    // The lattice over all rows adds nothing to the local ones, except beside a big M. There,
    // weaker cuts lead to points at which no source has the digits to go on.
    if (generator.context().system().bigM().isPresent()
        || !plan.sources().contains(SourceKind.LOCAL)) {
      SourceVariant lattice = new SourceVariant(SourceKind.LATTICE, LATTICE_SIZE);
      sources.put(lattice, new LatticeSplits(generator, lattice));
    }
    sources.put(SourceVariant.of(SourceKind.COMBINED), new CombinedSplits(generator));
    return sources;
  }

  /**
   * Looks for cuts with small sub-MIPs, which cost too much while anything else works. If they find
   * none in half the work, the unrestricted APPX-MIR-SEP gets the rest, for cuts or for a proof.
   *
   * @return the nodes of these sub-MIPs
   */
  public static long lastResort(
      CutGenerator generator, SeparationPoint point, Epsilons epsilons, long work) {
    int known = point.found();
    long end = generator.work() + work / 2;
    SourceVariant variant = new SourceVariant(SourceKind.APPX_MIR_SEP, LAST_RESORT_SIZE);
    SubMips subMips = new SubMips(generator, variant, epsilons);
    boolean more = true;
    while (more
        && point.found() == known
        && generator.work() < end
        && !generator.stop().requested()) {
      more = subMips.step(point) == Source.Step.MORE;
    }
    if (point.found() == known && !generator.stop().requested()) {
      subMips.certify(point, work / 2);
    }
    return subMips.nodes();
  }
}
