package org.mirsep.embed;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.mirsep.memory.PublicMemories;
import org.mirsep.plugin.Plugin;
import org.mirsep.plugin.report.Fields;

/** The separators that Python holds, by numbers that it chooses. They outlive their instances. */
final class Separators {
  private static final Map<Long, Plugin> HELD = new ConcurrentHashMap<>();

  private Separators() {}

  static void include(Long number, Message request) {
    Plugin plugin = Embedding.includeOrThrow(request.get("address", Long.class)).plugin();
    if (request.optional("memory", Long.class).isPresent()) {
      plugin.useMemory(PublicMemories.open(Memories.memory(request)));
    }
    HELD.put(number, plugin);
  }

  static Message statistics(Long number) {
    Plugin plugin = Objects.requireNonNull(HELD.get(number), "separator");
    return new Message().with("statistics", Fields.of(plugin.statistics()));
  }

  static void release(Long number) {
    HELD.remove(number);
  }
}
