package org.mirsep.cli.option;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mirsep.ClosureSettings;
import org.mirsep.bench.plan.Configuration;
import org.mirsep.cli.BoundCommandTest;

class ConfigurationsTest {
  @Test
  void withoutAnyTheSharedOptionsAreTheConfiguration() {
    Configuration only =
        Configurations.parse(List.of(), BoundCommandTest.search("--strategy=paper"), false).get(0);
    assertEquals("paper", only.name());
    assertEquals(List.of("--strategy=paper", "--time-limit=60", "--threads=1"), only.arguments());
  }

  @Test
  void ownOptionsWinOverSharedOnes() {
    Configuration two =
        parse(
            "default:threads=2:epsilons=0.5+0.3:name=two",
            "--time-limit=10",
            "--threads=4",
            "--kbar=3");
    assertEquals("two", two.name());
    assertEquals(2, two.threads());
    assertEquals(
        List.of("--strategy=default", "--time-limit=10", "--threads=2", "--epsilons=0.5,0.3"),
        two.arguments());
  }

  @Test
  void ablationsSwitchOffEachSourceInTurn() {
    List<Configuration> all =
        Configurations.parse(List.of("ablations"), BoundCommandTest.search(), false);
    assertEquals(
        ClosureSettings.sourceNames().stream()
            .filter(source -> !source.equals("memory") && !source.equals("user"))
            .map(source -> "--without=" + source)
            .toList(),
        all.stream().map(each -> each.arguments().get(3)).toList());
  }

  @Test
  void aConfigurationCanRunSomeSourcesAlone() {
    List<Configuration> all =
        Configurations.parse(List.of("default:only=pool+rows"), BoundCommandTest.search(), false);
    assertEquals(List.of("--only=rows", "--only=pool"), all.get(0).arguments().subList(3, 5));
  }

  @Test
  void peersRunWithoutThePluginUnlessItIsAskedFor() {
    assertEquals(
        List.of("--time-limit=60", "--root-only", "--set=separating/mirsep/freq=-1"),
        parse("scip-root", "--max-rounds=3").arguments());
    assertEquals(
        List.of(
            "--time-limit=5", "--set=separating/mirsep/effort=1", "--set=presolving/maxrestarts=0"),
        parse("scip-solve+mirsep1:time-limit=5:presolving/maxrestarts=0").arguments());
    assertTrue(parse("cgmip+mirsep").arguments().contains("--set=separating/mirsep/effort=0"));
  }

  @Test
  void rankIsAnOptionOfSearchesAndOfThePlugin() {
    assertTrue(parse("default", "--rank=2").arguments().contains("--rank=2"));
    assertTrue(parse("default:rank=inf", "--rank=2").arguments().contains("--rank=inf"));
    assertEquals(parse("default").arguments(), parse("default:rank=1", "--rank=2").arguments());
    Configuration solve = parse("scip-solve+mirsep:threads=2:rank=inf");
    assertEquals(2, solve.threads());
    assertEquals(
        List.of("--set=separating/mirsep/threads=2", "--set=separating/mirsep/rank=-1"),
        solve.arguments().subList(2, 4));
  }

  private static Configuration parse(String specification, String... shared) {
    return Configurations.parse(List.of(specification), BoundCommandTest.search(shared), false)
        .get(0);
  }
}
