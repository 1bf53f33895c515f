package org.mirsep.embed;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mirsep.ClosureListener;
import org.mirsep.ClosureResult;
import org.mirsep.ClosureResult.Round;
import org.mirsep.ClosureSettings;
import org.mirsep.CutSelection;
import org.mirsep.MirClosure;
import org.mirsep.Model;
import org.mirsep.io.text.EnumKeys;
import org.mirsep.plugin.report.Fields;

/** The tasks that find cuts for Python. */
final class Searches {
  private Searches() {}

  static Job.Task bound(Message request) {
    Model model = Jobs.product(request, "model", Model.class);
    ClosureSettings settings = settings(request);
    boolean followed = request.flag("followed");
    return job -> {
      ClosureListener listener =
          followed ? round -> job.report(withRounds(new Message(), List.of(round))) : round -> {};
      return kept(
          job,
          model,
          MirClosure.of(model, Research.proposing(settings, request, job)).optimize(listener));
    };
  }

  static Job.Task withSolution(Message request) {
    FoundCuts found = FoundCuts.in(request);
    double[] values = request.get("solution", double[].class);
    return job -> kept(job, found.model(), found.run().orElseThrow().withSolution(values));
  }

  static Job.Task withFoundSolution(Message request) {
    FoundCuts found = FoundCuts.in(request);
    Duration limit = duration(request.get("time_limit", Double.class));
    return job -> kept(job, found.model(), found.run().orElseThrow().withFoundSolution(limit));
  }

  static Job.Task select(Message request) {
    FoundCuts found = FoundCuts.in(request);
    Optional<Long> budget = request.optional("non_zeros", Long.class);
    return job -> {
      ClosureResult run = found.run().orElseThrow();
      CutSelection chosen = budget.map(run::select).orElseGet(run::select);
      return new FoundCuts(found.model(), chosen.cuts(), Optional.empty())
          .keptBy(job)
          .with("bound", chosen.bound())
          .with("share", chosen.share());
    };
  }

  private static Message kept(Job job, Model model, ClosureResult result) {
    Message reply = new FoundCuts(model, result.cuts(), Optional.of(result)).keptBy(job);
    return withRounds(withFigures(reply, result), result.trace());
  }

  static Job.Task separator(Message request) {
    Model model = Jobs.product(request, "model", Model.class);
    ClosureSettings settings = settings(request);
    return job -> {
      job.keep(MirClosure.of(model, Research.proposing(settings, request, job)).newSeparator());
      return new Message();
    };
  }

  static Job.Task separate(Message request) {
    Model model = Jobs.product(request, "model", Model.class);
    MirClosure.Separator separator = Jobs.product(request, "separator", MirClosure.Separator.class);
    double[] point = request.get("point", double[].class);
    return job -> new FoundCuts(model, separator.separate(point), Optional.empty()).keptBy(job);
  }

  static ClosureSettings settings(Message request) {
    String strategy = request.get("strategy", String.class).toUpperCase(Locale.ROOT);
    ClosureSettings settings =
        ClosureSettings.defaults()
            .withMaxRounds(request.get("max_rounds", Long.class).intValue())
            .withRank(request.get("rank", Long.class).intValue())
            .withThreads(request.get("threads", Long.class).intValue())
            .withSeed(request.get("seed", Long.class))
            .withStrategy(ClosureSettings.Strategy.valueOf(strategy))
            .withoutSources(request.get("without", String[].class));
    if (request.optional("only", String[].class).isPresent()) {
      settings = settings.withOnlySources(request.get("only", String[].class));
    }
    settings =
        request.optional("epsilons", double[].class).map(settings::withEpsilons).orElse(settings);
    if (request.optional("memory", Long.class).isPresent()) {
      settings = settings.withMemory(Memories.memory(request));
    }
    return request
        .optional("time_limit", Double.class)
        .map(Searches::duration)
        .map(settings::withTimeLimit)
        .orElse(settings);
  }

  /** The cast turns an infinite limit into one of centuries. */
  private static Duration duration(double seconds) {
    return Duration.ofNanos((long) (seconds * 1e9));
  }

  private static Message withFigures(Message reply, ClosureResult result) {
    return reply
        .with("status", EnumKeys.of(result.status()))
        .with("lp_bound", result.lpBound())
        .with("bound", result.bound())
        .with("point", result.point())
        .with("solution", result.solution().orElse(new double[0]))
        .with("rounds", result.rounds())
        .with("seconds", result.seconds())
        .with("sources", Fields.ofEach(result.sources()));
  }

  private static Message withRounds(Message reply, List<Round> rounds) {
    return reply
        .with("round_number", rounds.stream().mapToInt(Round::number).toArray())
        .with("round_seconds", rounds.stream().mapToDouble(Round::seconds).toArray())
        .with("round_bound", rounds.stream().mapToDouble(Round::bound).toArray())
        .with("round_cuts", rounds.stream().mapToInt(Round::cuts).toArray());
  }
}
