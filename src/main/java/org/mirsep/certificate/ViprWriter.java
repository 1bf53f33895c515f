package org.mirsep.certificate;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.TextOutput;
import org.mirsep.model.Proof;
import org.mirsep.model.Proof.ImpliedBound;
import org.mirsep.model.SplitCut;
import org.mirsep.proof.Combination;
import org.mirsep.proof.ExactModel;
import org.mirsep.proof.LinearForm;
import org.mirsep.proof.ProofChecker;
import org.mirsep.proof.ProvedBound;
import org.mirsep.proof.ProvedSolution;
import org.mirsep.proof.Rational;

/**
 * Writes a certificate in version 1.0 of the VIPR format. An implied bound is one {@code lin}; a
 * cut is two {@code asm}, two {@code lin} and one {@code uns}; and the bound is one more {@code
 * lin}. Where the objective's integrality closes the gap, a {@code rnd} and a {@code lin} follow.
 */
final class ViprWriter {
  private static final int STEPS_PER_CUT = 5;

  /** In place of the last step that uses a constraint: any may. */
  private static final int KEPT = -1;

  private final ExactModel model;
  private final ViprModel statement;
  private final ProofChecker checker;
  private final List<Optional<SplitCut>> cuts;
  private final Optional<ProofChecker.LastStep> last;
  private final Optional<ProvedSolution> solution;
  private final Optional<Rational> closingStep;
  private final OptionalInt crossing;
  private final Map<ImpliedBound, Integer> impliedAt = new HashMap<>();
  private final List<Integer> cutAt = new ArrayList<>();
  private int next;

  /** The checker has accepted the cuts, and found no fault in those that are present. */
  ViprWriter(
      NamedModel named,
      ExactModel model,
      ProofChecker checker,
      List<Optional<SplitCut>> cuts,
      Optional<ProofChecker.LastStep> last,
      Optional<ProvedSolution> solution) {
    this.model = model;
    this.checker = checker;
    this.cuts = cuts;
    this.last = last;
    statement = new ViprModel(named, model);
    crossing = checker.crossingEntry();
    this.solution = solution;
    closingStep = solution.flatMap(best -> best.closingStep(bound().value()));
  }

  ProvedBound bound() {
    return crossing.isPresent()
        ? checker.infeasible()
        : last.map(ProofChecker.LastStep::bound).orElse(ProvedBound.NONE);
  }

  /** Call once. */
  void write(OutputStream stream, List<String> comments) throws IOException {
    TextOutput out = new TextOutput(stream);
    for (String comment : comments) {
      out.text("% " + comment + "\n");
    }
    next = statement.write(out);
    List<SplitCut> present = cuts.stream().flatMap(Optional::stream).toList();
    long implied = present.stream().flatMap(c -> c.proof().bounds().stream()).distinct().count();
    boolean bounded = !Double.isNaN(bound().value());
    long steps = implied + (long) STEPS_PER_CUT * present.size() + (bounded ? 1 : 0);
    out.text("RTP " + relation() + "\n");
    out.text(solution.map(best -> "SOL 1\nbest " + statement.point(best)).orElse("SOL 0"));
    out.text("\nDER " + (steps + (closingStep.isPresent() ? 2 : 0)) + "\n");
    for (Optional<SplitCut> cut : cuts) {
      if (cut.isPresent()) {
        writeCut(out, cut.get(), "cut" + (cutAt.size() + 1));
      }
      cutAt.add(next - 1);
    }
    if (bounded) {
      writeLastStep(out);
    }
    if (closingStep.isPresent()) {
      writeRounding(out, closingStep.get(), solution.orElseThrow().objective());
    }
    out.flush();
  }

  private String relation() {
    double bound = bound().value();
    if (Double.isInfinite(bound)) {
      return "infeas";
    }
    Optional<Rational> primal = solution.map(ProvedSolution::objective);
    Optional<Rational> dual =
        closingStep.isPresent()
            ? primal
            : Optional.of(bound).filter(Double::isFinite).map(Rational::of);
    return "range "
        + (maximises() ? primal : dual).map(Rational::toString).orElse("-inf")
        + " "
        + (maximises() ? dual : primal).map(Rational::toString).orElse("inf");
  }

  /** The bound's step, in units of the objective's, is rounded and then scaled back. */
  private void writeRounding(TextOutput out, Rational unit, Rational optimum) throws IOException {
    Rational inverse = unit.inverse();
    Map<Integer, Rational> terms = model.objective().coefficients();
    terms.replaceAll((variable, cost) -> cost.times(inverse));
    Map<Integer, Rational> toUnits = new LinkedHashMap<>(Map.of(next - 1, inverse));
    Map<Integer, Rational> back = new LinkedHashMap<>(Map.of(next, unit));
    if (model.constant().signum() != 0) {
      toUnits.put(ViprModel.ONE_IS_FIXED, model.constant().times(inverse).negate());
      back.put(ViprModel.ONE_IS_FIXED, model.constant());
    }
    String sense = maximises() ? "L " : "G ";
    Rational units = optimum.minus(model.constant()).times(inverse);
    String claim = sense + units + " " + ViprModel.vector(terms);
    writeStep(out, "rounded", claim, "rnd " + ViprModel.vector(toUnits), KEPT);
    writeStep(out, "optimum", sense + optimum + " OBJ", linear(back, false), KEPT);
  }

  private void writeCut(TextOutput out, SplitCut cut, String name) throws IOException {
    ProofChecker.Steps steps = checker.steps(cut);
    for (Map.Entry<ImpliedBound, Combination> step : steps.implied().entrySet()) {
      ImpliedBound bound = step.getKey();
      if (impliedAt.putIfAbsent(bound, next) == null) {
        String claim = (bound.upper() ? "L " : "G ") + Rational.of(bound.value());
        String reason = linear(multipliers(step.getValue()), bound.upper());
        writeStep(out, "implied" + next, claim + " 1 " + bound.variable() + " 1", reason, KEPT);
      }
    }
    String split = " " + ViprModel.vector(LinearForm.of(cut.split().terms()).coefficients());
    String claim =
        "G "
            + Rational.of(cut.inequality().rhs())
            + " "
            + ViprModel.vector(LinearForm.of(cut.inequality().terms()).coefficients());
    Rational floor = Rational.of(cut.split().rhs());
    int down = next;
    int up = next + 2;
    int end = next + STEPS_PER_CUT - 1;
    writeStep(out, name + "_down", "L " + floor + split, "asm", end);
    String reason = side(steps.down(), down, -cut.proof().down().splitWeight(), cut.proof());
    writeStep(out, name + "_if_down", claim, reason, end);
    writeStep(out, name + "_up", "G " + floor.plus(Rational.ONE) + split, "asm", end);
    reason = side(steps.up(), up, cut.proof().up().splitWeight(), cut.proof());
    writeStep(out, name + "_if_up", claim, reason, end);
    writeStep(out, name, claim, "uns " + (down + 1) + " " + down + " " + (up + 1) + " " + up, KEPT);
  }

  private String side(Combination combination, int assumption, double weight, Proof proof) {
    Map<Integer, Rational> multipliers = multipliers(combination);
    if (weight != 0) {
      Rational unit = Rational.of(proof.denominator()).inverse();
      multipliers.put(assumption, Rational.of(weight).times(unit));
    }
    return linear(multipliers, false);
  }

  private void writeLastStep(TextOutput out) throws IOException {
    if (crossing.isPresent()) {
      int entry = crossing.getAsInt();
      Map<Integer, Rational> both = new LinkedHashMap<>();
      both.put(statement.constraint(entry, false), Rational.ONE);
      both.put(statement.constraint(entry, true), Rational.ONE.negate());
      String claim = "G " + model.crossing(entry).orElseThrow() + " 0";
      writeStep(out, "absurd", claim, linear(both, false), KEPT);
      return;
    }
    ProofChecker.LastStep step = last.orElseThrow();
    Map<Integer, Rational> multipliers = multipliers(step.combination());
    if (step.bound().isInfeasible()) {
      writeStep(out, "absurd", "G " + step.minimum() + " 0", linear(multipliers, false), KEPT);
      return;
    }
    if (model.constant().signum() != 0) {
      Rational constant = maximises() ? model.constant().negate() : model.constant();
      multipliers.put(ViprModel.ONE_IS_FIXED, constant);
    }
    String claim = (maximises() ? "L " : "G ") + Rational.of(step.bound().value()) + " OBJ";
    writeStep(out, "bound", claim, linear(multipliers, maximises()), KEPT);
  }

  /** By constraint of the file. */
  private Map<Integer, Rational> multipliers(Combination combination) {
    int variables = model.mip().variableCount();
    int rows = model.mip().rowCount();
    Map<Integer, Rational> multipliers = new LinkedHashMap<>();
    combination
        .rows()
        .forEach(
            (row, y) ->
                multipliers.put(
                    row < rows
                        ? statement.constraint(variables + row, y.signum() < 0)
                        : cutAt.get(row - rows),
                    y));
    for (Combination.Bound bound : combination.bounds()) {
      multipliers.put(
          bound.source() == null
              ? statement.constraint(bound.variable(), bound.multiplier().signum() < 0)
              : Objects.requireNonNull(impliedAt.get(bound.source())),
          bound.multiplier());
    }
    return multipliers;
  }

  /** The multipliers give a ≥ constraint; negated, they give a ≤ one. */
  private static String linear(Map<Integer, Rational> multipliers, boolean negated) {
    if (negated) {
      multipliers.replaceAll((constraint, multiplier) -> multiplier.negate());
    }
    return "lin " + ViprModel.vector(multipliers);
  }

  private void writeStep(TextOutput out, String name, String claim, String reason, int lastUse)
      throws IOException {
    out.text(name).ascii(' ').text(claim).text(" { ").text(reason).text(" } " + lastUse + "\n");
    next++;
  }

  private boolean maximises() {
    return model.mip().objective().maximise();
  }
}
