package org.mirsep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.mirsep.io.model.NamedModel;
import org.mirsep.memory.LabelledModel;
import org.mirsep.memory.Memory;
import org.mirsep.memory.PublicMemories;

/**
 * What searches for cuts have found, for use on similar models. A search that is given a memory
 * starts from it and adds to it. A memory can waste time, but never cause a wrong cut.
 *
 * <pre>{@code
 * SearchMemory memory = SearchMemory.create();
 * ClosureSettings settings = ClosureSettings.defaults().withMemory(memory);
 * for (Model model : series) {
 *   ClosureResult result = MirClosure.of(model, settings).optimize();
 * }
 * }</pre>
 *
 * <p>Thread-safe: any number of searches and solves may share one.
 */
public final class SearchMemory {
  static {
    PublicMemories.openWith(face -> ((SearchMemory) face).memory);
  }

  private final Memory memory;

  private SearchMemory(Memory memory) {
    this.memory = memory;
  }

  /** Returns an empty memory. */
  public static SearchMemory create() {
    return new SearchMemory(new Memory());
  }

  /**
   * Reads a memory from a file.
   *
   * @throws IOException with one line that names the file, if it is missing, damaged or of a newer
   *     format
   */
  public static SearchMemory read(Path file) throws IOException {
    return new SearchMemory(Memory.read(Objects.requireNonNull(file, "file")));
  }

  /**
   * Writes this memory to a file, which is replaced atomically. What other jobs have put there is
   * kept.
   *
   * @throws IOException if the file cannot be written, or holds something that {@link #read}
   *     refuses; it then stays as it is
   */
  public void write(Path file) throws IOException {
    memory.write(Objects.requireNonNull(file, "file"));
  }

  /** Returns the number of cuts whose splits it holds. */
  public int size() {
    return memory.size();
  }

  /** Returns one line that says how much of this memory matches a model. */
  public String describeMatch(Model model) {
    return memory.recall(labelled(model)).summary();
  }

  /** Returns one line with its size. */
  @Override
  public String toString() {
    return "a memory of " + size() + " cuts";
  }

  Memory memory() {
    return memory;
  }

  static LabelledModel labelled(Model model) {
    NamedModel named = model.named();
    return LabelledModel.of(named.mip(), named.variableNames(), named.rowNames());
  }
}
