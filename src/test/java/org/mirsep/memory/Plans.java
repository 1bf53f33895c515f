package org.mirsep.memory;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.closure.rank.Closure;
import org.mirsep.closure.result.MemoryUpdates;
import org.mirsep.closure.schedule.SearchPlan;
import org.mirsep.io.model.NamedModel;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.Stop;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;

/** A series of lot-sizing models, and what a search teaches a memory about them. */
public final class Plans {
  private static final int PERIODS = 8;

  private Plans() {}

  /**
   * A model of the named items, in that order. Demands and big Ms vary by a tenth with the roll.
   */
  public static NamedModel of(int roll, String... items) {
    MipBuilder mip = new MipBuilder();
    List<String> variables = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    for (String item : items) {
      Random plant = new Random(item.hashCode());
      Random day = new Random(item.hashCode() + 7919L * roll);
      int stock = -1;
      for (int t = 0; t < PERIODS; t++) {
        int made = mip.continuous(0, POSITIVE_INFINITY, 0);
        int setUp = mip.integer(0, 1, 100 + plant.nextInt(100));
        int left = mip.continuous(0, POSITIVE_INFINITY, 1);
        long demand = Math.round((20 + plant.nextInt(30)) * day.nextDouble(0.9, 1.1));
        if (stock >= 0) {
          mip.term(stock, 1);
        }
        mip.term(made, 1).term(left, -1).row(demand, demand);
        mip.term(made, 1).term(setUp, -400 - day.nextInt(40)).row(NEGATIVE_INFINITY, 0);
        stock = left;
        variables.addAll(List.of("made_" + item + t, "setup_" + item + t, "left_" + item + t));
        rows.addAll(List.of("balance_" + item + t, "link_" + item + t));
      }
    }
    return NamedModel.of("plan", mip.minimise(0), variables, rows);
  }

  public static LabelledModel labelled(NamedModel model) {
    return LabelledModel.of(model.mip(), model.variableNames(), model.rowNames());
  }

  /** A memory of a search on each model. */
  public static Memory memoryOf(NamedModel... models) {
    Memory memory = new Memory();
    for (NamedModel model : models) {
      memory.learn(update(model, search(model, SearchPlan.DEFAULT)));
    }
    return memory;
  }

  public static MemoryUpdate update(NamedModel model, ClosureOutcome outcome) {
    LabelledModel labelled = labelled(model);
    return new MemoryUpdate(labelled, MemoryUpdates.of(labelled, outcome));
  }

  public static ClosureOutcome search(NamedModel model, SearchPlan plan) {
    return Closure.optimise(
        model.mip(),
        MasterStart.COLD,
        plan.withBudget(new SearchPlan.Budget(40, 20_000_000, Integer.MAX_VALUE)),
        ScipBackend.of(ScipLibrary.load()),
        Stop.never(),
        round -> {});
  }
}
