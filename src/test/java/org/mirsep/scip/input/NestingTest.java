package org.mirsep.scip.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mirsep.io.Samples.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.io.model.NamedModel;

/** Files on which SCIP's own readers overflow their stack or a buffer. */
@Tag("scip")
class NestingTest {
  private static final String CIP =
      """
      STATISTICS
        Problem name     : deep
      OBJECTIVE
        Sense            : minimize
      VARIABLES
        [continuous] <x>: obj=1, original bounds=[0,1]
      CONSTRAINTS
        [nonlinear] <c>: %s >= 0.5;
      END
      """;
  private static final String OSIL =
      """
      <?xml version="1.0"?>
      <osil><instanceData>
      <variables numberOfVariables="1"><var name="x" ub="1"/></variables>
      <objectives><obj maxOrMin="min" numberOfObjCoef="1"><coef idx="0">1</coef></obj></objectives>
      <constraints numberOfConstraints="1"><con lb="0.5"/></constraints>
      <nonlinearExpressions numberOfNonlinearExpressions="1"><nl idx="0">
      %s
      </nl></nonlinearExpressions></instanceData></osil>
      """;

  @TempDir private Path folder;

  private Path cip(int depth) throws IOException {
    return save("m.cip", CIP.formatted("(".repeat(depth) + "<x>" + ")".repeat(depth)));
  }

  private Path osil(int depth) throws IOException {
    String nested = "<abs>\n".repeat(depth) + "<variable idx=\"0\"/>" + "</abs>\n".repeat(depth);
    return save("m.osil", OSIL.formatted(nested));
  }

  private Path save(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void deepFilesAreReadEvenFromAThreadWithASmallStack() throws Exception {
    for (Path file : new Path[] {cip(1500), osil(1500)}) {
      FutureTask<NamedModel> reading = new FutureTask<>(() -> ModelFiles.read(file));
      new Thread(null, reading, "small", 256 << 10).start();
      assertEquals(Map.of("nonlinear", 1), reading.get().leftOut());
    }
  }

  @Test
  void stillDeeperFilesAreRefused() {
    assertRefused("nested too deeply", () -> ModelFiles.read(cip(200_000)));
    assertRefused("nested too deeply", () -> ModelFiles.read(osil(200_000)));
  }

  @Test
  void aNameThatOverrunsTheReadersBufferIsRefused() {
    String call = "f".repeat(100_000) + "(<x>)";
    assertRefused("malformed", () -> ModelFiles.read(save("m.cip", CIP.formatted(call))));
  }
}
