package org.freefista.regression.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.freefista.regression.family.Family;
import org.freefista.regression.family.LinearFamily;
import org.freefista.regression.family.PoissonFamily;
import org.freefista.tables.schema.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
  private static final List<Family> FAMILIES = List.of(new LinearFamily(), new PoissonFamily());

  /** Format 2 as it was first written. Every later release must read it. */
  private static final String KEPT = "model-v2-poisson.json";

  @Test
  void readsAndRewritesTheSecondFormat() throws IOException {
    Model model = read(kept());
    assertThat(model.schema().featureNames())
        .containsExactly("since", "mass", "garage=yes", "area=north", "area=south");
    assertThat(model.schema().columns().get(1).form()).isEqualTo("kg");
    assertThat(model.predict(100, 8, 1, 0, 1)[0])
        .isCloseTo(Math.exp(-2 + 0.1 + 1 - 0.5 + 0.25), within(1e-15));
    assertThat(text(model)).isEqualTo(kept());
  }

  @Test
  void aModelOfVeryManyCoefficientsComesBack() throws IOException {
    double[][] coefficients = {IntStream.range(0, 600_000).mapToDouble(j -> j % 9 + 1).toArray()};
    Model model =
        Model.of(
            Schema.libsvm(1, 600_000), FAMILIES.get(0), List.of(), coefficients, new double[1]);
    assertThat(Arrays.mismatch(read(text(model)).coefficients(0), coefficients[0])).isEqualTo(-1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\": 2 | \"version\": 3 | Use a newer",
        "\"poisson\" | \"huber\" | --plugins",
        "\"classes\": [ ] | \"classes\": [\"a\"] | cannot have 1 classes",
        "\"no\", | '' | two levels",
        "\"date\" | \"day\" | type' must be one of",
        "0.125 | [0.125] | coefficient' must be a finite number"
      })
  void refusesDamageWithItsCause(String from, String to, String cause) {
    assertThatThrownBy(() -> read(kept().replace(from, to)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("m.json", cause);
  }

  @Test
  void aLevelSavedInAnotherEncodingIsNotMisread() throws IOException {
    byte[] bytes = kept().replace("north", "nörth").getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> Model.read(new ByteArrayInputStream(bytes), "m.json", FAMILIES))
        .hasMessageContaining("damaged at line");
  }

  @Test
  void anyLineMayBeLostOrRepeatedWithoutACrash() throws IOException {
    List<String> lines = kept().lines().toList();
    int refused = 0;
    for (int edit = 0; edit < 2 * lines.size(); edit++) {
      List<String> edited = new ArrayList<>(lines);
      String line = lines.get(edit / 2);
      edited.set(edit / 2, edit % 2 == 0 ? "" : line + line);
      try {
        assertThat(read(String.join("\n", edited)).intercept(0)).isEqualTo(-2);
      } catch (InvalidInputException clear) {
        assertThat(clear).hasMessageContaining("m.json");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(lines.size());
  }

  private static Model read(String text) {
    return Model.read(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "m.json", FAMILIES);
  }

  private static String text(Model model) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    model.write(out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static String kept() throws IOException {
    try (InputStream in = ModelFileTest.class.getResourceAsStream(KEPT)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
