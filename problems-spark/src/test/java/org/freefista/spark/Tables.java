package org.freefista.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.SparkContext;
import org.freefista.core.SolveSettings;
import org.freefista.core.job.Figure;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Outcome;
import org.freefista.core.option.Options;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.ProblemProvider;
import org.freefista.regression.model.Model;
import org.freefista.solvers.FreeFista;
import org.freefista.spark.internal.cli.Submission;
import org.freefista.tables.schema.Column;

/** Untidy files, and the law that they give the same model on Spark as on one machine. */
final class Tables {
  private static final String HEADER =
      ";size;size;ward;note;weight;day;subject;time;count;kind\r\n";

  private Tables() {}

  /** What a submission did. */
  record Run(int exit, String out, String err) {
    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(out);
    }
  }

  /**
   * Returns rows with decimal commas, gaps, a repeated name, the level 01, a level that only the
   * last rows have, units and dates.
   */
  static List<String> rows(int count, String note) {
    Random random = new Random(count);
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double size = random.nextGaussian();
      double score = size + (i % 3 == 0 ? 1 : 0) + random.nextGaussian();
      rows.add(
          String.format(
              Locale.GERMANY,
              "%d;%s;%.3f;%s;\"%s\";%d kg;2020-01-%02d;s%d;%d;%d;%s\r\n",
              i,
              i % 11 == 0 ? "NA" : String.format(Locale.GERMANY, "%.3f", size),
              random.nextGaussian(),
              i > count - 20 ? "late" : i % 3 == 0 ? "01" : i % 3 == 1 ? "east" : "west",
              i % 2 == 0 ? note : "none",
              60 + random.nextInt(30),
              1 + random.nextInt(28),
              i % 17,
              1 + i % 4,
              Math.round((1 + i % 4) * Math.exp(score / 2)),
              score > 1 ? "ill" : score > -0.5 ? "fair" : "well"));
    }
    return rows;
  }

  static Path whole(Path folder, int count, String note) throws IOException {
    return Files.writeString(
        folder.resolve("whole.csv"), HEADER + String.join("", rows(count, note)));
  }

  /** Returns the rows of {@link #whole} as three files, one compressed, beside Spark's own. */
  static Path folder(Path folder, int count, String note) throws IOException {
    Path parts = Files.createDirectories(folder.resolve("parts"));
    List<String> rows = rows(count, note);
    Files.writeString(parts.resolve("_SUCCESS"), "done");
    Files.writeString(parts.resolve("part-0.csv"), HEADER + String.join("", rows.subList(0, 40)));
    Files.writeString(parts.resolve("part-1.csv"), HEADER);
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(parts.resolve("part-2.gz")))) {
      out.write(
          (HEADER + String.join("", rows.subList(40, count))).getBytes(StandardCharsets.UTF_8));
    }
    return parts;
  }

  static Run submit(Path data, String options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    List<String> words = new ArrayList<>(List.of(options.strip().split(" +")));
    words.addAll(List.of("--data", data.toString()));
    int exit =
        new Submission(
                SparkContext::getOrCreate,
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8))
            .run(words);
    return new Run(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /**
   * Requires the model, the choice of l1 and the scores of one machine, and returns Spark's JSON.
   *
   * @param options the problem, and then pairs of an option and its value
   * @param own more options for Spark
   */
  static JsonNode assertSameModel(Path onSpark, Path local, String options, String own)
      throws IOException {
    Path saved = local.resolveSibling("spark.json");
    Run run = submit(onSpark, options + " " + own + " --tol 1e-9 --json --out " + saved);
    assertThat(run.exit).as(run.err + run.out).isZero();
    Outcome expected = solve(local, options.split(" "));
    JsonNode json = run.json();
    assertThat(json.get("objective").asDouble())
        .isCloseTo(expected.totals().objective(), withinPercentage(1e-6));
    for (Figure figure : expected.figures()) {
      assertThat(json.has(figure.key())).as(figure.key()).isTrue();
      if (figure.value() instanceof Number number) {
        assertThat(json.get(figure.key()).asDouble())
            .as(figure.key())
            .isCloseTo(
                number.doubleValue(), within(1e-3 * (1e-3 + Math.abs(number.doubleValue()))));
      }
    }
    Model model = Model.load(saved);
    Model twin = Model.load(local.resolveSibling("local.json"));
    assertThat(model.version()).isEqualTo(twin.version());
    assertThat(model.classes()).isEqualTo(twin.classes());
    assertThat(model.schema().featureNames()).isEqualTo(twin.schema().featureNames());
    assertThat(model.schema().columns())
        .zipSatisfy(twin.schema().columns(), Tables::assertSameColumn);
    for (int k = 0; k < twin.outputs(); k++) {
      assertThat(model.coefficients(k)).containsExactly(twin.coefficients(k), within(1e-3));
    }
    return json;
  }

  private static void assertSameColumn(Column column, Column twin) {
    assertThat(column)
        .usingRecursiveComparison()
        .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-9, Double.class)
        .isEqualTo(twin);
  }

  private static Outcome solve(Path data, String[] words) {
    Map<String, String> given = new HashMap<>();
    given.put("data", data.toString());
    given.put("out", data.resolveSibling("local.json").toString());
    for (int k = 1; k < words.length; k += 2) {
      given.put(words[k].substring(2), words[k + 1]);
    }
    ProblemProvider problem = Catalog.discover().get(ProblemProvider.class, words[0]);
    Outcome outcome =
        problem
            .load(Options.parse(problem.options(), given))
            .run(JobContext.of(FreeFista.solver(), SolveSettings.defaults().withTolerance(1e-9)));
    outcome.save();
    return outcome;
  }
}
