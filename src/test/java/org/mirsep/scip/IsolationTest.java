package org.mirsep.scip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.backend.LpEngine;
import org.mirsep.highs.Highs;
import org.mirsep.model.Mip;
import org.mirsep.model.Stop;
import org.mirsep.scip.load.ScipLibrary;
import org.mirsep.scip.solve.ScipInstance;

/** The embedded solvers in a process that has other builds of them. */
@EnabledOnOs(OS.LINUX)
class IsolationTest {
  @TempDir Path folder;

  private Path compile(String name, String source, String... options) throws Exception {
    Path library = folder.resolve(name);
    Path file = Files.writeString(folder.resolve("source.c"), source);
    ProcessBuilder cc = new ProcessBuilder("cc", "-shared", "-fPIC", "-o" + library, "" + file);
    cc.command().addAll(List.of(options));
    assertEquals(0, cc.inheritIO().start().waitFor());
    return library;
  }

  private static ProcessBuilder child(String library) {
    String path = System.getProperty("java.class.path");
    return ChildJvm.builder("-Dmirsep.scip=", "-cp", path, IsolationTest.class.getName(), library);
  }

  @Test
  void aLibraryThatIsLinkedToItsOwnBuildsGetsThem() throws Exception {
    String version = "int %s(void) { return %d; }";
    Path scip = compile("libscip.so.10.0", version.formatted("SCIPmajorVersion", 77));
    Path highs = compile("libhighs.so.1", version.formatted("Highs_versionMajor", 88));
    String source =
        """
        #include <stdio.h>
        int SCIPmajorVersion(void), Highs_versionMajor(void);
        __attribute__((constructor)) static void show(void) {
          printf("%d %d", SCIPmajorVersion(), Highs_versionMajor());
          fflush(stdout);
        }
        """;
    Path user =
        compile(
            "libuser.so",
            source,
            "-L" + folder,
            "-l:" + scip.getFileName(),
            "-l:" + highs.getFileName(),
            "-Wl,-rpath," + folder);
    assertEquals(
        new ChildJvm(0, "OPTIMAL OPTIMAL\n77 88"), ChildJvm.finish(child("" + user).start()));
  }

  @Test
  void buildsInTheGlobalScopeAreNotCalled() throws Exception {
    Path highs = compile("libother.so", "void _ZN5Highs3runEv(void) { __builtin_trap(); }");
    ProcessBuilder child = child("");
    child.environment().put("LD_PRELOAD", System.getProperty("test.scip9") + ":" + highs);
    assertEquals(new ChildJvm(0, "OPTIMAL OPTIMAL\n"), ChildJvm.finish(child.start()));
  }

  /** Uses both solvers, and then loads the library, if one is named. */
  public static void main(String[] args) {
    Mip model = Models.knapsacks(3, 12, 1);
    LpEngine.Request request = LpEngine.Request.of(LpEngine.Method.DUAL_SIMPLEX);
    try (ScipInstance scip = ScipInstance.create(ScipLibrary.load(), ScipInstance.Output.NONE)) {
      scip.load(model);
      System.out.print(scip.solve(Stop.never()).status().name() + " ");
    }
    System.out.println(Highs.ENGINE.solve(model, request, Stop.never()).solution().status());
    if (!args[0].isEmpty()) {
      System.load(args[0]);
    }
  }
}
