package org.freefista.regression.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.linear.Matrix;
import org.freefista.regression.internal.rows.Backend;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Dealer;
import org.freefista.regression.internal.rows.Formulation;
import org.freefista.regression.internal.rows.LocalRows;

/**
 * Rows in several blocks, whose tasks and answers are serialised as if they lay on other machines.
 * It has room for one session at a time.
 */
record Scattered(List<Block> blocks, AtomicInteger sessions) implements Backend {
  /** Cuts dense rows at some places. */
  static Scattered of(Block whole, int... cuts) {
    List<Block> blocks = new ArrayList<>();
    for (int k = 1; k < cuts.length; k++) {
      int from = cuts[k - 1];
      int to = cuts[k];
      double[][] columns = new double[whole.matrix().columns()][];
      Arrays.setAll(columns, j -> Arrays.copyOfRange(whole.column(j), from, to));
      Map<Integer, int[]> gaps = new HashMap<>();
      whole
          .gaps()
          .forEach(
              (j, rows) ->
                  gaps.put(
                      j,
                      Arrays.stream(rows)
                          .filter(i -> from <= i && i < to)
                          .map(i -> i - from)
                          .toArray()));
      gaps.values().removeIf(rows -> rows.length == 0);
      blocks.add(
          Block.of(Matrix.denseColumns(columns), Arrays.copyOfRange(whole.targets(), from, to))
              .withWeights(Arrays.copyOfRange(whole.weights(), from, to))
              .withGaps(gaps));
    }
    return new Scattered(blocks, new AtomicInteger());
  }

  @Override
  public long rows() {
    return blocks.stream().mapToInt(Block::rows).sum();
  }

  @Override
  public int features() {
    return blocks.get(0).matrix().columns();
  }

  @Override
  public Backend map(Task<Block> change) {
    return new Scattered(blocks.stream().map(sent(change)::apply).toList(), sessions);
  }

  @Override
  public Backend dealt(Dealer dealer) {
    int[] folds = sent(dealer).deal(joined(Block::targets), joined(Block::weights), null);
    List<Block> dealt = new ArrayList<>();
    int from = 0;
    for (Block block : blocks) {
      dealt.add(block.withFolds(Arrays.copyOfRange(folds, from, from + block.rows())));
      from += block.rows();
    }
    return new Scattered(dealt, sessions);
  }

  @Override
  public double[] sum(int length, Task<double[]> task) {
    double[] sum = new double[length];
    for (double[] part : collect(task)) {
      assertThat(part).hasSize(length);
      Arrays.setAll(sum, k -> sum[k] + part[k]);
    }
    return sum;
  }

  @Override
  public <T extends Serializable> List<T> collect(Task<T> task) {
    return blocks.stream().map(sent(task)::apply).map(Scattered::sent).toList();
  }

  @Override
  public Session open(Formulation formulation) {
    assertThat(sessions.incrementAndGet()).isEqualTo(1);
    double[][] columns = new double[features()][];
    Arrays.setAll(columns, j -> joined(block -> block.column(j)));
    Block whole =
        Block.of(Matrix.denseColumns(columns), joined(Block::targets))
            .withWeights(joined(Block::weights));
    Session local = new LocalRows(whole).open(sent(formulation));
    return new Session() {
      @Override
      public Result solve(Solver solver, double l1, SolveSettings settings) {
        return local.solve(solver, l1, settings);
      }

      @Override
      public void close() {
        sessions.decrementAndGet();
      }
    };
  }

  @Override
  public int capacity(long bytes) {
    return 1;
  }

  private double[] joined(Function<Block, double[]> part) {
    return blocks.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
  }

  @SuppressWarnings("unchecked")
  private static <T extends Serializable> T sent(T value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
      out.flush();
      return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException failure) {
      throw new AssertionError(failure);
    }
  }
}
