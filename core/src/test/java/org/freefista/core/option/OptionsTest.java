package org.freefista.core.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.freefista.core.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parsing, validation and recording from one declaration. */
class OptionsTest {
  private static final Option<Double> RATE = Option.positive("rate", "A rate.").withDefault(2.0);
  private static final Option<Integer> COUNT = Option.integer("count", "A count.", 1, 5000);
  private static final Option<Boolean> LOUD = Option.flag("loud", "A switch.");
  private static final Option<Path> DATA = Option.inputFile("data", "The data.").required();
  private static final List<Option<?>> ALL = List.of(RATE, COUNT, LOUD, DATA);

  @Test
  void givenValuesAndDefaultsAreTypedAndRecorded() {
    Options options = Options.parse(ALL, Map.of("count", "1e3", "data", "a.csv"));
    assertThat(options.get(COUNT)).isEqualTo(1000);
    assertThat(options.isGiven(RATE)).isFalse();
    assertThat(options.values())
        .isEqualTo(Map.of("rate", 2.0, "count", 1000, "loud", false, "data", "a.csv"));
  }

  @ParameterizedTest
  @CsvSource({
    "rate, NaN",
    "rate, 1e999",
    "rate, 0",
    "rate, 1d",
    "rate, '0,5'",
    "count, 1.5",
    "count, 5001",
    "loud, yes"
  })
  void aBadValueIsRefusedByName(String name, String text) {
    assertThatThrownBy(() -> Options.parse(ALL, Map.of(name, text, "data", "a.csv")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("--" + name, text);
  }

  @Test
  void missingAndUnknownOptionsAreRefused() {
    assertThatThrownBy(() -> Options.parse(ALL, Map.of()))
        .hasMessageContaining("--data FILE is required");
    assertThatThrownBy(() -> Options.parse(ALL, Map.of("data", "a", "rat", "1")))
        .hasMessageContainingAll("--rat ", "--rate");
  }
}
