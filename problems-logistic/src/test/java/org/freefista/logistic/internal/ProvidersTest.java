package org.freefista.logistic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Problem;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Job;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Outcome;
import org.freefista.core.option.Options;
import org.freefista.core.spi.CommandProvider;
import org.freefista.core.spi.ExperimentProvider;
import org.freefista.core.spi.ProblemProvider;
import org.freefista.logistic.LogisticModel;
import org.freefista.logistic.table.Column;
import org.freefista.logistic.table.Schema;
import org.freefista.logistic.table.TableReader;
import org.freefista.regression.internal.job.PredictCommand;
import org.freefista.solvers.FreeFista;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProvidersTest {
  private final ProblemProvider logistic = new LogisticProvider();
  private final CommandProvider predict = new PredictCommand();

  @TempDir Path folder;

  @Test
  void theDemoFindsItsCausesAndPredictsNewRows() throws IOException {
    Map<String, String> options = logistic.demo(folder).orElseThrow();
    Outcome outcome = solve(options);
    Map<String, Object> figures = byKey(outcome.figures());
    assertThat(outcome.totals().status()).isEqualTo(Status.CONVERGED);
    assertThat(figures).containsEntry("positive_class", "ill").containsEntry("folds", 5);
    assertThat(figures.get("largest_coefficients").toString())
        .startsWith("[{feature=age,")
        .contains("glucose", "exercise", "smoking=current");
    assertThat(outcome.charts()).hasSize(3);
    StringWriter out = new StringWriter();
    Map<String, Object> scores = predict(folder.resolve("new-patients.csv"), out, Map.of());
    assertThat(out.toString().lines()).hasSize(251).startsWith("label,probability");
    assertThat((Double) scores.get("auc"))
        .isCloseTo((Double) figures.get("held_out_auc"), within(0.06))
        .isGreaterThan(0.8);
  }

  @ParameterizedTest
  @CsvSource({
    "l2=0.1, false, false",
    "l1=0.01, false, false",
    "l1=0.01 path=4, true, false",
    "path=4, true, true",
    "l2=0.1 path=4, true, true",
    "l1=0.01 folds=3, false, true"
  })
  void theOptionsChooseAFitAPathOrCrossValidation(String given, boolean path, boolean validated) {
    DemoData.write(folder.resolve("d.csv"), 100, 1);
    Map<String, String> options =
        new HashMap<>(Map.of("data", folder.resolve("d.csv").toString(), "label", "outcome"));
    for (String option : given.split(" ")) {
      options.put(option.split("=")[0], option.split("=")[1]);
    }
    Map<String, Object> figures = byKey(solve(options).figures());
    assertThat(figures.containsKey("path")).isEqualTo(path);
    assertThat(figures.containsKey("held_out_auc")).isEqualTo(validated);
  }

  @Test
  void contradictoryOptionsAreRefusedBeforeTheFileIsRead() {
    assertThatThrownBy(() -> solve(Map.of("data", "absent", "l1", "1", "l1-fraction", "1")))
        .hasMessageContaining("Give one of them");
    assertThatThrownBy(
            () -> solve(Map.of("data", "absent", "l1", "1", "one-standard-error", "true")))
        .hasMessageContaining("Leave one out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "=SUM(A1) | '=SUM(A1)",
        "@x | '@x",
        "-2+3 | '-2+3",
        "+1 | +1",
        "-0.5 | -0.5",
        "a,\"b\" | \"a,\"\"b\"\"\"",
        "a;=1 | \"a;=1\""
      })
  void aClassNameStaysText(String name, String cell) throws IOException {
    saveModel(name);
    StringWriter out = new StringWriter();
    Map<String, Object> figures =
        predict(Files.writeString(folder.resolve("d.csv"), "b,A\n1,1000\n0,0\n"), out, Map.of());
    assertThat(out).hasToString("label,probability\n" + cell + ",1.0\nno,0.5\n");
    assertThat(figures).containsEntry("rows", 2L).doesNotContainKey("auc");
  }

  @Test
  void aBadRowLeavesTheOldPredictions() throws IOException {
    saveModel("yes");
    Path out = Files.writeString(folder.resolve("p.csv"), "old");
    Path data = Files.writeString(folder.resolve("d.csv"), "a,b\n1,2\n3,4\n1e308,-1e308\n");
    assertThatThrownBy(() -> predict(data, new StringWriter(), Map.of("out", out.toString())))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("line 4");
    assertThat(out).hasContent("old");
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void droppedRowsKeepTheirPlacesInThePredictions() throws IOException {
    saveModel("yes");
    Path data =
        Files.writeString(folder.resolve("d.csv"), "a,b\nNA,2\n0,0\n3,NA\nNA,NA\n0,0\n1,NA\n");
    StringWriter out = new StringWriter();
    predict(data, out, Map.of("missing", "drop"));
    assertThat(out.toString().lines().skip(1).map(","::equals))
        .containsExactly(true, false, true, true, false, true);
  }

  @Test
  void theRandomExperimentHasThePapersSizeAndBound() {
    List<ExperimentProvider.Comparison> plan =
        new RandomExperiment().plan(Options.parse(List.of(), Map.of()), folder);
    Map<String, String> options = new HashMap<>(plan.get(0).options());
    options.keySet().removeAll(List.of("start", "stop", "tol", "max-seconds"));
    Problem problem = logistic.load(Options.parse(logistic.options(), options)).problem();
    String method = plan.get(1).methods().get(3);
    assertThat(problem.dimension()).isEqualTo(30_000);
    assertThat(problem.lipschitzBound().orElseThrow())
        .isGreaterThan(9e5)
        .isCloseTo(
            Double.parseDouble(method.substring(method.lastIndexOf('=') + 1)), withinPercentage(3));
  }

  @Test
  void theDorotheaExperimentSaysWhereItsDataComeFrom() {
    ExperimentProvider experiment = new DorotheaExperiment();
    ExperimentProvider.Comparison given =
        experiment
            .plan(Options.parse(experiment.options(), Map.of("dorothea", "real.svm")), folder)
            .get(0);
    assertThat(given.note()).contains("real.svm").doesNotContain("generated");
    assertThat(folder).isEmptyDirectory();
    ExperimentProvider.Comparison generated =
        experiment.plan(Options.parse(experiment.options(), Map.of()), folder).get(0);
    assertThat(generated.note()).contains("generated");
    assertThat(TableReader.of(Path.of(generated.options().get("data"))).read().rows())
        .isEqualTo(800);
  }

  private void saveModel(String positive) {
    List<Column> columns =
        List.of(
            Column.of("a", Column.Role.NUMBER),
            Column.of("b", Column.Role.NUMBER),
            Column.of("y", Column.Role.LABEL));
    LogisticModel.of(Schema.csv(columns, "no", positive), new double[] {2, -1}, 0)
        .save(folder.resolve("model.json"));
  }

  private Outcome solve(Map<String, String> options) {
    try (Job job = logistic.load(Options.parse(logistic.options(), options))) {
      Outcome outcome = job.run(JobContext.of(FreeFista.solver(), SolveSettings.defaults()));
      outcome.save();
      return outcome;
    }
  }

  private Map<String, Object> predict(Path data, Writer out, Map<String, String> more)
      throws IOException {
    Map<String, String> options = new HashMap<>(more);
    options.put("model", folder.resolve("model.json").toString());
    options.put("data", data.toString());
    return byKey(predict.run(Options.parse(predict.options(), options), out));
  }

  private static Map<String, Object> byKey(List<Figure> figures) {
    return figures.stream().collect(Collectors.toMap(Figure::key, Figure::value));
  }
}
