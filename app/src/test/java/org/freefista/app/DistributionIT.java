package org.freefista.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.freefista.app.testing.Installation;
import org.freefista.app.testing.Manual;
import org.freefista.app.testing.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only real processes show: the launcher, signals, devices, and the manual as it is typed. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final String DEMO = "free-fista-demo";

  private static Installation installed;
  private static Path first;
  private static Shell demo;

  @BeforeAll
  static void runTheDemo(@TempDir Path folder) throws Exception {
    installed = Installation.in(folder);
    first = installed.workplace("first");
    demo = installed.run(first, "./free-fista demo").exits(0);
    Files.writeString(first.resolve("rows"), "1 1:1 2:2\n0 1:2\n1 2:1\n0 1:1 2:1\n1 1:2\n");
  }

  @Test
  void theDemoSolvesEachProblemWithNoWarning() {
    assertThat(demo.err()).isEmpty();
    assertThat(demo.out()).contains("solve logistic", "solve inpainting", "solve poisson");
    assertThat(first.resolve(DEMO + "/report.html")).content().contains("<img", "<svg");
  }

  @Test
  void theLauncherGivesVectorKernelsSharedClassesAndAnyFileName() throws Exception {
    String options = "JAVA_OPTS='-Xmx64m -Xlog:class+load:file=classes.log' LC_ALL=C ";
    Shell shell = installed.run(first, fit(options, "--json")).exits(0);
    assertThat(shell.err()).isEmpty();
    assertThat(shell.json()).containsEntry("kernels", "vector");
    assertThat(first.resolve("classes.log"))
        .content()
        .contains("org.freefista.app.Main source: shared objects file");
  }

  /** The archive is off, since an ahead-of-time cache loads all its classes at once. */
  @Test
  void aFitLoadsNothingThatItDoesNotNeed() throws Exception {
    installed
        .run(first, fit("JAVA_OPTS='-Xshare:auto -Xlog:class+load:file=own.log' ", ""))
        .exits(0);
    assertThat(first.resolve("own.log"))
        .content()
        .contains("org.freefista.app.Main")
        .doesNotContain("com.google.", "java.awt.", "picocli.", "internal.report.Svg");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsOneMessageAndCostsNoOtherFile() throws Exception {
    installed.run(first, fit("", "--trace /dev/full --out kept.json")).isRefused("/dev/full");
    assertThat(first.resolve("kept.json")).isNotEmptyFile();
  }

  @Test
  void aSignalEndsTheSolveWithItsBestPoint() throws Exception {
    Path folder = installed.workplace("signal");
    Process solve =
        installed.start(
            folder,
            "exec ./free-fista solve logistic --data ../first/rows --l1 0.01 --method"
                + " forward-backward --lipschitz 1e7 --max-iterations 2e9 --trace trace.csv --out"
                + " best.json --json");
    // The trace's temporary file fills only once the solve is under way.
    while (solve.isAlive()
        && Stream.of(folder.toFile().listFiles()).allMatch(file -> file.length() < 100_000)) {
      Thread.sleep(20);
    }
    solve.destroy();
    assertThat(installed.finish(solve).exits(130).json()).containsEntry("status", "cancelled");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("free-fista", "trace.csv", "best.json");
  }

  @Test
  void aLinkToStandardOutputNeitherTruncatesNorIsOverwritten() throws Exception {
    Path folder = installed.workplace("appended");
    String fit = "./free-fista solve logistic --data ../first/rows --l1 0.01 --trace /dev/stdout";
    installed.run(folder, "{ echo earlier; " + fit + "; } >log; " + fit + " >>log").exits(0);
    assertThat(folder.resolve("log"))
        .content()
        .startsWith("earlier\niteration,seconds")
        .containsSubsequence("Status", "iteration,seconds", "Status");
  }

  @Test
  void aSignalEndsTheWaitForAPipesReader() throws Exception {
    Path folder = installed.workplace("pipe");
    Process solve =
        installed.start(
            folder,
            "mkfifo pipe; exec ./free-fista solve logistic --data ../first/rows --l1 0.01 --out"
                + " model.json --plot pipe");
    while (solve.isAlive() && !Files.exists(folder.resolve("model.json"))) {
      Thread.sleep(20);
    }
    solve.destroy();
    assertThat(installed.finish(solve).exits(130).err()).contains("Nothing reads");
  }

  @Test
  void theUsersOwnShareOfMemoryStands() throws Exception {
    String line = "JAVA_OPTS=-XX:+PrintFlagsFinal ./free-fista --version";
    assertThat(installed.run(first, line).out()).containsPattern("MaxRAMPercentage += 75");
    assertThat(installed.run(first, "JAVA_TOOL_OPTIONS=-XX:MaxRAMPercentage=10 " + line).out())
        .containsPattern("MaxRAMPercentage += 10");
  }

  @Test
  void aCacheThatCannotBeWrittenCostsOnlyTime(@TempDir Path folder) throws Exception {
    Installation other = Installation.in(folder);
    Files.writeString(other.home().resolve("lib/cache"), "A file is in the way, even of root.");
    assertThat(other.run(other.workplace("work"), "./free-fista list").exits(0).out())
        .containsSubsequence("logistic", "inpainting", "poisson");
  }

  @Test
  void everyLibraryIsListedWithItsLicence() throws IOException {
    List<String> jars =
        Stream.of(installed.home().resolve("lib").toFile().list())
            .filter(name -> name.endsWith(".jar") && !name.startsWith("free-fista"))
            .toList();
    assertThat(Files.readAllLines(installed.home().resolve("THIRD-PARTY.txt")))
        .filteredOn(line -> line.matches("\\S+-\\d\\S*( \\*)?  +\\S.*  +\\S.*"))
        .map(line -> line.split(" ")[0] + ".jar")
        .containsExactlyInAnyOrderElementsOf(jars);
  }

  @TestFactory
  Stream<DynamicTest> theManualsCommandsRun() throws IOException {
    return Manual.pages().stream()
        .map(page -> dynamicTest(page.getFileName().toString(), () -> follow(page)));
  }

  private static void follow(Path page) throws Exception {
    Path folder = installed.workplace(page.getFileName().toString());
    Installation.copy(first.resolve(DEMO), folder.resolve(DEMO));
    for (String block : Manual.blocks(page, "sh")) {
      for (String line : block.replace("\\\n", " ").lines().map(String::strip).toList()) {
        // The demo has run already, and this test is part of the other.
        if (!line.isEmpty() && !line.matches("(\\./free-fista demo|mvn verify)?\\s*(#.*)?")) {
          assertThat(line).as(page.toString()).contains("./free-fista ");
          Shell shell = installed.run(folder, line);
          assertThat(shell.exit())
              .as("%s: %s%n%s%s", page.getFileName(), line, shell.out(), shell.err())
              .isIn(line.contains(" --max-") ? List.of(0, 3) : List.of(0));
        }
      }
    }
  }

  /** The shell spells the accent, so that the test does not depend on this JVM's locale. */
  private static String fit(String environment, String options) {
    return "name=$(printf 'donn\\303\\251es.svm'); cp rows $name; "
        + environment
        + "./free-fista solve logistic --l1 0.01 --data $name "
        + options
        + "; code=$?; rm $name; exit $code";
  }
}
