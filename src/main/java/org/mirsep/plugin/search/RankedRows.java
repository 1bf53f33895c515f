package org.mirsep.plugin.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mirsep.closure.master.MasterStart;
import org.mirsep.model.Basis;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.MatrixBuilder;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.host.FocusNode;

/**
 * SCIP's LP, divided by rank.
 *
 * @param model the rows that may be combined
 * @param start the other rows, which only shape the point to separate, and SCIP's basis
 * @param rowRank the highest rank of a row of {@code model}
 * @param origins by row of {@code model}: its number in the snapshot
 */
public record RankedRows(Mip model, MasterStart start, int rowRank, int[] origins) {
  /** A longer cut that is slack would cost the master more than it shapes the point. */
  private static final int LONGEST_SLACK_CUT = 30;

  public static RankedRows of(FocusNode.Snapshot snapshot, int maxRank) {
    Mip lp = snapshot.lp();
    MatrixBuilder matrix = new MatrixBuilder();
    double[] lower = new double[lp.rowCount()];
    double[] upper = new double[lp.rowCount()];
    List<Inequality> given = new ArrayList<>();
    IntStream.Builder ownStatuses = IntStream.builder();
    IntStream.Builder givenStatuses = IntStream.builder();
    IntStream.Builder origins = IntStream.builder();
    int rows = 0;
    int rank = 0;
    for (int i = 0; i < lp.rowCount(); i++) {
      SparseVector terms = lp.rows().matrix().line(i);
      double low = lp.rows().lower()[i];
      double high = lp.rows().upper()[i];
      int status = snapshot.basis().rows()[i];
      if (snapshot.ranks()[i] > 0 && status == Basis.BASIC && terms.size() > LONGEST_SLACK_CUT) {
        continue;
      }
      if (snapshot.ranks()[i] < maxRank) {
        ownStatuses.add(status);
        origins.add(i);
        matrix.addLine(terms);
        lower[rows] = low;
        upper[rows++] = high;
        rank = Math.max(rank, snapshot.ranks()[i]);
        continue;
      }
      if (Double.isFinite(low)) {
        given.add(new Inequality(terms, low));
        givenStatuses.add(status == Basis.LOWER ? Basis.LOWER : Basis.BASIC);
      }
      if (Double.isFinite(high)) {
        given.add(new Inequality(terms.times(-1), -high));
        givenStatuses.add(status == Basis.UPPER ? Basis.LOWER : Basis.BASIC);
      }
    }
    Mip.Rows kept =
        new Mip.Rows(
            matrix.build(lp.variableCount()),
            Arrays.copyOf(lower, rows),
            Arrays.copyOf(upper, rows));
    int[] statuses = IntStream.concat(ownStatuses.build(), givenStatuses.build()).toArray();
    MasterStart start =
        new MasterStart(given, Optional.of(new Basis(snapshot.basis().variables(), statuses)));
    return new RankedRows(
        new Mip(lp.objective(), lp.variables(), kept), start, rank, origins.build().toArray());
  }
}
