package org.freefista.spark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadPoolExecutor;
import org.freefista.spark.internal.data.Jobs;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

/** The rules of the other modules, and those that keep this one a back end. */
class ArchitectureTest {
  private static final JavaClasses MODULE = new ClassFileImporter().importPath("target/classes");

  @Test
  void thePackagesFormNoCycle() {
    slices().matching("org.freefista.(**)").should().beFreeOfCycles().check(MODULE);
  }

  @Test
  void onlyTheEnginesInternalsAreUsed() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.freefista.core..internal..",
            "org.freefista.solvers..internal..",
            "org.freefista.tables..internal..",
            "org.freefista.logistic..internal..",
            "org.freefista.logistic.table..",
            "org.freefista.app..",
            "com.google..",
            "picocli..",
            "ch.qos..",
            "sun..")
        .check(MODULE);
  }

  @Test
  void theBackEndKnowsNoFamilyAndNoSolver() {
    noClasses()
        .that()
        .resideInAnyPackage("..internal.data", "..internal.fit", "..internal.input")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.freefista.logistic..", "org.freefista.solvers..")
        .check(MODULE);
  }

  @Test
  void filesAreParsedByTheOneReader() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*DataFrameReader|.*\\.(univocity|fastcsv|fastdoubleparser)\\..*")
        .check(MODULE);
  }

  @Test
  void everyResultIsFetchedInOnePlace() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Jobs.class)
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "is an action of Spark's",
                call ->
                    call.getTargetOwner().getName().matches("org.apache.spark.*(RDD|Dataset).*")
                        && call.getName()
                            .matches(
                                "collect.*|take.*|first|count|(tree)?([rR]educe|[aA]ggregate)|fold")))
        .check(MODULE);
  }

  @Test
  void onlyTheMainClassPrintsOrExitsAndNoneStartsThreads() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Main.class)
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Thread.class, "start")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Executors.class, ThreadPoolExecutor.class, LoggerFactory.class)
        .check(MODULE);
  }

  @Test
  void onlyTheStagesAndTheMainClassArePublished() {
    assertThat(MODULE)
        .filteredOn(type -> !type.getPackageName().contains(".internal"))
        .filteredOn(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
        .extracting(JavaClass::getSimpleName)
        .allMatch(name -> name.equals("Main") || name.startsWith("Fista"))
        .hasSize(9);
  }
}
