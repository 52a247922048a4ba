package org.freefista.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.freefista.tables.Fixtures.analyst;
import static org.freefista.tables.Fixtures.assertRefused;
import static org.freefista.tables.Fixtures.entries;
import static org.freefista.tables.Fixtures.first;
import static org.freefista.tables.Fixtures.lines;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The law: parts give the schema and the rows of the whole. Everything sent is serialised. */
class SplitFileTest {
  private static final String TABLE =
      lines(
          "A title\n\nid;seen;mass;smoker;code;w;label",
          60,
          i ->
              String.join(
                  ";",
                  "" + i,
                  (i < 50 ? 1 + i % 12 : 13) + "/02/2024",
                  i % 11 == 3 ? "" : 50 + i + ",5 kg",
                  i % 13 == 5 ? "NA" : i % 3 == 0 ? "yes" : "no",
                  i == 7 ? "09" : i < 40 ? "0" + i % 3 : "A" + i % 2,
                  "" + i % 4,
                  i == 7 ? "" : "" + i % 2));

  private record Cluster(List<String> texts) implements SplitFile.Cluster {
    static Cluster of(String text) {
      int first = text.indexOf('\n', text.length() / 3) + 1;
      int second = text.indexOf('\n', 2 * text.length() / 3) + 1;
      return new Cluster(
          List.of(
              text.substring(0, first), text.substring(first, second), "", text.substring(second)));
    }

    SplitFile.Part part(int k) {
      return new SplitFile.Part(
          new ByteArrayInputStream(texts.get(k).getBytes(UTF_8)), "part " + k, k == 0);
    }

    @Override
    public <T extends Serializable> T run(SplitFile.Pass<T> pass) {
      return IntStream.range(0, texts.size())
          .mapToObj(k -> sent(sent(pass).read(part(k))))
          .reduce(pass::merge)
          .orElseThrow();
    }
  }

  @SuppressWarnings("unchecked")
  private static <T extends Serializable> T sent(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException failure) {
      throw new AssertionError(failure);
    }
  }

  private static void assertSameAsWhole(String text, String... options) {
    Table whole = analyst(text, options).read();
    SplitFile file = sent(analyst(text, options).split());
    Cluster cluster = Cluster.of(text);
    Schema schema = sent(file.schema(cluster));
    assertThat(schema)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
        .isEqualTo(whole.schema());
    double[][] expected = entries(whole);
    int count = 0;
    for (int k = 0; k < cluster.texts().size(); k++) {
      try (Rows rows = file.rows(cluster.part(k), schema)) {
        for (; rows.next(); count++) {
          double[] row = new double[schema.featureCount()];
          IntStream.range(0, rows.size())
              .forEach(entry -> row[rows.feature(entry)] += rows.value(entry));
          assertThat(row).containsExactly(expected[count], within(1e-9));
          assertThat(rows.number(Role.LABEL)).isEqualTo(whole.labels()[count]);
        }
      }
    }
    assertThat(count).isEqualTo(whole.rows());
  }

  @ParameterizedTest
  @ValueSource(strings = {"fill", "drop"})
  void aTableInParts(String missing) {
    assertSameAsWhole(TABLE, "label", "label", "weights", "w", "missing", missing);
    assertSameAsWhole(
        lines("1.5,a,0", 30, i -> i + "," + "abc".charAt(i / 10) + ",1"), "label", "3");
  }

  @Test
  void libsvmInParts() {
    assertSameAsWhole(
        lines(
            "# pairs",
            30,
            i -> i % 2 + " " + (i == 25 ? 0 : 1 + i % 5) + ":" + (i == 3 ? "nan" : i)),
        "missing",
        "drop");
  }

  @Test
  void whatTheWholeRefusesThePartsRefuse() {
    assertRefused(() -> schema(TABLE, "missing", "error"), "missing value");
    assertRefused(() -> schema(TABLE.replace("107,5 kg", "heavy")), "part 3, line ", "'heavy'");
    assertRefused(() -> schema(TABLE.replace(";3;1\n", ";-3;1\n"), "weights", "w"), "no weight");
    assertRefused(() -> analyst(ArffTest.DENSE).split(), "in parts");
    SplitFile file = analyst("a,b,label\n1,2,0\n").label("label").split();
    assertRefused(
        () -> file.schema(new Cluster(List.of("b,a,label\n1,2,0\n"))),
        "not those of the first file");
  }

  private static Schema schema(String text, String... options) {
    return analyst(text, options).label("label").split().schema(Cluster.of(text));
  }
}
