package org.mirsep.handoff;

import java.nio.file.Path;
import java.util.List;
import org.mirsep.io.model.ModelDraft;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.NameTable;
import org.mirsep.io.text.UniqueNames;
import org.mirsep.model.Mip;
import org.mirsep.scip.LinearPart;

/**
 * Compares our reading of a file with SCIP's. A model with parts that we leave out cannot be
 * rewritten for SCIP, so where SCIP reads it otherwise it is refused.
 */
final class ScipAgreement {
  /** SCIP's feasibility tolerance, within which it snaps what it reads. */
  private static final double SNAP = 1e-6;

  private ScipAgreement() {}

  static void check(Path path, NamedModel ours, LinearPart scips) throws InputException {
    Mip mine = ours.mip();
    Mip theirs = scips.mip();
    if (mine.objective().maximise() != theirs.objective().maximise()) {
      throw differs(path, "the objective's sense");
    }
    NameTable variables = table(scips.variableNames());
    for (int j = 0; j < mine.variableCount(); j++) {
      String name = ours.variableNames().get(j);
      int at = variables.find(name.replace(' ', '_'));
      if (at == NameTable.ABSENT
          ? !name.startsWith(ModelDraft.QUADRATIC_STAND_IN)
          : !sameVariable(mine, j, theirs, at)) {
        throw differs(path, "the variable " + InputException.quote(name));
      }
    }
    NameTable rows = table(scips.rowNames());
    for (int i = 0; i < mine.rowCount(); i++) {
      int at = rows.find(ours.rowNames().get(i).replace(' ', '_'));
      if (at != NameTable.ABSENT && !sameRow(mine.rows(), i, theirs.rows(), at)) {
        throw differs(path, "the row " + InputException.quote(ours.rowNames().get(i)));
      }
    }
  }

  private static NameTable table(List<String> names) {
    return NameTable.of(UniqueNames.distinct(names, " "));
  }

  private static boolean sameVariable(Mip mine, int j, Mip theirs, int at) {
    boolean integer = mine.variables().integer()[j];
    double lower = mine.variables().lower()[j];
    double upper = mine.variables().upper()[j];
    return integer == theirs.variables().integer()[at]
        && close(mine.objective().cost()[j], theirs.objective().cost()[at])
        && close(integer ? Math.ceil(lower - SNAP) : lower, theirs.variables().lower()[at])
        && close(integer ? Math.floor(upper + SNAP) : upper, theirs.variables().upper()[at]);
  }

  private static boolean sameRow(Mip.Rows mine, int i, Mip.Rows theirs, int at) {
    return close(mine.lower()[i], theirs.lower()[at]) && close(mine.upper()[i], theirs.upper()[at]);
  }

  private static boolean close(double first, double second) {
    return first == second || Math.abs(first - second) <= SNAP;
  }

  private static InputException differs(Path path, String what) {
    return new InputException(
        path, "SCIP's reader would misread " + what + "; write it in the plainest form");
  }
}
