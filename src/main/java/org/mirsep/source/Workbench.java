package org.mirsep.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.mirsep.backend.Stop;
import org.mirsep.backend.SubMipSolver;
import org.mirsep.mir.Lifting;
import org.mirsep.mir.Multipliers;
import org.mirsep.mir.ReducedMir;
import org.mirsep.mir.SafeMir;
import org.mirsep.mir.Violation;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.SparseVector;
import org.mirsep.model.SplitCut;

/** One thread's tools, through which its sources turn multipliers and splits into cuts. */
public final class Workbench implements AutoCloseable {
  /** A smaller η is within what an LP solver's tolerances can fake. */
  static final double MIN_VIOLATION = 1e-6;

  /** Each lifting expects a random load from this up to 1, since no single one suits all models. */
  private static final double LEAST_LOAD = 0.6;

  private final Problem problem;
  private final long mostWork;
  private final ReducedMir reduced;
  private final Lifting lifting;
  private final SafeMir safe;
  private final SplittableRandom random;
  private final List<SplitCut> cuts = new ArrayList<>();
  private Stop stop = Stop.never();
  private @Nullable SplitLp splitLp;
  private @Nullable Target splitLpTarget;
  private @Nullable SubMipSolver subMip;
  private long work;

  /**
   * What the split LP made of a split.
   *
   * @param share the violation as a share of its limit; 0 if there is no cut
   * @param multipliers the best for the split as given
   */
  record Trial(double share, SparseVector multipliers) {}

  /** No single sub-MIP may take much more than {@code mostWork}, whatever its own limits. */
  public Workbench(Problem problem, long seed, long mostWork) {
    this.mostWork = mostWork;
    this.problem = problem;
    reduced = new ReducedMir(problem.system());
    lifting = new Lifting(problem.system(), problem.variableBounds());
    safe = new SafeMir(problem.system(), problem.implied(), problem.limits());
    random = new SplittableRandom(seed);
  }

  /** Sets what ends the LPs and sub-MIPs from now on. */
  public void keepTo(Stop limit) {
    stop = limit;
  }

  /** The cuts made since the last call. */
  public List<SplitCut> takeCuts() {
    List<SplitCut> taken = List.copyOf(cuts);
    cuts.clear();
    return taken;
  }

  Problem problem() {
    return problem;
  }

  Stop stop() {
    return stop;
  }

  SplittableRandom random() {
    return random;
  }

  ReducedMir reduced() {
    return reduced;
  }

  /** Makes the cut of the multipliers, and keeps it if it is violated and new at the target. */
  void offer(Target target, Multipliers multipliers) {
    Violation violation = reduced.violation(target.support(), multipliers);
    if (violation.eta() >= MIN_VIOLATION) {
      makeCut(target, multipliers, violation);
    }
  }

  /** The same after lifting, or without if the lifted cut cannot be made safe. */
  private void offerLifted(Target target, Multipliers multipliers, Violation violation) {
    if (violation.eta() < MIN_VIOLATION) {
      return;
    }
    double load = random.nextDouble(LEAST_LOAD, 1);
    Multipliers lifted = lifting.lift(target.support(), multipliers, violation, load);
    if (!makeCut(target, lifted, violation) && lifted.rows().size() > multipliers.rows().size()) {
      makeCut(target, multipliers, violation);
    }
  }

  /** Returns whether there is a safe cut that is still violated, new or not. */
  private boolean makeCut(Target target, Multipliers multipliers, Violation violation) {
    ReducedSupport at = target.support();
    Optional<SplitCut> cut = safe.cut(at, multipliers, violation.betaHat());
    if (cut.isEmpty()) {
      return false;
    }
    Inequality inequality = cut.get().inequality();
    double excess = at.violation(inequality);
    double scale = cut.get().proof().up().splitWeight() + cut.get().proof().down().splitWeight();
    work += 4L * inequality.terms().size();
    boolean violated = excess >= scale * MIN_VIOLATION / 2;
    if (violated && target.isNew(Fingerprints.ofCut(at.restrict(inequality.terms()), excess))) {
      target.countCut();
      cuts.add(cut.get());
    }
    return violated;
  }

  /**
   * Offers the best cut of a split on the columns, and of the splits that rounding then suggests.
   *
   * @param hint multipliers to start from, or none
   */
  Trial trySplit(Target target, SparseVector split, SparseVector hint) {
    if (splitLp == null || !target.equals(splitLpTarget)) {
      splitLp = newSplitLp(target, Neighbourhood.whole(target.support()));
      splitLpTarget = target;
    }
    return trySplit(target, splitLp, split, hint);
  }

  /** The same with the multipliers of a given LP. */
  Trial trySplit(Target target, SplitLp lp, SparseVector split, SparseVector hint) {
    ReducedSupport at = target.support();
    work += 100 + 5L * split.size();
    if (!ReducedSupport.isFractional(at.fraction(split)) || !isNew(target, lp, split)) {
      return new Trial(0, SparseVector.EMPTY);
    }
    Multipliers best = reduced.forSplit(at, lp.solve(split, hint, stop), split);
    SparseVector first = best.rows();
    Violation violation = reduced.violation(at, best);
    for (int pass = 0; pass < target.refinements() && violation.eta() >= MIN_VIOLATION; pass++) {
      SparseVector rounded = reduced.split(at, best, violation);
      if (!isNew(target, lp, rounded)) {
        break;
      }
      Multipliers next = reduced.forSplit(at, lp.solve(rounded, SparseVector.EMPTY, stop), rounded);
      Violation nextViolation = reduced.violation(at, next);
      if (nextViolation.eta() < violation.eta() + MIN_VIOLATION) {
        break;
      }
      best = next;
      violation = nextViolation;
    }
    work += lp.takeWork();
    offerLifted(target, best, violation);
    return new Trial(violation.eta() < MIN_VIOLATION ? 0 : violation.share(), first);
  }

  /** Offers the multipliers' own cut, or a better one for the same split. */
  void polish(Target target, Multipliers multipliers) {
    Violation violation = reduced.violation(target.support(), multipliers);
    if (Double.isFinite(violation.eta())) {
      SparseVector split = reduced.split(target.support(), multipliers, violation);
      if (trySplit(target, split, multipliers.rows()).share() == 0) {
        offerLifted(target, multipliers, violation);
      }
    }
  }

  /** A split that a local LP has tried may still do better with all rows. */
  private boolean isNew(Target target, SplitLp lp, SparseVector split) {
    return target.isNew(Fingerprints.ofSplit(split) + (lp.equals(splitLp) ? 0 : lp.rows()));
  }

  SplitLp newSplitLp(Target target, Neighbourhood part) {
    SplitLp lp = new SplitLp(target.support(), part, problem.variableScales(), target.slack());
    work += part.work() + lp.takeWork();
    return lp;
  }

  /** Solves a sub-MIP, and books an estimate of its time from its size, nodes and iterations. */
  SubMipSolver.Result solve(Mip separation, SubMipSolver.Search search) {
    if (subMip == null) {
      subMip = problem.backend().newSubMipSolver();
    }
    long size = (long) separation.rowCount() + separation.variableCount();
    long entries = size + separation.rows().matrix().nonZeros();
    long perNode = 60_000 + 300 * size;
    SubMipSolver.Result result =
        subMip.solve(separation, search.within(1 + mostWork / perNode), stop);
    work += 1_000_000 + 3000 * entries;
    work += result.nodes() * perNode + result.iterations() * (2000 + 8 * entries);
    return result;
  }

  void charge(long operations) {
    work += operations;
  }

  /** The operations counted so far, each roughly a nanosecond. */
  public long work() {
    return work + reduced.work() + lifting.work() + safe.work();
  }

  @Override
  public void close() {
    if (subMip != null) {
      subMip.close();
    }
  }
}
