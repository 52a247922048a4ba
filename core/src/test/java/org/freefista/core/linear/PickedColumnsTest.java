package org.freefista.core.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PickedColumnsTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void overlappingChoicesGetTheirColumnsAndKeepThem(boolean binary) {
    Random random = new Random(1);
    double[][] rows = new double[12][40];
    for (double[] row : rows) {
      for (int j = 0; j < row.length; j++) {
        row[j] = random.nextInt(row.length) < j ? (binary ? 1 : random.nextGaussian()) : 0;
      }
    }
    PickedColumns picked = new PickedColumns(Compressed.of(40, rows));
    List<int[]> choices = new ArrayList<>();
    List<Compressed> answers = new ArrayList<>();
    for (int turn = 0; turn <= 20; turn++) {
      int share = turn;
      choices.add(IntStream.range(0, 40).filter(j -> random.nextInt(20) < share).toArray());
      answers.add(picked.select(choices.get(turn)));
    }
    for (int turn = 0; turn < choices.size(); turn++) {
      int[] chosen = choices.get(turn);
      double[][] got = answers.get(turn).expanded(true);
      for (int i = 0; i < rows.length; i++) {
        double[] row = rows[i];
        assertThat(got[i]).isEqualTo(IntStream.of(chosen).mapToDouble(j -> row[j]).toArray());
      }
    }
  }
}
