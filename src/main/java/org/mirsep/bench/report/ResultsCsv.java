package org.mirsep.bench.report;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.mirsep.bench.plan.Optimum;
import org.mirsep.bench.plan.Published;
import org.mirsep.bench.store.RunResult.Execution;

/** {@code results.csv}: one line for each planned run. What is unknown is empty. */
final class ResultsCsv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private ResultsCsv() {}

  static String of(Results results) throws IOException {
    Map<String, Function<Measurement, Object>> columns = columns();
    StringBuilder text = new StringBuilder();
    FORMAT.printRecord(text, columns.keySet().toArray());
    for (Measurement run : results.runs().toList()) {
      FORMAT.printRecord(
          text, columns.values().stream().map(column -> field(column.apply(run))).toArray());
    }
    return text.toString();
  }

  private static Map<String, Function<Measurement, Object>> columns() {
    Map<String, Function<Measurement, Object>> columns = new LinkedHashMap<>();
    columns.put("instance", run -> run.settings().instance());
    columns.put("configuration", run -> run.settings().configuration());
    columns.put("seed", run -> run.settings().seed());
    columns.put("status", Measurement::status);
    columns.put("sense", run -> run.output().path("sense").asText());
    columns.put("lpBound", run -> run.reference().lpBound());
    columns.put("bound", Measurement::bound);
    columns.put("optimum", ResultsCsv::optimum);
    columns.put("gapClosed", run -> run.finished() ? run.gapClosed() : Double.NaN);
    for (String member : new String[] {"seconds", "rounds", "cuts", "primalBound", "nodes"}) {
      columns.put(member, run -> run.number("/" + member));
    }
    columns.put("cutsApplied", run -> run.number("/mirsep/cutsApplied"));
    columns.put("separatorSeconds", run -> run.number("/mirsep/seconds"));
    columns.put("wallSeconds", Measurement::wallSeconds);
    columns.put("peakMebibytes", Measurement::peakMebibytes);
    columns.put(
        "verification",
        run ->
            run.verification()
                .map(check -> check.finished() ? "accepted" : check.ending().word())
                .orElse(""));
    columns.put("verificationSeconds", ProofTables::seconds);
    for (Published column : Published.values()) {
      columns.put("published_" + column.key(), run -> run.reference().publishedGap(column));
    }
    columns.put("message", run -> run.process().map(Execution::message).orElse(""));
    columns.put("primalGap", SolveGapTables::primalGap);
    columns.put("primalDualIntegral", run -> run.number("/primalDualIntegral"));
    columns.put("provedBound", Measurement::provedBound);
    columns.put("provedRank", Measurement::provedRank);
    columns.put("release", run -> run.settings().versions().mirsep());
    columns.put("scipRelease", run -> run.settings().versions().scip());
    return columns;
  }

  private static double optimum(Measurement run) {
    Optimum optimum = run.reference().optimum();
    return optimum == null ? Double.NaN : optimum.value();
  }

  /** Text that a spreadsheet would take for a formula gets an apostrophe in front. */
  private static String field(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? number.toString().replaceFirst("\\.0$", "") : "";
    }
    return value instanceof String text && text.matches("(?s)\\s*[=+\\-@].*")
        ? "'" + text
        : value.toString();
  }
}
