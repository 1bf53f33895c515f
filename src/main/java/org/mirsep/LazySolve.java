package org.mirsep;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.mirsep.io.text.InputException;
import org.mirsep.model.Inequality;
import org.mirsep.scip.ScipStatus;

/**
 * Solves a problem with lazy constraints, which may be all that bounds it. The callback judges only
 * finite points, so where SCIP finds the problem unbounded, solves within growing boxes seek the
 * rows that end the ray.
 */
final class LazySolve {
  /** Beyond the last, SCIP's tolerances are below the spacing of doubles by far. */
  private static final double[] BOXES = {1e6, 1e9, 1e12};

  /** One solve in a new SCIP. */
  interface Attempt {
    /**
     * Solves.
     *
     * @param box how far from zero the variables may go, possibly without end
     * @param known rows to begin with
     * @param heard gets the rows of each callback
     */
    SolveResult run(double box, List<Inequality> known, Consumer<List<Inequality>> heard)
        throws InputException;
  }

  private final Attempt attempt;
  private final Set<Inequality> known = new LinkedHashSet<>();

  private LazySolve(Attempt attempt) {
    this.attempt = attempt;
  }

  static SolveResult of(Model model, Attempt attempt) throws InputException {
    return new LazySolve(attempt)
        .solve(model.maximizes() ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
  }

  private SolveResult solve(double noBound) throws InputException {
    SolveResult result = run(Double.POSITIVE_INFINITY);
    SolveResult best = result;
    int box = 0;
    while (result.end() == ScipStatus.UNBOUNDED || result.end() == ScipStatus.INFORUNBD) {
      if (box == BOXES.length) {
        return best.solution().isPresent()
            ? best.unproved(ScipStatus.UNBOUNDED, noBound, noBound)
            : result;
      }
      int rows = known.size();
      SolveResult boxed = run(BOXES[box]);
      best = best.solution().isPresent() ? best : boxed;
      if (!Set.of(ScipStatus.OPTIMAL, ScipStatus.GAPLIMIT, ScipStatus.INFEASIBLE)
          .contains(boxed.end())) {
        return boxed.unproved(boxed.end(), boxed.primalBound(), noBound);
      }
      if (known.size() == rows) {
        box++;
      } else {
        result = run(Double.POSITIVE_INFINITY);
      }
    }
    return result;
  }

  private SolveResult run(double box) throws InputException {
    return attempt.run(box, List.copyOf(known), Double.isFinite(box) ? known::addAll : rows -> {});
  }
}
