package org.freefista.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.tables.Fixtures.analyst;
import static org.freefista.tables.Fixtures.assertRefused;
import static org.freefista.tables.Fixtures.column;
import static org.freefista.tables.Fixtures.first;
import static org.freefista.tables.Fixtures.lines;
import static org.freefista.tables.Fixtures.read;
import static org.freefista.tables.Fixtures.streamed;
import static org.freefista.tables.Fixtures.warnings;

import java.util.List;
import org.freefista.tables.schema.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Days are counted from 1970-01-01: 2024-01-01 is 54 years, 13 of them leap years, or 19,723. */
class MeasuresTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2024-01-13|2024-02-01|19735|19754",
        "2024/1/13|2024/2/1|19735|19754",
        "13/01/2024|01/02/2024|19735|19754",
        "1/13/2024|2/1/2024|19735|19754",
        "13.01.24|01.02.24|19735|19754",
        "13-Jan-24|1 February 2024|19735|19754",
        "Sat, Jan 13, 2024|Feb. 1st 2024|19735|19754",
        "2024-01|Feb 2024|19723|19754",
        "01/01/2024|02/02/2024|19723|19755",
        "12/31/69|1/2/70|-1|1",
        "2024-01-13 06:00:00|2024-01-13T18:00:00.000Z|19735.25|19735.75",
        "2024-01-13T07:30+01:30|2024-01-13 13:00 -0500|19735.25|19735.75",
        "1/13/2024 12:00 AM|1/13/2024 12:00:00 PM|19735|19735.5",
        "20240113T060000|20240201T000000|19735.25|19754",
        "6:00|18:00:00|0.25|0.75",
        "70 kg|0.5KG|70|0.5",
        "12%|-7.5 %|12|-7.5",
        "$1,200|-$950|1200|-950",
        "($1,200.50)|$-3|-1200.5|-3",
        "1.200,50 €|3 €|1200.5|3",
        "USD 1,200.5|7|1200.5|7",
        "1 year|2 years|1|2",
        "1.5e3 m2|0|1500|0",
        "21.5°C|−3°C|21.5|-3"
      })
  void datesAndAmountsAreNumbersInFittingAndPredicting(String a, String b, double x, double y) {
    Table table = analyst(column(a, b)).read();
    assertThat(table.schema().featureNames()).containsExactly("x");
    assertThat(first(table)).containsExactly(x, y);
    double[][] rows = streamed(analyst(column(b, a)), table.schema());
    assertThat(new double[] {rows[0][0], rows[1][0]}).containsExactly(y, x);
    assertThat(warnings(() -> analyst(column(a, b)).read()))
        .singleElement()
        .asString()
        .contains("'x'");
  }

  @Test
  void anAmbiguousDateNamesItsCellAndTheOption() {
    String text = column("01/01/2024", "01/02/2024", "01/03/2024");
    assertRefused(() -> analyst(text).read(), "data, line 3", "'01/02/2024'", "--dates day-first");
    assertThat(first(analyst(text, "dates", "day-first").read()))
        .containsExactly(19723, 19754, 19783);
    Table table = analyst(text, "dates", "month-first").read();
    assertThat(first(table)).containsExactly(19723, 19724, 19725);
    assertThat(streamed(analyst("x\n02/01/2024"), table.schema())[0][0]).isEqualTo(19754);
    assertRefused(() -> streamed(analyst("x\n13/01/2024"), table.schema()), "month-first");
    assertRefused(() -> analyst(column("24-01-15", "23-02-16")).read(), "year-first");
  }

  @Test
  void aModelOfIsoDatesTakesOthersOnlyIfTheyAreClear() {
    Schema schema = analyst(column("2024-01-13", "2024-02-01")).read().schema();
    assertThat(streamed(analyst("x\n13/01/2024"), schema)[0][0]).isEqualTo(19735);
    assertRefused(() -> streamed(analyst("x\n02/01/2024"), schema), "--dates");
    assertRefused(() -> streamed(analyst("x\n45304"), schema), "'45304'", "no date");
  }

  @ParameterizedTest
  @CsvSource({
    "13/%02d/2024, 01/14/2024",
    "2024-01-%02d, 2023-02-29",
    "2024-01-%02d, 2024",
    "2024-01-%02d, soon",
    "%d kg, 7 lb",
    "%d mW, 7 MW",
    "%d%%, 0.5",
    "$%d, €5",
    "%d, 12%"
  })
  void oneCellUnlikeTheOthersIsNamed(String format, String odd) {
    String text = lines("x,label", 12, i -> String.format(format, i + 1) + ",0") + odd + ",1";
    assertRefused(() -> analyst(text).read(), "data, line 14", "'" + odd + "' in column 'x'");
  }

  @Test
  void aColumnInSeveralUnitsIsLeftOut() {
    String text =
        lines("x,z,label", 60, i -> 50 + i + (i % 4 == 0 ? " lb," : " kg,") + i % 7 + "," + i % 2);
    assertThat(analyst(text).read().schema().featureNames()).containsExactly("z");
    assertThat(warnings(() -> analyst(text).read()))
        .singleElement()
        .asString()
        .contains("'x' (lb, kg)");
  }

  @Test
  void aCommaBeforeThreeDigitsNeedsEvidence() {
    assertRefused(() -> analyst(column("1,200 kg", "3,400 kg")).read(), "line 2", "--decimal");
    String text =
        lines("x,label", 30, i -> (i == 9 ? "950" : "\"" + (i + 1) + ",234\"") + "," + i % 2);
    assertThat(first(analyst(text).read())).startsWith(1234, 2234);
    assertRefused(() -> read(text), "--decimal");
  }

  @Test
  void aLiteralReaderKeepsThemAsTextAndNamesTheRemedy() {
    for (String text : List.of(column("2024-01-13", "2024-02-01"), column("70 kg", "80 kg"))) {
      assertThat(read(text).schema().featureCount()).isEqualTo(2);
      assertThat(warnings(() -> read(text)))
          .singleElement()
          .asString()
          .contains("'x'", "regression");
    }
    assertRefused(() -> read(column("12%", "13%")), "not a plain number", "solve regression");
  }
}
