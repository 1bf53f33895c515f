package org.mirsep.bench.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of an instance before any run.
 *
 * @param lpBound NaN if unknown
 * @param published empty unless the instance is one of the paper's
 */
public record Reference(
    @Nullable Optimum optimum, double lpBound, Map<Published, Published.Figure> published) {
  static final Reference NONE = new Reference(null, Double.NaN, Map.of());

  /** The built-in figures, with the optima of a {@code .solu} file taking precedence. */
  static Map<Instance, Reference> of(List<Instance> instances, @Nullable Path solu)
      throws IOException {
    Map<String, Optimum> optima = solu == null ? Map.of() : SoluFile.read(solu);
    Map<Instance, Reference> references = new HashMap<>();
    for (Instance instance : instances) {
      Reference builtIn = Miplib3.referenceOf(instance);
      Optimum given = optima.get(instance.stem());
      references.put(
          instance,
          given == null ? builtIn : new Reference(given, builtIn.lpBound(), builtIn.published()));
    }
    return references;
  }

  /** NaN if there is none. */
  public double publishedGap(Published column) {
    Published.Figure figure = published.get(column);
    return figure == null ? Double.NaN : figure.gap();
  }
}
