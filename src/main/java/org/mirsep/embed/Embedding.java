package org.mirsep.embed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.mirsep.ClosureSettings;
import org.mirsep.memory.PublicMemories;
import org.mirsep.plugin.Plugin;
import org.mirsep.plugin.report.Fields;
import org.mirsep.scip.host.Host;

/** The separator in one SCIP instance of a native program. {@code native/embed} calls it. */
final class Embedding implements Host.Observer {
  /** By the address of each instance that is not freed. */
  private static final Map<Long, Embedding> LIVE = new ConcurrentHashMap<>();

  private final long address;
  private final Plugin plugin;

  private Embedding(long address, Plugin plugin) {
    this.address = address;
    this.plugin = plugin;
  }

  /** Includes the separator, or reports why not. */
  static @Nullable Embedding include(long address) {
    try {
      return includeOrThrow(address);
    } catch (IllegalStateException e) {
      fail(describe(e));
      return null;
    }
  }

  static Embedding includeOrThrow(long address) {
    Host host = Host.ofNative(address);
    Embedding embedding = new Embedding(address, Plugin.includeIn(host));
    host.observe(embedding);
    LIVE.put(address, embedding);
    return embedding;
  }

  Plugin plugin() {
    return plugin;
  }

  /** The separator of an instance, or a report that it has none. */
  static @Nullable Embedding find(long address) {
    Embedding embedding = LIVE.get(address);
    if (embedding == null) {
      fail("mirsep is not included in this SCIP, or that is freed");
    }
    return embedding;
  }

  /** As {@link #find}, and gives that separator a memory, or takes it away. */
  static @Nullable Embedding use(long address, @Nullable HeldMemory held) {
    Embedding embedding = find(address);
    if (embedding != null) {
      embedding.plugin.useMemory(held == null ? null : PublicMemories.open(held.memory()));
    }
    return embedding;
  }

  /** As {@link HeldMemory#of}, since C knows no class but this. */
  static @Nullable HeldMemory memory(byte[] file) {
    return HeldMemory.of(file);
  }

  /** The reply to a request of the Python package. */
  static byte[] answer(byte[] request) {
    return Jobs.answer(request);
  }

  /** The bytes of a {@code MIRSEP_STATISTICS}. */
  byte[] statistics() {
    return Structs.of(Fields.of(plugin.statistics()));
  }

  /** The bytes of a {@code MIRSEP_SOURCE}, none if it was not called, or a report of a bad key. */
  byte @Nullable [] source(byte[] keyBytes) {
    String key = new String(keyBytes, UTF_8);
    List<String> keys = ClosureSettings.sourceNames();
    if (!keys.contains(key)) {
      fail("there is no source '" + key + "'; the sources are " + String.join(", ", keys));
      return null;
    }
    Record tally = plugin.statistics().sources().get(key);
    return tally == null ? new byte[0] : Structs.of(Fields.of(tally));
  }

  @Override
  public void entered() {
    reclaimSignals();
  }

  @Override
  public void failed(Throwable cause) {
    fail("the mirsep separator failed: " + describe(cause));
  }

  @Override
  public void freed() {
    LIVE.remove(address);
  }

  /** Our own refusals read well without the name of their class. */
  static String describe(Throwable cause) {
    String message = cause.getMessage();
    boolean refusal =
        cause instanceof IllegalStateException || cause instanceof IllegalArgumentException;
    return refusal && message != null ? message : cause.toString();
  }

  /** Sets the calling thread's last error. */
  static void fail(String cause) {
    report(cause.getBytes(UTF_8));
  }

  private static native void report(byte[] cause);

  /** Gives the JVM its signal handlers back, if the program has replaced them. */
  private static native void reclaimSignals();
}
