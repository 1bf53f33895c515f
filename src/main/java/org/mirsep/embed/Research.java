package org.mirsep.embed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mirsep.ClosureResult;
import org.mirsep.ClosureSettings;
import org.mirsep.Cut;
import org.mirsep.Decision;
import org.mirsep.Explanation;
import org.mirsep.MirClosure;
import org.mirsep.Model;
import org.mirsep.Proposer;
import org.mirsep.io.text.EnumKeys;
import org.mirsep.plugin.report.Fields;

/** The tasks by which Python brings its own ideas, and learns from cuts. */
final class Research {
  private Research() {}

  /**
   * Adds the request's splits and multipliers: lists, or functions that the job asks Python for.
   */
  static ClosureSettings proposing(ClosureSettings plain, Message request, Job job) {
    ClosureSettings settings = plain;
    if (request.flag("splits_asked")) {
      settings = settings.withSplits(asking("splits", job));
    } else if (request.optional("splits_start", int[].class).isPresent()) {
      settings = settings.withSplits(vectors("splits", request));
    }
    if (request.flag("multipliers_asked")) {
      settings = settings.withMultipliers(asking("multipliers", job));
    } else if (request.optional("multipliers_start", int[].class).isPresent()) {
      settings = settings.withMultipliers(vectors("multipliers", request));
    }
    return settings;
  }

  private static Proposer asking(String kind, Job job) {
    return point ->
        job.report(new Message().with("wanted", kind).with("point", point))
            .map(answer -> vectors(kind, answer))
            .orElse(List.of());
  }

  private static List<Map<String, Double>> vectors(String kind, Message message) {
    int[] start = message.get(kind + "_start", int[].class);
    String[] names = message.get(kind + "_names", String[].class);
    double[] values = message.get(kind + "_values", double[].class);
    List<Map<String, Double>> vectors = new ArrayList<>();
    for (int v = 0; v + 1 < start.length; v++) {
      Map<String, Double> vector = new HashMap<>();
      for (int k = start[v]; k < start[v + 1]; k++) {
        vector.put(names[k], values[k]);
      }
      vectors.add(vector);
    }
    return vectors;
  }

  static Job.Task prove(Message request) {
    Model model = Jobs.product(request, "model", Model.class);
    ClosureSettings settings = Searches.settings(request);
    return job -> {
      MirClosure closure = MirClosure.of(model, proposing(settings, request, job));
      Optional<String> text = request.optional("inequality", String.class);
      Decision decision =
          text.isPresent()
              ? closure.prove(text.get())
              : closure.prove(vectors("terms", request).get(0), request.get("rhs", Double.class));
      return new FoundCuts(model, decision.cuts(), Optional.empty(), Optional.of(decision))
          .keptBy(job)
          .with("answer", EnumKeys.of(decision.answer()))
          .with("inequality", decision.inequality())
          .with("lp_bound", decision.lpBound())
          .with("bound", decision.bound())
          .with("rank", decision.rank())
          .with("point", decision.point().orElse(new double[0]))
          .with("text", decision.toString());
    };
  }

  static Job.Task writeProof(Message request) {
    Decision decision = FoundCuts.in(request).decision().orElseThrow();
    return job -> {
      decision.writeProof(request.path());
      return new Message();
    };
  }

  /** Each record goes with the fields of Python's class. */
  static Job.Task explain(Message request) {
    ClosureResult run = FoundCuts.in(request).run().orElseThrow();
    return job -> {
      Explanation explanation = run.explain();
      IdentityHashMap<Cut, Integer> places = new IdentityHashMap<>();
      run.cuts().forEach(cut -> places.put(cut, places.size()));
      return new Message()
          .with("text", explanation.toString())
          .with("scip_root", Fields.of(explanation.scipRoot()))
          .with(
              "families",
              explanation.families().stream().map(family -> family(family, places)).toList())
          .with("coefficients", explanation.coefficients().stream().map(Fields::of).toList())
          .with("bounds", explanation.bounds().stream().map(Fields::of).toList());
    };
  }

  private static Object family(Explanation.Family family, IdentityHashMap<Cut, Integer> places) {
    return Map.of(
        "rows", family.rows(),
        "variables", family.variables(),
        "cuts", family.cuts().stream().map(places::get).toList(),
        "shortest", family.shortest(),
        "split", family.split(),
        "share", family.share(),
        "weight", family.weight(),
        "bound", family.bound());
  }
}
