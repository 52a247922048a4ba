package org.freefista.spark.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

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
}
