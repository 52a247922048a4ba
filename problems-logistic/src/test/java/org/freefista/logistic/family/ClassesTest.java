package org.freefista.logistic.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.job.Chart;
import org.freefista.core.job.Figure;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Outcome;
import org.freefista.core.linear.Matrix;
import org.freefista.core.option.Options;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.CommandProvider;
import org.freefista.core.spi.ProblemProvider;
import org.freefista.regression.Regression;
import org.freefista.regression.RegressionData;
import org.freefista.regression.fit.Fit;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.fit.Plan;
import org.freefista.regression.fit.Scores;
import org.freefista.regression.fit.Study;
import org.freefista.regression.model.Model;
import org.freefista.solvers.FreeFista;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The families of classes, through the regression engine. */
class ClassesTest {
  private static final Regression EXACT =
      Regression.of(FreeFista.solver(), SolveSettings.defaults().withTolerance(1e-11));
  private static final Objective OPEN = Objective.defaults();

  /** With x = 0 the classes a, b and c occur 6, 3 and 1 times, and with x = 1 2, 2 and 6 times. */
  private static final String LABELS = "aaaaaabbbcaabbcccccc";

  @TempDir Path folder;

  @Test
  void anUnpenalisedIndicatorGivesEachSidesShares() {
    Fit fit = EXACT.fit(table(), OPEN.withUnpenalized(0).withL1(1));
    Model model = fit.model();
    assertThat(fit.totals().status()).isEqualTo(Status.CONVERGED);
    assertThat(model.predict(0)).containsExactly(new double[] {0.6, 0.3, 0.1}, within(1e-5));
    assertThat(model.predict(1)).containsExactly(new double[] {0.2, 0.2, 0.6}, within(1e-5));
    assertThat(model.intercept(0)).isCloseTo(Math.log(6) - Math.log(18) / 3, within(1e-4));
    Scores scores = table().score(model);
    assertThat(scores.get("accuracy")).isEqualTo(0.6);
    Chart.Line calibration = scores.chart().lines().get(0);
    assertThat(calibration.y()).containsOnly(0.6);
    assertThat(scores.confusion())
        .containsExactly(List.of(6.0, 0.0, 2.0), List.of(3.0, 0.0, 2.0), List.of(1.0, 0.0, 6.0));
  }

  /** On the standardised column the null model's slopes are 4/20, 1/20 and −5/20. */
  @Test
  void groupingTakesTheNormAcrossClassesAndLetsAllEnterAtOnce() {
    Fit apart = EXACT.fit(table(), OPEN.withL1Fraction(0.99));
    Fit grouped = EXACT.fit(table(), OPEN.withL1Fraction(0.99).withGroupedClasses(true));
    assertThat(apart.l1Max()).isCloseTo(0.25, within(1e-12));
    assertThat(grouped.l1Max()).isCloseTo(Math.sqrt(42) / 20, within(1e-12));
    assertThat(apart.model().coefficient(1, 0)).isZero();
    assertThat(grouped.model().coefficient(1, 0)).isNegative();
  }

  @Test
  void balancingIsWeighingEachRowByTheInverseSizeOfItsClass() {
    double[] weights =
        LABELS
            .chars()
            .mapToDouble(c -> c == 'a' ? 1 / 8.0 : c == 'b' ? 1 / 5.0 : 1 / 7.0)
            .toArray();
    Fit balanced = EXACT.fit(table(), OPEN.withL1(0.05).withBalancedClasses(true));
    Fit weighted = EXACT.fit(table().withWeights(weights), OPEN.withL1(0.05));
    assertThat(balanced.totals().objective())
        .isCloseTo(weighted.totals().objective(), within(1e-9));
    Study empty =
        EXACT.crossValidate(
            table(), OPEN.withL1(9).withBalancedClasses(true), Plan.defaults().withFolds(3));
    assertThat(empty.heldOut().get("log_loss")).isCloseTo(Math.log(3), within(1e-9));
  }

  @Test
  void separableClassesAreRecognisedAmongSeveralAndAmongUnpenalisedColumns() {
    RegressionData data =
        RegressionData.of(
            new MultinomialFamily(),
            new double[][] {{0, 1}, {1, 0}, {2, 1}, {3, 0}, {4, 1}, {5, 0}},
            new double[] {7, 7, 8, 8, 9, 9});
    assertThat(EXACT.fit(data, OPEN).totals().message()).contains("separable");
    assertThatThrownBy(() -> EXACT.fit(data, OPEN.withUnpenalized(0).withL1(0.1)))
        .hasMessageContaining("unpenalised columns alone separate");
  }

  @Test
  void aSavedModelWritesTheProbabilityOfEachClass() throws IOException {
    assertThat(solve(LABELS.chars().mapToObj(Character::toString).toList()).figures())
        .contains(new Figure("family", "Family", "multinomial"));
    List<String> lines = predict(Map.of("keep", "x"));
    assertThat(lines.get(0)).isEqualTo("x,label,probability=a,probability=b,probability=c");
    assertThat(lines.get(20)).startsWith("1,c,");
    assertThat(Double.valueOf(lines.get(20).split(",")[4])).isCloseTo(0.6, within(0.01));
  }

  @Test
  void aThresholdMovesTheLabelsAndAKeptLabelGetsAnotherName() throws IOException {
    solve(LABELS.chars().mapToObj(c -> c == 'b' ? "yes" : "no").toList());
    List<String> lines = predict(Map.of("threshold", "0.25", "keep", "label"));
    assertThat(lines.get(0)).isEqualTo("input_label,label,probability");
    assertThat(lines.get(1)).startsWith("no,yes,0.");
    assertThat(lines.get(20)).startsWith("no,no,0.");
  }

  @Test
  void labelsThatAreNoClassesAreRefused() {
    assertThatThrownBy(() -> solve(List.of("ash", "ash", "oak", "oka", "oak")))
        .hasMessageContainingAll("line 5", "'oka'", "only one row");
    assertThatThrownBy(() -> solve(IntStream.range(0, 1000).mapToObj(i -> "word" + i / 2).toList()))
        .hasMessageContaining("too many to be classes");
  }

  private static RegressionData table() {
    double[] x = IntStream.range(0, 20).mapToDouble(i -> i / 10).toArray();
    return RegressionData.of(
        new MultinomialFamily(),
        Matrix.denseColumns(new double[][] {x}),
        List.of(LABELS.split("")));
  }

  private Outcome solve(List<String> labels) throws IOException {
    StringBuilder text = new StringBuilder("x,label\n");
    for (int i = 0; i < labels.size(); i++) {
      text.append(i / 10).append(',').append(labels.get(i)).append('\n');
    }
    Files.writeString(folder.resolve("d.csv"), text);
    ProblemProvider provider = Catalog.discover().get(ProblemProvider.class, "regression");
    Map<String, String> options =
        Map.of("data", file("d.csv"), "l1", "1e-4", "out", file("m.json"));
    Outcome outcome =
        provider
            .load(Options.parse(provider.options(), options))
            .run(JobContext.of(FreeFista.solver(), SolveSettings.defaults()));
    outcome.save();
    return outcome;
  }

  private List<String> predict(Map<String, String> more) throws IOException {
    Map<String, String> options = new HashMap<>(more);
    options.putAll(Map.of("data", file("d.csv"), "model", file("m.json")));
    CommandProvider predict = Catalog.discover().get(CommandProvider.class, "predict");
    StringWriter out = new StringWriter();
    predict.run(Options.parse(predict.options(), options), out);
    return out.toString().lines().toList();
  }

  private String file(String name) {
    return folder.resolve(name).toString();
  }
}
