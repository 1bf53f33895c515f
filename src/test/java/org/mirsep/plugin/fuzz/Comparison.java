package org.mirsep.plugin.fuzz;

import java.util.Optional;
import org.mirsep.plugin.fuzz.Replay.Result;
import org.mirsep.plugin.fuzz.Replay.Story;

/**
 * One scenario without and with the plugin. Where the two differ, a second opinion decides. From
 * the first call on that plain SCIP fails in, nothing is asked of the plugin.
 */
final class Comparison {
  private final Story plain;
  private final Story tested;
  private Optional<String> faultOfScip;
  private Optional<String> fault = Optional.empty();

  Comparison(Scenario scenario) {
    plain = Replay.plain(scenario);
    tested = Replay.withPlugin(scenario);
    faultOfScip = plain.error().map(Throwable::toString);
    if (!tested.threadsLeft().isEmpty()) {
      fault = Optional.of(tested.threadsLeft() + " outlive SCIP");
      return;
    }
    int calls = Math.min(plain.results().size(), tested.results().size());
    for (int call = 0; call < calls; call++) {
      if (!agree(call)) {
        return;
      }
    }
    if (plain.error().isEmpty() || calls < plain.results().size()) {
      fault = tested.error().map(error -> "after " + calls + " calls: " + error);
    }
  }

  private boolean agree(int call) {
    Result own = plain.results().get(call);
    Result result = tested.results().get(call);
    Optional<Answer> answer = answerOfPlain(own);
    boolean alike = own.problem().equals(result.problem());
    if (alike && answer.isPresent() && answer.get().faultOf(result).isEmpty()) {
      return true;
    }
    Answer second = Answer.secondOpinion(result);
    String place = "call " + (call + 1) + " gives ";
    Optional<String> wrong = second.faultOf(result).map(place::concat);
    Optional<String> wrongAlone =
        (alike ? second : Answer.secondOpinion(own)).faultOf(own).map(place::concat);
    if (wrongAlone.isPresent()) {
      faultOfScip = wrongAlone;
      return false;
    }
    fault = wrong;
    return wrong.isEmpty();
  }

  /** The end that plain SCIP reaches, in this call or another, on the same question. */
  private Optional<Answer> answerOfPlain(Result own) {
    return Answer.of(own)
        .or(
            () ->
                plain.results().stream()
                    .filter(other -> other.problem().equals(own.problem()))
                    .filter(other -> other.objectiveLimit().equals(own.objectiveLimit()))
                    .flatMap(other -> Answer.of(other).stream())
                    .findFirst());
  }

  Story withPlugin() {
    return tested;
  }

  /** What goes wrong with the plugin, and not without it. */
  Optional<String> fault() {
    return fault;
  }

  /** What goes wrong without the plugin. */
  Optional<String> faultOfScip() {
    return faultOfScip;
  }
}
