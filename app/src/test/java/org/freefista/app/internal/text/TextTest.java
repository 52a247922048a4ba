package org.freefista.app.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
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

  @Test
  void jsonHasNoInfinity() throws IOException {
    assertThat(Json.text(Map.of("a\"", Double.POSITIVE_INFINITY)))
        .isEqualTo("{\n  \"a\\\"\": null\n}\n");
  }
}
