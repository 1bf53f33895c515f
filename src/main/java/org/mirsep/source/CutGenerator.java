package org.mirsep.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.mirsep.backend.SubMipSolver;
import org.mirsep.cost.CutCost;
import org.mirsep.cost.SourceCost;
import org.mirsep.mir.Multipliers;
import org.mirsep.mir.SafeMir;
import org.mirsep.mir.estimate.Lifting;
import org.mirsep.mir.estimate.ReducedMir;
import org.mirsep.mir.estimate.Violation;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SplitCut;
import org.mirsep.model.Stop;
import org.mirsep.model.sparse.SparseVector;

/** One thread's tools, through which its sources turn multipliers and splits into cuts. */
public final class CutGenerator implements AutoCloseable {
  /** A smaller η is within what an LP solver's tolerances can fake, unless a big M shrinks it. */
  static final double MIN_VIOLATION = 1e-6;

  /** Each lifting expects a random load from this up to 1, since no single one suits all models. */
  private static final double LEAST_LOAD = 0.6;

  private final SeparationContext context;
  private final long mostWork;
  private final double minViolation;
  private final ReducedMir reduced;
  private final Lifting lifting;
  private final SafeMir safe;
  private final SplitLp splitLp;
  private final RowNeighbourhoods neighbourhoods;
  private final int[] places;
  private final SplittableRandom random;
  private final List<SplitCut> cuts = new ArrayList<>();
  private Stop stop = Stop.never();
  private @Nullable SubMipSolver subMip;
  private boolean refines = true;
  private long work;

  /**
   * What the split LP made of a split.
   *
   * @param share the violation as a share of its limit; 0 if there is no cut
   * @param multipliers the best for the split as given
   */
  public record Trial(double share, SparseVector multipliers) {}

  /** No single sub-MIP may take much more than {@code mostWork}, whatever its own limits. */
  public CutGenerator(SeparationContext context, long seed, long mostWork) {
    this.mostWork = mostWork;
    this.context = context;
    minViolation = MIN_VIOLATION * context.system().bigM().resolution();
    reduced = new ReducedMir(context.system());
    lifting = new Lifting(context.system(), context.variableBounds());
    safe = new SafeMir(context.system(), context.implied(), context.limits());
    random = new SplittableRandom(seed);
    splitLp = new SplitLp(context.system());
    neighbourhoods = new RowNeighbourhoods(context.system(), random);
    places = new int[context.system().variables()];
  }

  /** Sets what ends the LPs and sub-MIPs from now on. */
  public void keepTo(Stop limit) {
    stop = limit;
  }

  /** From now on, {@link #trySplit} tries no further splits that rounding suggests. */
  public void keepSplitsAsGiven() {
    refines = false;
  }

  /** The cuts made since the last call. */
  public List<SplitCut> takeCuts() {
    List<SplitCut> taken = List.copyOf(cuts);
    cuts.clear();
    return taken;
  }

  public SeparationContext context() {
    return context;
  }

  public Stop stop() {
    return stop;
  }

  public SplittableRandom random() {
    return random;
  }

  public ReducedMir reduced() {
    return reduced;
  }

  /** Makes the cut of the multipliers, and keeps it if it is violated and new at the point. */
  public void offer(SeparationPoint point, Multipliers multipliers) {
    Violation violation = reduced.violation(point.support(), multipliers);
    if (violation.eta() >= minViolation) {
      makeCut(point, multipliers, violation);
    }
  }

  /**
   * Makes the cut of the multipliers, and keeps it for later points even if this one meets it.
   *
   * @param betaHat an estimate of the fractional part of their right-hand side
   */
  public void stock(SeparationPoint point, Multipliers multipliers, double betaHat) {
    ReducedSupport at = point.support();
    SplitCut cut = safe.cut(at, multipliers, betaHat).orElse(null);
    if (cut != null) {
      Inequality inequality = cut.inequality();
      work += CutCost.checkCut(inequality.terms().size());
      if (point.isNew(DuplicateKeys.ofCut(inequality.terms(), inequality.rhs()))) {
        cuts.add(cut);
        if (at.violation(inequality) >= MIN_VIOLATION) {
          point.countCut();
        }
      }
    }
  }

  /** Offers multipliers after lifting, or without if the lifted cut cannot be made safe. */
  private void offerLifted(SeparationPoint point, Multipliers multipliers, Violation violation) {
    if (violation.eta() < minViolation) {
      return;
    }
    double load = random.nextDouble(LEAST_LOAD, 1);
    Multipliers lifted = lifting.lift(point.support(), multipliers, violation, load);
    if (!makeCut(point, lifted, violation) && lifted.rows().size() > multipliers.rows().size()) {
      makeCut(point, multipliers, violation);
    }
  }

  /** Returns whether there is a safe cut that is still violated, new or not. */
  private boolean makeCut(SeparationPoint point, Multipliers multipliers, Violation violation) {
    ReducedSupport at = point.support();
    Optional<SplitCut> cut = safe.cut(at, multipliers, violation.betaHat());
    if (cut.isEmpty()) {
      return false;
    }
    Inequality inequality = cut.get().inequality();
    double excess = at.violation(inequality);
    double scale = cut.get().proof().up().splitWeight() + cut.get().proof().down().splitWeight();
    work += CutCost.checkCut(inequality.terms().size());
    boolean violated =
        2 * excess >= Math.max(scale * minViolation, Math.min(scale, 1) * MIN_VIOLATION);
    if (violated && point.isNew(DuplicateKeys.ofCut(at.restrict(inequality.terms()), excess))) {
      point.countCut();
      cuts.add(cut.get());
    }
    return violated;
  }

  /**
   * Offers the best cut of a split on the columns, and of the splits that rounding then suggests.
   *
   * @param hint multipliers to start from, or none
   */
  public Trial trySplit(SeparationPoint point, SparseVector split, SparseVector hint) {
    return trySplit(point, point.rows(), split, hint);
  }

  /** The same with multipliers on the given rows only. */
  public Trial trySplit(
      SeparationPoint point, SplitRows lp, SparseVector split, SparseVector hint) {
    ReducedSupport at = point.support();
    work += SourceCost.hashSplit(split.size());
    if (!at.hasFraction(at.fraction(split)) || !isNew(point, lp, split)) {
      return new Trial(0, SparseVector.EMPTY);
    }
    Multipliers best = reduced.forSplit(at, solve(point, lp, split, hint), split);
    SparseVector first = best.rows();
    Violation violation = reduced.violation(at, best);
    int passes = refines ? point.refinements() : 0;
    for (int pass = 0; pass < passes && violation.eta() >= minViolation; pass++) {
      SparseVector rounded = reduced.split(at, best, violation);
      if (!isNew(point, lp, rounded)) {
        break;
      }
      Multipliers next = reduced.forSplit(at, solve(point, lp, rounded, best.rows()), rounded);
      Violation nextViolation = reduced.violation(at, next);
      if (nextViolation.eta() < violation.eta() + minViolation) {
        break;
      }
      best = next;
      violation = nextViolation;
    }
    offerLifted(point, best, violation);
    return new Trial(violation.eta() < minViolation ? 0 : violation.share(), first);
  }

  /** Offers the multipliers' own cut, or a better one for the same split. */
  public void polish(SeparationPoint point, Multipliers multipliers) {
    Violation violation = reduced.violation(point.support(), multipliers);
    if (Double.isFinite(violation.eta())) {
      SparseVector split = reduced.split(point.support(), multipliers, violation);
      if (trySplit(point, split, multipliers.rows()).share() == 0) {
        offerLifted(point, multipliers, violation);
      }
    }
  }

  /** A split that a local LP has tried may still do better with all rows. */
  private boolean isNew(SeparationPoint point, SplitRows lp, SparseVector split) {
    return point.isNew(DuplicateKeys.ofSplit(split) + lp.rows.length);
  }

  private SparseVector solve(
      SeparationPoint point, SplitRows lp, SparseVector split, SparseVector hint) {
    return lp.equals(point.rows())
        ? splitLp.solve(point, split, hint, stop)
        : splitLp.solveLocally(point, lp, split);
  }

  /** Connected rows around the most fractional of so many random variables. There must be one. */
  public RowNeighbourhood grow(SeparationPoint point, RowNeighbourhood.Size size, int draws) {
    List<SplitPool.Candidate> seeds = point.agenda().units();
    int seed = -1;
    double nearest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < draws; k++) {
      SparseVector unit = seeds.get(random.nextInt(seeds.size())).split();
      double distance = Math.abs(point.support().fraction(unit) - 0.5);
      seed = distance < nearest ? unit.index()[0] : seed;
      nearest = Math.min(nearest, distance);
    }
    RowNeighbourhood part = neighbourhoods.grow(point, seed, size);
    work += part.work();
    return part;
  }

  /** The split LP's rows in a neighbourhood. */
  public SplitRows rowsOf(SeparationPoint point, RowNeighbourhood part) {
    SplitRows rows = point.rows().restrict(part, places);
    work += rows.work();
    return rows;
  }

  /** Solves a sub-MIP, and books an estimate of its time from its size, nodes and iterations. */
  public SubMipSolver.Result solve(Mip separation, SubMipSolver.Request search) {
    if (subMip == null) {
      subMip = context.backend().newSubMipSolver();
    }
    long size = (long) separation.rowCount() + separation.variableCount();
    long entries = size + separation.rows().matrix().nonZeros();
    long perNode = SourceCost.subMipNode(size);
    SubMipSolver.Result result =
        subMip.solve(separation, search.within(1 + mostWork / perNode), stop);
    work += SourceCost.subMipSetUp(entries);
    work += result.nodes() * perNode + result.iterations() * SourceCost.subMipIteration(entries);
    return result;
  }

  public void charge(long operations) {
    work += operations;
  }

  /** The operations counted so far, each roughly a nanosecond. */
  public long work() {
    return work + reduced.work() + lifting.work() + safe.work() + splitLp.work();
  }

  @Override
  public void close() {
    if (subMip != null) {
      subMip.close();
    }
  }
}
