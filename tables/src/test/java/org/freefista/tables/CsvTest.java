package org.freefista.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.tables.Fixtures.assertRefused;
import static org.freefista.tables.Fixtures.entries;
import static org.freefista.tables.Fixtures.lines;
import static org.freefista.tables.Fixtures.read;
import static org.freefista.tables.Fixtures.reader;
import static org.freefista.tables.Fixtures.streamed;
import static org.freefista.tables.Fixtures.warnings;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTest {
  private static final String START = "a,b,label\n1,2.5,no\n3,4.5,yes\n";
  private static final String GAPS = "x,town,w,label\n1,A,3,0\nNA,B,1,1\n5,,1,1\n9,B,0,1\n2,A,1,\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5,about 3,no|'about 3' in column 'b'",
        "5,#DIV/0!,no|not a finite number",
        "5,inf,no|not a finite number",
        "5,1e999,no|not a finite number",
        "5,2f,no|not a finite number",
        "5,12%,no|not a plain number",
        "5,\"1,5\",no|one decimal mark",
        "5,,no|--missing fill",
        "5,n/a,no|is a missing value",
        "5,6,|--missing drop",
        "5,6|has 2 cells",
        "5,6,no,7|has 4 cells",
        "5,6,\"no|a quote opens"
      },
      quoteCharacter = '`')
  void aFaultyCellIsNamed(String line, String cause) {
    assertRefused(() -> read(START + line + "\n7,8.5,no\n"), "data, line 4", cause);
  }

  @Test
  void aFaultyFirstRowIsNeitherHeaderNorTitle() {
    assertRefused(
        () -> read(",x,kind\n0,abc,c\n1,2,a\n2,3,b\n3,4,a", "label", "3"), "line 2", "'abc'");
    assertRefused(() -> read("x,label\nabc,0\n2,1\n3,0\n4,1"), "line 2", "'abc'");
    assertRefused(() -> read("a,b,label\nmg,kg,\n1,2,0\n3,4,1\n5,6,1"), "line 2", "'mg'", "units");
    assertRefused(() -> read("5,abc,2,0\n1,2,3,1\n3,4,4,0\n5,6,7,1"), "line 1", "'abc'");
    assertRefused(() -> read("5,2\n1,2,3,1\n3,4,4,0\n5,6,7,1"), "line 1", "2 cells");
    assertRefused(() -> read(",,,1\n1,2,3,1\n3,4,4,0\n5,6,7,1"), "line 1", "missing");
    assertRefused(() -> read(",,,yes\n1,2,3,yes\n3,4,4,no\n5,6,7,no"), "line 1", "missing");
  }

  @Test
  void strayQuotesSwallowNoRows() {
    assertRefused(() -> read("label,note\n0,\"a\n1,b\n0,\"c\n1,d\n"), "line 2", "a quote opens");
    Table table = read("label,note\n0,\"a,\n\"\"b\"\"\"\n1,5\" nail\n0, \"c, d\"\n");
    assertThat(table.schema().featureNames())
        .containsExactly("note=5\" nail", "note=a,\n\"b\"", "note=c, d");
  }

  @Test
  void namesMayBeNumbers() {
    assertThat(read("0,1,2\n5,3,0\n4,7,1\n6,2,1").schema().featureNames())
        .containsExactly("0", "1");
    assertThat(read("400,410,420,kind\n5,3,1,a\n4,7,2,b\n6,2,3,b").rows()).isEqualTo(3);
    assertThat(read("9,2,5,ill\n5,3,1,0\n4,7,2,1\n6,2,3,1", "label", "ill").rows()).isEqualTo(3);
    assertThat(read("1,2,3,a\n5,3,1,a\n4,7,2,b\n6,2,4,b").rows()).isEqualTo(4);
  }

  @Test
  void aTableOfTextAloneMayHaveAHeaderOrNone() {
    String rows = "red,a\nblue,b\nred,b\ngreen,a\n";
    assertThat(read("colour,kind\n" + rows).rows()).isEqualTo(4);
    assertThat(read(rows).rows()).isEqualTo(4);
    assertThat(read(",colour,kind\n1,red,a\n2,blue,b\n3,red,b\n").rows()).isEqualTo(3);
  }

  @Test
  void theLayoutCanBeGiven() {
    assertThat(read("0,1,2\n5,3,0\n4,7,2\n6,2,2", "header", "0").rows()).isEqualTo(4);
    assertThat(read("1,2,3\n4,5,6\n" + START, "header", "3").schema().featureNames())
        .containsExactly("a", "b");
    assertThat(read("a;b,label\nc;d,0\nc;e,1\nf;g,1", "format", "comma").rows()).isEqualTo(3);
  }

  @Test
  void anAmbiguousNumberIsAskedAbout() {
    String text = "x;label\n1,234;0\n5;1\n";
    assertRefused(() -> read(text), "line 2", "'1,234'", "--decimal");
    assertRefused(() -> read(text.replace(',', '.')), "line 2", "--decimal");
    assertThat(entries(read(text, "decimal", "comma"))[0]).containsExactly(1.234);
    assertThat(entries(read(text, "decimal", "point"))[0]).containsExactly(1234);
    assertThat(entries(read(text + "0,125;1"))[0]).containsExactly(1.234);
    assertThat(entries(read("x,label\n1.234,0\n5,1"))[0]).containsExactly(1.234);
  }

  @Test
  void numbersInDisguiseAreNotTakenForText() {
    assertRefused(
        () -> read(lines("price,label", 40, i -> "$" + i + ".50," + i % 2)), "line 2", "'$0.50'");
    String mostlyUnknown =
        lines("x,label", 40, i -> (i % 4 == 0 ? i + ".5" : "unknown") + "," + i % 2);
    assertRefused(() -> read(mostlyUnknown), "line 3", "'unknown'");
  }

  @Test
  void codesCanBeDeclaredCategorical() {
    String text = "\"kids, all\",area,label\n1,NA,0\n3+,EU,1\n1.0,EU,1\n";
    Table table = read(text, "categorical", "kids, all,area");
    assertThat(table.schema().featureNames())
        .containsExactly("kids, all=1", "kids, all=3+", "area=EU", "area=NA");
    assertThat(entries(table))
        .isDeepEqualTo(new double[][] {{1, 0, 0, 1}, {0, 1, 1, 0}, {1, 0, 1, 0}});
    assertThat(streamed(reader(text), table.schema())[0]).containsExactly(1, 0, 0, 1, -1, 1);
  }

  @Test
  void aNameInSingleQuotesIsFoundWithoutThem() {
    assertThat(entries(read("'vote','age'\n0,31\n1,45\n", "label", "vote")))
        .isDeepEqualTo(new double[][] {{31}, {45}});
  }

  @Test
  void missingValuesDropTheirRows() {
    assertThat(entries(read(GAPS, "weights", "w", "missing", "drop")))
        .isDeepEqualTo(new double[][] {{1, 1, 0}, {9, 0, 1}});
    assertThat(warnings(() -> read(GAPS, "missing", "drop")))
        .containsExactly("data: 3 rows dropped for a missing value (first on line 3).");
  }

  @Test
  void missingValuesTakeTheWeightedMeanOrALevelOfTheirOwn() {
    Table table = read(GAPS, "weights", "w", "missing", "fill");
    assertThat(table.schema().featureNames())
        .containsExactly("x", "town=(missing)", "town=A", "town=B");
    // (3·1 + 1·5 + 0·9) / 4 = 2
    assertThat(entries(table))
        .isDeepEqualTo(new double[][] {{1, 0, 1, 0}, {2, 0, 0, 1}, {5, 1, 0, 0}, {9, 0, 0, 1}});
    assertThat(streamed(reader("town,x\n?,\n"), table.schema())[0])
        .containsExactly(2, 1, 0, 0, 0, 1);
  }

  @Test
  void identifiersArePointedOut() {
    String text =
        lines(
            "name,patient_id,row,acid,label",
            30,
            i -> "P" + i + "," + 7 * i + "," + i + "," + i * i + "," + i % 2);
    assertThat(read(text).schema().featureNames()).containsExactly("patient_id", "row", "acid");
    assertThat(warnings(() -> read(text)))
        .allMatch(warning -> warning.contains("identifier"))
        .satisfiesExactly(
            warning -> assertThat(warning).contains("'name'", "is left out"),
            warning -> assertThat(warning).contains("'patient_id', 'row'", "--ignore"));
    assertThat(warnings(() -> read(text, "ignore", "name, patient_id,3"))).isEmpty();
  }

  @Test
  void emptyColumnsAreLeftOutWithFewWarnings() {
    String text = "x,label,a,b,c,d,e,f,g,h\n1,0,,,,,,,,\n2,1,,,,,,,,\n";
    assertThat(read(text).schema().featureNames()).containsExactly("x");
    assertThat(warnings(() -> read(text)))
        .singleElement()
        .asString()
        .contains("8 columns", "no values");
  }

  @Test
  void mostlyEmptyFeaturesAreSparse() {
    Table table =
        read(lines("x,town,label", 40, i -> (i == 3 ? 2.5 : 0) + ",t" + i % 10 + "," + i / 20));
    double[][] expected = new double[40][11];
    expected[3][0] = 2.5;
    for (int i = 0; i < 40; i++) {
      expected[i][1 + i % 10] = 1;
    }
    assertThat(table.matrix().isDense()).isFalse();
    assertThat(entries(table)).isDeepEqualTo(expected);
    assertThat(read(START).matrix().isDense()).isTrue();
  }

  @Test
  void aFileWithoutDataSaysSo() {
    assertRefused(() -> read(""), "no rows");
    assertRefused(() -> read("a,b,label\n\n"), "no rows");
    assertRefused(() -> read("1\n4\n"), "only one column");
    assertRefused(() -> read("x,label\n1,0\n2,1", "ignore", "x"), "no column is left");
    assertRefused(() -> read("x,label\n1,0\n2,1", "ignore", "x,label"), "--ignore");
    assertRefused(
        () -> TableReader.of(Path.of("no-such.csv")).read(), "no-such.csv", "no such file");
  }
}
