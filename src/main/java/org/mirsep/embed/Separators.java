package org.mirsep.embed;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.mirsep.memory.PublicMemories;
import org.mirsep.plugin.Plugin;
import org.mirsep.plugin.report.Statistics;

/** The separators that Python holds, by numbers that it chooses. They outlive their instances. */
final class Separators {
  private static final Map<Long, Plugin> HELD = new ConcurrentHashMap<>();

  private static final String FORKED =
      "this process was forked after mirsep had started Java, which cannot run in such a child; use the 'spawn' method, or include mirsep only after the fork";

  private Separators() {}

  /** Replies with the statistics for a forked child, which cannot ask. */
  static Message include(Long number, Message request) {
    Plugin plugin = Embedding.includeOrThrow(request.get("address", Long.class)).plugin();
    if (request.optional("memory", Long.class).isPresent()) {
      plugin.useMemory(PublicMemories.open(Memories.memory(request)));
    }
    HELD.put(number, plugin);
    return statistics(number).with("reason", FORKED).with("stopped", FORKED);
  }

  static Message statistics(Long number) {
    Statistics t = Objects.requireNonNull(HELD.get(number), "separator").statistics();
    Message reply =
        new Message()
            .with("calls", t.calls())
            .with("cuts_found", t.cutsFound())
            .with("cuts_applied", t.cutsApplied())
            .with("seconds", t.seconds())
            .with("stopped", t.stopped())
            .with("bound_gained", t.boundGained())
            .with("restarts", t.restarts())
            .with("solutions", t.extras().solutions())
            .with("heuristic_seconds", t.extras().heuristicSeconds())
            .with("race_solutions", t.extras().raceSolutions());
    if (t.reason().isPresent()) {
      reply.with("reason", t.reason().get());
    }
    if (!Double.isNaN(t.closureBound())) {
      reply.with("closure_bound", t.closureBound());
    }
    return Double.isNaN(t.extras().raceBound())
        ? reply
        : reply.with("race_bound", t.extras().raceBound());
  }

  static void release(Long number) {
    HELD.remove(number);
  }
}
