package org.freefista.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.stream.Stream;
import org.freefista.app.internal.wiring.SolverModule;
import org.freefista.core.Loggers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;

/** The rules between the modules, which all meet on this module's class path. */
class ArchitectureTest {
  private static final String APP = "org.freefista.app..";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              place -> !place.contains("/test-classes/") && !place.contains("-tests.jar"))
          .importPackages("org.freefista");

  @ParameterizedTest
  @CsvSource({
    "core, ''",
    "solvers, core",
    "tables, core",
    "regression, core tables",
    "logistic, core tables regression",
    "imaging, core",
    "poisson, core imaging",
    "app, core solvers"
  })
  void aModuleDependsOnlyOnWhatLiesBelowIt(String module, String below) {
    noClasses()
        .that()
        .resideInAPackage(within(module))
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.freefista..").and(resideOutsideOfPackages(each(module, below))))
        .check(PRODUCT);
  }

  /** The released logistic classes are facades of the engine, and the solvers are core's engine. */
  @ParameterizedTest
  @CsvSource({
    "core, solvers",
    "solvers, ''",
    "tables, ''",
    "regression, logistic",
    "logistic, ''",
    "imaging, ''",
    "poisson, ''"
  })
  void whatIsInternalStaysInItsModule(String module, String friends) {
    noClasses()
        .that()
        .resideOutsideOfPackages(each(module, friends))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(within(module) + "internal..")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solvers", "tables", "regression", "imaging", "poisson", "app"})
  void aModulesPackagesFormNoCycle(String module) {
    slices()
        .matching("org.freefista.(**)")
        .should()
        .beFreeOfCycles()
        .check(PRODUCT.that(resideInAPackage(within(module))));
  }

  @Test
  void onlyTheCommandLineKnowsItsLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage(APP)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google..", "picocli..", "ch.qos..", "sun..")
        .check(PRODUCT);
  }

  @Test
  void librariesNeverPrintExitOrStartThreads() {
    noClasses()
        .that()
        .resideOutsideOfPackage(APP)
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .orShould()
        .callMethod(Thread.class, "start")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Executors.class, ThreadPoolExecutor.class)
        .check(PRODUCT);
  }

  @Test
  void librariesStaySilentWithoutALoggingBackEnd() {
    noClasses()
        .that()
        .resideOutsideOfPackage(APP)
        .and()
        .doNotBelongToAnyOf(Loggers.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(LoggerFactory.class)
        .check(PRODUCT);
  }

  @Test
  void theGuiceModuleNeedsNothingThatIsOptional() {
    classes()
        .that()
        .belongToAnyOf(FreeFistaModule.class, SolverModule.class)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..",
            "com.google.inject..",
            "org.freefista.core..",
            "org.freefista.solvers",
            "org.freefista.app",
            "org.freefista.app.internal.wiring")
        .check(PRODUCT);
  }

  @Test
  void theApplicationPublishesOnlyItsMainAndItsGuiceModule() {
    assertThat(PRODUCT)
        .filteredOn(type -> type.getPackageName().matches("org.freefista.app(?!.internal).*"))
        .filteredOn(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
        .extracting(JavaClass::getSimpleName)
        .containsExactlyInAnyOrder("Main", "FreeFistaModule");
  }

  private static String within(String module) {
    return "org.freefista." + module + "..";
  }

  private static String[] each(String module, String others) {
    return Stream.of((module + " " + others).split(" "))
        .map(ArchitectureTest::within)
        .toArray(String[]::new);
  }
}
