package org.freefista.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.freefista.logistic.LogisticData;
import org.freefista.logistic.LogisticFit;
import org.freefista.logistic.LogisticModel;
import org.freefista.logistic.LogisticObjective;
import org.freefista.logistic.LogisticRegression;
import org.freefista.logistic.table.Rows;
import org.freefista.logistic.table.TableReader;
import org.freefista.solvers.FreeFista;
import org.freefista.spark.internal.cli.Submission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubmissionTest extends OnSpark {
  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Patients data = Patients.of(200, 6, 0.7);

  @Test
  void aTableGivesTheLocalModelWhichPredictsFromTheSameFile() throws IOException {
    StringBuilder text = new StringBuilder(";a.b;Ward;w;note;c;Outcome;\r\n;;;;;;;\r\n");
    for (int i = 0; i < 200; i++) {
      text.append(
          String.format(
              Locale.ROOT,
              "%d;%.4f;\"ward; %d\";%.0f;x;%.4f;%s;\r\n",
              i,
              data.rows()[i][0],
              i % 3,
              data.weights()[i],
              data.rows()[i][1],
              data.labels()[i] > 5 ? "ill" : "well"));
    }
    Path file = Files.writeString(folder.resolve("table.csv"), text);
    Path saved = folder.resolve("model.json");
    JsonNode json =
        run(
            0,
            file,
            "--label outcome --positive ill --weights w --ignore note --standardize --l1 0.01 --l2"
                + " 0.01 --tol 1e-10 --json --out "
                + saved);

    LogisticData local =
        LogisticData.of(
            TableReader.of(file)
                .label("outcome")
                .positive("ill")
                .weights("w")
                .ignore("note")
                .read());
    LogisticFit expected =
        LogisticRegression.of(FreeFista.solver())
            .fit(
                local,
                LogisticObjective.defaults().withL1(0.01).withL2(0.01).withStandardizing(true));
    assertThat(json.get("objective").asDouble())
        .isCloseTo(expected.totals().objective(), withinPercentage(1e-4));
    LogisticModel model = LogisticModel.load(saved);
    try (Rows rows = TableReader.of(file).rows(model.schema())) {
      assertThat(model.predict(rows, (label, probability) -> {}).orElseThrow().logLoss())
          .isCloseTo(expected.model().score(local).logLoss(), within(1e-3));
    }
  }

  @Test
  void aPathHasTheLocalObjectivesAndFoldsChooseAPointInsideIt() throws IOException {
    Patients noisy = Patients.of(200, 60, 0.7);
    StringBuilder text = new StringBuilder("# Indices from 0, falling.\n");
    for (int i = 0; i < 200; i++) {
      text.append(noisy.labels()[i] > 5 ? "+1" : "-1").append(" qid:1");
      for (int j = 59; j >= 0; j--) {
        text.append(' ').append(j).append(':').append(noisy.rows()[i][j]);
      }
      text.append("\n\n");
    }
    JsonNode json =
        run(0, Files.writeString(folder.resolve("rows.svm"), text), "--path 5 --folds 3 --json");
    List<LogisticFit> local =
        LogisticRegression.of(FreeFista.solver())
            .path(LogisticData.of(noisy.rows(), noisy.labels()), LogisticObjective.defaults(), 5);
    for (int point = 0; point < 5; point++) {
      assertThat(json.get("path").get(point).get("objective").asDouble())
          .isCloseTo(local.get(point).totals().objective(), withinPercentage(2e-4));
    }
    // The first point knows nothing, and the last, with 60 features for 133 rows, fits the noise.
    assertThat(json.get("l1").asDouble()).isCloseTo(local.get(1).l1(), withinPercentage(1e-6));
    assertThat(json.get("path").get(4).get("held_out_log_loss").asDouble())
        .isGreaterThan(2 * local.get(4).totals().objective());
  }

  @Test
  void badInputIsOneMessage() throws IOException {
    assertRefused("1 1:2\n0 1:x\n", "--l1 1", "'1:x'");
    assertRefused("1 1:2\n0 9999999999:1\n", "--l1 1", "at most 100000000");
    assertRefused("1 1:2\n0 1:1\n2 1:1\n", "--l1 1", "two classes");
    assertRefused("a\0,\0y\0\n", "--l1 1", "UTF-16");
    assertRefused("", "--l1 1", "no rows");
    assertRefused("a,y\n1,p\n2,q\noops,q\n", "--l1 1 --label y", "'oops'");
    assertRefused("a,y\n1,p\n,q\n", "--l1 1 --label y", "missing value");
    assertRefused("a,y\n1,p\n2,q,3\n", "--l1 1 --label y", "2,q,3");
    assertRefused("a;y\n1,5;p\n2,5;q\n", "--l1 1 --label y", "decimal commas");
    assertRefused("a,y\n1,p\n2,q\n", "--l1 1", "--label");
    assertRefused("a,y\n1,p\n2,q\n", "--l1 -1", "--l1");
    assertRefused("1 1:2\n0 1:1\n", "--l1 1 --out " + folder.resolve("bad"), "overwrite");
    run(2, folder.resolve("absent"), "--l1 1");
    assertThat(err.toString(StandardCharsets.UTF_8)).contains("does not exist");
  }

  @Test
  void aFitThatRunsOutStillWritesItsModel() throws IOException {
    Path file =
        Files.writeString(folder.resolve("rows"), "1 1:1 2:2\n0 1:2\n1 2:1\n0 1:1 2:1\n1 1:2\n");
    assertThat(
            run(
                    3,
                    file,
                    "--l1 0.001 --max-iterations 1 --json --out " + folder.resolve("best.json"))
                .get("status")
                .asText())
        .isEqualTo("budget");
    assertThat(LogisticModel.load(folder.resolve("best.json")).schema().featureCount())
        .isEqualTo(2);
  }

  private void assertRefused(String text, String options, String cause) throws IOException {
    run(2, Files.writeString(folder.resolve("bad"), text), options);
    assertThat(err.toString(StandardCharsets.UTF_8))
        .startsWith("error: ")
        .contains(cause)
        .hasLineCount(1);
  }

  private JsonNode run(int exit, Path file, String options) throws IOException {
    out.reset();
    err.reset();
    List<String> words = new ArrayList<>(List.of("--data", file.toString()));
    words.addAll(List.of(options.split(" ")));
    Submission submission =
        new Submission(
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8));
    assertThat(submission.run(words)).as("%s", err).isEqualTo(exit);
    return new ObjectMapper().readTree(out.toByteArray());
  }
}
