package org.freefista.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.tables.Fixtures.analyst;
import static org.freefista.tables.Fixtures.assertRefused;
import static org.freefista.tables.Fixtures.column;
import static org.freefista.tables.Fixtures.lines;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.freefista.core.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of several blocks, read on three threads. Row i holds i, so that its place shows. */
class ParallelTest {
  private static final int ROWS = 60_000;
  private static final int ODD = 45_000;

  private static Table inParallel(String text, String... options) {
    return Workers.of(ForkJoinPool.commonPool(), 3).call(() -> analyst(text, options).read());
  }

  private static String table(String ending, String odd) {
    return lines("x,town,label", ROWS, i -> i == ODD ? odd : i + ",\"town " + i % 3 + "\"," + i % 2)
        .replace("\n", ending);
  }

  private static void assertInOrder(Table table, long lastLine) {
    double[] unit = new double[table.schema().featureCount()];
    unit[0] = 1;
    double[] column = new double[table.rows()];
    table.matrix().apply(unit, column);
    assertThat(Arrays.mismatch(column, IntStream.range(0, ROWS).asDoubleStream().toArray()))
        .isEqualTo(-1);
    assertThat(
            Arrays.mismatch(
                table.labels(), IntStream.range(0, ROWS).mapToDouble(i -> i % 2).toArray()))
        .isEqualTo(-1);
    assertThat(table.line(ROWS - 1)).isEqualTo(lastLine);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void rowsKeepTheirOrderAndTheirLines(String ending) {
    assertInOrder(inParallel(table(ending, ODD + ",a,0").replace("x,", "n,")), ROWS + 1);
    String pairs = lines("#", ROWS, i -> i % 2 + " 1:" + i + " 17:1 12:1").replace("\n", ending);
    assertInOrder(inParallel(pairs), ROWS + 1);
  }

  @Test
  void aCellThatSpansBlocksIsNotTakenForRows() {
    String cell = "\"" + "1,a,1\n".repeat(100_000) + "\"";
    assertInOrder(
        inParallel(table("\n", ODD + "," + cell + ",0").replace("x,", "n,")), ROWS + 100_001);
  }

  @Test
  void faultsHaveTheirLines() {
    assertRefused(
        () -> inParallel(table("\r\n", "1,a,0,9") + "ten,a,1"),
        "line 45002: the row",
        "line 60002: 'ten'");
    assertRefused(() -> inParallel(table("\n", "1,a,0"), "max-rows", "50000"), "line 50002");
    assertRefused(
        () -> inParallel(lines("#", ROWS, i -> "1 1:1 2:1 3:1 " + (i == ODD ? "4" : "4:1"))),
        "line 45002");
  }

  @Test
  void theFirstNumberThatTellsFixesTheDecimalMarkForAllBlocks() {
    String text =
        lines(
            "x;pad;label",
            ROWS,
            i -> (i == 20_000 ? "0,5" : i == ODD ? "1,234" : "7") + ";some padding;" + i % 2);
    double[] column = new double[ROWS];
    inParallel(text).matrix().apply(new double[] {1, 0}, column);
    assertThat(column[ODD]).isEqualTo(1.234);
    assertRefused(() -> inParallel(text.replace("1,234", "1.5")), "line 45002", "one decimal mark");
  }
}
