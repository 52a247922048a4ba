package org.freefista.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.tables.Fixtures.assertRefused;
import static org.freefista.tables.Fixtures.read;
import static org.freefista.tables.Fixtures.reader;
import static org.freefista.tables.Fixtures.streamed;
import static org.freefista.tables.Fixtures.warnings;

import java.util.ArrayList;
import java.util.List;
import org.freefista.tables.schema.Column;
import org.freefista.tables.schema.Column.Type;
import org.freefista.tables.schema.Schema;
import org.junit.jupiter.api.Test;

class CsvRowsTest {
  private final Schema schema =
      read("id,x,town,w,label\n1,5,A,2,no\n2,6,B,1,yes\n", "ignore", "id", "weights", "w").schema();

  @Test
  void columnsAreMatchedByNameInAnyOrderAndCase() {
    assertThat(streamed(reader("Label,more,TOWN,w,x\nYES,?,B,3,0.5\n,?,A,1,7\n"), schema))
        .isDeepEqualTo(new double[][] {{0.5, 0, 1, 1, 3}, {7, 1, 0, 0, 1}});
  }

  @Test
  void labelsWeightsAndIgnoredColumnsMayBeAbsent() {
    assertThat(streamed(reader("town,x\nB,4\n"), schema)[0]).containsExactly(4, 0, 1, 0, 1);
  }

  @Test
  void aFileWithoutNamesIsMatchedByOrder() {
    assertThat(streamed(reader("9,4,B,2,no\n"), schema)[0]).containsExactly(4, 0, 1, -1, 2);
    assertThat(streamed(reader("4,B\n"), schema)[0]).containsExactly(4, 0, 1, 0, 1);
    assertThat(warnings(() -> streamed(reader("4,B\n"), schema)))
        .singleElement()
        .asString()
        .contains("order");
    assertRefused(() -> reader("1,2,3,4,5,6\n").rows(schema), "6 columns", "had 5");
  }

  @Test
  void oneColumnIsEnough() {
    Schema single = read("x,label\n1,0\n2,1").schema();
    assertThat(streamed(reader("x\n4\n5.5\n"), single))
        .isDeepEqualTo(new double[][] {{4, 0, 1}, {5.5, 0, 1}});
    assertThat(streamed(reader("4\n5.5\n"), single)).hasNumberOfRows(2);
    assertRefused(() -> streamed(reader("x\n4,5\n5,5\n"), single), "line 2");
  }

  @Test
  void anUnseenLevelCountsForNothingAndCostsOneWarning() {
    String text = "x,town\n1,C\n2,A\n3,D\n";
    assertThat(streamed(reader(text), schema)[0]).containsExactly(1, 0, 0, 0, 1);
    assertThat(warnings(() -> streamed(reader(text), schema)))
        .singleElement()
        .asString()
        .contains("2 rows", "line 2", "town=C");
  }

  @Test
  void faultsAreNamed() {
    assertRefused(() -> reader("x,city\n1,A\n").rows(schema), "lacks 1 column", "'town'", "'city'");
    assertRefused(() -> streamed(reader("x,town\n1,A\nten,B\n"), schema), "line 3", "'ten'");
    assertRefused(() -> streamed(reader("x,town\n1,A\n2,\n"), schema), "line 3", "--missing");
    assertRefused(() -> streamed(reader("x,town\n"), schema), "no rows");
    Schema twoCases = read("x,X,label\n1,2,0\n3,4,1").schema();
    assertRefused(() -> reader("x,z\n1,2\n").rows(twoCases), "lacks", "'X'");
  }

  @Test
  void incompleteRowsCanBeDropped() {
    assertThat(streamed(reader("x,town\n,A\n2,B\n", "missing", "drop"), schema))
        .isDeepEqualTo(new double[][] {{2, 0, 1, 0, 1}});
  }

  @Test
  void aSchemaThatContradictsItselfIsRefused() {
    assertRefused(() -> new Schema(Schema.Format.TABLE, 0, 9, schema.columns()), "features");
    assertRefused(() -> Schema.libsvm(2, 3), "index base");
    assertRefused(() -> new Column("a", Type.TEXT, "", List.of("b", "b"), null, ""), "levels");
    assertRefused(() -> new Column("a", Type.BINARY, "", List.of("b"), null, ""), "two levels");
  }

  @Test
  void columnsAreKeptAsWrittenAlsoInDroppedRows() {
    List<List<String>> seen = new ArrayList<>();
    try (Rows rows = reader("code,x,town\n007,1.50,A\n008,,B\n", "missing", "drop").rows(schema)) {
      assertThat(rows.keep("--keep", "X,1")).containsExactly("x", "code");
      rows.onDropped(() -> seen.add(rows.kept()));
      while (rows.next()) {
        seen.add(rows.kept());
      }
    }
    assertThat(seen).containsExactly(List.of("1.50", "007"), List.of("", "008"));
  }
}
