package org.mirsep.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mirsep.backend.Backend;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.schedule.SourceTally;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.model.Numbered;
import org.mirsep.memory.Memory;
import org.mirsep.memory.MemoryUpdate;
import org.mirsep.memory.Plans;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.MatrixBuilder;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.scip.backend.ScipBackend;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.source.Recipe;
import org.mirsep.source.SourceKind;

/**
 * The trials of {@link FuzzTest}, with the memories of a changed model and of the one before. The
 * same system properties choose the seeds.
 */
class MemoryFuzzTest {
  private static final int QUICK_COUNT = 300;

  private final Backend backend = ScipBackend.of(ScipLibrary.load());

  @Test
  void theMemoriesOfChangedAndOfOtherModelsGiveValidCuts() {
    long first = Long.getLong("fuzz.first", 0);
    int count = Integer.getInteger("fuzz.count", QUICK_COUNT);
    int ofChanged = 0;
    int ofOthers = 0;
    Teacher other = null;
    for (long seed = first; seed < first + count; seed++) {
      if (Trial.usesPaper(seed)) {
        continue;
      }
      Mip model = RandomModels.of(seed);
      Mip changed = changed(model, new SplittableRandom(seed));
      Teacher teacher =
          new Teacher(
              Numbered.model(changed), new Trial(seed, changed, List.of(), backend).outcome());
      ofChanged += rememberedCuts(seed, model, teacher);
      ofOthers += other == null ? 0 : rememberedCuts(seed, model, other);
      other = teacher.outcome().cuts().isEmpty() ? other : teacher;
    }
    String tally = ofChanged + " cuts from changed models, " + ofOthers + " from others";
    System.out.println(tally);
    assertTrue(count < QUICK_COUNT || (ofChanged >= 10 && ofOthers >= 3), tally);
  }

  /** A search, whose recipes go to any model, however little matches. */
  private record Teacher(NamedModel model, ClosureOutcome outcome) {
    List<Recipe> recipesFor(Mip pupil) {
      MemoryUpdate update = Plans.update(model, outcome);
      return new Memory()
          .draft(Plans.labelled(model), () -> update)
          .recall(Plans.labelled(Numbered.model(pupil)))
          .recipes();
    }
  }

  private int rememberedCuts(long seed, Mip model, Teacher teacher) {
    List<Recipe> recipes = teacher.recipesFor(model);
    if (recipes.isEmpty()) {
      return 0;
    }
    try {
      Trial trial = new Trial(seed, model, recipes, backend);
      trial.check();
      SourceTally tally = trial.outcome().sources().get(SourceKind.MEMORY);
      return tally == null ? 0 : tally.cutsFound();
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError("seed " + seed + ": " + e.getMessage(), e);
    }
  }

  /** With other coefficients, sides, bounds and costs, and more integer variables. */
  private static Mip changed(Mip model, SplittableRandom random) {
    SparseMatrix old = model.rows().matrix();
    MatrixBuilder matrix = new MatrixBuilder();
    for (int i = 0; i < model.rowCount(); i++) {
      for (int k = old.start()[i]; k < old.start()[i + 1]; k++) {
        double factor = random.nextInt(4) == 0 ? random.nextDouble(-0.5, 2) : 1;
        matrix.add(old.index()[k], factor * old.value()[k]);
      }
      matrix.endLine();
    }
    Mip.Variables variables = model.variables();
    boolean[] integer = variables.integer().clone();
    for (int j = 0; j < integer.length; j++) {
      integer[j] |= random.nextInt(8) == 0;
    }
    return new Mip(
        new Mip.Objective(
            model.objective().maximise(), moved(model.objective().cost(), 1, random), 0),
        new Mip.Variables(
            moved(variables.lower(), -1, random), moved(variables.upper(), 1, random), integer),
        new Mip.Rows(
            matrix.build(model.variableCount()),
            moved(model.rows().lower(), -0.3, random),
            moved(model.rows().upper(), 0.3, random)));
  }

  private static double[] moved(double[] values, double step, SplittableRandom random) {
    return Arrays.stream(values)
        .map(value -> value + (random.nextInt(4) == 0 ? step : 0))
        .toArray();
  }
}
