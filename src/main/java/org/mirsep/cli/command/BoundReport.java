package org.mirsep.cli.command;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mirsep.ClosureResult;
import org.mirsep.ClosureResult.Source;
import org.mirsep.ClosureResult.Status;
import org.mirsep.ClosureSettings;
import org.mirsep.Cut;
import org.mirsep.CutSelection;
import org.mirsep.Model;
import org.mirsep.Verification;
import org.mirsep.bench.plan.Optimum;
import org.mirsep.bench.util.Numbers;
import org.mirsep.io.text.EnumKeys;
import org.mirsep.plugin.report.Fields;
import org.mirsep.plugin.report.StatisticsTable;

/**
 * The result of {@code mirsep bound}, as text or JSON.
 *
 * @param model null, and the result empty, if the run was stopped while reading it
 * @param reading the seconds before the search began
 * @param certified what the certificate proves, if there is one
 * @param exported the cuts of the written model, if they were chosen
 */
record BoundReport(
    Status status,
    @Nullable Model model,
    Optional<ClosureResult> result,
    @Nullable Optimum optimum,
    double reading,
    Optional<Verification> certified,
    Optional<CutSelection> exported) {
  private static final Source IDLE = new Source(0, 0, 0, 0, 0);
  private static final MathContext GAP_DIGITS = new MathContext(3, RoundingMode.UP);

  static BoundReport of(
      Model model,
      ClosureResult result,
      @Nullable Optimum optimum,
      double reading,
      Optional<Verification> certified,
      Optional<CutSelection> exported) {
    return new BoundReport(
        result.status(), model, Optional.of(result), optimum, reading, certified, exported);
  }

  static BoundReport unread(boolean cancelled, double seconds) {
    Status status = cancelled ? Status.INTERRUPTED : Status.TIME_LIMIT;
    return new BoundReport(
        status, null, Optional.empty(), null, seconds, Optional.empty(), Optional.empty());
  }

  /** Such as "2 indicator, 1 SOS". */
  static String leftOut(Model model) {
    return model.leftOut().entrySet().stream()
        .map(kind -> kind.getValue() + " " + kind.getKey())
        .collect(Collectors.joining(", "));
  }

  /** A proved bound in words, with all its digits, since fewer might overstate it. */
  static String proved(double bound) {
    return Double.isInfinite(bound) ? "proved infeasible" : "proved bound " + allDigits(bound);
  }

  /** A line each for the solution and the gap, as far as they are proved. */
  static List<String> provedSolution(Verification check) {
    List<String> lines = new ArrayList<>();
    check.provedObjective().ifPresent(value -> lines.add("proved solution " + allDigits(value)));
    check.provedGap().ifPresent(gap -> lines.add("proved gap " + gapInWords(gap)));
    return lines;
  }

  private static String gapInWords(double gap) {
    return gap == 0
        ? "0: the solution is optimal"
        : String.format(Locale.ROOT, "%.2e", BigDecimal.valueOf(gap).round(GAP_DIGITS));
  }

  private static String allDigits(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  boolean passesOptimum() {
    return model != null && optimum != null && optimum.isPassedBy(bound(), model.maximizes());
  }

  void printText(PrintWriter out) {
    out.println("status      " + statusWord());
    if (model != null && !model.leftOut().isEmpty()) {
      out.println("left out    " + leftOut(model));
    }
    out.println("LP bound    " + Numbers.plain(lpBound()));
    out.println("bound       " + Numbers.plain(bound()));
    if (certified.isPresent()) {
      certified.get().provedBound().ifPresent(bound -> out.println("certificate " + proved(bound)));
      provedSolution(certified.get()).forEach(line -> out.println("certificate " + line));
    }
    if (Double.isFinite(gapClosed())) {
      out.println("gap closed  " + Numbers.fixed(gapClosed(), 2) + "%");
    }
    out.println("rounds      " + rounds());
    out.println("cuts        " + cuts().size());
    if (rank() > 1) {
      out.println("rank        " + rank());
    }
    exported.ifPresent(chosen -> out.println("exported    " + inWords(chosen)));
    out.println("seconds     " + Numbers.fixed(seconds(), 2));
  }

  private static String inWords(CutSelection chosen) {
    String size = chosen.cuts().size() + " cuts, " + chosen.nonZeros() + " non-zeros";
    return Double.isNaN(chosen.share())
        ? size + ", bound unknown"
        : "%s, bound %s (%s%% of the gain)"
            .formatted(size, Numbers.plain(chosen.bound()), Numbers.fixed(100 * chosen.share(), 1));
  }

  /** Prints nothing if no source was called. */
  void printSources(PrintWriter out) {
    Map<String, Source> active = sources();
    active.values().removeIf(IDLE::equals);
    if (!active.isEmpty()) {
      out.println();
      StatisticsTable.sources(active).forEach(out::println);
      out.printf(Locale.ROOT, "%-10s %10.2f%n", "master LP", masterSeconds());
    }
  }

  void writeJson(JsonGenerator json) throws IOException {
    json.writeStringField("status", statusWord());
    json.writeStringField("sense", model == null ? null : model.maximizes() ? "max" : "min");
    JsonOutput.number(json, "lpBound", lpBound());
    JsonOutput.number(json, "bound", bound());
    JsonOutput.number(json, "certifiedBound", certified(Verification::provedBound));
    JsonOutput.number(json, "certifiedObjective", certified(Verification::provedObjective));
    JsonOutput.number(json, "certifiedGap", certified(Verification::provedGap));
    JsonOutput.number(json, "gapClosed", gapClosed());
    json.writeNumberField("rounds", rounds());
    json.writeNumberField("cuts", cuts().size());
    json.writeNumberField("rank", rank());
    JsonOutput.number(json, "seconds", seconds());
    JsonOutput.number(json, "masterSeconds", masterSeconds());
    JsonOutput.statistics(json, "sources", Fields.ofEach(sources()));
    if (exported.isPresent()) {
      json.writeObjectFieldStart("exported");
      json.writeNumberField("cuts", exported.get().cuts().size());
      json.writeNumberField("nonZeros", exported.get().nonZeros());
      JsonOutput.number(json, "bound", exported.get().bound());
      JsonOutput.number(json, "gainKept", 100 * exported.get().share());
      json.writeEndObject();
    }
    if (model != null) {
      writeModel(json, model);
    }
    json.writeArrayFieldStart("trace");
    for (ClosureResult.Round round : result.map(ClosureResult::trace).orElse(List.of())) {
      json.writeStartArray();
      JsonOutput.number(json, reading + round.seconds());
      JsonOutput.number(json, round.bound());
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private double certified(Function<Verification, OptionalDouble> figure) {
    return certified.map(figure).orElse(OptionalDouble.empty()).orElse(Double.NaN);
  }

  private String statusWord() {
    return EnumKeys.of(status);
  }

  private double lpBound() {
    return result.map(ClosureResult::lpBound).orElse(Double.NaN);
  }

  private double bound() {
    return result.map(ClosureResult::bound).orElse(Double.NaN);
  }

  private double gapClosed() {
    return optimum == null ? Double.NaN : optimum.gapClosed(lpBound(), bound());
  }

  private int rounds() {
    return result.map(ClosureResult::rounds).orElse(0);
  }

  private List<Cut> cuts() {
    return result.map(ClosureResult::cuts).orElse(List.of());
  }

  private int rank() {
    return cuts().stream().mapToInt(Cut::rank).max().orElse(0);
  }

  private double seconds() {
    return reading + result.map(ClosureResult::seconds).orElse(0.0);
  }

  private double masterSeconds() {
    return result.map(ClosureResult::masterSeconds).orElse(0.0);
  }

  /** The idle ones too. */
  private Map<String, Source> sources() {
    Map<String, Source> all = new LinkedHashMap<>();
    ClosureSettings.sourceNames().forEach(name -> all.put(name, IDLE));
    result.ifPresent(run -> all.putAll(run.sources()));
    return all;
  }

  private static void writeModel(JsonGenerator json, Model model) throws IOException {
    json.writeObjectFieldStart("model");
    json.writeStringField("name", model.name());
    json.writeNumberField("rows", model.rowCount());
    json.writeNumberField("integers", model.integerCount());
    json.writeNumberField("continuous", model.variableCount() - model.integerCount());
    json.writeNumberField("nonZeros", model.nonZeroCount());
    json.writeEndObject();
    json.writeObjectFieldStart("leftOut");
    for (Map.Entry<String, Integer> kind : model.leftOut().entrySet()) {
      json.writeNumberField(kind.getKey(), kind.getValue());
    }
    json.writeEndObject();
  }
}
