package org.freefista.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.tables.Fixtures.analyst;
import static org.freefista.tables.Fixtures.entries;
import static org.freefista.tables.Fixtures.first;
import static org.freefista.tables.Fixtures.read;
import static org.freefista.tables.Fixtures.streamed;

import org.freefista.tables.schema.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpacesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "  18.5   8  ford 0\n   2     4  fiat 1\n 3 6 ford 1 \n",
        "a\u00a0b\u00a0make\u00a0label\n18,5 8 ford 0\n2 4 fiat 1\n3 6 ford 1\n",
        "18.5  8\t\"ford\" 0\n2  4\t\"fiat\" 1\n3  6\t\"ford\" 1\n",
        "# Made in 1983, twice\n"
            + "# a b make label\n"
            + "18.5 8 ford 0\n"
            + "# a remark\n"
            + "2 4 fiat 1\n"
            + "3 6 ford 1",
        "\"a\" \"b c\" \"make\" \"label\"\n"
            + "\"1\" 18.5 8 \"ford\" 0\n"
            + "\"2\" 2 4 \"fiat\" 1\n"
            + "\"3\" 3 6 \"ford\" 1"
      })
  void runsOfSpacesSeparateCells(String text) {
    assertThat(entries(analyst(text).read()))
        .isDeepEqualTo(new double[][] {{18.5, 8, 1}, {2, 4, 0}, {3, 6, 1}});
  }

  @Test
  void spacesInsideCellsDoNot() {
    assertThat(
            read("New York\t70 kg\t0\nSan Jose\t80 kg\t1\nNew York\t70 kg\t1\n")
                .schema()
                .featureCount())
        .isEqualTo(4);
    assertThat(first(read("1 200 300;0\n2 400 500;1\n"))).containsExactly(1200300, 2400500);
    Schema schema = analyst("body mass,label\n70 kg,0\n80 kg,1\n").read().schema();
    assertThat(streamed(analyst("body mass\n60 kg\n65 kg\n"), schema)[1][0]).isEqualTo(65);
  }

  @Test
  void aHeaderInACommentGivesTheNames() {
    assertThat(read("# a b label\n1 2 0\n3 4 1\n").schema().featureNames())
        .containsExactly("a", "b");
  }
}
