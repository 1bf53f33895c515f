package org.mirsep.embed;

import org.mirsep.Model;
import org.mirsep.Verification;
import org.mirsep.Verification.Reading;

/** The tasks that check cuts for Python, and write them. */
final class Proofs {
  private Proofs() {}

  static Job.Task verify(Message request) {
    FoundCuts found = FoundCuts.in(request);
    Reading reading = reading(request);
    return job ->
        reply(
            found
                .run()
                .map(run -> run.verify(reading))
                .orElseGet(() -> Verification.of(found.model(), found.cuts(), reading)));
  }

  static Job.Task verifyFile(Message request) {
    Model model = Jobs.product(request, "model", Model.class);
    return job -> {
      Verification cuts = Verification.of(model, request.path(), reading(request));
      return reply(
          request.optional("solution", double[].class).map(cuts::withSolution).orElse(cuts));
    };
  }

  static Job.Task writeCuts(Message request) {
    FoundCuts found = FoundCuts.in(request);
    return job -> {
      if (found.run().isPresent()) {
        found.run().get().writeCuts(request.path());
      } else {
        found.model().writeCuts(request.path(), found.cuts());
      }
      return new Message();
    };
  }

  static Job.Task writeModel(Message request) {
    FoundCuts found = FoundCuts.in(request);
    return job -> {
      found.model().write(request.path(), found.cuts());
      return new Message();
    };
  }

  static Job.Task writeCertificate(Message request) {
    FoundCuts found = FoundCuts.in(request);
    return job -> reply(found.run().orElseThrow().certify(request.path()));
  }

  private static Reading reading(Message request) {
    return request.flag("decimal") ? Reading.DECIMAL : Reading.DOUBLE;
  }

  /** Has the fields of Python's class. */
  private static Message reply(Verification verification) {
    Message reply =
        new Message()
            .with("valid", verification.valid())
            .with("cuts_proved", verification.cutsProved())
            .with("rank", verification.rank());
    verification.failure().ifPresent(cause -> reply.with("failure", cause));
    verification.provedBound().ifPresent(bound -> reply.with("proved_bound", bound));
    verification.boundFailure().ifPresent(cause -> reply.with("bound_failure", cause));
    verification.provedObjective().ifPresent(value -> reply.with("proved_objective", value));
    verification.provedGap().ifPresent(gap -> reply.with("proved_gap", gap));
    verification.solutionFailure().ifPresent(cause -> reply.with("solution_failure", cause));
    return reply;
  }
}
