package org.mirsep.scip.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mirsep.model.Stop;
import org.mirsep.scip.Native;
import org.mirsep.scip.Parameters;
import org.mirsep.scip.ScipStatus;
import org.mirsep.scip.UserProgram;
import org.mirsep.scip.UserProgram.Part;
import org.mirsep.scip.solve.ProblemCopy;
import org.mirsep.scip.solve.ScipInstance;

/**
 * In these models, a rounded solution prunes all nodes but the one being solved. SCIP before 9.2.3
 * then deletes a constraint for good that only this node's bounds make redundant.
 */
@Tag("scip")
class LastOpenNodeTest {
  /**
   * Binary knapsacks to maximise.
   *
   * @param optimum by enumeration
   * @param rows each has the weights, and then the capacity
   * @param others further constraints, in the CIP format
   */
  record Model(int optimum, int[] profits, List<int[]> rows, String others) {
    String text() {
      StringBuilder text = new StringBuilder("STATISTICS\n  Problem name : knapsacks\n");
      text.append("OBJECTIVE\n  Sense : maximize\nVARIABLES\n");
      for (int j = 0; j < profits.length; j++) {
        text.append("[binary] <x" + j + ">: obj=" + profits[j] + ", original bounds=[0,1]\n");
      }
      text.append("CONSTRAINTS\n");
      for (int i = 0; i < rows.size(); i++) {
        text.append("[linear] <c" + i + ">:");
        for (int j = 0; j < profits.length; j++) {
          text.append(" +" + rows.get(i)[j] + "<x" + j + ">");
        }
        text.append(" <= " + rows.get(i)[profits.length] + ";\n");
      }
      return text + others + "END\n";
    }
  }

  private static final Model SETS =
      new Model(
          266,
          new int[] {40, 43, 20, 12, 57, 39, 35, 16, 49, 52, 26, 34},
          List.of(
              new int[] {38, 10, 17, 10, 6, 52, 34, 18, 13, 27, 14, 41, 140},
              new int[] {39, 13, 26, 32, 20, 16, 27, 41, 13, 22, 54, 34, 168}),
"""
[SOS1] <e0>: <x2> (1), <x7> (2), <x5> (3);
[SOS1] <e1>: <x9> (1), <x3> (2), <x11> (3);
[SOS1] <e2>: <x0> (1), <x4> (2), <x6> (3);
""");

  private static final Model PRODUCTS =
      new Model(
          208,
          new int[] {9, 27, 13, 43, 44, 39, 29, 26, 48, 59, 35, 6},
          List.of(
              new int[] {8, 24, 38, 38, 56, 38, 53, 7, 36, 29, 25, 35, 193},
              new int[] {26, 46, 52, 27, 41, 59, 30, 14, 22, 42, 58, 16, 216}),
"""
[and] <e0>: <x10> == and(<x9>,<x4>);
[and] <e1>: <x8> == and(<x11>,<x1>);
[and] <e2>: <x7> == and(<x2>,<x5>);
""");

  @TempDir private Path folder;

  static Stream<Model> models() {
    return Stream.of(SETS, PRODUCTS);
  }

  @ParameterizedTest
  @MethodSource("models")
  void aRestartLosesNoConstraint(Model model) throws IOException {
    AtomicInteger chances = new AtomicInteger();
    UserProgram user = new UserProgram();
    Host host = user.scip().host();
    Separator restarting =
        new Separator() {
          @Override
          public Result separate(FocusNode node) {
            return beginRound(node);
          }

          @Override
          public Result beginRound(FocusNode node) {
            node.awaitBranching();
            return Result.DID_NOT_RUN;
          }

          @Override
          public void branched(FocusNode node) {
            boolean onlyChildrenLeft = Native.getNNodesLeft(host.api(), node.scip()) <= 2;
            if (!node.isRoot() && onlyChildrenLeft) {
              chances.incrementAndGet();
              if (node.mayRestart()) {
                node.restart();
              }
            }
          }
        };
    assertEquals(model.optimum(), solve(user, model, restarting), 1e-6);
    assertTrue(chances.get() > 0);
  }

  @Test
  void otherNodesMayRestartWithSpecialOrderedSets() throws IOException {
    AtomicInteger runs = new AtomicInteger();
    Separator restarting =
        new Separator() {
          @Override
          public Result separate(FocusNode node) {
            runs.set(node.run());
            node.awaitBranching();
            return Result.DID_NOT_RUN;
          }

          @Override
          public void branched(FocusNode node) {
            if (node.run() == 1 && !node.isRoot() && node.mayRestart()) {
              node.restart();
            }
          }
        };
    assertEquals(SETS.optimum(), solve(new UserProgram(), SETS, restarting), 1e-6);
    assertEquals(2, runs.get());
  }

  @Test
  void aCopyFindsNoPointThatViolatesAConstraint() throws IOException {
    AtomicInteger copies = new AtomicInteger();
    Separator copying =
        new Separator() {
          @Override
          public Result separate(FocusNode node) {
            return beginRound(node);
          }

          @Override
          public Result beginRound(FocusNode node) {
            node.awaitHeuristic();
            return Result.DID_NOT_RUN;
          }

          @Override
          public Result findSolutions(FocusNode node) {
            if (node.isRoot() || !node.isEffectiveRoot()) {
              return Result.DID_NOT_RUN;
            }
            copies.incrementAndGet();
            try (ProblemCopy copy = ProblemCopy.of(node, plugins -> {}).orElseThrow()) {
              copy.solve(Stop.never());
              return copy.best().filter(point -> copy.offerTo(node, point)).isPresent()
                  ? Result.FOUND_SOLUTION
                  : Result.DID_NOT_FIND;
            }
          }
        };
    assertEquals(PRODUCTS.optimum(), solve(new UserProgram(), PRODUCTS, copying), 1e-6);
    assertTrue(copies.get() > 0);
  }

  private double solve(UserProgram user, Model model, Separator separator) throws IOException {
    try (ScipInstance scip = user.scip()) {
      Arrays.stream(Part.values()).forEach(user::switchOff);
      scip.host().include("probe", "acts in the tree", 0, separator);
      Parameters parameters = scip.parameters();
      parameters.set("presolving/maxrestarts", 5);
      parameters.set("presolving/restartfac", 1.0);
      parameters.set("presolving/immrestartfac", 1.0);
      parameters.set("branching/pscost/priority", 1_000_000);
      parameters.set("heuristics/simplerounding/freq", 1);
      parameters.set("heuristics/rounding/freq", 1);
      parameters.set("constraints/SOS1/autocutsfromsos1", false);
      scip.read(Files.writeString(folder.resolve("model.cip"), model.text()));
      ScipInstance.Outcome outcome = scip.solve(Stop.never());
      assertEquals(ScipStatus.OPTIMAL, outcome.status());
      return outcome.primalBound();
    }
  }
}
