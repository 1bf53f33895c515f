package org.mirsep.source;

import java.util.LinkedHashMap;
import java.util.Map;
import org.mirsep.backend.SubMipSolver.Search;
import org.mirsep.backend.SubMipSolver.Style;

/** The sources of each strategy, in the order in which it first calls them. */
public final class Sources {
  private Sources() {}

  /** The loop of §6.2. */
  public static Map<SourceKind, Source> paper(Workbench bench, Epsilons epsilons) {
    Map<SourceKind, Source> sources = new LinkedHashMap<>();
    sources.put(SourceKind.BOUNDS, new BoundStrengthening(bench));
    sources.put(SourceKind.GOMORY, new GomoryCuts(bench));
    sources.put(SourceKind.ROWS, new FormulationRows(bench));
    sources.put(SourceKind.INT_SEP, new PaperSubMip(bench, SourceKind.INT_SEP, epsilons));
    sources.put(SourceKind.APPX_MIR_SEP, new PaperSubMip(bench, SourceKind.APPX_MIR_SEP, epsilons));
    return sources;
  }

  /** The fast path. */
  public static Map<SourceKind, Source> fast(Workbench bench, Epsilons epsilons) {
    Map<SourceKind, Source> sources = new LinkedHashMap<>();
    sources.put(SourceKind.GOMORY, new GomoryCuts(bench));
    sources.put(SourceKind.ROWS, new AggregatedRows(bench));
    sources.put(SourceKind.SPLIT_LP, new PooledSplits(bench, SourceKind.SPLIT_LP));
    sources.put(SourceKind.POOL, new PooledSplits(bench, SourceKind.POOL));
    sources.put(SourceKind.LATTICE, new LatticeSplits(bench, SourceKind.LATTICE));
    sources.put(SourceKind.LOCAL, new LatticeSplits(bench, SourceKind.LOCAL));
    sources.put(SourceKind.COMBINED, new CombinedSplits(bench));
    sources.put(SourceKind.APPX_MIR_SEP, new QuickSubMip(bench, epsilons));
    return sources;
  }

  /** Solves the unrestricted APPX-MIR-SEP within some work, for cuts or for a proof. */
  public static void certify(Workbench bench, Target target, Epsilons epsilons, long work) {
    long entries = (long) target.support().width() + target.support().rows().nonZeros();
    long nodes = Math.max(1, work / (200_000 + 400 * entries));
    Search search = new Search(Style.QUICK, PaperSubMip.CUTOFF, nodes, value -> 100, 20 * nodes, 0);
    new PaperSubMip(bench, SourceKind.APPX_MIR_SEP, epsilons).solve(target, search);
  }
}
