package org.freefista.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.tables.Fixtures.assertRefused;
import static org.freefista.tables.Fixtures.entries;
import static org.freefista.tables.Fixtures.lines;
import static org.freefista.tables.Fixtures.read;
import static org.freefista.tables.Fixtures.reader;
import static org.freefista.tables.Fixtures.streamed;

import java.util.Arrays;
import java.util.Random;
import org.freefista.tables.schema.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibsvmTest {
  private static final String TWO_ROWS = "1 1:1 2:1\n-1 2:3 3:1\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 2:abc|no finite number", "1 2:|no finite number", "1 2:1e999|no finite number",
        "1 2:1d|no finite number", "1 2:0,5|no finite number", "1 2:nan|--missing drop",
        "1 2|not index:value", "1 -2:1|not index:value", "1 1.5:1|not index:value",
        "1 2:1 2:3|index 2 is given twice", "1 3:1 2:1 3:1|index 3 is given twice",
            "2:1 3:1|no label",
        "1 4294967297:1|--max-columns", "1 99999999999999999999999:1|--max-columns"
      })
  void aFaultyLineIsNamed(String line, String cause) {
    assertRefused(() -> read(TWO_ROWS + "\n" + line), "data, line 4", cause);
  }

  @Test
  void valuesAgreeWithTheJdkToTheLastBit() {
    Random random = new Random(1);
    StringBuilder line = new StringBuilder();
    double[][] expected = new double[500][3];
    for (double[] row : expected) {
      line.append("1");
      for (int j = 0; j < row.length; j++) {
        StringBuilder value = new StringBuilder();
        random.ints(1 + random.nextInt(18), 0, 10).forEach(value::append);
        value.insert(random.nextInt(value.length() + 1), random.nextInt(4) == 0 ? "" : ".");
        row[j] =
            Double.parseDouble(value.insert(0, random.nextBoolean() ? "-" : "").toString()) + 0.0;
        line.append(' ').append(j + 1).append(':').append(value);
      }
      line.append('\n');
    }
    assertThat(entries(read(line.toString()))).isDeepEqualTo(expected);
  }

  @Test
  void theIndexBaseIsRecognisedOrGiven() {
    assertThat(read(TWO_ROWS).schema().featureNames()).containsExactly("1", "2", "3");
    assertThat(read(TWO_ROWS + "1 0:1").schema()).isEqualTo(Schema.libsvm(0, 4));
    assertThat(read(TWO_ROWS, "index-base", "0").schema().featureCount()).isEqualTo(4);
    assertRefused(() -> read(TWO_ROWS + "1 0:1", "index-base", "1"), "line 3", "--index-base");
  }

  @Test
  void rowsWithMissingValuesCanBeDropped() {
    Table table = read(TWO_ROWS + "1 9:NaN\n? 1:1\n", "missing", "drop");
    assertThat(entries(table)).isDeepEqualTo(new double[][] {{1, 1, 0}, {0, 3, 1}});
  }

  @Test
  void optionsForColumnsAreRefused() {
    assertRefused(() -> read(TWO_ROWS, "weights", "w"), "LIBSVM", "--weights");
  }

  @Test
  void valuesAreRightWhereOnlySomeBlocksAreBinary() {
    Table table = read(lines("#", 100_000, i -> i % 2 + " 1:" + (i == 40_000 ? 5 : 1)));
    double[] column = new double[100_000];
    table.matrix().apply(new double[] {1}, column);
    double[] expected = new double[100_000];
    Arrays.fill(expected, 1);
    expected[40_000] = 5;
    assertThat(Arrays.mismatch(column, expected)).isEqualTo(-1);
  }

  @Test
  void aStreamedFileMayBeWiderNarrowerOrUnlabelled() {
    Schema schema = Schema.libsvm(1, 3);
    assertThat(streamed(reader("+1 2:5 900:1\n-1\n1:2\n"), schema))
        .isDeepEqualTo(new double[][] {{0, 5, 0, 1, 1}, {0, 0, 0, -1, 1}, {2, 0, 0, 0, 1}});
  }

  @Test
  void aStreamedFileKeepsTheIndexBaseOfTheModel() {
    assertThat(streamed(reader("1 1:7"), Schema.libsvm(0, 2))[0]).containsExactly(0, 7, 1, 1);
    Schema fromOne = Schema.libsvm(1, 2);
    assertRefused(() -> streamed(reader("1 0:7"), fromOne), "line 1", "--index-base 0");
    assertThat(streamed(reader("1 0:7", "index-base", "0"), fromOne)[0])
        .containsExactly(7, 0, 1, 1);
  }

  @Test
  void formatsAreNotConfused() {
    assertRefused(() -> reader("a,b\n1,2\n").rows(Schema.libsvm(1, 2)), "this is a table");
    assertRefused(() -> reader(TWO_ROWS).rows(read("x,y\n1,0\n2,1").schema()), "this is LIBSVM");
    String times = "when,x,label\n2024-01-01 12:30,1,0\n2024-01-01 12:45,2,1\n";
    assertThat(read(times).schema().format()).isEqualTo(Schema.Format.TABLE);
    assertThat(read("Site: Bern\n".repeat(15) + "x,label\n1,0\n2,1").rows()).isEqualTo(2);
    String tabs = "label\ttime\tx\n0\t12:30\t1\n1\t12:45\t2\n";
    assertThat(read(tabs).schema().format()).isEqualTo(Schema.Format.TABLE);
  }
}
