package org.mirsep;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mirsep.Explanation.Bound;
import org.mirsep.Explanation.Coefficient;
import org.mirsep.Explanation.Family;
import org.mirsep.explain.Kinds;
import org.mirsep.explain.Relation;
import org.mirsep.io.text.EnumKeys;
import org.mirsep.io.text.InputException;

/** An {@link Explanation} on one screen. */
final class ExplanationText {
  private static final int WIDTH = 80;
  private static final int MOST_LINES_OF_CUT = 3;
  private static final int MOST_KINDS_TIGHTENED = 3;
  private static final String INDENT = "     ";

  private final Model model;
  private final Explanation explanation;
  private final ClosureResult result;
  private final List<String> lines = new ArrayList<>();

  ExplanationText(Model model, Explanation explanation) {
    this.model = model;
    this.explanation = explanation;
    result = explanation.result();
  }

  String text() {
    bounds();
    lines.add("");
    families();
    lines.add("");
    tightenings();
    return lines.stream().map(InputException::printable).collect(Collectors.joining("\n"));
  }

  private void bounds() {
    Explanation.ScipRoot root = explanation.scipRoot();
    String status = EnumKeys.of(result.status());
    int rank = result.cuts().stream().mapToInt(Cut::rank).max().orElse(0);
    figure("LP bound", result.lpBound(), "");
    figure("SCIP's root", root.bound(), root.finished() ? "" : "stopped early");
    figure(
        "MIR cuts",
        result.bound(),
        "%s; %d cuts%s"
            .formatted(status, result.cuts().size(), rank > 1 ? " up to rank " + rank : ""));
    if (!Double.isNaN(root.solution())) {
      figure("a solution", root.solution(), "the best from SCIP's root");
    }
  }

  private void figure(String label, double value, String note) {
    lines.add("%-12s %14s   %s".formatted(label, Relation.rounded(value), note).stripTrailing());
  }

  private void families() {
    if (explanation.families().isEmpty()) {
      lines.add("No cut moves the bound.");
      return;
    }
    lines.add("Families of cuts, each with its share of the gain beyond those above it");
    int number = 0;
    int otherCuts = result.cuts().size();
    double otherShare = 1;
    for (Family family : explanation.families()) {
      lines.add(
          "%2d.  rows %s; variables %s"
              .formatted(++number, listed(family.rows()), listed(family.variables())));
      String share =
          Double.isNaN(family.share())
              ? "share unknown, " + percent(family.weight()) + " of the dual values"
              : percent(family.share()) + " of the gain";
      lines.add(
          INDENT
              + share
              + "; "
              + count(family.cuts().size())
              + "; bound alone "
              + Relation.rounded(family.bound()));
      wrap("cut   ", family.shortest(), MOST_LINES_OF_CUT);
      wrap("split ", family.split(), 1);
      otherCuts -= family.cuts().size();
      otherShare -= family.share();
    }
    if (otherCuts > 0) {
      lines.add("     all others: " + percent(Math.max(0, otherShare)) + "; " + count(otherCuts));
    }
  }

  /** Breaks lines between terms, and leaves out the middle of an inequality that has too many. */
  private void wrap(String label, String text, int mostLines) {
    String[] terms = text.split("(?<! or) (?=[-+] |[<>]= )", -1);
    int last = lines.size() + mostLines;
    StringBuilder line = new StringBuilder(INDENT).append(label).append(terms[0]);
    for (int k = 1; k < terms.length - 1; k++) {
      if (line.length() + terms[k].length() >= WIDTH) {
        if (lines.size() + 1 == last) {
          line.append(" ... (").append(terms.length - 1 - k).append(" more)");
          break;
        }
        lines.add(line.toString());
        line = new StringBuilder(INDENT).append(" ".repeat(label.length()));
      }
      line.append(' ').append(terms[k]);
    }
    lines.add(line + " " + terms[terms.length - 1]);
  }

  private void tightenings() {
    if (explanation.coefficients().isEmpty() && explanation.bounds().isEmpty()) {
      lines.add("No coefficient or bound was found that can be tightened.");
      return;
    }
    lines.add("Proved tighter values");
    Kinds kinds = new Kinds(model.named());
    firstOfEachKind(
        explanation.coefficients(),
        one -> kinds.ofRow(model.rowIndex(one.row())),
        ExplanationText::inWords);
    firstOfEachKind(
        explanation.bounds(),
        one -> kinds.ofVariable(model.variableIndex(one.variable())),
        ExplanationText::inWords);
  }

  private <T> void firstOfEachKind(
      List<T> all, Function<T, String> kind, Function<T, String> words) {
    Map<String, List<T>> byKind =
        all.stream().collect(Collectors.groupingBy(kind, LinkedHashMap::new, Collectors.toList()));
    int left = all.size();
    for (Map.Entry<String, List<T>> group :
        byKind.entrySet().stream().limit(MOST_KINDS_TIGHTENED).toList()) {
      int size = group.getValue().size();
      String more = size == 1 ? "" : "; " + (size - 1) + " more in " + group.getKey();
      lines.add(INDENT + words.apply(group.getValue().get(0)) + more);
      left -= size;
    }
    if (left > 0) {
      lines.add(INDENT + "and " + left + " of other kinds");
    }
  }

  private static String inWords(Coefficient one) {
    String side =
        one.writtenSide() == one.provedSide()
            ? ""
            : ", with the side " + change(one.writtenSide(), one.provedSide());
    return "in %s, the coefficient of %s: %s%s"
        .formatted(one.row(), one.variable(), change(one.written(), one.proved()), side);
  }

  private static String inWords(Bound one) {
    RoundingMode outward = one.upper() ? RoundingMode.CEILING : RoundingMode.FLOOR;
    return "the %s bound of %s: %s"
        .formatted(
            one.upper() ? "upper" : "lower",
            one.variable(),
            change(one.written(), Relation.rounded(one.proved(), outward)));
  }

  /** With all digits, since fewer might overstate it. */
  private static String change(double written, double proved) {
    return Relation.number(written) + " -> " + Relation.number(proved);
  }

  private static String listed(List<String> kinds) {
    return kinds.isEmpty() ? "none" : String.join(", ", kinds);
  }

  private static String count(int cuts) {
    return cuts + (cuts == 1 ? " cut" : " cuts");
  }

  private static String percent(double share) {
    return Double.isNaN(share)
        ? "share unknown"
        : String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
