package org.mirsep.plugin.fuzz;

import java.util.List;
import java.util.Map;
import org.mirsep.memory.Memory;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.UserProgram.Exploration;

/** One thing that a user's program does to SCIP, once it has a problem. */
sealed interface Step {
  void applyTo(Replay replay);

  /** Sets parameters, each given as {@code name=value}. A name without a slash is the plugin's. */
  record Set(List<String> settings) implements Step {
    Set(String... settings) {
      this(List.of(settings));
    }

    @Override
    public void applyTo(Replay replay) {
      settings.forEach(replay::set);
    }
  }

  /** Who calls SCIP. Only the product's own call tells the plugin that SCIP has returned. */
  enum Call {
    OWN,
    FOREIGN,
    COUNT
  }

  /**
   * Solves, or resumes solving.
   *
   * @param nodes the limit on the nodes of all runs, or -1
   * @param interruptAt the node or LP at which to interrupt, or 0
   * @param incumbents the limit on the improvements of the best solution, or -1
   */
  record Solve(Call call, int nodes, int interruptAt, int incumbents) implements Step {
    Solve(Call call) {
      this(call, -1, 0, -1);
    }

    boolean asksFor(ScipStatus stop) {
      return (stop == ScipStatus.TOTALNODELIMIT && nodes >= 0)
          || (stop == ScipStatus.USERINTERRUPT && interruptAt > 0)
          || (stop == ScipStatus.BESTSOLLIMIT && incumbents >= 0);
    }

    @Override
    public void applyTo(Replay replay) {
      replay.solve(this);
    }
  }

  /**
   * Discards the solve. It keeps SCIP's statistics only if that was unfinished: they hold the
   * status, and SCIP would take the next solve for done.
   */
  record FreeTransform(boolean keepStatistics) implements Step {
    @Override
    public void applyTo(Replay replay) {
      replay.freeTransform(keepStatistics);
    }
  }

  record ChangeVariable(int variable, int cost, int upper) implements Step {
    @Override
    public void applyTo(Replay replay) {
      replay.change(variable, cost, upper);
    }
  }

  /**
   * In a solve that has stopped, fixes a variable to zero: the first from this one on that the best
   * solution does without.
   */
  record Forbid(int first, boolean byConstraint, boolean restarts) implements Step {
    @Override
    public void applyTo(Replay replay) {
      replay.forbid(this);
    }
  }

  /** Solves until a callback of the user's fails at a node. SCIP can then only be freed. */
  record Fail(Call call, int node) implements Step {
    @Override
    public void applyTo(Replay replay) {
      replay.fail(this);
    }
  }

  record LimitObjective(double limit) implements Step {
    @Override
    public void applyTo(Replay replay) {
      replay.limitObjective(limit);
    }
  }

  /** Slows the user's solve down, so that a copy can overtake it even on a small model. */
  record Dawdle(int events) implements Step {
    @Override
    public void applyTo(Replay replay) {
      replay.dawdle(events);
    }
  }

  record EnableReoptimisation() implements Step {
    @Override
    public void applyTo(Replay replay) {
      replay.user().enableReoptimisation();
    }
  }

  record Reoptimise(List<Integer> costs) implements Step {
    @Override
    public void applyTo(Replay replay) {
      replay.reoptimiseFor(costs);
    }
  }

  record Explore(Exploration how) implements Step {
    @Override
    public void applyTo(Replay replay) {
      replay.user().include(how);
    }
  }

  /** Includes the handler of the lazy rows. Symmetry and components would overlook it. */
  record EnforceLazily(boolean asRows) implements Step {
    @Override
    public void applyTo(Replay replay) {
      new Set(
              "misc/usesymmetry=0",
              "constraints/components/maxprerounds=0",
              "constraints/components/propfreq=-1")
          .applyTo(replay);
      replay.user().enforceLazily(replay.problem().size(), replay.problem().lazyNumbers(), asRows);
    }
  }

  /** Includes the product's own callbacks, which need no change of settings for the lazy rows. */
  record CallBack(RandomCallbacks.Choice choice) implements Step {
    @Override
    public void applyTo(Replay replay) {
      replay.callBack(choice);
    }
  }

  /** Gives a start with the values of some variables, after the callbacks. */
  record GiveStart(Map<Integer, Integer> values) implements Step {
    @Override
    public void applyTo(Replay replay) {
      replay.start(values);
    }
  }

  /** Has the plugin use a memory. */
  record Remember(Memory memory) implements Step {
    @Override
    public void applyTo(Replay replay) {
      replay.remember(memory);
    }
  }

  /** Replaces the problem by its master, with the continuous variables in a subproblem. */
  record Decompose() implements Step {
    @Override
    public void applyTo(Replay replay) {
      replay.decompose();
    }
  }
}
