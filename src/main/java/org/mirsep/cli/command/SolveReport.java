package org.mirsep.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mirsep.bench.util.Numbers;
import org.mirsep.io.model.NamedModel;
import org.mirsep.plugin.report.Fields;
import org.mirsep.plugin.report.Statistics;
import org.mirsep.plugin.report.StatisticsTable;
import org.mirsep.scip.input.SolutionFile;
import org.mirsep.scip.solve.Incumbent;
import org.mirsep.scip.solve.ScipInstance;

/**
 * The result of {@code mirsep solve}, as text, JSON or a solution file.
 *
 * @param model null if the time was up before it was read
 */
record SolveReport(
    @Nullable NamedModel model,
    ScipInstance.Outcome outcome,
    Statistics tally,
    double seconds,
    String scipVersion) {
  void printText(PrintWriter out) {
    out.println("status        " + outcome.status().key());
    out.println("primal bound  " + Numbers.plain(outcome.primalBound()));
    out.println("dual bound    " + Numbers.plain(outcome.dualBound()));
    out.println("root bound    " + Numbers.plain(outcome.rootBound()));
    out.println("nodes         " + outcome.nodes());
    out.println("seconds       " + Numbers.fixed(seconds, 2));
    out.println("mirsep        " + tally);
    if (!tally.sources().isEmpty()) {
      out.println();
      StatisticsTable.sources(tally.sources()).forEach(out::println);
    }
  }

  void writeJson(JsonGenerator json) throws IOException {
    json.writeStringField("status", outcome.status().key());
    json.writeStringField(
        "sense", model == null ? null : model.mip().objective().maximise() ? "max" : "min");
    JsonOutput.number(json, "primalBound", outcome.primalBound());
    JsonOutput.number(json, "dualBound", outcome.dualBound());
    JsonOutput.number(json, "rootBound", outcome.rootBound());
    JsonOutput.number(json, "presolvedLpBound", outcome.lpBound());
    JsonOutput.number(json, "primalDualIntegral", outcome.primalDualIntegral());
    json.writeNumberField("nodes", outcome.nodes());
    JsonOutput.number(json, "seconds", seconds);
    json.writeStringField("scipVersion", scipVersion);
    JsonOutput.statistics(json, "mirsep", Fields.of(tally));
  }

  /** SCIP's solution format, with doubles that round-trip. Variables at zero are left out. */
  void writeSolution(Optional<Incumbent> best, OutputStream stream) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    text.write("solution status: " + outcome.status().key() + "\n");
    if (model == null || best.isEmpty()) {
      text.write("no solution available\n");
    } else {
      text.write("objective value: " + outcome.primalBound() + "\n");
      SolutionFile.writeLines(model, best.get(), text);
    }
    text.flush();
  }
}
