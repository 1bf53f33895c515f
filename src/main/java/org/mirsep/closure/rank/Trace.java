package org.mirsep.closure.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mirsep.closure.ClosureOutcome.Round;
import org.mirsep.closure.CuttingPlanes;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.closure.schedule.StallDetector;
import org.mirsep.model.Mip;

/** The rounds of a whole search, across its stages, and whether its budget allows more. */
final class Trace {
  private final Mip model;
  private final SearchPlan.Budget budget;
  private final List<Round> rounds = new ArrayList<>();
  private @Nullable StallDetector stall;
  private long ancestorTerms;

  Trace(Mip model, SearchPlan.Budget budget) {
    this.model = model;
    this.budget = budget;
  }

  /** Notes an optimum after so much work, and returns it if it is the first or ends a round. */
  Optional<Round> add(StageOptimum next, boolean isRound, long work, double seconds) {
    CuttingPlanes.Optimum optimum = next.optimum();
    double bound = inModelSense(optimum.value());
    if (stall == null) {
      stall = new StallDetector(optimum.value(), work, model);
    } else if (isRound) {
      stall.record(optimum.value(), work);
    } else {
      return Optional.empty();
    }
    long terms = ancestorTerms + optimum.tight().stream().mapToLong(c -> c.cut().size()).sum();
    int cuts = optimum.cuts() + next.stage().earlierCuts().size();
    Round round = new Round(rounds.size(), seconds, bound, cuts, terms);
    rounds.add(round);
    return Optional.of(round);
  }

  /** Notes the size of the proofs that the next stage starts with. */
  void inherit(long terms) {
    ancestorTerms = terms;
  }

  double inModelSense(double value) {
    return model.objective().sign() * value + model.objective().constant();
  }

  /** The first LP, then the rounds. */
  List<Round> entries() {
    return List.copyOf(rounds);
  }

  int rounds() {
    return Math.max(0, rounds.size() - 1);
  }

  boolean hasRoundsLeft() {
    return rounds() < budget.rounds();
  }

  /** Counts the idle rounds anew. */
  void resume() {
    if (stall != null) {
      stall.resetRounds();
    }
  }

  boolean hasIdled() {
    return stall != null && stall.stalledRounds() >= budget.stallRounds();
  }

  /** Whether the bound has stood still for too much of this work. */
  boolean hasStalled(long work) {
    return stall != null && work > stall.deadline();
  }
}
