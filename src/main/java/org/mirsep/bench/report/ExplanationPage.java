package org.mirsep.bench.report;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mirsep.ClosureResult;
import org.mirsep.Cut;
import org.mirsep.Explanation;
import org.mirsep.Explanation.Family;
import org.mirsep.Model;
import org.mirsep.bench.util.Json;
import org.mirsep.bench.util.Numbers;
import org.mirsep.bench.util.Resources;
import org.mirsep.explain.Relation;

/** The page of {@code mirsep explain --html}, which loads nothing. Its script gets no names. */
public final class ExplanationPage {
  private static final int MOST_MEMBERS = 5;
  private static final int MOST_TIGHTENINGS = 500;

  private ExplanationPage() {}

  public static String of(Model model, Explanation explanation) throws IOException {
    ClosureResult result = explanation.result();
    Explanation.ScipRoot root = explanation.scipRoot();
    Map<String, Object> values = new HashMap<>();
    values.put("name", model.name());
    values.put("model", model.toString());
    values.put("lp", Relation.rounded(result.lpBound()));
    values.put("root", Relation.rounded(root.bound()));
    values.put("rootFinished", root.finished());
    values.put("bound", Relation.rounded(result.bound()));
    values.put("cuts", result.cuts().size());
    values.put("solution", Relation.rounded(root.solution()));
    values.put("families", explanation.families().stream().map(ExplanationPage::family).toList());
    List<Map<String, String>> tighter = tightenings(explanation);
    values.put("tightenings", tighter);
    values.put("shown", tighter.size());
    values.put("found", explanation.coefficients().size() + explanation.bounds().size());
    values.put("style", Resources.text("report.css"));
    values.put("script", Resources.text("explanation.js"));
    values.put("echarts", Resources.text(HtmlReport.ECHARTS));
    List<double[]> curve =
        result.trace().stream()
            .map(round -> new double[] {round.seconds(), round.bound()})
            .toList();
    values.put(
        "data",
        Json.MAPPER.writeValueAsString(
            Map.of(
                "curve",
                curve,
                "root",
                root.bound(),
                "solution",
                root.solution(),
                "colours",
                Templates.COLOURS)));
    return Templates.fill("explanation.html.mustache", values);
  }

  private static Map<String, Object> family(Family family) {
    return Map.of(
        "rows", String.join(", ", family.rows()),
        "variables", String.join(", ", family.variables()),
        "count", family.cuts().size(),
        "share",
            Double.isNaN(family.share()) ? "unknown" : Numbers.fixed(100 * family.share(), 1) + "%",
        "weight", Numbers.fixed(100 * family.weight(), 1),
        "alone", Relation.rounded(family.bound()),
        "shortest", family.shortest(),
        "split", family.split(),
        "members",
            family.cuts().stream().limit(MOST_MEMBERS).map(ExplanationPage::member).toList());
  }

  private static Map<String, Object> member(Cut cut) {
    return Map.of(
        "text", cut.toString(),
        "split", cut.splitText(),
        "multipliers",
            cut.multipliers().entrySet().stream()
                .map(row -> row.getKey() + " " + Relation.rounded(row.getValue()))
                .collect(Collectors.joining(", ")),
        "source", cut.source(),
        "rank", cut.rank(),
        "dual", Relation.rounded(cut.dual()));
  }

  private static List<Map<String, String>> tightenings(Explanation explanation) {
    return Stream.concat(
            explanation.coefficients().stream()
                .map(
                    one ->
                        line(
                            one.variable(),
                            "coefficient in " + one.row(),
                            withSide(one.written(), one.writtenSide(), one),
                            withSide(one.proved(), one.provedSide(), one))),
            explanation.bounds().stream()
                .map(
                    one ->
                        line(
                            one.variable(),
                            one.upper() ? "upper bound" : "lower bound",
                            Relation.number(one.written()),
                            Relation.number(one.proved()))))
        .limit(MOST_TIGHTENINGS)
        .toList();
  }

  private static String withSide(double value, double side, Explanation.Coefficient of) {
    return Relation.number(value)
        + (of.writtenSide() == of.provedSide() ? "" : ", side " + Relation.number(side));
  }

  private static Map<String, String> line(
      String variable, String what, String written, String proved) {
    return Map.of("variable", variable, "what", what, "written", written, "proved", proved);
  }
}
