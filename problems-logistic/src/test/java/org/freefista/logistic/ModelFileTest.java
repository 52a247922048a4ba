package org.freefista.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.freefista.core.InvalidInputException;
import org.freefista.logistic.table.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
  /** These two files were saved by the first release. Every later one must read them. */
  private static final List<String> KEPT = List.of("model-v1-csv.json", "model-v1-libsvm.json");

  @Test
  void readsTheTableModelOfTheFirstRelease() throws IOException {
    LogisticModel model = read(kept(KEPT.get(0)));
    assertThat(model.schema().featureNames()).containsExactly("âge", "ward=north", "ward=south");
    assertThat(model.schema().labelColumn()).contains("outcome");
    assertThat(model.schema().positive()).isEqualTo("ill");
    assertThat(model.schema().columns().get(1).fill()).isEqualTo(50.5);
    assertThat(model.probability(8, 0, 1))
        .isCloseTo(1 / (1 + Math.exp(-(8 * 0.125 + 2 - 1.5))), within(1e-15));
  }

  @Test
  void readsTheLibsvmModelOfTheFirstRelease() throws IOException {
    LogisticModel model = read(kept(KEPT.get(1)));
    assertThat(model.schema()).isEqualTo(Schema.libsvm(1, 4, "-1", "1"));
    assertThat(model.coefficients()).containsExactly(0.1, 0, 0, -3e-7);
    assertThat(model.intercept()).isEqualTo(0.25);
  }

  @Test
  void writesWhatTheFirstReleaseWrote() throws IOException {
    for (String name : KEPT) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      read(kept(name)).write(out);
      assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(kept(name));
    }
  }

  @Test
  void toleratesAnEditorsEncodingAndUnknownFields() throws IOException {
    String edited =
        "\ufeff"
            + kept(KEPT.get(0))
                .replace("\"input\"", "\"note\": [null, {}], \"input\"")
                .replace("\n", "\r\n");
    LogisticModel model =
        LogisticModel.read(
            new ByteArrayInputStream(edited.getBytes(StandardCharsets.UTF_16LE)), "m.json");
    assertThat(model.coefficients()).containsExactly(0.125, 0, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | \"version\": 1 | \"version\": 2 | Use a newer",
        "1 | free-fista-logistic-model | other | not a logistic model",
        "1 | 0.25 | 1e999 | intercept' must be a finite number",
        "1 | 0.25 | NaN | at line 6",
        "1 | \"intercept\" | \"intercep\" | intercept' is missing",
        "1 | \"4\": | \"5\": | not the index",
        "1 | \"4\": | \"0\": | not the index",
        "1 | \"4\": | \"1\": | occurs twice",
        "1 | \"features\": 4 | \"features\": 2100000000 | too many for the heap",
        "1 | \"-1\" | \"1\" | classes must differ",
        "0 | \"ward\" | \"id\" | Two columns",
        "0 | \"text\" | \"words\" | role' must be one of"
      })
  void refusesDamageWithItsCause(int file, String from, String to, String cause)
      throws IOException {
    assertRefused(kept(KEPT.get(file)).replace(from, to), cause);
  }

  @Test
  void refusesWhatIsNoWholeModel() throws IOException {
    String text = kept(KEPT.get(0));
    assertRefused("", "not a logistic model");
    assertRefused("age,outcome\n", "not a logistic model");
    assertRefused(text + text, "more follows");
    assertRefused("{\"a\":".repeat(100_000), "nested more than 32");
    assertRefused("{\"a\":" + "[".repeat(100_000), "nested more than 32");
    for (int length = 1; length < text.strip().length(); length++) {
      assertRefused(text.substring(0, length), "is damaged");
    }
    assertThatThrownBy(() -> LogisticModel.load(Path.of("absent.json")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no such file");
  }

  /** A longer run: {@code -Dfuzz.rounds=1000000}. */
  @Test
  void everyMutationGivesAModelOrAClearError() throws IOException {
    Random random = new Random(1);
    byte[] telling = "{}[]\",:\\-e.019 \0".getBytes(StandardCharsets.US_ASCII);
    List<String> texts = List.of(kept(KEPT.get(0)), kept(KEPT.get(1)));
    int rounds = Integer.getInteger("fuzz.rounds", 3000);
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      byte[] bytes = texts.get(round % 2).getBytes(StandardCharsets.UTF_8);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(bytes.length);
        int from = random.nextInt(bytes.length);
        switch (random.nextInt(3)) {
          case 0 -> bytes[at] = (byte) random.nextInt();
          case 1 -> bytes[at] = telling[random.nextInt(telling.length)];
          default ->
              System.arraycopy(
                  bytes,
                  from,
                  bytes,
                  at,
                  Math.min(random.nextInt(20), bytes.length - Math.max(at, from)));
        }
      }
      try {
        LogisticModel model = LogisticModel.read(new ByteArrayInputStream(bytes), "m.json");
        assertThat(model.probability(new double[model.schema().featureCount()]))
            .isBetween(0.0, 1.0);
      } catch (InvalidInputException clear) {
        assertThat(clear).hasMessageContaining("m.json");
        refused++;
      }
    }
    assertThat(refused).isBetween(rounds / 2, rounds - 1);
  }

  private static void assertRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("m.json", cause);
  }

  private static LogisticModel read(String text) {
    return LogisticModel.read(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "m.json");
  }

  private static String kept(String name) throws IOException {
    try (InputStream in = ModelFileTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
