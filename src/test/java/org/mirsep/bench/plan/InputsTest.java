package org.mirsep.bench.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mirsep.bench.plan.Configuration.Kind;
import org.mirsep.bench.report.Stored;
import org.mirsep.io.text.InputException;
import org.mirsep.scip.input.ModelFiles;

/** The files that an experiment reads: models, lists, optima and its own results. */
class InputsTest {
  private static final String MODEL =
      "Minimize\n o: x + 2 y\nSubject To\n a: x + y >= 1.5\n b: x - y <= 1\nGeneral\n y\nEnd\n";

  @TempDir Path folder;

  @Test
  void findsModelsAndNothingElse() throws IOException {
    for (String name :
        List.of(
            "b.MPS.gz",
            "a.lp",
            "a.mps",
            "c.gz",
            "d.v2.lp.bz2",
            "x.solu",
            "x.sol.gz",
            "README",
            ".e.lp")) {
      write(name, "text");
    }
    write("bare", "NAME bare\nROWS\n");
    assertEquals(List.of("a.lp", "a.mps", "b", "bare", "c", "d.v2"), names(null));
  }

  @Test
  void testListSelectsByPathOrNameInItsOwnOrder() throws IOException {
    for (String name : List.of("a.lp", "b.mps.gz", "c c.lp", "d.lp")) {
      write(name, "text");
    }
    Path list = folder.resolve("some.test");
    Files.writeString(
        list,
        "# comment\r\ninstances/MIP/b.mps\r\n\r\nc c\r\na.lp 60\r\nb\r\n",
        StandardCharsets.UTF_16);
    assertEquals(List.of("b", "c c", "a"), names(list));
    Path wrong = write("wrong.test", "a\nz.mps\n");
    assertTrue(
        assertThrows(InputException.class, () -> names(wrong)).getMessage().endsWith(": z.mps"));
  }

  @Test
  void paperListHasThePapersInstances() throws IOException {
    for (String name : Miplib3.paperInstances()) {
      write(name + ".mps.gz", "text");
    }
    write("noswot.mps.gz", "text");
    List<String> names = names(Path.of("paper"));
    assertEquals(62, names.size());
    assertTrue(names.contains("p0033") && !names.contains("noswot"));
  }

  @Test
  void theSplitClosureHasNoFigureForRentacar() {
    DoubleSummaryStatistics split =
        Miplib3.ENTRIES.stream()
            .mapToDouble(entry -> entry.reference().publishedGap(Published.SPLIT))
            .filter(Double::isFinite)
            .summaryStatistics();
    assertEquals(61, split.getCount());
    assertEquals(72.66, split.getAverage(), 0.005);
  }

  @Test
  void readsSoluFiles() throws IOException {
    Path solu =
        write("m.solu", "=opt=  a.mps  -3.5e2\n=best= b 7\n=inf= c\n=unkn= d\n=best dual= b 6\n");
    assertEquals(
        Map.of("a", new Optimum(-350, true), "b", new Optimum(7, false)), SoluFile.read(solu));
    Path wrong = write("wrong.solu", "\n=opt= a many\n");
    assertEquals(
        wrong + ", line 2: 'many' is not a number",
        assertThrows(InputException.class, () -> SoluFile.read(wrong)).getMessage());
  }

  @Test
  void builtInFiguresNeedMoreThanTheName() throws IOException {
    write("p0033.lp", MODEL);
    assertEquals(Reference.NONE, Miplib3.referenceOf(Instances.select(folder, null).get(0)));
  }

  @Test
  void signatureFollowsTheNumbersAlone() throws IOException {
    String shuffled =
        "Minimize\n o: 2 v + u\nSubject To\n p: - v + u <= 1\n q: u + v >= 1.5\nGeneral\n v\nEnd\n";
    assertEquals(signature(MODEL), signature(shuffled));
    assertNotEquals(signature(MODEL), signature(MODEL.replace("1.5", "1.25")));
    assertNotEquals(signature(MODEL), signature(MODEL.replace("General\n y", "General\n x")));
    assertNotEquals(signature(MODEL), signature(MODEL.replace("Minimize", "Maximize")));
  }

  @Test
  void formatOneKeepsOpeningAndDamageIsSetAside() throws IOException {
    Stored stored = new Stored(folder, List.of("a"), Stored.configuration("c", Kind.BOUND));
    RunSettings settings = stored.settings("a", "c");
    String formatOne =
        """
        {"format": 1, "started": "2026-01-01T00:00:00Z", "verification": null, "later": true,
         "settings": {"instance": "a", "configuration": "c", "kind": "BOUND", "arguments": [],
           "modelSha256": "ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb",
           "scipSettings": [], "seed": 0, "cutFiles": "NONE",
           "versions": {"mirsep": "1", "scip": "10"}},
         "environment": {"build": "b", "java": "j", "os": "o", "host": "h", "cpu": "c",
           "cores": 2, "memoryMebibytes": 9},
         "process": {"ending": "FINISHED", "exitCode": 0, "message": "", "wallSeconds": 1.5,
           "peakMebibytes": null},
         "output": {"status": "stalled", "sense": "min", "lpBound": 0, "bound": 25}}
        """;
    Path file =
        Files.createDirectories(folder.resolve("out/runs/c")).resolve("a.s0.cd152f05dbbe.json");
    Files.writeString(file, formatOne);
    assertEquals(25, stored.results().runs().toList().get(0).gapClosed(), settings.id());

    Files.writeString(file, formatOne.replace("\"format\": 1", "\"format\": 2"));
    assertThrows(InputException.class, stored::results);
    for (String damaged :
        List.of("", formatOne.substring(0, 99), formatOne.replace("\"seed\": 0", "\"seed\": 1"))) {
      Files.writeString(file, damaged);
      assertTrue(stored.store.read(settings).isEmpty() && Files.notExists(file));
    }
  }

  private String signature(String model) throws IOException {
    return InstanceSignature.of(ModelFiles.read(write("m.lp", model)).mip());
  }

  private List<String> names(Path list) throws IOException {
    return Instances.select(folder, list).stream().map(Instance::name).toList();
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
