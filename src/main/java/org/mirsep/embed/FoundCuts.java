package org.mirsep.embed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.mirsep.ClosureResult;
import org.mirsep.Cut;
import org.mirsep.Decision;
import org.mirsep.Model;
import org.mirsep.model.sparse.SparseVector;

/**
 * Cuts that Python holds. Their proofs stay here.
 *
 * @param run the run whose bound they give, if they are all of its cuts
 * @param decision that of the inequality that follows from them, if they are for one
 */
record FoundCuts(
    Model model, List<Cut> cuts, Optional<ClosureResult> run, Optional<Decision> decision) {
  FoundCuts(Model model, List<Cut> cuts, Optional<ClosureResult> run) {
    this(model, cuts, run, Optional.empty());
  }

  /** Those that a request names. */
  static FoundCuts in(Message request) {
    return Jobs.product(request, "cuts", FoundCuts.class);
  }

  /** Has the job keep these cuts, and gives them with their origins as compressed rows. */
  Message keptBy(Job job) {
    job.keep(this);
    Message reply =
        CompressedRows.add(
                new Message(),
                "",
                cuts.size(),
                k -> new SparseVector(cuts.get(k).variables(), cuts.get(k).coefficients()))
            .with("rhs", cuts.stream().mapToDouble(Cut::rhs).toArray())
            .with("ranks", cuts.stream().mapToInt(Cut::rank).toArray())
            .with("split_rhs", cuts.stream().mapToDouble(Cut::splitRhs).toArray())
            .with("cut_sources", cuts.stream().map(Cut::source).toArray(String[]::new))
            .with("duals", cuts.stream().mapToDouble(Cut::dual).toArray());
    add(reply, "split_", Cut::splitTerms, model::variableIndex);
    add(reply, "multiplier_", Cut::multipliers, model::rowIndex);
    add(reply, "parent_", Cut::cutMultipliers, Integer::intValue);
    return reply;
  }

  private <K> void add(
      Message reply, String prefix, Function<Cut, Map<K, Double>> part, ToIntFunction<K> index) {
    CompressedRows.add(
        reply,
        prefix,
        cuts.size(),
        k -> {
          Map<K, Double> entries = part.apply(cuts.get(k));
          return new SparseVector(
              entries.keySet().stream().mapToInt(index).toArray(),
              entries.values().stream().mapToDouble(Double::doubleValue).toArray());
        });
  }
}
