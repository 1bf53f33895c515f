package org.mirsep.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mirsep.io.cuts.Verdict;
import org.mirsep.io.model.NamedModel;
import org.mirsep.io.text.InputException;
import org.mirsep.io.text.OutputFile;
import org.mirsep.model.Duals;
import org.mirsep.model.Inequality;
import org.mirsep.model.Mip;
import org.mirsep.model.SplitCut;
import org.mirsep.model.sparse.SparseVector;
import org.mirsep.proof.ExactModel;
import org.mirsep.proof.ProofChecker;
import org.mirsep.proof.ProvedSolution;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The argument for a bound on a model's decimals, from the cuts that hold for those. */
public final class Certificate {
  private static final Logger LOG = LoggerFactory.getLogger(Certificate.class);

  /** Stands in for a cut that is left out, so that the others keep their numbers. */
  private static final Inequality NO_CUT = new Inequality(SparseVector.EMPTY, 0);

  private Certificate() {}

  /**
   * Writes a VIPR file, and returns what its cuts and duals prove.
   *
   * @param duals of the relaxation with all the cuts; others are found if those will not do
   * @param solution for the other side of the claim
   */
  public static Verdict write(
      OutputFile file,
      NamedModel model,
      ExactModel exact,
      List<SplitCut> cuts,
      Optional<Duals> duals,
      DualSearch search,
      ProvedSolution.Outcome solution)
      throws InputException {
    ProofChecker checker = new ProofChecker(exact, model.variableNames(), model.rowNames());
    List<Optional<SplitCut>> carried = new ArrayList<>();
    for (SplitCut cut : cuts) {
      Optional<String> fault = checker.accept(cut);
      fault.ifPresent(reason -> LOG.debug("cut {} is left out: {}", carried.size() + 1, reason));
      carried.add(fault.isPresent() ? Optional.empty() : Optional.of(cut));
    }
    long leftOut = carried.stream().filter(Optional::isEmpty).count();
    Optional<Duals> used = duals;
    List<String> notes = new ArrayList<>();
    if (leftOut > 0) {
      notes.add(
          "%d of %d cuts are not proved for the model's decimals and are left out of the certificate, so its bound may be weaker"
              .formatted(leftOut, cuts.size()));
      used = search.solve(rows(carried, cut -> true));
    }
    Optional<ProofChecker.LastStep> last = used.flatMap(checker::lastStep);
    if (used.isPresent() && last.isEmpty()) {
      Predicate<Inequality> anchored = cut -> !hasCostlessUnboundedTerm(cut, model.mip());
      last = search.solve(rows(carried, anchored)).flatMap(checker::lastStep);
      if (last.isPresent()) {
        notes.add(
            "the certificate's bound does without the cuts on unbounded variables of no cost, so it may be weaker");
      }
    }
    ViprWriter writer = new ViprWriter(model, exact, checker, carried, last, solution.solution());
    if (Double.isNaN(writer.bound().value())) {
      notes.add("the certificate proves no bound");
    }
    solution
        .failure()
        .map(InputException::printable)
        .ifPresent(why -> notes.add("the certificate has no solution: " + why));
    notes.forEach(LOG::warn);
    file.write(stream -> writer.write(stream, notes));
    int[] ranks =
        IntStream.range(0, cuts.size())
            .filter(k -> carried.get(k).isPresent())
            .map(checker::rank)
            .toArray();
    int rank = IntStream.of(ranks).max().orElse(0);
    return new Verdict(
        true,
        ranks.length,
        rank,
        OptionalInt.empty(),
        Optional.empty(),
        writer.bound(),
        Optional.empty());
  }

  private static List<Inequality> rows(List<Optional<SplitCut>> cuts, Predicate<Inequality> keep) {
    return cuts.stream()
        .map(cut -> cut.map(SplitCut::inequality).filter(keep).orElse(NO_CUT))
        .toList();
  }

  /** Far out along a ray of such variables, the cut's safety margin alone can satisfy it. */
  private static boolean hasCostlessUnboundedTerm(Inequality cut, Mip model) {
    Mip.Variables variables = model.variables();
    return IntStream.of(cut.terms().index())
        .filter(j -> model.objective().cost()[j] == 0)
        .anyMatch(j -> Double.isInfinite(variables.upper()[j] - variables.lower()[j]));
  }
}
