package org.mirsep.closure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mirsep.closure.master.MasterRow;
import org.mirsep.closure.schedule.Intake;
import org.mirsep.closure.schedule.WorkScheduler.Credit;
import org.mirsep.model.ReducedSupport;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.source.FoundCut;
import org.mirsep.source.SourceKind;
import org.mirsep.source.SplitPool;

/** Keeps the master small: slack cuts leave it for a reserve, and return when they are violated. */
final class CutPool {
  /** Rounds of slack after which a cut leaves the master. */
  private static final int MASTER_AGE = 3;

  /** Rounds without a violation after which a cut leaves the reserve. */
  private static final int RESERVE_AGE = 100;

  private static final long RESERVE_TERMS = 3_000_000;

  /** The master holds its cuts several times over. Past half of this, slack ones leave at once. */
  private static final long MASTER_TERMS = 6_000_000;

  /** Of two cuts whose angle has a larger cosine, one waits for the next round. */
  private static final double PARALLEL = 0.9;

  /** The same once the {@link Intake}'s similar cuts are in. */
  private static final double PARALLEL_AMONG_MANY = 0.6;

  private final Set<SourceKind> unpooled;
  private final List<Member> active = new ArrayList<>();
  private List<Member> reserve = new ArrayList<>();
  private long work;

  /** A cut and its history. */
  static final class Member extends MasterRow {
    final FoundCut found;

    /** At the point before it last entered the master. */
    double violation;

    /** Whether the last solve was its first. */
    boolean fresh = true;

    /** Whether the master LP has been solved since it entered. */
    private boolean confirmed;

    private int age;
    private double efficacy;
    private SparseVector direction = SparseVector.EMPTY;
    private SplitPool.@Nullable Entry split;

    private Member(FoundCut found, int variables) {
      super(found.cut().inequality(), variables);
      this.found = found;
    }

    /** The non-zeros of the cut and its split. */
    long size() {
      return found.cut().size();
    }
  }

  /** The splits of these sources' cuts stay out of the {@link SplitPool}. */
  CutPool(Set<SourceKind> unpooled) {
    this.unpooled = unpooled;
  }

  /** The cuts in the master. */
  List<Member> active() {
    return active;
  }

  /** Puts cuts into the reserve, from where the next {@link #admit} may take them. */
  void offer(List<FoundCut> found, int variables) {
    found.forEach(cut -> reserve.add(new Member(cut, variables)));
  }

  /**
   * Moves the best violated cuts, new ones and those in reserve, to the master; returns how many.
   */
  int admit(List<FoundCut> found, double[] point, ReducedSupport at, Intake intake) {
    SparseVector nonZeros = SparseVector.ofDense(point);
    offer(found, point.length);
    List<Member> violated = new ArrayList<>();
    List<Member> waiting = new ArrayList<>();
    for (Member member : reserve) {
      member.violation = member.inequality().rhs() - member.terms().dot(point, nonZeros);
      work += member.terms().cost(nonZeros.size());
      if (member.violation > intake.violation()) {
        SparseVector visible = at.restrict(member.terms());
        double norm = visible.norm() + Double.MIN_NORMAL;
        member.efficacy = member.violation / norm;
        member.direction = visible.times(1 / norm);
        member.age = 0;
        violated.add(member);
      } else if (++member.age <= RESERVE_AGE) {
        waiting.add(member);
      }
    }
    violated.sort(Comparator.comparingDouble((Member member) -> member.efficacy).reversed());
    int before = active.size();
    CutDirections directions = new CutDirections(at.width(), violated.size());
    long room = MASTER_TERMS - activeTerms();
    for (Member member : violated) {
      int added = active.size() - before;
      boolean fits = added == 0 || (added < intake.cuts() && member.size() <= room);
      double cosine = added < intake.alike() ? PARALLEL : PARALLEL_AMONG_MANY;
      // Cuts from a memory were tight together, however alike they look at this point.
      boolean recalled = member.found.variant().kind() == SourceKind.MEMORY;
      boolean taken = fits && (recalled || directions.addUnlessParallel(member.direction, cosine));
      (taken ? active : waiting).add(member);
      room -= taken ? member.size() : 0;
    }
    work += directions.work();
    violated.forEach(member -> member.direction = SparseVector.EMPTY);
    reserve = youngest(waiting);

    return active.size() - before;
  }

  private static List<Member> youngest(List<Member> members) {
    members.sort(Comparator.comparingInt(member -> member.age));
    long terms = 0;
    int kept = 0;
    while (kept < members.size() && terms < RESERVE_TERMS) {
      terms += members.get(kept++).size();
    }
    return new ArrayList<>(members.subList(0, kept));
  }

  /**
   * After a solve: each new cut's dual value times its violation. In a degenerate round, where all
   * duals are zero, tight cuts share the credit. Gomory cuts get none, as their source never runs
   * again, nor do those of presolve, which is not scheduled.
   */
  List<Credit> credits() {
    return active.stream()
        .filter(
            cut -> cut.fresh && cut.isBinding() && cut.found.variant().kind() != SourceKind.GOMORY)
        .filter(cut -> cut.found.variant().kind() != SourceKind.PRESOLVE)
        .map(cut -> new Credit(cut.found.variant(), cut.dual() * cut.violation + Double.MIN_NORMAL))
        .toList();
  }

  private long activeTerms() {
    return active.stream().mapToLong(Member::size).sum();
  }

  /** After a solve: reports the splits of tight cuts, and retires the cuts that stay slack. */
  void review(SplitPool splits) {
    int oldest = 2 * activeTerms() > MASTER_TERMS ? 1 : MASTER_AGE;
    for (Member member : active) {
      member.fresh = false;
      member.age = member.isBinding() ? 0 : member.age + 1;
      if (member.isBinding() && member.split != null) {
        splits.keep(member.split);
      } else if (member.isBinding() && !unpooled.contains(member.found.variant().kind())) {
        member.split = splits.learn(member.found.cut());
      } else if (member.age >= oldest && !member.isTight()) {
        member.confirmed = false;
        member.leaveMaster();
        reserve.add(member);
      }
    }
    active.removeIf(member -> member.age >= oldest && !member.isTight());
  }

  /** Notes that the master LP has been solved with its cuts; returns how many were new to it. */
  int confirm() {
    int added = (int) active.stream().filter(member -> !member.confirmed).count();
    active.forEach(member -> member.confirmed = true);
    return added;
  }

  /** Discards the cuts added since, which the master could not be solved with. */
  void retract() {
    active.removeIf(member -> !member.confirmed);
  }

  long work() {
    return work;
  }
}
