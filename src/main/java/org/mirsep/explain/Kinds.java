package org.mirsep.explain;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mirsep.io.model.NamedModel;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseVector;

/**
 * The kind of each row and variable: its name without indices, so that {@code flow[3,NY]} and
 * {@code flow_3} are {@code flow}. Where names tell nothing, it is the shape in angle brackets.
 */
public final class Kinds {
  /** With more kinds than this, what is left of the names still holds indices. */
  private static final int MOST_KINDS = 30;

  /** Where the indices may begin. Some are words, which only an underscore sets off. */
  private static final List<Pattern> INDICES =
      List.of(Pattern.compile("[_.,-]*[\\d\\[({#]"), Pattern.compile("(?<=.)[_.,\\d\\[({#-]"));

  private final NamedModel model;
  private final IntFunction<String> rows;
  private final IntFunction<String> variables;

  public Kinds(NamedModel model) {
    this.model = model;
    rows = kinds(model.rowNames(), this::shape);
    variables = kinds(model.variableNames(), this::type);
  }

  /** Beyond the model's rows are cuts. */
  public String ofRow(int row) {
    return row < model.mip().rowCount() ? rows.apply(row) : "<cut>";
  }

  public String ofVariable(int variable) {
    return variables.apply(variable);
  }

  private static IntFunction<String> kinds(List<String> names, IntFunction<String> otherwise) {
    String[] kinds = new String[names.size()];
    for (Pattern indices : INDICES) {
      Arrays.setAll(kinds, k -> stem(names.get(k), indices));
      long count = Arrays.stream(kinds).distinct().count();
      if (count > 1 && count <= MOST_KINDS) {
        break;
      }
      Arrays.fill(kinds, "");
    }
    return k -> {
      if (kinds[k].isEmpty()) {
        kinds[k] = "<" + otherwise.apply(k) + ">";
      }
      return kinds[k];
    };
  }

  private static String stem(String name, Pattern indices) {
    Matcher first = indices.matcher(name);
    return first.find() ? name.substring(0, first.start()) : name;
  }

  private String type(int variable) {
    boolean integer = model.mip().variables().integer()[variable];
    return model.isBinary(variable) ? "binary" : integer ? "integer" : "continuous";
  }

  private String shape(int row) {
    Mip mip = model.mip();
    SparseVector terms = mip.rows().matrix().line(row);
    boolean equation = mip.rows().lower()[row] == mip.rows().upper()[row];
    long integers = IntStream.of(terms.index()).filter(j -> mip.variables().integer()[j]).count();
    if (terms.size() <= 2 && integers > 0 && !equation && !isSetRow(terms)) {
      return "variable bound";
    }
    if (integers == 0) {
      return equation ? "balance" : "continuous";
    }
    if (integers < terms.size()) {
      return equation ? "mixed equation" : "mixed";
    }
    if (isSetRow(terms)) {
      double upper = terms.value()[0] > 0 ? mip.rows().upper()[row] : -mip.rows().lower()[row];
      return equation ? "partition" : Double.isFinite(upper) ? "packing" : "covering";
    }
    return equation ? "integer equation" : "knapsack";
  }

  /** Whether it counts binary variables. */
  private boolean isSetRow(SparseVector terms) {
    return IntStream.of(terms.index()).allMatch(model::isBinary)
        && Arrays.stream(terms.value()).distinct().count() == 1;
  }
}
