package org.mirsep.bench.report;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.mirsep.bench.util.Resources;

/** The Mustache templates of the page and the plot, which escape what they are given. */
final class Templates {
  /** Okabe and Ito's colours, which suit colour-blind readers, and a few more. */
  static final List<String> COLOURS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#6f4e9c", "#8c6d31",
          "#555555", "#99a500", "#a50f15", "#1e3a5f", "#9ca3af");

  private Templates() {}

  static String fill(String template, Map<String, ?> values) {
    StringWriter text = new StringWriter();
    new DefaultMustacheFactory()
        .compile(new StringReader(Resources.text(template)), template)
        .execute(text, values);
    return text.toString();
  }
}
