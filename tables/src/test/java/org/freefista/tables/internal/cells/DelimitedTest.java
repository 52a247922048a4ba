package org.freefista.tables.internal.cells;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.freefista.tables.internal.Limits;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.text.Text;
import org.junit.jupiter.api.Test;

class DelimitedTest {
  private static final String[] PIECES = {"a", "7", "é", ",", ";", " ", "\"", "\n", "\r\n", "\r"};

  @Test
  void whatIsWrittenAsRfc4180IsReadBack() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder();
    List<List<String>> rows = new ArrayList<>();
    List<String> row = new ArrayList<>();
    while (!row.isEmpty() || text.length() < 300_000) {
      StringBuilder cell = new StringBuilder("x");
      random.ints(random.nextInt(6), 0, PIECES.length).forEach(k -> cell.append(PIECES[k]));
      boolean plain = cell.toString().matches("[^,\r\n]*") && random.nextBoolean();
      text.append(plain ? cell : '"' + cell.toString().replace("\"", "\"\"") + '"');
      row.add(cell.toString());
      boolean last = random.nextInt(4) == 0;
      text.append(last ? PIECES[7 + random.nextInt(3)] : ",");
      if (last) {
        rows.add(List.copyOf(row));
        row.clear();
      }
    }
    Source source = new Source("data", new Limits(1, 1000, 10_000, 1, Long.MAX_VALUE));
    byte[] bytes = text.toString().getBytes(UTF_8);
    Records ours =
        new Delimited(new Text(source, new ByteArrayInputStream(bytes), null).lines(), ',');
    long line = 1;
    for (List<String> written : rows) {
      assertThat(ours.next()).isTrue();
      List<String> cells = IntStream.range(0, ours.size()).mapToObj(ours::text).toList();
      assertThat(cells).isEqualTo(written.stream().map(String::strip).toList());
      assertThat(ours.line()).isEqualTo(line);
      line += (String.join(",", written) + ".").lines().count();
    }
    assertThat(ours.next()).isFalse();
  }
}
