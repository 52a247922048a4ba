package org.freefista.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.tables.Fixtures.assertRefused;
import static org.freefista.tables.Fixtures.entries;
import static org.freefista.tables.Fixtures.files;
import static org.freefista.tables.Fixtures.lines;
import static org.freefista.tables.Fixtures.read;
import static org.freefista.tables.Fixtures.reader;
import static org.freefista.tables.Fixtures.streamed;
import static org.freefista.tables.Fixtures.warnings;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.freefista.core.linear.Matrix;
import org.freefista.core.option.Options;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each file in a folder holds the same data, saved in another way. */
class FormsTest {
  static List<Path> tables() throws Exception {
    return files("csv");
  }

  static List<Path> libsvmFiles() throws Exception {
    return files("libsvm");
  }

  @ParameterizedTest
  @MethodSource("tables")
  void everyFormOfATableGivesTheSameData(Path file) {
    boolean named = !file.getFileName().toString().startsWith("no-header");
    double[][] expected = {{0.5, 1200.25, 0, 1}, {-2, 30, 1, 0}, {0, 4, 0, 1}, {7.25, 15000, 1, 0}};
    TableReader reader = TableReader.of(file).everyLevel().guessLabel(Fixtures::label);
    for (Table table :
        List.of(reader.literal().read(), reader.label(named ? "outcome" : "4").read())) {
      assertThat(entries(table)).isDeepEqualTo(expected);
      assertThat(Fixtures.signs(table)).containsExactly(1, -1, -1, 1);
      assertThat(String.join(" ", table.schema().featureNames()))
          .isEqualToIgnoringCase(
              named
                  ? "dose price town=Bern town=Genève"
                  : "column1 column2 column3=Bern column3=Genève");
    }
  }

  @ParameterizedTest
  @MethodSource("tables")
  void everyFormOfATableStreamsThroughTheSchemaOfThePlainOne(Path file) {
    Schema schema =
        TableReader.of(file.resolveSibling("plain.csv")).literal().label("outcome").read().schema();
    assertThat(streamed(TableReader.of(file), schema))
        .isDeepEqualTo(
            new double[][] {
              {0.5, 1200.25, 0, 1, 1, 1},
              {-2, 30, 1, 0, -1, 1},
              {0, 4, 0, 1, -1, 1},
              {7.25, 15000, 1, 0, 1, 1}
            });
  }

  @ParameterizedTest
  @MethodSource("libsvmFiles")
  void everyFormOfLibsvmGivesTheSameData(Path file) {
    Table table = TableReader.of(file).read();
    assertThat(entries(table))
        .isDeepEqualTo(new double[][] {{0.5, 0, 2}, {0, 1, 0}, {0, 0, 0}, {-4, 0.001, 1}});
    assertThat(Fixtures.signs(table)).containsExactly(1, -1, -1, 1);
    assertThat(streamed(TableReader.of(file), table.schema()))
        .isDeepEqualTo(
            new double[][] {
              {0.5, 0, 2, 1, 1}, {0, 1, 0, -1, 1}, {0, 0, 0, -1, 1}, {-4, 0.001, 1, 1, 1}
            });
  }

  @Test
  void readsFromJava(@TempDir Path folder) throws Exception {
    Path file =
        Files.writeString(folder.resolve("houses.csv"), "area,price\n61 m2,$7\n,$8\n45 m2,$9\n");
    Table table = TableReader.of(file).label("price").option("missing", "drop").read();
    Matrix features = table.matrix();
    double[] prices = table.labels();
    assertThat(features.columns()).isEqualTo(1);
    assertThat(prices).containsExactly(7, 9);
    assertRefused(() -> TableReader.of(file).read().labels(), "--label");
    assertRefused(() -> read("x,label\n1,a\n2,b").labels(), "line 2", "'a'", "no number");
  }

  @Test
  void readsStandardInputFromOptionsAndLeavesItOpen() {
    InputStream before = System.in;
    boolean[] closed = {false};
    System.setIn(
        new ByteArrayInputStream("x,z\n1,5\n2,6\n".getBytes(UTF_8)) {
          @Override
          public void close() {
            closed[0] = true;
          }
        });
    try {
      Options options = Options.parse(TableOptions.forFitting(), Map.of("data", "-", "label", "z"));
      assertThat(TableReader.of(options).read().labels()).containsExactly(5, 6);
    } finally {
      System.setIn(before);
    }
    assertThat(closed[0]).isFalse();
  }

  @Test
  void anotherEncodingIsPointedOutOrNamed() {
    byte[] bytes = "x,label\n1,да\n2,нет\n".getBytes(Charset.forName("windows-1251"));
    assertThat(warnings(() -> reader(bytes).read()))
        .singleElement()
        .asString()
        .contains("--encoding");
    assertThat(reader(bytes, "encoding", "cp1251").read().values(Role.LABEL).orElseThrow().word(1))
        .isEqualTo("нет");
    assertRefused(() -> reader(bytes, "encoding", "UTF-8").read(), "not valid UTF-8");
    assertRefused(() -> reader(bytes, "encoding", "no such"), "--encoding must be");
  }

  @Test
  void charactersAndLineEndsSurviveTheEdgesOfBuffers() {
    String table = lines("x,town,label", 30_000, i -> i % 7 + ",東京😀é," + i % 2 + "\r");
    assertThat(read(table).schema().featureNames()).containsExactly("x", "town=東京😀é");
    assertRefused(() -> read(table + "oops,a,1"), "line 30002");
    assertRefused(() -> read(lines("#", 100_000, i -> i % 2 + " 1:1\r") + "1 x"), "line 100002");
  }
}
