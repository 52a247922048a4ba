package org.freefista.spark.internal.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.spark.TaskContext;
import org.freefista.core.Loggers;
import org.freefista.regression.internal.rows.Backend;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Dealer;
import org.freefista.regression.internal.rows.Formulation;
import org.freefista.regression.internal.rows.LocalRows;
import org.freefista.spark.internal.data.Blocks;
import org.freefista.spark.internal.data.Driver;
import org.freefista.spark.internal.data.Shard;
import org.freefista.spark.internal.data.Shards;
import org.freefista.spark.internal.data.Shared;
import org.jspecify.annotations.Nullable;

/** The engine's back end for rows that stay on the executors. */
public final class ClusterRows implements Backend {
  /** Dealing takes this much for each row, and for a moment only. */
  private static final int BYTES_TO_DEAL = 80;

  private static final long ALWAYS_DEALT = 1_000_000;

  private final Blocks blocks;
  private final Driver driver;
  private final long entries;

  private ClusterRows(Blocks blocks, Driver driver, long entries) {
    this.blocks = blocks;
    this.driver = driver;
    this.entries = entries;
  }

  /**
   * Returns the back end that suits these rows: the engine's own if they are best fetched whole.
   */
  public static Backend of(Shards shards, int outputs) {
    return shards
        .gathered(outputs)
        .<Backend>map(LocalRows::new)
        .orElseGet(() -> new ClusterRows(shards.blocks(), shards.driver(), shards.entries()));
  }

  @Override
  public long rows() {
    return blocks.rows();
  }

  @Override
  public int features() {
    return blocks.width();
  }

  @Override
  public Backend map(Task<Block> change) {
    return new ClusterRows(blocks.changed(change), driver, entries);
  }

  @Override
  public double[] sum(int length, Task<double[]> task) {
    return blocks.sum(length, task);
  }

  @Override
  public <T extends Serializable> List<T> collect(Task<T> task) {
    return blocks.collect(task);
  }

  @Override
  public Session open(Formulation formulation) {
    return new ClusterSession(blocks, formulation, driver);
  }

  /** Each session may come to hold every column. */
  @Override
  public int capacity(long bytes) {
    long each = bytes + Driver.BYTES_A_ROW * rows() + Driver.BYTES_AN_ENTRY * entries;
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, driver.bytes() / each));
  }

  /** Deals all rows at once, which gives the folds of one machine, if the driver has room. */
  @Override
  public Backend dealt(Dealer dealer) {
    if (rows() > Math.max(ALWAYS_DEALT, Math.min(driver.bytes() / BYTES_TO_DEAL, 1 << 30))) {
      Loggers.of(ClusterRows.class)
          .warn(
              "The driver has no room to deal {} rows to folds, so each partition deals its own."
                  + " The folds differ from those of one machine.",
              rows());
      return map(block -> block.withFolds(ownFolds(block, dealer)));
    }
    List<Cards> parts =
        collect(block -> new Cards(block.targets(), block.weights(), block.groups()));
    long[] groups =
        parts.stream()
            .map(Cards::groups)
            .filter(Objects::nonNull)
            .flatMapToLong(Arrays::stream)
            .toArray();
    Shared<int[]> folds =
        blocks
            .jobs()
            .share(
                dealer.deal(
                    ClusterSession.joined(parts, Cards::targets),
                    ClusterSession.joined(parts, Cards::weights),
                    groups.length == 0 ? null : groups));
    int[] starts = blocks.starts();
    return map(
        block -> {
          int first = starts[TaskContext.getPartitionId()];
          return block.withFolds(Arrays.copyOfRange(folds.value(), first, first + block.rows()));
        });
  }

  private record Cards(double[] targets, double[] weights, long @Nullable [] groups)
      implements Serializable {}

  private static int[] ownFolds(Block block, Dealer dealer) {
    long[] groups = block.groups();
    if (groups != null) {
      return Arrays.stream(groups).mapToInt(dealer::foldOf).toArray();
    }
    int index = TaskContext.getPartitionId();
    int[] folds =
        new Dealer(dealer.folds(), Shard.mixed(dealer.seed(), index), dealer.classes())
            .deal(block.targets(), block.weights(), null);
    // Without this turn, a class that is rare in every block would land in the same folds.
    Arrays.setAll(folds, row -> (folds[row] + index) % dealer.folds());
    return folds;
  }
}
