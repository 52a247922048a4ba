package org.freefista.tables.internal.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @Test
  void agreesWithTheJdkToTheLastBit() {
    Random random = new Random(1);
    for (int run = 0; run < 20_000; run++) {
      StringBuilder text = new StringBuilder();
      random.ints(1 + random.nextInt(22), 0, 10).forEach(text::append);
      text.insert(random.nextInt(text.length() + 1), '.').insert(0, run % 2 == 0 ? "-" : "");
      text.append(run % 5 == 0 ? "e" + (random.nextInt(600) - 330) : "");
      assertEquals(
          Double.parseDouble(text.toString()), Numbers.parse(text.toString()), text::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "e5",
        "1e",
        "1e+",
        "1d",
        "2F",
        "0x10",
        "1.2.3",
        "--1",
        "NaN",
        "Infinity",
        "1e400"
      })
  void refusesWhatIsNoFiniteDecimal(String text) {
    assertThat(Numbers.parse(text)).isNaN();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1,234,567.5|.|1234567.5",
        "-1.234,5|,|-1234.5",
        "1 234|,|1234",
        "1'234.5|.|1234.5",
        "1,5e3|,|1500",
        ",5|,|0.5",
        "１２.５|.|12.5",
        "1,23|.|NaN",
        "1234,567|.|NaN",
        "0,123|.|NaN",
        "1,2345|.|NaN",
        "1.5|,|NaN",
        "1.234,567.8|,|NaN",
        "01.02.2024|,|NaN",
        "1,|.|NaN",
        "1 2|.|NaN"
      })
  void thousandsComeOnlyInGroupsOfThree(String text, char decimal, double expected) {
    DecimalMark mark = new DecimalMark(';');
    mark.fix(decimal);
    assertEquals(expected, mark.parse(text.toCharArray(), 0, text.length()));
  }
}
