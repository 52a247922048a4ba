package org.freefista.spark.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.freefista.regression.internal.rows.Block;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardTest {
  @Test
  void hashesAreOrderedAlsoWhenOnlyTheirLastBitsDiffer() {
    Random random = new Random(1);
    for (int length = 0; length < 70; length++) {
      long[] hashes = random.longs(length).map(hash -> (hash & 0xC00000000000003FL)).toArray();
      int[] order = Shard.orderOf(hashes);
      assertThat(order).hasSize(length).doesNotHaveDuplicates();
      assertThat(Arrays.stream(order).mapToLong(place -> hashes[place]).toArray()).isSorted();
    }
  }

  /** Returns rows whose values, weights and groups stop being plain at some point. */
  private static Shard shard(int width, double value, int from, int to) {
    ShardBuilder shard = new ShardBuilder();
    for (int row = from; row < to; row++) {
      shard.add(0, row < 500 || row >= 900 ? 1 : value);
      shard.add(1, 0);
      if (row % 7 == 0) {
        shard.addFilled(width - 1, 1);
      }
      shard.end(row, row == 600 ? 3 : 1, 1);
      shard.group(row / 10);
    }
    return shard.build(width);
  }

  @ParameterizedTest
  @CsvSource({"3, 0.25", "65536, 0.1", "65537, 1e300"})
  void rowsSurviveBeingSentAndJoined(int width, double value) {
    List<Shard> sent =
        List.of(
            shard(width, value, 0, 400),
            shard(width, value, 0, 0),
            shard(width, value, 400, 950),
            shard(width, value, 950, 1500));
    Block block = Shard.joined(Packed.of(sent).value()).block(width);
    for (int row = 0; row < 1500; row++) {
      assertThat(block.targets()[row]).isEqualTo(row);
      assertThat(block.weights()[row]).isEqualTo(row == 600 ? 3 : 1);
      assertThat(block.groups()[row]).isEqualTo(row / 10);
    }
    assertThat(block.column(0)).containsExactly(each(row -> row < 500 || row >= 900 ? 1 : value));
    assertThat(block.column(width - 1)).containsExactly(each(row -> row % 7 == 0 ? 1 : 0));
    assertThat(block.gaps()).containsOnlyKeys(width - 1);
    assertThat(block.gaps().get(width - 1))
        .containsExactly(IntStream.range(0, 1500).filter(row -> row % 7 == 0).toArray());
  }

  private static double[] each(IntToDoubleFunction number) {
    return IntStream.range(0, 1500).mapToDouble(number).toArray();
  }
}
