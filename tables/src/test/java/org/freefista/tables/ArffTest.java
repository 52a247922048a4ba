package org.freefista.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.tables.Fixtures.analyst;
import static org.freefista.tables.Fixtures.assertRefused;
import static org.freefista.tables.Fixtures.entries;
import static org.freefista.tables.Fixtures.read;
import static org.freefista.tables.Fixtures.streamed;

import java.util.List;
import org.freefista.tables.schema.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArffTest {
  private static final String HEAD =
      """
      % Visits, one a line
      @RELATION 'clinic visits'

      @attribute\t'heart rate'\tREAL % a minute
      @ATTRIBUTE grade{1, 2, 'it\\'s 3, or more'}
      @attribute seen date "dd MM yyyy"
      @attribute label {NA,yes}
      @data
      """;
  static final String DENSE =
      HEAD + "60,1,'02 01 1970',NA\n% later\n?,\"it's 3, or more\",?,yes\n0 2 '04 01 1970' yes\n";
  static final String SPARSE =
      HEAD
          + "{0 60, 2 '02 01 1970'}\n"
          + "{0 ?,1 'it\\'s 3, or more',2 ?,3 yes}\n"
          + "{3 yes, 1 2, 2 '04 01 1970'}\n";

  @Test
  void denseAndSparseRowsGiveTheSameTable() {
    for (String text : List.of(DENSE, SPARSE)) {
      Table table = analyst(text).read();
      assertThat(table.schema().featureNames())
          .containsExactly("heart rate", "grade=1", "grade=2", "grade=it's 3, or more", "seen");
      assertThat(entries(table))
          .isDeepEqualTo(new double[][] {{60, 1, 0, 0, 1}, {30, 0, 0, 1, 2}, {0, 0, 1, 0, 3}});
      assertThat(table.values(Role.LABEL).orElseThrow().levels()).containsExactly("NA", "yes");
      assertThat(streamed(analyst(text), table.schema())[1]).containsExactly(30, 0, 0, 1, 2, 1, 1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1,4,?,yes|not among the values",
        "1,1,'31 02 1970',yes|no date",
        "1,1,?|3 cells",
        "1,1,?,yes,{2}|weight",
        "1,'1,?,yes|a quote opens",
        "{4 1}|below 4",
        "{0 1|sparse row"
      })
  void aFaultyRowIsNamed(String row, String cause) {
    assertRefused(() -> analyst(DENSE + row).read(), "line 13", cause);
  }

  @Test
  void aNominalIdentifierIsLeftOutUnlessItIsChosen() {
    String text =
        "@relation r\n"
            + "@attribute id {a,b,c}\n"
            + "@attribute x real\n"
            + "@attribute label real\n"
            + "@data\n"
            + "a,1,0\n"
            + "b,2,1\n"
            + "c,4,0";
    assertThat(analyst(text).read().schema().featureCount()).isEqualTo(1);
    assertThat(analyst(text, "categorical", "id").read().schema().featureCount()).isEqualTo(4);
  }

  @Test
  void aFaultyDeclarationIsNamed() {
    assertRefused(() -> read(DENSE.replace("REAL", "relational")), "line 4", "'relational'");
    assertRefused(() -> read(DENSE.replace("@data", "")), "line 9", "@data");
  }
}
