package org.planetesimal.internal.solver;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The order of the packages, as docs/developing/solver.md draws it. */
class LayersTest {
  private static final String INTERNAL = "org.planetesimal.internal.";

  /** Each may use only those before it. */
  private static final List<String> LAYERS =
      List.of(
          "maths",
          "state",
          "start",
          "format",
          "solver.process",
          "solver.step",
          "solver.annulus",
          "solver.cascade",
          "solver.disc",
          "solver",
          "physics",
          "analysis");

  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(INTERNAL.substring(0, INTERNAL.length() - 1));

  @Test
  void noLayerUsesALaterOne() {
    for (int layer = 0; layer < LAYERS.size() - 1; layer++) {
      String[] later =
          LAYERS.stream().skip(layer + 1L).map(INTERNAL::concat).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(INTERNAL + LAYERS.get(layer))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(ENGINE);
    }
  }

  @Test
  void analysisSeesNothingOfAStep() {
    noClasses()
        .that()
        .resideInAPackage(INTERNAL + "analysis")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..solver.step", "..solver.annulus", "..solver.cascade")
        .check(ENGINE);
  }
}
