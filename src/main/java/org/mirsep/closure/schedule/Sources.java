package org.mirsep.closure.schedule;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.mirsep.backend.SubMipSolver.Request;
import org.mirsep.backend.SubMipSolver.Style;
import org.mirsep.cost.SourceCost;
import org.mirsep.model.BoundedSystem;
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
import org.mirsep.source.paper.PaperSubMip;
import org.mirsep.source.paper.QuickSubMip;
import org.mirsep.source.split.AggregatedRows;
import org.mirsep.source.split.CombinedSplits;
import org.mirsep.source.split.PooledSplits;

/** The sources of each strategy. */
public final class Sources {
  /** The typical numbers of integer variables in a neighbourhood. */
  private static final int[] LOCAL_SIZES = {6, 14, 32, 90};

  private static final int LATTICE_SIZE = 70;

  private Sources() {}

  /** The loop of §6.2, in its order. */
  public static Map<SourceVariant, Source> paper(CutGenerator generator, Epsilons epsilons) {
    Map<SourceVariant, Source> sources = new LinkedHashMap<>();
    sources.put(SourceVariant.of(SourceKind.BOUNDS), new BoundStrengthening(generator));
    sources.put(SourceVariant.of(SourceKind.GOMORY), new GomoryCuts(generator, false));
    sources.put(SourceVariant.of(SourceKind.ROWS), new FormulationRows(generator));
    sources.put(
        SourceVariant.of(SourceKind.INT_SEP),
        new PaperSubMip(generator, SourceKind.INT_SEP, epsilons));
    sources.put(
        SourceVariant.of(SourceKind.APPX_MIR_SEP),
        new PaperSubMip(generator, SourceKind.APPX_MIR_SEP, epsilons));
    return sources;
  }

  /** The fast path without a memory. */
  public static Map<SourceVariant, Source> fast(CutGenerator generator) {
    return fast(generator, RecipeQueue.EMPTY);
  }

  /** The fast path, whose order is up to the scheduler. */
  public static Map<SourceVariant, Source> fast(CutGenerator generator, RecipeQueue recalled) {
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
    SourceVariant lattice = new SourceVariant(SourceKind.LATTICE, LATTICE_SIZE);
    sources.put(lattice, new LatticeSplits(generator, lattice));
    sources.put(SourceVariant.of(SourceKind.COMBINED), new CombinedSplits(generator));
    return sources;
  }

  /**
   * The sources that wait until the others fail. The lattice over all rows seldom finds what the
   * one over local rows does not. Beside a big M it is needed from the start, as weaker cuts lead
   * to points at which no source has the digits to go on.
   */
  static Set<SourceKind> standbys(BoundedSystem system) {
    return system.bigM().isPresent() ? Set.of() : Set.of(SourceKind.LATTICE);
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
    Source quick = new QuickSubMip(generator, epsilons);
    boolean more = true;
    while (more
        && point.found() == known
        && generator.work() < end
        && !generator.stop().requested()) {
      more = quick.step(point) == Source.Step.MORE;
    }
    boolean fruitless = point.found() == known && !generator.stop().requested();
    return quick.nodes() + (fruitless ? certify(generator, point, epsilons, work / 2) : 0);
  }

  private static long certify(
      CutGenerator generator, SeparationPoint point, Epsilons epsilons, long work) {
    long entries = (long) point.support().width() + point.support().rows().nonZeros();
    long nodes = Math.max(1, work / SourceCost.subMipNodeWithIterations(entries));
    Request search =
        new Request(Style.QUICK, PaperSubMip.CUTOFF, nodes, value -> 100, 20 * nodes, 0);
    PaperSubMip whole = new PaperSubMip(generator, SourceKind.APPX_MIR_SEP, epsilons);
    whole.solve(point, search);
    return whole.nodes();
  }
}
