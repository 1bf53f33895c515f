package org.mirsep.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mirsep.io.model.Numbered;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.scip.Models;
import org.mirsep.scip.ScipException;
import org.mirsep.scip.UserProgram;
import org.mirsep.scip.host.FocusNode;
import org.mirsep.scip.host.Separator;
import org.mirsep.scip.input.ScipInput;
import org.mirsep.scip.solve.ProblemCopy;

/** The plugin in a program that calls SCIP itself, and has plugins of its own. */
@Tag("scip")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HostProgramTest {
  private final UserProgram user = new UserProgram();

  @AfterEach
  void free() {
    user.scip().close();
  }

  private Solve include(Mip model, String... settings) throws IOException {
    Solve solve = new Solve(user.scip(), Plugin.includeIn(user.scip().host()));
    ScipInput.load(user.scip(), Numbered.model(model));
    return solve.with(settings);
  }

  @Test
  void stalledRoundsSkipScipsGomoryCutsAtTheRootAloneAndNeverTheUsersSeparator()
      throws IOException {
    user.includeIdleSeparator(-500_000);
    Solve solve = include(Models.marketSplit(), "minwork=3", "workfactor=0", "maxcuts=0");
    solve.with(
        "separating/gomory/freq=1",
        "separating/gomory/expbackoff=1",
        "separating/gomory/maxroundsroot=-1",
        "separating/idle/expbackoff=1");
    solve.with("presolving/maxrestarts=0", "limits/totalnodes=1", "heuristics/mirsep/freq=-1");
    user.solve();
    long gomory = user.separatorCalls("gomory");
    assertTrue(0 < gomory && gomory < user.separatorCalls("idle"));
    assertEquals(1, user.scip().parameters().number("separating/gomory/freq"));
    solve.with("limits/totalnodes=20");
    user.solve();
    assertTrue(user.separatorCalls("gomory") > gomory);
  }

  @Test
  void theCopyRestsAfterAnErrorInACallback() throws Exception {
    include(Models.marketSplit(), "threads=2", "delay=false");
    user.failAt(20);
    assertThrows(ScipException.class, user::solve);
    assertTrue(Solve.isSearching());
    while (Solve.isSearching()) {
      Thread.sleep(50);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"limits/totalnodes=-1", "limits/nodes=1", "limits/totalnodes=2"})
  void theMemoryIsWrittenBeforeScipReturns(String limit, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("plans.memory");
    include(
        Models.knapsacks(5, 22, 1),
        "memory=" + file,
        "delay=false",
        "minwork=1",
        "maxrounds=2",
        limit);
    user.scip().parameters().set("presolving/maxrestarts", 0);
    user.solve();
    byte[] atReturn = Files.readAllBytes(file);
    user.scip().freeTransform();
    assertEquals(atReturn.length, Files.size(file));
  }

  @Test
  void onScipsCpuClockWaitingSpendsNoTime() throws IOException {
    List<Boolean> ended = new ArrayList<>();
    Separator waiting =
        node -> {
          if (ended.isEmpty()) {
            Stop stop = node.stopAfter(Double.POSITIVE_INFINITY, 0.05);
            double end = node.seconds() + 0.05;
            while (!stop.requested()) {
              LockSupport.parkNanos(20_000);
            }
            ended.add(node.seconds() >= end - 0.011);
          }
          return Separator.Result.DID_NOT_RUN;
        };
    user.switchOff(UserProgram.Part.SEPARATORS);
    user.scip().host().include("waiting", "", 1, waiting);
    user.scip().load(Solve.SMALL);
    user.scip().parameters().set("timing/clocktype", 1);
    user.solve();
    assertEquals(List.of(true), ended);
  }

  @Test
  void aCopyLacksTheConstraintsOfANode() throws IOException {
    List<Double> optima = new ArrayList<>();
    Separator copying =
        node -> {
          if (optima.isEmpty() && !node.isEffectiveRoot()) {
            user.addToNode(0, 0);
            user.addToNode(0, 1);
            optima.add(optimumOfCopy(node));
          }
          return Separator.Result.DID_NOT_RUN;
        };
    for (UserProgram.Part part : UserProgram.Part.values()) {
      user.switchOff(part);
    }
    user.scip().host().include("copying", "", 1, copying);
    ScipInput.load(user.scip(), Numbered.model(Solve.SMALL));
    user.scip().parameters().set("branching/mostinf/priority", 1_000_000);
    user.solve();
    assertFalse(optima.isEmpty());
    assertEquals(Solve.optimum(Solve.SMALL), optima.get(0), 1e-6);
  }

  private static double optimumOfCopy(FocusNode node) {
    try (ProblemCopy copy = ProblemCopy.of(node, plugins -> {}).orElseThrow()) {
      return copy.objective().toUser(copy.proves(copy.solve(Stop.never()).dualBound()));
    }
  }
}
