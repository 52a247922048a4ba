package org.freefista.app.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.freefista.app.internal.run.Run;
import org.freefista.core.Status;
import org.freefista.core.Work;
import org.freefista.core.job.Totals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "0 0",
        "-0.0 0",
        "1234.6 1,235",
        "0.0012345 0.00123",
        "0.000012 1.2e-5",
        "-999999.7 -1,000,000",
        "1234567890 1.23e9",
        "NaN NaN"
      })
  void numbersAreRounded(double value, String text) {
    assertThat(Numbers.rounded(value, 3)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {"0 0", "999 999", "-100 -100", "1000 1,000", "-1234567 -1,234,567"})
  void thousandsAreSetApart(long value, String text) {
    assertThat(Numbers.count(value)).isEqualTo(text);
  }

  @Test
  void aTableAlignsNumbersRightAndDropsControlCharacters() {
    Table table =
        new Table(List.of("name", "n"), List.of(List.of("a\nb", "100"), List.of("c", "2")));
    assertThat(table.text("")).isEqualTo("name    n\na b   100\nc       2\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "590000|10|within 1 part in 50,000 of",
        "-1|0.9e-6|within 1 part in 1 million of",
        "1|1.1e-6|within 1 part in 900,000 of",
        "1|1e-300|within 1 part in 1,000 trillion of",
        "0|1e-20|at most 1e-20 above",
        "3|0|the least possible, up to rounding"
      })
  void aGapIsPutInWordsThatClaimNoMore(double objective, double gap, String words) {
    Totals totals = new Totals(Status.CONVERGED, "", objective, OptionalDouble.of(gap), Work.NONE);
    Run run = new Run("", "", totals, 0, Map.of(), List.of(), List.of());
    assertThat(Certainty.of(run).text()).startsWith("Proven.").contains(words);
  }

  @Test
  void jsonHasNoInfinity() throws IOException {
    assertThat(Json.text(Map.of("a\"", Double.POSITIVE_INFINITY)))
        .isEqualTo("{\n  \"a\\\"\": null\n}\n");
  }
}
