package org.freefista.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.app.testing.Shell.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.freefista.app.internal.console.Interruption;
import org.freefista.app.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApplicationTest {
  @TempDir Path folder;

  /** With this fault, reading the input ends in exit 1. */
  private static final String UNREAD = "solve bowl --fault load";

  @ParameterizedTest
  @CsvSource({
    "--tol NaN, --tol must be",
    "--tol -1, --tol must be",
    "--tol, --tol needs a value",
    "--name --json, --name needs a value",
    "--json=maybe, --json must be",
    "--tolerance 1, Did you mean --tol?",
    "--metohd auto, Did you mean --method?",
    "-t 1, belongs to no option",
    "--tol 1 --tol 2, only once",
    "--rho 1, --rho must be",
    "--flatness 0, --flatness must be",
    "--threads 0, --threads must be",
    "--max-iterations 1.5, --max-iterations must be",
    "--method newton, free-fista",
    "--method fista --rho 0.5, --rho",
    "--restart never-heard-of, gradient",
    "--flatnes 1, Did you mean --flatness",
    "--plot curve.png, .svg",
    "--plugins, --plugins must be",
    "extra, belongs to no option",
    "--quiet extra, belongs to no option"
  })
  void nonsenseIsRefusedBeforeAnyWork(String words, String message) {
    run(UNREAD + " " + words).isRefused(message);
  }

  @Test
  void anUnknownNameGetsTheNamesThatExist() {
    run("dissolve").isRefused("dissolve", "solve, compare", "count");
    run("solve plate").isRefused("plate", "bowl");
    run("solve --tol 1").isRefused("Name the problem", "bowl");
  }

  @Test
  void optionsMayComeBeforeTheCommandAndTheProblem() {
    Shell shell = run("--json --threads 1 solve --flatness=0.5 --name solve bowl").exits(0);
    assertThat(shell.number("threads")).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1", "-", "a=b", "@file", "--odd", "help", ""})
  void aValueIsTakenAsItIs(String value) {
    assertThat(run("solve bowl --json --name", value).objects("names").get(0))
        .containsEntry("name", value);
    assertThat(run("solve bowl --json", "--name=" + value).objects("names").get(0))
        .containsEntry("name", value);
  }

  @Test
  void helpComesFromTheDeclarations() {
    assertThat(run("--help").exits(0).out()).contains("solve PROBLEM", "count");
    assertThat(run("").exits(2).err()).contains("Usage");
    assertThat(run("help solve").exits(0).out()).contains("--tol", "A quadratic in two variables.");
    assertThat(run("solve bowl -h").exits(0).out())
        .contains("--flatness X", "c, at most 100%. Default: 0.01.", "--rho");
    assertThat(run("completion").exits(0).out()).contains("--flatness", "fista-adabt");
  }

  @Test
  void theListNamesEachJar() {
    assertThat(run("list").exits(0).out()).contains("from test-classes", "bowl", "v-fista");
    assertThat(run("list --json").objects("problems"))
        .anySatisfy(
            row ->
                assertThat(row).containsEntry("name", "bowl").containsEntry("jar", "test-classes"));
  }

  @Test
  void anOutputIsCheckedFirstAndIsNeverAnInput() throws IOException {
    Path data = Files.writeString(folder.resolve("data.txt"), "precious");
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), data);
    Path fresh = folder.resolve("fresh.txt");
    run(UNREAD, "--data", data, "--out", link).isRefused("--out would overwrite", "--data");
    run(UNREAD, "--data", link, "--trace", data).isRefused("--trace would overwrite", "--data");
    run(UNREAD, "--out", fresh, "--report", folder.resolve("./fresh.txt"))
        .isRefused("--report would overwrite");
    Path ahead = Files.createSymbolicLink(folder.resolve("ahead.txt"), fresh);
    run(UNREAD, "--out", fresh, "--report", ahead).isRefused("--report would overwrite");
    Files.delete(ahead);
    run(UNREAD, "--out", folder.resolve("no/x.txt")).isRefused("folder does not exist");
    run(UNREAD, "--out", folder).isRefused("it is a folder");
    run("demo --out", data).isRefused("it is a file");
    assertThat(data).hasContent("precious");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("data.txt", "link.txt");
  }

  @Test
  void aProblemThatThrowsIsNamedAndOldFilesStay() throws IOException {
    Path trace = Files.writeString(folder.resolve("trace.csv"), "old");
    Shell shell = run("solve bowl --fault throw --trace", trace).exits(1);
    assertThat(shell.err()).contains("'bowl' (test-classes)", "cracked").doesNotContain("\tat ");
    assertThat(run("solve bowl --fault throw --verbose").err()).contains("\tat ");
    assertThat(trace).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("trace.csv");
  }

  @Test
  void aProblemThatReturnsNaNIsNamed() {
    Shell shell = run("solve bowl --fault nan --json").exits(3);
    assertThat(shell.json()).containsEntry("status", "non-finite");
    assertThat(shell.err()).contains("'bowl' (test-classes)");
  }

  @Test
  void runningOutOfHeapSaysHowToGiveMore() {
    run("solve bowl --fault memory --parts 2").isRefused("JAVA_OPTS=-Xmx");
  }

  @Test
  void aFailingStandardOutputCostsNoFile() {
    Path out = folder.resolve("x.txt");
    Shell closed =
        run(failing("Broken pipe"), false, new Interruption(), "solve bowl --threads 2 --out", out);
    assertThat(closed.exits(141).err()).isEmpty();
    assertThat(out).isNotEmptyFile();
    run(failing("No space left on device"), false, new Interruption(), "count --to 3")
        .isRefused("standard output", "No space left");
  }

  @Test
  void aProvidedCommandKeepsDataAndFiguresApart() {
    Shell shell = run("count --to 2").exits(0);
    assertThat(shell.out()).isEqualTo("1\n2\n");
    assertThat(shell.err()).isEqualTo("Lines  2\n");
    assertThat(run("count --to 0 --json").number("lines")).isZero();
    run("count --to 2 --json").isRefused("--json", "--out");
    run("count").isRefused("--to", "required");
  }

  @Test
  void checkFindsAWrongGradient() {
    assertThat(run("check bowl --restart gradient --json").exits(0).json())
        .containsEntry("passed", true);
    assertThat(run("check bowl --fault gradient --json").exits(1).objects("checks"))
        .anySatisfy(
            row ->
                assertThat(row)
                    .containsEntry("name", "gradient")
                    .containsEntry("verdict", "failed"));
    run("check").isRefused("Name a problem");
  }

  private static OutputStream failing(String reason) {
    return new OutputStream() {
      @Override
      public void write(int oneByte) throws IOException {
        throw new IOException(reason);
      }
    };
  }
}
