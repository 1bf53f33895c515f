package org.mirsep.embed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mirsep.ClosureResult;
import org.mirsep.Cut;
import org.mirsep.Model;

/**
 * Cuts that Python holds. Their proofs stay here.
 *
 * @param run the run whose bound they give, if they are all of its cuts
 */
record FoundCuts(Model model, List<Cut> cuts, Optional<ClosureResult> run) {
  /** Those that a request names. */
  static FoundCuts in(Message request) {
    return Jobs.product(request, "cuts", FoundCuts.class);
  }

  /** Has the job keep these cuts, and gives them and their splits as compressed rows. */
  Message keptBy(Job job) {
    job.keep(this);
    List<Map<String, Double>> splits = cuts.stream().map(Cut::splitTerms).toList();
    Stream<String> splitNames = splits.stream().flatMap(split -> split.keySet().stream());
    Stream<Double> splitValues = splits.stream().flatMap(split -> split.values().stream());
    int[] splitStart = new int[cuts.size() + 1];
    for (int k = 0; k < cuts.size(); k++) {
      splitStart[k + 1] = splitStart[k] + splits.get(k).size();
    }
    return CompressedRows.of(
            cuts.size(), k -> cuts.get(k).variables(), k -> cuts.get(k).coefficients())
        .with("rhs", cuts.stream().mapToDouble(Cut::rhs).toArray())
        .with("ranks", cuts.stream().mapToInt(Cut::rank).toArray())
        .with("split_start", splitStart)
        .with("split_index", splitNames.mapToInt(model::variableIndex).toArray())
        .with("split_value", splitValues.mapToDouble(Double::doubleValue).toArray())
        .with("split_rhs", cuts.stream().mapToDouble(Cut::splitRhs).toArray());
  }
}
