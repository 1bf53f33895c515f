package org.mirsep.embed;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mirsep.Model;
import org.mirsep.io.text.UniqueNames;
import org.mirsep.model.Mip;
import org.mirsep.model.sparse.SparseMatrix;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.scip.solve.LinearPart;

/** The tasks that make a {@link Model} for Python. */
final class Models {
  private Models() {}

  static Job.Task read(Message request) {
    Path path = request.path();
    return job -> kept(job, Model.readExactly(path, Thread.currentThread()::isInterrupted));
  }

  static Job.Task readSolution(Message request) {
    Model model = Jobs.product(request, "model", Model.class);
    return job -> new Message().with("values", model.readSolution(request.path()));
  }

  static Job.Task fromArrays(Message request) {
    return job -> kept(job, build(linearPart(request)));
  }

  /** The variables and rows, in the fields that {@link #fromArrays} takes. */
  static Job.Task toArrays(Message request) {
    Model model = Jobs.product(request, "model", Model.class);
    return job -> {
      int n = model.variableCount();
      int m = model.rowCount();
      return CompressedRows.add(
              new Message(),
              "",
              m,
              i -> new SparseVector(model.rowVariables(i), model.rowCoefficients(i)))
          .with("cost", IntStream.range(0, n).mapToDouble(model::cost).toArray())
          .with("lower", IntStream.range(0, n).mapToDouble(model::lowerBound).toArray())
          .with("upper", IntStream.range(0, n).mapToDouble(model::upperBound).toArray())
          .with("integers", IntStream.range(0, n).filter(model::isInteger).toArray())
          .with("row_lower", IntStream.range(0, m).mapToDouble(model::rowLower).toArray())
          .with("row_upper", IntStream.range(0, m).mapToDouble(model::rowUpper).toArray());
    };
  }

  private static LinearPart linearPart(Message arrays) {
    double[] cost = arrays.get("cost", double[].class);
    double[] rowLower = arrays.get("row_lower", double[].class);
    boolean[] integer = new boolean[cost.length];
    for (int variable : arrays.get("integers", int[].class)) {
      integer[variable] = true;
    }
    SparseMatrix matrix =
        new SparseMatrix(
            cost.length,
            arrays.get("start", int[].class),
            arrays.get("index", int[].class),
            arrays.get("value", double[].class));
    Mip mip =
        new Mip(
            new Mip.Objective(arrays.flag("maximize"), cost, arrays.get("constant", Double.class)),
            new Mip.Variables(
                arrays.get("lower", double[].class), arrays.get("upper", double[].class), integer),
            new Mip.Rows(matrix, rowLower, arrays.get("row_upper", double[].class)));
    Map<String, Integer> leftOut = new HashMap<>();
    String[] kinds = arrays.get("left_out_kinds", String[].class);
    for (int k = 0; k < kinds.length; k++) {
      leftOut.put(kinds[k], arrays.get("left_out_counts", int[].class)[k]);
    }
    return new LinearPart(
        mip,
        arrays.get("name", String.class),
        names(arrays, "variable_names", "x", cost.length),
        names(arrays, "row_names", "c", rowLower.length),
        leftOut);
  }

  private static List<String> names(Message arrays, String field, String prefix, int count) {
    return arrays
        .optional(field, String[].class)
        .map(given -> UniqueNames.distinct(List.of(given), prefix))
        .orElseGet(() -> IntStream.range(0, count).mapToObj(k -> prefix + k).toList());
  }

  /** Through the builder, which checks every name and number. */
  private static Model build(LinearPart part) {
    Mip mip = part.mip();
    Model.Builder builder = Model.builder().objectiveConstant(mip.objective().constant());
    if (!part.name().isBlank()) {
      builder.name(part.name());
    }
    if (mip.objective().maximise()) {
      builder.maximize();
    }
    part.leftOut().forEach(builder::leftOut);
    addVariables(builder, mip, part.variableNames());
    addRows(builder, mip.rows(), part.rowNames());
    return builder.build();
  }

  private static void addVariables(Model.Builder builder, Mip mip, List<String> names) {
    Mip.Variables all = mip.variables();
    double[] cost = mip.objective().cost();
    for (int j = 0; j < names.size(); j++) {
      if (all.integer()[j]) {
        builder.addInteger(names.get(j), all.lower()[j], all.upper()[j], cost[j]);
      } else {
        builder.addContinuous(names.get(j), all.lower()[j], all.upper()[j], cost[j]);
      }
    }
  }

  private static void addRows(Model.Builder builder, Mip.Rows rows, List<String> names) {
    SparseMatrix matrix = rows.matrix();
    for (int i = 0; i < names.size(); i++) {
      int from = matrix.start()[i];
      int to = matrix.start()[i + 1];
      builder.addRow(
          names.get(i),
          rows.lower()[i],
          Arrays.copyOfRange(matrix.index(), from, to),
          Arrays.copyOfRange(matrix.value(), from, to),
          rows.upper()[i]);
    }
  }

  private static Message kept(Job job, Model model) {
    job.keep(model);
    String[] names = new String[model.variableCount()];
    Arrays.setAll(names, model::variableName);
    return new Message()
        .with("summary", model.toString())
        .with("variable_names", names)
        .with(
            "row_names",
            IntStream.range(0, model.rowCount()).mapToObj(model::rowName).toArray(String[]::new))
        .with("maximize", model.maximizes())
        .with("left_out_kinds", model.leftOut().keySet().toArray(String[]::new))
        .with("left_out_counts", model.leftOut().values().stream().mapToInt(n -> n).toArray());
  }
}
