package org.mirsep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.mirsep.explain.Relation;
import org.mirsep.explain.Shortening;
import org.mirsep.io.text.InputException;
import org.mirsep.model.Duals;
import org.mirsep.model.sparse.SparseVector;

/**
 * Whether every feasible point of a model satisfies an inequality; see {@link MirClosure#prove}.
 * Both a proof and a violating point are checked exactly, for the model's doubles. Immutable.
 */
public final class Decision {
  /** The three answers. */
  public enum Answer {
    /** There is a proof. */
    HOLDS,
    /** A feasible point violates it. */
    VIOLATED,
    /** Neither was found. */
    NOT_DECIDED
  }

  /**
   * What a cut file needs to prove the inequality.
   *
   * @param cuts with their ancestors; the last is the inequality, unless there is a ray
   * @param used those that it follows from
   * @param ray of a model without a feasible point
   */
  record Grounds(Lineage cuts, List<Cut> used, Optional<Duals> ray) {}

  private static final int MOST_CUTS_SHOWN = 5;
  private static final int MOST_VALUES_SHOWN = 20;

  private final Model model;
  private final Relation relation;
  private final Optional<ClosureResult> run;
  private final Optional<Grounds> grounds;
  private final Optional<double[]> point;

  /** The run has minimised the terms of the relation as ≥. */
  Decision(
      Model model,
      Relation relation,
      Optional<ClosureResult> run,
      Optional<Grounds> grounds,
      Optional<double[]> point) {
    this.model = model;
    this.relation = relation;
    this.run = run;
    this.grounds = grounds;
    this.point = point;
  }

  /** Returns the answer. */
  public Answer answer() {
    return grounds.isPresent()
        ? Answer.HOLDS
        : point.isPresent() ? Answer.VIOLATED : Answer.NOT_DECIDED;
  }

  /** Returns the inequality as it was understood, with all terms on the left. */
  public String inequality() {
    return relation.text(model.named().variableNames());
  }

  /** Returns the right-hand side of {@link #inequality}. */
  public double rhs() {
    return relation.rhs();
  }

  /** Returns the right-hand side that the LP relaxation supports; NaN if that was not solved. */
  public double lpBound() {
    return run.map(result -> asWritten(result.lpBound())).orElse(Double.NaN);
  }

  /** Returns the same with cuts, in floating point. It tells how near a proof was. */
  public double bound() {
    return run.map(result -> asWritten(result.bound())).orElse(Double.NaN);
  }

  /** Returns the cuts from which it follows, with the model's rows; each has its split. */
  public List<Cut> cuts() {
    return grounds.map(Grounds::used).orElse(List.of());
  }

  /** Returns the highest rank of the {@link #cuts}; 0 if the LP relaxation needs none. */
  public int rank() {
    return cuts().stream().mapToInt(Cut::rank).max().orElse(0);
  }

  /** Returns the violating point by variable index, rounded to doubles, as a new array. */
  public Optional<double[]> point() {
    return point.map(double[]::clone);
  }

  /**
   * Writes the proof as a cut file of the model, for {@code mirsep verify}. Its last cut is the
   * inequality, which has no split and counts as one rank above {@link #rank}. For a model without
   * a feasible point, it proves that instead.
   *
   * @throws IllegalStateException unless the answer is {@code HOLDS}
   */
  public void writeProof(Path file) throws IOException {
    Grounds known =
        grounds.orElseThrow(() -> new IllegalStateException("the inequality is not proved"));
    known.cuts().write(model.output(file), model.named(), known.ray());
  }

  /** Returns the answer and its reasons in a few lines, as {@code mirsep prove} prints them. */
  @Override
  public String toString() {
    List<String> lines =
        switch (answer()) {
          case HOLDS -> proofLines();
          case VIOLATED -> pointLines(point.orElseThrow());
          case NOT_DECIDED -> openLines();
        };
    return String.join("\n", lines.stream().map(InputException::printable).toList());
  }

  private List<String> proofLines() {
    List<String> lines = new ArrayList<>(List.of("holds: " + inequality()));
    int count = cuts().size();
    if (grounds.orElseThrow().ray().isPresent()) {
      lines.add("the model has no feasible point");
    } else if (count == 0) {
      lines.add("rank 0: the LP relaxation implies it");
    } else {
      lines.add(
          "rank %d: it follows from %s; the LP alone reaches %s"
              .formatted(
                  rank(), count == 1 ? "1 cut" : count + " cuts", Relation.rounded(lpBound())));
      for (Cut cut : cuts().subList(0, Math.min(count, MOST_CUTS_SHOWN))) {
        lines.add(
            "  cut    "
                + Shortening.of(cut.splitCut(), model.named().mip())
                    .text(model.named().variableNames(), Relation::rounded));
        lines.add("  split  " + cut.splitText());
      }
      if (count > MOST_CUTS_SHOWN) {
        lines.add("  and " + (count - MOST_CUTS_SHOWN) + " more");
      }
    }
    return lines;
  }

  private List<String> pointLines(double[] values) {
    SparseVector terms = relation.terms();
    StringJoiner where =
        new StringJoiner(", ", "  ", terms.size() > MOST_VALUES_SHOWN ? ", ..." : "");
    for (int k = 0; k < Math.min(terms.size(), MOST_VALUES_SHOWN); k++) {
      int j = terms.index()[k];
      where.add(model.variableName(j) + " = " + Relation.rounded(values[j]));
    }
    return List.of(
        "violated: " + inequality(),
        "the left side is " + Relation.rounded(terms.dot(values)) + " at a feasible point with",
        where.toString());
  }

  private List<String> openLines() {
    return List.of(
        "not decided: " + inequality(),
        "the cuts reach %s in place of %s, and the LP alone %s"
            .formatted(
                Relation.number(bound()), Relation.number(rhs()), Relation.rounded(lpBound())),
        switch (run.orElseThrow().status()) {
          case TIME_LIMIT, ROUND_LIMIT -> "a longer search or a higher rank may decide it";
          case STALLED, CLOSURE_REACHED -> "no more cuts were found; a higher rank may decide it";
          default ->
              "neither an exact proof nor an exactly feasible point that violates it was found";
        });
  }

  private double asWritten(double value) {
    return relation.atMost() ? 0 - value : value;
  }
}
