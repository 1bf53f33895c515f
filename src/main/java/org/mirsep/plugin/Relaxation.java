package org.mirsep.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mirsep.model.Inequality;
import org.mirsep.model.MatrixBuilder;
import org.mirsep.model.Mip;
import org.mirsep.model.SparseVector;
import org.mirsep.scip.RootNode;

/**
 * SCIP's root LP, divided by rank.
 *
 * @param model the rows that may be combined
 * @param givenCuts the other rows, which only shape the point to separate
 * @param cutRank the rank of a cut from {@code model}
 */
record Relaxation(Mip model, List<Inequality> givenCuts, int cutRank) {
  static Relaxation of(RootNode.Snapshot snapshot, int maxRank) {
    Mip lp = snapshot.lp();
    MatrixBuilder matrix = new MatrixBuilder();
    double[] lower = new double[lp.rowCount()];
    double[] upper = new double[lp.rowCount()];
    List<Inequality> given = new ArrayList<>();
    int rows = 0;
    int rank = 0;
    for (int i = 0; i < lp.rowCount(); i++) {
      SparseVector terms = lp.rows().matrix().line(i);
      double low = lp.rows().lower()[i];
      double high = lp.rows().upper()[i];
      if (snapshot.ranks()[i] < maxRank) {
        matrix.addLine(terms);
        lower[rows] = low;
        upper[rows++] = high;
        rank = Math.max(rank, snapshot.ranks()[i]);
        continue;
      }
      if (Double.isFinite(low)) {
        given.add(new Inequality(terms, low));
      }
      if (Double.isFinite(high)) {
        given.add(new Inequality(terms.times(-1), -high));
      }
    }
    Mip.Rows kept =
        new Mip.Rows(
            matrix.build(lp.variableCount()),
            Arrays.copyOf(lower, rows),
            Arrays.copyOf(upper, rows));
    return new Relaxation(new Mip(lp.objective(), lp.variables(), kept), given, rank + 1);
  }
}
