package org.freefista.logistic.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.logistic.table.Fixtures.assertRefused;
import static org.freefista.logistic.table.Fixtures.read;
import static org.freefista.logistic.table.Fixtures.reader;
import static org.freefista.logistic.table.Fixtures.streamed;
import static org.freefista.logistic.table.Fixtures.warnings;

import java.util.List;
import org.freefista.logistic.table.Column.Role;
import org.junit.jupiter.api.Test;

class FacadeTest {
  private final Table table =
      read("id,x,town,w,label\n1,5,A,2,no\n2,6,B,1,yes\n", "ignore", "id", "weights", "w");

  @Test
  void aTableIsReadLiterally() {
    List<Column> columns =
        List.of(
            Column.of("id", Role.IGNORED),
            Column.of("x", Role.NUMBER),
            new Column("town", Role.TEXT, List.of("A", "B"), null),
            Column.of("w", Role.WEIGHT),
            Column.of("label", Role.LABEL));
    assertThat(table.schema()).isEqualTo(Schema.csv(columns, "no", "yes"));
    assertThat(table.schema().featureNames()).containsExactly("x", "town=A", "town=B");
    assertThat(table.matrix().columns()).isEqualTo(3);
    assertRefused(() -> read("x,label\n1,0\n,1\n"), "line 3", "--missing fill");
    assertThat(read("0 0:1\n1 2:1").schema()).isEqualTo(Schema.libsvm(0, 3, "0", "1"));
  }

  @Test
  void streamedRowsHaveASignAndAWeight() {
    assertThat(streamed(reader("Label,TOWN,w,x\nYES,B,3,0.5\nno,A,,7\nNA,A,1,7\n"), table.schema()))
        .isDeepEqualTo(new double[][] {{0.5, 0, 1, 1, 3}, {7, 1, 0, -1, 0}, {7, 1, 0, 0, 1}});
    assertThat(streamed(reader("town,x\nB,4\n"), table.schema())[0]).containsExactly(4, 0, 1, 0, 1);
    assertRefused(() -> streamed(reader("town,x,w\nB,4,-1\n"), table.schema()), "no weight");
  }

  @Test
  void labelsOfNeitherClassCostOneWarning() {
    assertThat(warnings(() -> streamed(reader("0 1:1\n0 2:1\n"), Schema.libsvm(1, 3, "-1", "1"))))
        .singleElement()
        .asString()
        .contains("2 rows not scored", "'0'");
  }

  @Test
  void aSchemaThatContradictsItselfIsRefused() {
    List<Column> columns = table.schema().columns();
    assertRefused(() -> new Schema(Schema.Format.CSV, 0, 9, "no", "yes", columns), "features");
    assertRefused(() -> Schema.libsvm(2, 3, "no", "yes"), "index base");
    assertRefused(() -> Schema.libsvm(1, 3, "no", "no"), "differ");
    assertRefused(() -> new Column("a", Role.TEXT, List.of("b", "b"), null), "levels");
  }
}
