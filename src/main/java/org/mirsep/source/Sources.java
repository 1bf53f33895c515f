package org.mirsep.source;

import java.util.LinkedHashMap;
import java.util.Map;
import org.mirsep.backend.SubMipSolver.Search;
import org.mirsep.backend.SubMipSolver.Style;

/** The sources of each strategy. */
public final class Sources {
  /** The typical numbers of integer variables in a neighbourhood. */
  private static final int[] LOCAL_SIZES = {6, 14, 32, 90};

  private static final int LATTICE_SIZE = 70;

  private Sources() {}

  /** The loop of §6.2, in its order. */
  public static Map<Arm, Source> paper(Workbench bench, Epsilons epsilons) {
    Map<Arm, Source> sources = new LinkedHashMap<>();
    sources.put(Arm.of(SourceKind.BOUNDS), new BoundStrengthening(bench));
    sources.put(Arm.of(SourceKind.GOMORY), new GomoryCuts(bench));
    sources.put(Arm.of(SourceKind.ROWS), new FormulationRows(bench));
    sources.put(Arm.of(SourceKind.INT_SEP), new PaperSubMip(bench, SourceKind.INT_SEP, epsilons));
    sources.put(
        Arm.of(SourceKind.APPX_MIR_SEP), new PaperSubMip(bench, SourceKind.APPX_MIR_SEP, epsilons));
    return sources;
  }

  /** The fast path, whose order is up to the scheduler. */
  public static Map<Arm, Source> fast(Workbench bench) {
    Map<Arm, Source> sources = new LinkedHashMap<>();
    sources.put(Arm.of(SourceKind.GOMORY), new GomoryCuts(bench));
    sources.put(Arm.of(SourceKind.ROWS), new AggregatedRows(bench));
    sources.put(Arm.of(SourceKind.SPLIT_LP), new PooledSplits(bench, SourceKind.SPLIT_LP));
    sources.put(Arm.of(SourceKind.POOL), new PooledSplits(bench, SourceKind.POOL));
    for (int size : LOCAL_SIZES) {
      Arm arm = new Arm(SourceKind.LOCAL, size);
      sources.put(arm, new LatticeSplits(bench, arm));
    }
    Arm lattice = new Arm(SourceKind.LATTICE, LATTICE_SIZE);
    sources.put(lattice, new LatticeSplits(bench, lattice));
    sources.put(Arm.of(SourceKind.COMBINED), new CombinedSplits(bench));
    return sources;
  }

  /**
   * Looks for cuts with small sub-MIPs, which cost too much while anything else works. If they find
   * none in half the work, the unrestricted APPX-MIR-SEP gets the rest, for cuts or for a proof.
   */
  public static void lastResort(Workbench bench, Target target, Epsilons epsilons, long work) {
    int known = target.found();
    long end = bench.work() + work / 2;
    Source quick = new QuickSubMip(bench, epsilons);
    boolean more = true;
    while (more && target.found() == known && bench.work() < end && !bench.stop().requested()) {
      more = quick.step(target) == Source.Step.MORE;
    }
    if (target.found() == known && !bench.stop().requested()) {
      certify(bench, target, epsilons, work / 2);
    }
  }

  private static void certify(Workbench bench, Target target, Epsilons epsilons, long work) {
    long entries = (long) target.support().width() + target.support().rows().nonZeros();
    long nodes = Math.max(1, work / (200_000 + 400 * entries));
    Search search = new Search(Style.QUICK, PaperSubMip.CUTOFF, nodes, value -> 100, 20 * nodes, 0);
    new PaperSubMip(bench, SourceKind.APPX_MIR_SEP, epsilons).solve(target, search);
  }
}
