package org.freefista.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.freefista.logistic.LogisticModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The same file gives the same model on Spark as on one machine, or a refusal that says why. */
class SubmissionTest extends OnSpark {
  private static final String BROKEN_LINE = "two\r\nlines; \"\"quoted\"\"";
  private static final String RARE = "regression --label count --l1-fraction 0.05";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "regression --label kind --group classes --folds 3 --path 6",
        "regression --label weight --weights time --alpha 0.5 --unpenalized day --folds 3",
        "regression --label count --exposure time --fold-groups subject --folds 3 --path 6",
        "logistic --label note --positive none --missing drop --ignore weight,day --l1 0.01"
      })
  void anUntidyFolderGivesTheModelOfItsRowsInOneFile(String options) throws IOException {
    Tables.assertSameModel(
        Tables.folder(folder, 200, BROKEN_LINE),
        Tables.whole(folder, 200, BROKEN_LINE),
        options,
        "");
  }

  @Test
  void foldsAndTheirFillValuesAreTheSameWhenTheRowsStayOnTheExecutors() throws IOException {
    JsonNode json =
        Tables.assertSameModel(
            Tables.folder(folder, 200, "a"),
            Tables.whole(folder, 200, "a"),
            "regression --label count --exposure time --fold-groups subject --folds 2 --path 2"
                + " --l1-fraction 0.3",
            "--driver-bytes 90000");
    assertThat(json.get("jobs").asInt()).isGreaterThan(20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"one line", BROKEN_LINE})
  void aLongFileIsCutOnlyBetweenItsRecords(String note) throws IOException {
    Path file = Tables.whole(folder, 4000, note);
    with(
        "spark.sql.files.maxPartitionBytes",
        "64k",
        () -> {
          try {
            Tables.assertSameModel(file, file, RARE + " --folds 2", "");
            Files.writeString(
                file, Files.readString(file) + "0;1;oops;01;a;70 kg;2020-01-01;s;1;1;ill");
            assertThat(Tables.submit(file, RARE).err())
                .contains("'oops'")
                .matches(err -> err.contains("from byte") == note.equals("one line"));
          } catch (IOException failed) {
            throw new UncheckedIOException(failed);
          }
        });
  }

  @Test
  void oneLargePieceOfTwentyOneThousandColumnsIsSpreadAndKeepsItsOrder() throws IOException {
    Path file = folder.resolve("wide.csv");
    Random random = new Random(1);
    // UTF-16 cannot be cut at line ends.
    try (Writer text = Files.newBufferedWriter(file, StandardCharsets.UTF_16)) {
      for (int i = -1; i < 100; i++) {
        for (int j = 0; j < 21_000; j++) {
          text.write(
              i < 0 ? "x" + j + "," : j == 7 ? i % 2 + "," : random.nextInt(20) == 0 ? "1," : "0,");
        }
        text.write(i < 0 ? "y\n" : i % 2 + random.nextDouble() + "\n");
      }
    }
    Tables.assertSameModel(file, file, "regression --label y --l1-fraction 0.5 --folds 2", "");
  }

  @Test
  void aHugeColumnOfNoiseDoesNotMakeCrossValidationChooseTheEmptyModel() throws IOException {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("# Indices from 0, falling.\n");
    for (int i = 0; i < 200; i++) {
      double signal = random.nextGaussian();
      text.append(signal + random.nextGaussian() / 2 > 0 ? "+1" : "-1").append(" qid:1");
      text.append(" 1:").append(1e6 * random.nextGaussian()).append(" 0:").append(signal);
      text.append("\n\n");
    }
    Path file = Files.writeString(folder.resolve("rows.svm"), text);
    JsonNode json = Tables.assertSameModel(file, file, "logistic", "");
    // The empty model has log 2.
    assertThat(json.get("held_out_log_loss").asDouble()).isLessThan(0.45);
  }

  @Test
  void theFirstReleasesFieldsAndModelStay() throws IOException {
    Path file =
        Files.writeString(folder.resolve("rows"), "1 1:1 2:2\n0 1:2\n1 2:1\n0 1:1 2:1\n1 1:2\n");
    Path saved = folder.resolve("best.json");
    Tables.Run run = Tables.submit(file, "--l1 0.001 --max-iterations 1 --json --out " + saved);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.json().get("status").asText()).isEqualTo("budget");
    assertThat(run.json().fieldNames())
        .toIterable()
        .contains(
            ("problem method objective gap message iterations trials restarts jobs seconds kernels"
                    + " rows features positive_class negative_class l1_max l1 nonzeros intercept"
                    + " settings")
                .split(" "));
    assertThat(LogisticModel.load(saved).schema().featureCount()).isEqualTo(2);
  }

  @Test
  void badInputIsOneMessage() throws IOException {
    assertRefused("1 1:2\n0 1:x\n", "--l1 1", "line 2");
    assertRefused("1 1:2\n0 1:1\n2 1:1\n", "--l1 1", "exactly two");
    assertRefused("1 1:2\n-3 1:1\n", "--family poisson", "line 2: the label '-3' is negative");
    assertRefused("1 1:2\n1 1:1\n2 1:1\n", "--family multinomial", "only one row");
    assertRefused("", "--l1 1", "no rows");
    assertRefused("a,y\n1,p\n2,q\noops,q\n", "--l1 1 --label y", "'oops'");
    assertRefused("a,y\n1,p\n,q\n", "--l1 1 --label y", "missing value");
    assertRefused("a,y\n1,p\n2,q\n", "--l1 1", "on Spark the label is not guessed");
    assertRefused(
        "@relation r\n@attribute a real\n@attribute y real\n@data\n1,2\n",
        "--family linear",
        "ARFF");
    assertRefused("a,y\n1,p\n2,q\n", "--l1 -1", "--l1");
    assertRefused("a,y\n1,p\n2,q\n", "--exposure a", "--family");
    assertRefused("1 1:2\n0 1:1\n", "--l1 1 --out " + folder.resolve("bad"), "overwrite");
    assertThat(Tables.submit(folder.resolve("absent"), "--l1 1").err()).contains("does not exist");
  }

  private void assertRefused(String text, String options, String cause) throws IOException {
    Tables.Run run = Tables.submit(Files.writeString(folder.resolve("bad"), text), options);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).startsWith("error: ").contains(cause).hasLineCount(1);
  }
}
