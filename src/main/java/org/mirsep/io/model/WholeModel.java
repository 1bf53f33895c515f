package org.mirsep.io.model;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mirsep.io.model.Remainder.Condition;
import org.mirsep.io.model.Remainder.OrderedSet;
import org.mirsep.io.model.Remainder.Product;
import org.mirsep.io.model.Remainder.SemiContinuous;
import org.mirsep.io.text.UniqueNames;
import org.mirsep.model.Mip;
import org.mirsep.model.MipBuilder;
import org.mirsep.model.sparse.SparseVector;

/**
 * A relaxation joined with its remainder, in the forms that SCIP's readers get right. The user's
 * variables come first, in their order; where one of them cannot play a part, an auxiliary variable
 * that is tied to it does.
 */
final class WholeModel {
  /** SCIP takes a set's member of such a name for the start of the next set. */
  private static final Set<String> SET_TYPES = Set.of("S1", "S2");

  private final NamedModel relaxation;
  private final MipBuilder builder = new MipBuilder();
  private final List<String> variableNames = new ArrayList<>();
  private final List<String> rowNames = new ArrayList<>();
  private final UniqueNames freshVariables;
  private final UniqueNames freshRows;
  private final Extensions extensions = new Extensions();
  private final NamedModel linear;

  WholeModel(NamedModel relaxation, Remainder remainder) {
    this.relaxation = relaxation;
    freshVariables = new UniqueNames(relaxation.ownVariableNames());
    freshRows = new UniqueNames(relaxation.rowNames());
    Mip mip = relaxation.mip();
    addVariables(remainder);
    for (int i = 0; i < mip.rowCount(); i++) {
      addTerms(mip.rows().matrix().line(i));
      builder.row(mip.rows().lower()[i], mip.rows().upper()[i]);
    }
    rowNames.addAll(relaxation.rowNames());
    boolean maximise = mip.objective().maximise();
    if (!remainder.products().isEmpty()) {
      double lower = maximise ? 0 : NEGATIVE_INFINITY;
      standIn(
          NamedModel.QUADRATIC_STAND_IN,
          1,
          remainder.products(),
          lower,
          maximise ? POSITIVE_INFINITY : 0);
    }
    remainder.rows().forEach(this::addRow);
    remainder.sets().forEach(this::addSet);
    for (SemiContinuous semi : remainder.semiContinuous()) {
      if (semi.upper() < 0 && semi.lower() <= semi.upper()) {
        extensions
            .semiContinuous()
            .set(tied(semi.variable(), -1, -semi.upper(), -semi.lower(), false));
      }
    }
    double constant = remainder.constant();
    Mip whole = maximise ? builder.maximise(constant) : builder.minimise(constant);
    linear =
        new NamedModel(
            relaxation.name(),
            whole,
            relaxation.objectiveName(),
            variableNames,
            rowNames,
            Map.of());
  }

  /** All variables and the linear parts of all rows. */
  NamedModel linear() {
    return linear;
  }

  /** All else that belongs to {@link #linear}. */
  Extensions extensions() {
    return extensions;
  }

  /** SCIP's semi-continuous variables must have a positive lower bound. */
  private void addVariables(Remainder remainder) {
    Mip.Variables relaxed = relaxation.mip().variables();
    double[] lower = relaxed.lower().clone();
    double[] upper = relaxed.upper().clone();
    for (SemiContinuous semi : remainder.semiContinuous()) {
      int j = semi.variable();
      if (semi.lower() > semi.upper()) {
        lower[j] = 0;
        upper[j] = 0;
      } else if (semi.lower() > 0) {
        lower[j] = semi.lower();
        extensions.semiContinuous().set(j);
      }
    }
    variableNames.addAll(relaxation.ownVariableNames());
    for (int j = 0; j < remainder.ownVariables(); j++) {
      variable(lower[j], upper[j], relaxation.mip().objective().cost()[j], relaxed.integer()[j]);
    }
  }

  private void addRow(Remainder.Row row) {
    if (row.lower() == NEGATIVE_INFINITY && row.upper() == POSITIVE_INFINITY) {
      return;
    }
    String name = row.name().isEmpty() ? "c" + (rowNames.size() + 1) : row.name();
    if (row.conditions().isEmpty()) {
      addTerms(row.terms());
      int i = closeRow(name, row.lower(), row.upper());
      extensions.roles().put(i, row.role());
      extensions.products().put(i, row.products());
    }
    for (Condition condition : row.conditions()) {
      int given = condition.variable();
      boolean binary = relaxation.isBinary(given) && !extensions.semiContinuous().get(given);
      int variable = binary ? given : tied(given, 1, 0, 1, true);
      if (!row.products().isEmpty()) {
        builder.term(standIn(name + "_quadratic", 0, row.products(), 0, 0), 1);
      }
      addTerms(row.terms());
      int i = closeRow(name, row.lower(), row.upper());
      extensions.conditions().put(i, new Condition(variable, condition.one()));
    }
  }

  private void addSet(OrderedSet set) {
    List<Integer> members = new ArrayList<>();
    for (int member : set.members()) {
      Mip.Variables all = relaxation.mip().variables();
      boolean misread = SET_TYPES.contains(variableNames.get(member));
      members.add(
          misread ? tied(member, 1, all.lower()[member], all.upper()[member], false) : member);
    }
    if (members.size() > set.type()) {
      String name = freshRows.claim(set.name().isEmpty() ? "sos" : set.name());
      extensions.sets().add(new OrderedSet(name, set.type(), members));
    }
  }

  /** Adds a free variable t and the row {@code lower ≤ products − t ≤ upper}. */
  private int standIn(
      String name, double cost, List<Product> products, double lower, double upper) {
    variableNames.add(freshVariables.claim(name));
    int variable = variable(NEGATIVE_INFINITY, POSITIVE_INFINITY, cost, false);
    builder.term(variable, -1);
    extensions.products().put(closeRow(name, lower, upper), products);
    return variable;
  }

  /** Adds a variable that equals a factor times another. */
  private int tied(int other, double factor, double lower, double upper, boolean integer) {
    String name = freshVariables.claim("tied_" + variableNames.get(other));
    variableNames.add(name);
    int variable = variable(lower, upper, 0, integer);
    builder.term(other, factor).term(variable, -1);
    closeRow(name, 0, 0);
    return variable;
  }

  private int variable(double lower, double upper, double cost, boolean integer) {
    return integer ? builder.integer(lower, upper, cost) : builder.continuous(lower, upper, cost);
  }

  private void addTerms(SparseVector terms) {
    for (int k = 0; k < terms.size(); k++) {
      builder.term(terms.index()[k], terms.value()[k]);
    }
  }

  private int closeRow(String name, double lower, double upper) {
    rowNames.add(freshRows.claim(name));
    return builder.row(lower, upper);
  }
}
