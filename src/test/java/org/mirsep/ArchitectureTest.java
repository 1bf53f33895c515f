package org.mirsep;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.mirsep");

  private static String pattern(String layer) {
    return layer.equals("API") ? "org.mirsep" : "org.mirsep." + layer + "..";
  }

  @ParameterizedTest
  @CsvSource({
    "cost, cost",
    "model, cost",
    "backend, model",
    "proof, model",
    "lp, model cost",
    "mir, model cost",
    "highs, backend model",
    "scip, highs backend io model",
    "io, proof model",
    "certificate, io proof mir lp backend model",
    "source, mir lp backend model cost",
    "presolve, mir model cost",
    "memory, source io model cost",
    "closure, memory presolve source mir lp backend model cost",
    "explain, closure presolve mir io proof model",
    "plugin, closure memory source mir proof scip backend model cost",
    "solve, plugin io scip model",
    "embed, API plugin memory io scip model",
    "API, explain solve plugin closure memory source certificate io proof scip backend model",
    "bench, API explain memory io scip model",
    "cli, API bench solve plugin memory source io scip model"
  })
  void aLayerUsesOnlyThoseListedForIt(String layer, String below) {
    String[] allowed =
        Stream.of((layer + " " + below).split(" "))
            .map(ArchitectureTest::pattern)
            .toArray(String[]::new);
    DescribedPredicate<JavaClass> foreign =
        JavaClass.Predicates.resideOutsideOfPackage("org.mirsep..");
    classes()
        .that()
        .resideInAPackage(pattern(layer))
        .should()
        .onlyDependOnClassesThat(foreign.or(JavaClass.Predicates.resideInAnyPackage(allowed)))
        .check(SOURCE);
  }

  /** Each room of a layer, from the top; a dot is the layer's own package. */
  @ParameterizedTest
  @CsvSource({
    "cli, . command option process",
    "plugin, . race search warmstart heuristic report policy settings",
    "closure, result rank . schedule master",
    "mir, lemma estimate . arithmetic",
    "scip, input backend solve callback host load ."
  })
  void aRoomUsesOnlyThoseAfterIt(String layer, String rooms) {
    List<String> packages =
        Stream.of(rooms.split(" "))
            .map(room -> "org.mirsep." + layer + (room.equals(".") ? "" : "." + room))
            .toList();
    String[] all = packages.toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage(pattern(layer))
        .should()
        .resideInAnyPackage(all)
        .check(SOURCE);
    for (int k = 0; k < all.length; k++) {
      noClasses()
          .that()
          .resideInAPackage(all[k])
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(Arrays.copyOf(all, k))
          .check(SOURCE);
    }
  }

  @Test
  void onlyScipsBindingsSeeItsBridge() {
    classes()
        .that()
        .haveFullyQualifiedName("org.mirsep.scip.Native")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage(pattern("scip"))
        .check(SOURCE);
  }

  @Test
  void onlyScipsInputReadsFiles() {
    noClasses()
        .that()
        .resideInAPackage(pattern("scip"))
        .and()
        .resideOutsideOfPackage(pattern("scip.input"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(pattern("io"))
        .check(SOURCE);
  }

  @Test
  void importsRunOneWay() {
    slices().matching("org.mirsep.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void theCheckerSharesNothingWithWhatMakesCuts() {
    noClasses()
        .that()
        .resideInAPackage(pattern("proof"))
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAPackage(pattern("mir"))
        .check(SOURCE);
  }

  @Test
  void onlyTheBindingsCallNativeCode() {
    methods()
        .that()
        .haveModifier(JavaModifier.NATIVE)
        .should()
        .beDeclaredInClassesThat()
        .resideInAnyPackage(pattern("scip"), pattern("highs"), pattern("embed"))
        .check(SOURCE);
  }
}
