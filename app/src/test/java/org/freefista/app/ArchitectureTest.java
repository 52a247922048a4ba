package org.freefista.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import org.freefista.core.Loggers;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/** The rules between the modules, which all meet on this module's class path. */
class ArchitectureTest {
  private static final String APP = "org.freefista.app..";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              place -> !place.contains("/test-classes/") && !place.contains("-tests.jar"))
          .importPackages("org.freefista");

  @Test
  void modulesDependOnlyOnWhatLiesBelowThem() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy("org.freefista.core..")
        .layer("solvers")
        .definedBy("org.freefista.solvers..")
        .layer("logistic")
        .definedBy("org.freefista.logistic..")
        .layer("imaging")
        .definedBy("org.freefista.imaging..")
        .layer("poisson")
        .definedBy("org.freefista.poisson..")
        .layer("app")
        .definedBy(APP)
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("solvers")
        .mayOnlyAccessLayers("core")
        .whereLayer("logistic")
        .mayOnlyAccessLayers("core")
        .whereLayer("imaging")
        .mayOnlyAccessLayers("core")
        .whereLayer("poisson")
        .mayOnlyAccessLayers("core", "imaging")
        .whereLayer("app")
        .mayOnlyAccessLayers("core", "solvers")
        .check(PRODUCT);
  }

  @Test
  void whatIsInternalStaysInItsModule() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.freefista.core..", "org.freefista.solvers..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.freefista.core..internal..")
        .check(PRODUCT);
    for (String module : new String[] {"solvers", "logistic", "imaging", "poisson"}) {
      noClasses()
          .that()
          .resideOutsideOfPackage("org.freefista." + module + "..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("org.freefista." + module + "..internal..")
          .check(PRODUCT);
    }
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
        .belongToAnyOf(FreeFistaModule.class)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..",
            "com.google.inject..",
            "org.freefista.core..",
            "org.freefista.solvers",
            "org.freefista.app")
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

  @Test
  void theApplicationsPackagesFormNoCycle() {
    slices().matching("org.freefista.app.internal.(*)").should().beFreeOfCycles().check(PRODUCT);
  }
}
