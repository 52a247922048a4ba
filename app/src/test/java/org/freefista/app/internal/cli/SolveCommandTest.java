package org.freefista.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;
import static org.freefista.app.testing.Shell.run;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.freefista.app.internal.console.Interruption;
import org.freefista.app.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
  @TempDir Path folder;

  @Test
  void jsonHasTheResultTheSettingsAndTheProblemsFigures() {
    Shell shell = run("solve bowl --method free-fista --rho 0.7 --tol 1e-9 --json").exits(0);
    assertThat(shell.err()).isEmpty();
    assertThat(shell.number("objective")).isCloseTo(1, within(1e-12));
    assertThat(shell.json())
        .containsEntry("status", "converged")
        .containsEntry("gap", null)
        .containsEntry("proven", false)
        .containsEntry("kernels", "vector")
        .containsKeys("iterations", "trials", "restarts", "seconds", "x")
        .extractingByKey("settings", MAP)
        .containsEntry("method", "free-fista")
        .containsEntry("rho", 0.7)
        .containsEntry("tol", 1e-9)
        .containsEntry("flatness", 0.01);
  }

  @Test
  void theSummaryOpensWithTheAnswerAndCutsLongTables() {
    assertThat(run("solve bowl").exits(0).out())
        .startsWith("The bottom of the soup bowl is found.\nIt has two variables.\n\nSolution")
        .containsSubsequence("Squares (the first 3 of 40)", "4,000\n\n", "Estimated.", "Time")
        .doesNotContain("Small print", "9,000", "Proven");
  }

  @Test
  void onlyAGapThatStoppedTheSolveIsAProof() throws IOException {
    Path rows = Files.writeString(folder.resolve("rows.svm"), "1 1:1\n0 1:2\n1 1:3\n1 1:5\n");
    String line = "solve logistic --l1 0.01 --json --data";
    assertThat(run(line, rows).exits(0).json()).containsEntry("proven", true);
    assertThat(run(line, rows, "--stop=gradient-mapping").exits(0).json())
        .containsEntry("proven", false);
    assertThat(run(line, rows, "--max-iterations=0").exits(3).json())
        .containsEntry("proven", false);
  }

  @Test
  void tilesThatOnlyPrepareTheStartDoNotHideTheProof() throws IOException {
    BufferedImage frame = new BufferedImage(96, 96, BufferedImage.TYPE_BYTE_GRAY);
    for (int y = 0; y < 96; y++) {
      for (int x = 0; x < 96; x++) {
        double spot = Math.exp(-(Math.pow(x % 24 - 12, 2) + Math.pow(y % 24 - 12, 2)) / 2);
        frame.getRaster().setSample(x, y, 0, 20 + (x * x + 7 * y) % 5 + 200 * spot);
      }
    }
    Path file = folder.resolve("frame.png");
    ImageIO.write(frame, "png", file.toFile());
    String line = "solve poisson --sigma 1 --background 22 --lambda 0.3 --json --image";
    assertThat(run(line, file).exits(0).json()).containsEntry("proven", true);
  }

  @Test
  void theSummaryIsTheSameInEveryLocale() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      // One step of 1/L = 1 from zero gives (1, c), where F = 1 + c (1 − c)² / 2.
      assertThat(run("solve bowl --method forward-backward --max-iterations 1").exits(3).out())
          .containsPattern("Status +budget")
          .containsPattern("Objective +1.0049005\n")
          .containsPattern("Solution +1, 0.01\n");
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aSolveThatRunsOutStillWritesItsPoint() {
    Path out = folder.resolve("x.txt");
    Shell shell =
        run("solve bowl --method forward-backward --max-iterations 1 --json --out", out).exits(3);
    assertThat(shell.json()).containsEntry("status", "budget");
    assertThat(shell.err()).contains("--max-iterations");
    assertThat(out).hasContent("[1.0, 0.01]");
  }

  @Test
  void aCancelledSolveStillWritesItsPoint() {
    Interruption interruption = new Interruption();
    interruption.request();
    Path out = folder.resolve("x.txt");
    Shell shell =
        run(new ByteArrayOutputStream(), false, interruption, "solve bowl --json --out", out);
    assertThat(shell.exits(130).json()).containsEntry("status", "cancelled");
    assertThat(out).isNotEmptyFile();
  }

  @Test
  void aRandomStartFollowsTheSeedAndKeepsTheConstraints() {
    String line = "solve bowl --start uniform --max-iterations 0 --json --seed";
    for (int seed = 0; seed < 6; seed++) {
      Shell shell = run(line, seed);
      assertThat(shell.number("objective")).isBetween(1.0, 1.505);
      assertThat(run(line, seed).json().get("x")).isEqualTo(shell.json().get("x"));
    }
    assertThat(run(line, 0).json().get("x")).isNotEqualTo(run(line, 1).json().get("x"));
  }

  @Test
  void theTraceKeepsEachOfManyParallelSolvesTogether() throws IOException {
    Path trace = folder.resolve("trace.csv");
    // Long enough for each solve to overflow its buffer.
    int iterations = 25_000;
    Shell shell =
        run(
            "solve bowl --method forward-backward --flatness 1e-5 --tol 0 --parts 4 --threads 3"
                + " --json --trace",
            trace,
            "--max-iterations",
            iterations);
    assertThat(shell.exits(3).number("threads")).isEqualTo(3);
    List<String> rows = Files.readAllLines(trace);
    assertThat(rows.get(0)).isEqualTo("iteration,seconds,objective,lipschitz,trials,restart");
    assertThat(rows.size()).isEqualTo(4 * iterations + 1);
    for (int row = 1; row < rows.size(); row++) {
      assertThat(rows.get(row)).startsWith((row - 1) % iterations + 1 + ",").endsWith(",1.0,1,0");
    }
  }

  @Test
  void warningsGoToStandardErrorUnlessQuiet() {
    assertThat(run("solve bowl --fault warning").err())
        .isEqualTo("warning: The bowl is chipped.\n");
    assertThat(run("solve bowl --fault warning --quiet").err()).isEmpty();
    assertThat(run("solve bowl --fault warning --quiet --json").json())
        .containsEntry("warnings", List.of("The bowl is chipped."));
  }

  @Test
  void progressIsShownOnATerminalAndRubbedOut() {
    Shell shell = run(new ByteArrayOutputStream(), true, new Interruption(), "solve bowl");
    assertThat(shell.err()).contains("auto...").endsWith(" \r").doesNotContain("\n");
  }
}
