package org.mirsep.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mirsep.bench.plan.Optimum;
import org.mirsep.bench.util.Numbers;
import org.mirsep.closure.ClosureOutcome;
import org.mirsep.closure.ClosureOutcome.Status;
import org.mirsep.closure.schedule.SourceTally;
import org.mirsep.io.model.NamedModel;
import org.mirsep.model.Mip;
import org.mirsep.source.SourceKind;

/**
 * The result of {@code mirsep bound}, as text or JSON.
 *
 * @param model null if the run was stopped while reading it
 */
record BoundReport(
    @Nullable NamedModel model, ClosureOutcome outcome, @Nullable Optimum optimum, double seconds) {
  private static final SourceTally IDLE = new SourceTally(0, 0, 0, 0);
  private static final String SOURCE_LINE = "%-12s%9s%9s%12s%11s%n";

  /** An integral point of a relaxation need not be feasible for the model. */
  String status() {
    boolean relaxed = outcome.status() == Status.INTEGRAL && model != null && !model.complete();
    return (relaxed ? Status.STALLED : outcome.status())
        .name()
        .toLowerCase(Locale.ROOT)
        .replace('_', '-');
  }

  boolean passesOptimum() {
    return model != null
        && optimum != null
        && optimum.isPassedBy(outcome.bound(), model.mip().objective().maximise());
  }

  void printText(PrintWriter out) {
    out.println("status      " + status());
    if (model != null && !model.complete()) {
      out.println("left out    " + model.leftOutSummary());
    }
    out.println("LP bound    " + Numbers.plain(outcome.lpBound()));
    out.println("bound       " + Numbers.plain(outcome.bound()));
    if (Double.isFinite(gapClosed())) {
      out.println("gap closed  " + Numbers.fixed(gapClosed(), 2) + "%");
    }
    out.println("rounds      " + outcome.rounds());
    out.println("cuts        " + outcome.cuts().size());
    out.println("seconds     " + Numbers.fixed(seconds, 2));
  }

  /** Prints nothing if no source was called. */
  void printSources(PrintWriter out) {
    if (outcome.sources().values().stream().allMatch(IDLE::equals)) {
      return;
    }
    out.println();
    out.printf(Locale.ROOT, SOURCE_LINE, "source", "seconds", "calls", "cuts found", "cuts kept");
    for (SourceKind kind : SourceKind.values()) {
      SourceTally tally = outcome.sources().getOrDefault(kind, IDLE);
      if (!tally.equals(IDLE)) {
        out.printf(
            Locale.ROOT,
            SOURCE_LINE,
            kind.key(),
            Numbers.fixed(tally.seconds(), 2),
            tally.calls(),
            tally.found(),
            tally.kept());
      }
    }
    out.printf(Locale.ROOT, "%-12s%9s%n", "master LP", Numbers.fixed(outcome.masterSeconds(), 2));
  }

  void writeJson(JsonGenerator json) throws IOException {
    json.writeStringField("status", status());
    if (model == null) {
      json.writeNullField("sense");
    } else {
      json.writeStringField("sense", model.mip().objective().maximise() ? "max" : "min");
    }
    JsonOutput.number(json, "lpBound", outcome.lpBound());
    JsonOutput.number(json, "bound", outcome.bound());
    JsonOutput.number(json, "gapClosed", gapClosed());
    json.writeNumberField("rounds", outcome.rounds());
    json.writeNumberField("cuts", outcome.cuts().size());
    JsonOutput.number(json, "seconds", seconds);
    JsonOutput.number(json, "masterSeconds", outcome.masterSeconds());
    writeSources(json);
    if (model != null) {
      writeModel(json, model);
    }
    json.writeArrayFieldStart("trace");
    for (ClosureOutcome.Round round : outcome.trace()) {
      json.writeStartArray();
      JsonOutput.number(json, round.seconds());
      JsonOutput.number(json, round.bound());
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private double gapClosed() {
    return optimum == null ? Double.NaN : optimum.gapClosed(outcome.lpBound(), outcome.bound());
  }

  private void writeSources(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("sources");
    for (SourceKind kind : SourceKind.values()) {
      SourceTally tally = outcome.sources().getOrDefault(kind, IDLE);
      json.writeObjectFieldStart(kind.key());
      JsonOutput.number(json, "seconds", tally.seconds());
      json.writeNumberField("calls", tally.calls());
      json.writeNumberField("cutsFound", tally.found());
      json.writeNumberField("cuts", tally.kept());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void writeModel(JsonGenerator json, NamedModel model) throws IOException {
    Mip mip = model.mip();
    int integers = 0;
    for (boolean integer : mip.variables().integer()) {
      integers += integer ? 1 : 0;
    }
    json.writeObjectFieldStart("model");
    json.writeStringField("name", model.name());
    json.writeNumberField("rows", mip.rowCount());
    json.writeNumberField("integers", integers);
    json.writeNumberField("continuous", mip.variableCount() - integers);
    json.writeNumberField("nonZeros", mip.rows().matrix().nonZeros());
    json.writeEndObject();
    json.writeObjectFieldStart("leftOut");
    for (Map.Entry<String, Integer> kind : model.leftOut().entrySet()) {
      json.writeNumberField(kind.getKey(), kind.getValue());
    }
    json.writeEndObject();
  }
}
