package org.freefista.regression.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.job.Chart;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Job;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Outcome;
import org.freefista.core.option.Options;
import org.freefista.core.spi.CommandProvider;
import org.freefista.core.spi.ProblemProvider;
import org.freefista.regression.model.Model;
import org.freefista.solvers.FreeFista;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;

class CommandsTest {
  @TempDir Path folder;

  @Test
  void theDemoFindsTheEffectsThatMadeItsData() throws IOException {
    Outcome outcome = solve(new RegressionProvider().demo(folder).orElseThrow());
    assertThat(outcome.totals().status()).isEqualTo(Status.CONVERGED);
    assertThat(byKey(outcome.figures()))
        .containsEntry("family", "linear")
        .containsEntry("folds", 10);
    assertThat((Double) byKey(outcome.figures()).get("held_out_rmse"))
        .isCloseTo(20_000, withinPercentage(8));
    Map<String, Double> coefficients = new HashMap<>();
    for (String line :
        Files.readAllLines(folder.resolve("coefficients.csv")).stream().skip(1).toList()) {
      coefficients.put(line.split(",")[0], Double.valueOf(line.split(",")[1]));
    }
    Map.of("area", 1800, "month", 900, "garden=yes", 22_000, "station", -9000)
        .forEach(
            (name, effect) ->
                assertThat(coefficients.get(name)).isCloseTo(effect, withinPercentage(25)));
    assertThat(outcome.charts()).extracting(Chart::title).endsWith("Held-out residuals").hasSize(3);
    assertThat(outcome.headline().orElseThrow()).contains("'price'", "held-out RMSE");

    StringWriter out = new StringWriter();
    Map<String, Object> scores = predict(folder.resolve("new-houses.csv"), out, "keep=reference");
    assertThat(out.toString()).startsWith("reference,prediction\nH-20000,").hasLineCount(151);
    assertThat((Double) scores.get("rmse")).isCloseTo(20_000, withinPercentage(20));
  }

  @Test
  void aCountIsPredictedForItsRowsExposure() throws IOException {
    Outcome outcome =
        solve("town,years,claims\nyes,1,10\nyes,3,14\nno,1,0\nno,2,6\n", "exposure=years l1=1e-9");
    assertThat(byKey(outcome.figures())).containsEntry("family", "poisson");
    StringWriter out = new StringWriter();
    predict(
        Files.writeString(folder.resolve("new.csv"), "years,town\n10,yes\n,no\n0.5,no\n"), out, "");
    List<String> lines = out.toString().lines().toList();
    assertThat(Double.valueOf(lines.get(1))).isCloseTo(60, within(0.1));
    assertThat(lines.get(2)).isEqualTo("\"\"");
    assertThat(Double.valueOf(lines.get(3))).isCloseTo(1, within(0.01));
    assertThatThrownBy(() -> predict(folder.resolve("new.csv"), out, "threshold=0.2"))
        .hasMessageContaining("--threshold is for two classes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2 -3 4 | family=poisson | line 4: '-3' in column 'claims' is negative",
        "1 2 x 4 | family=linear | line 4: 'x' in column 'claims' is not a finite number",
        "a b a b | family=linear | which the family 'linear' needs",
        "7 7 7 7 | l1=1 | is 7 in every row",
        "1 2 3 4 | family=cox | Choose from: linear, poisson",
        "1 2 3 4 | balance-classes=true | --balance-classes is for classes",
        "1 2 3 4 | group=classes | but the family is linear",
        "1 2 3 4 | family=linear exposure=x | --exposure is for counts",
        "1 2 3 4 | alpha=0.5 l2=1 | Give one of them",
        "1 2 3 4 | unpenalized=z | no such column"
      })
  void whatDoesNotSuitIsRefusedWithItsCause(String labels, String options, String cause) {
    String table =
        Arrays.stream(labels.split(" "))
            .map(label -> "5," + label + "\n")
            .collect(Collectors.joining());
    assertThatThrownBy(() -> solve("x,claims\n" + table, options))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void theCoefficientsKeepNamesAsTextAndAConstantColumnIsNamed() throws IOException {
    Path file = folder.resolve("x.csv");
    Outcome outcome =
        solve(
            "=cmd,flat,claims\n0,0.3,4\n1,0.30000000000000004,2\n2,0.3,0\n",
            "l1=0.1 coefficients=" + file);
    assertThat(Files.readString(file))
        .startsWith("feature,coefficient\n(intercept),3.")
        .contains("\n'=cmd,-1.8", "\nflat,0.0\n");
    assertThat(outcome.remarks())
        .anyMatch(remark -> remark.startsWith("Constant") && remark.contains("'flat'"));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, follows almost exactly from", "1, 9999, far from all others in 'a'", "1, 0, "})
  void aLabelThatColumnsAddUpToAndAnExtremeCellAreNamed(double noise, double slip, String warning)
      throws IOException {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("a,b,claims\n");
    for (int i = 0; i < 60; i++) {
      double a = random.nextGaussian();
      double b = random.nextGaussian();
      table.append(
          (i == 7 ? a + slip : a) + "," + b + "," + (a + b + noise * random.nextGaussian()) + "\n");
    }
    Logger logger = (Logger) LoggerFactory.getLogger(Doubts.class);
    ListAppender<ILoggingEvent> heard = new ListAppender<>();
    heard.start();
    logger.addAppender(heard);
    try {
      solve(table.toString(), "folds=3 path=20");
    } finally {
      logger.detachAppender(heard);
    }
    assertThat(heard.list)
        .hasSize(warning == null ? 0 : 1)
        .allMatch(event -> event.getFormattedMessage().contains(warning));
  }

  @Test
  void theLevelsOfAnUnpenalisedTextAreMeasuredFromTheirMean() throws IOException {
    solve("town,claims\na,0\na,2\nb,2\nb,1\nb,3\nc,8\nc,10\n", "unpenalized=town l1=1");
    Model model = Model.load(folder.resolve("model.json"));
    assertThat(model.intercept(0)).isCloseTo(4, within(1e-5));
    assertThat(model.coefficients(0)).containsExactly(new double[] {-3, -2, 5}, within(1e-5));
  }

  private Outcome solve(String table, String given) throws IOException {
    Map<String, String> options = options(Files.writeString(folder.resolve("d.csv"), table), given);
    options.put("label", "claims");
    options.put("out", folder.resolve("model.json").toString());
    return solve(options);
  }

  private static Outcome solve(Map<String, String> options) {
    ProblemProvider provider = new RegressionProvider();
    try (Job job = provider.load(Options.parse(provider.options(), options))) {
      Outcome outcome = job.run(JobContext.of(FreeFista.solver(), SolveSettings.defaults()));
      outcome.save();
      return outcome;
    }
  }

  private Map<String, Object> predict(Path data, Writer out, String given) throws IOException {
    Map<String, String> options = options(data, given);
    options.put("model", folder.resolve("model.json").toString());
    CommandProvider predict = new PredictCommand();
    return byKey(predict.run(Options.parse(predict.options(), options), out));
  }

  private static Map<String, String> options(Path data, String given) {
    Map<String, String> options = new HashMap<>(Map.of("data", data.toString()));
    for (String option : given.isEmpty() ? new String[0] : given.split(" ")) {
      options.put(option.split("=")[0], option.split("=")[1]);
    }
    return options;
  }

  private static Map<String, Object> byKey(List<Figure> figures) {
    return figures.stream().collect(Collectors.toMap(Figure::key, Figure::value));
  }
}
