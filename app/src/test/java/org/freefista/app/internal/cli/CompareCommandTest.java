package org.freefista.app.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;
import static org.freefista.app.testing.Shell.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.freefista.app.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  private static final String COMPARE = "compare bowl --warm-up 0 --methods ";

  @TempDir Path folder;

  @Test
  void eachVariantDoesWhatSolveDoesFromTheSameStart() {
    String start = " --start uniform --seed 5 --json";
    List<Map<String, Object>> rows =
        run(COMPARE + "fista,free-fista:delta=0.99:restart=gradient --repeat 2" + start)
            .exits(0)
            .objects("methods");
    assertThat(rows)
        .extracting("method")
        .containsExactly("fista", "free-fista:delta=0.99:restart=gradient");
    Map<String, Object> alone =
        run("solve bowl --method free-fista --delta 0.99 --restart gradient" + start).json();
    for (String field : List.of("x", "iterations", "trials", "restarts", "settings")) {
      assertThat(rows.get(1).get(field)).isEqualTo(alone.get(field));
    }
  }

  @Test
  void aSharedOptionGoesToTheMethodsThatDeclareIt() {
    List<Map<String, Object>> rows =
        run(COMPARE + "fista,free-fista,free-fista:rho=0.6 --rho 0.5 --json")
            .exits(0)
            .objects("methods");
    assertThat(rows.get(0).get("settings")).asInstanceOf(MAP).doesNotContainKey("rho");
    assertThat(rows.get(1).get("settings")).asInstanceOf(MAP).containsEntry("rho", 0.5);
    assertThat(rows.get(2).get("settings")).asInstanceOf(MAP).containsEntry("rho", 0.6);
  }

  @Test
  void aMistakeInAnyMethodIsRefusedBeforeAllWork() {
    String unread = " --fault load";
    run(COMPARE + "fista,newton" + unread).isRefused("'newton'", "free-fista");
    run(COMPARE + "fista,free-fista:rho=2" + unread).isRefused("free-fista:rho=2", "--rho must be");
    run(COMPARE + "fista:delta=0.9" + unread).isRefused("--delta");
    run(COMPARE + "fista:" + unread).isRefused("no variant");
    run(COMPARE + "fista,fista" + unread).isRefused("twice");
    run(COMPARE + "fista --rho 0.5" + unread).isRefused("--rho applies to none");
    run(COMPARE + "fista --out x.txt" + unread).isRefused("--out is not an option here");
  }

  @Test
  void aRefusedMethodDoesNotCostTheOthers() {
    Shell shell = run("compare bowl --warm-up 0.01 --methods v-fista,fista --json").exits(3);
    assertThat(shell.objects("methods"))
        .extracting("status")
        .containsExactly("refused", "converged");
    assertThat(shell.objects("methods").get(0).get("message")).asString().contains("--mu");
    run(COMPARE + "v-fista").exits(2);
    run(COMPARE + "fista --fault throw").exits(1);
  }

  @Test
  void aMethodOutOfBudgetIsALowerBound() {
    // Forward-backward needs ln(10⁴)/c, about 900 iterations.
    assertThat(run(COMPARE + "free-fista,forward-backward --max-iterations 400").exits(3).out())
        .containsPattern("forward-backward +budget .* > 400 +> 400 .*> [0-9.]+ m?s")
        .containsPattern("free-fista +converged[^>]*\n")
        .contains("lower bound");
  }

  @Test
  void theTraceHasOneRunOfEachMethod() throws IOException {
    Path trace = folder.resolve("trace.csv");
    run(
        "compare bowl --warm-up 0.01 --methods fista,free-fista --repeat 3 --max-iterations 2"
            + " --trace",
        trace);
    assertThat(Files.readAllLines(trace))
        .map(row -> row.replaceAll(",.*,", " "))
        .containsExactly(
            "iteration method",
            "1 \"fista\"",
            "2 \"fista\"",
            "1 \"free-fista\"",
            "2 \"free-fista\"");
  }

  @Test
  void reproduceWritesEveryComparison() {
    Shell shell = run("reproduce rims --warm-up 0 --json --out", folder).exits(0);
    assertThat(shell.objects("comparisons")).extracting("title").containsExactly("Round", "Flat");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("report.html", "results.json", "rims-1.svg", "rims-2.svg");
    assertThat(folder.resolve("results.json")).hasContent(shell.out());
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("Round", "Generated too.", "Not converged.", "3 iterations");
  }
}
