package org.freefista.spark.internal.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.freefista.core.linear.ColumnOperator;
import org.freefista.core.linear.Matrix;
import org.freefista.regression.internal.rows.Formulation;
import org.freefista.spark.internal.data.Blocks;
import org.freefista.spark.internal.data.Driver;
import org.freefista.spark.internal.data.Exchange;
import org.freefista.spark.internal.data.Exchange.Slice;
import org.freefista.spark.internal.data.Shared;
import org.freefista.spark.internal.data.SparseColumns;
import scala.Tuple2;

/**
 * The matrix of all blocks, for the tuned path. Its one job a round computes Aᵀr and, before it
 * ends, brings the driver the columns that most violate optimality. Everything else in the round
 * runs on the columns brought so far. It is not thread-safe.
 */
final class RemoteColumns implements ColumnOperator {
  /** A column this close to violating will probably do so in a later round. */
  private static final double NEARLY = 0.9;

  private final Blocks blocks;
  private final int width;
  private final Formulation formulation;
  private final Shared<Formulation> shared;

  /** The number of non-zeros in each column. */
  private final Shared<double[]> counts;

  /** For each column that is here, the delivery that brought it and its place in that. */
  private final BitSet here = new BitSet();

  private final Map<Integer, Tuple2<SparseColumns, Integer>> places = new HashMap<>();

  /** How many more non-zeros the driver may hold. */
  private double room;

  private double l1;
  private boolean full;

  RemoteColumns(Blocks blocks, Formulation formulation, long room) {
    this.blocks = blocks;
    this.formulation = formulation;
    this.room = (double) room;
    width = blocks.width();
    shared = blocks.jobs().share(formulation);
    counts = blocks.counts();
  }

  /**
   * Prepares for a solve at this l1, and returns whether the driver has room for it.
   *
   * @param start the engine's first point, or no numbers for zeros
   */
  boolean prepare(double value, double[] start) {
    l1 = value;
    BitSet used = support(start, start.length == 0 ? 0 : formulation.outputs());
    // A column with no L1 penalty is in every working set.
    int[] needed =
        IntStream.range(0, width)
            .filter(j -> !here.get(j) && (l1 * formulation.scale(j) == 0 || used.get(j)))
            .toArray();
    full |= Arrays.stream(needed).mapToDouble(j -> counts.value()[j]).sum() > room;
    if (!full) {
      bring(needed);
    }
    return !full;
  }

  /** Returns whether the driver lacks the room to go on. */
  boolean isFull() {
    return full;
  }

  @Override
  public int rows() {
    return (int) blocks.rows();
  }

  @Override
  public int columns() {
    return width;
  }

  @Override
  public void apply(double[] x, double[] out) {
    apply(x, 1, out);
  }

  @Override
  public void apply(double[] x, int vectors, double[] out) {
    int[] support = support(x, vectors).stream().toArray();
    double[] compact = new double[vectors * support.length];
    Arrays.setAll(compact, at -> x[at / support.length * width + support[at % support.length]]);
    select(support).apply(compact, vectors, out);
  }

  @Override
  public void applyAdjoint(double[] r, double[] out) {
    applyAdjoint(r, 1, out);
  }

  @Override
  public void applyAdjoint(double[] r, int vectors, double[] out) {
    if (places.size() == width) {
      select(IntStream.range(0, width).toArray()).applyAdjoint(r, vectors, out);
      return;
    }
    Exchange<SparseColumns> round =
        Exchange.run(
            blocks,
            width,
            blocks.map(r, vectors, (block, piece) -> adjoints(block.matrix(), piece, vectors)),
            new Wishes(
                shared,
                counts,
                (BitSet) here.clone(),
                NEARLY * l1,
                Math.max(Driver.FEW_COLUMNS, places.size()),
                room),
            (block, marks) -> SparseColumns.of(block.matrix(), nonZeros(marks[0])));
    for (int k = 0; k < vectors; k++) {
      System.arraycopy(round.sums()[k], 0, out, k * width, width);
    }
    int[] brought = nonZeros(round.decision()[0]);
    keep(brought, round.answers());
    full |=
        brought.length == 0
            && IntStream.range(0, width)
                .anyMatch(j -> !here.get(j) && steepness(formulation, j, round.sums(), j) > l1);
  }

  private static double[][] adjoints(Matrix matrix, double[] r, int vectors) {
    double[] all = new double[vectors * matrix.columns()];
    matrix.applyAdjoint(r, vectors, all);
    return Variables.split(all, vectors);
  }

  /** Returns the l1 below which a feature enters, given its slopes at one place of some vectors. */
  private static double steepness(Formulation formulation, int feature, double[][] slopes, int at) {
    double norm = 0;
    for (double[] output : slopes) {
      norm =
          formulation.isGrouped()
              ? Math.hypot(norm, output[at])
              : Math.max(norm, Math.abs(output[at]));
    }
    return norm / formulation.scale(feature);
  }

  /** Returns the features that are not zero in all of some vectors, which lie end to end. */
  private BitSet support(double[] x, int vectors) {
    BitSet support = new BitSet();
    IntStream.range(0, vectors * width)
        .filter(at -> x[at] != 0)
        .forEach(at -> support.set(at % width));
    return support;
  }

  @Override
  public Matrix select(int[] indices) {
    bring(Arrays.stream(indices).filter(j -> !here.get(j)).toArray());
    List<Tuple2<SparseColumns, Integer>> found =
        Arrays.stream(indices).mapToObj(j -> Objects.requireNonNull(places.get(j))).toList();
    return SparseColumns.gathered(
            rows(),
            found.stream().map(Tuple2::_1).toList(),
            found.stream().mapToInt(Tuple2::_2).toArray())
        .matrix();
  }

  /**
   * Leaves the columns that are not here for a later round, so that none costs a job of its own.
   */
  @Override
  public void thin(double[] scores) {
    for (int j = here.nextClearBit(0); j < width; j = here.nextClearBit(j + 1)) {
      scores[j] = 0;
    }
  }

  private void bring(int[] indices) {
    if (indices.length > 0) {
      keep(indices, blocks.collect(block -> SparseColumns.of(block.matrix(), indices)));
    }
  }

  private void keep(int[] indices, List<SparseColumns> parts) {
    SparseColumns delivery = SparseColumns.stacked(parts);
    for (int k = 0; k < indices.length; k++) {
      here.set(indices[k]);
      places.put(indices[k], new Tuple2<>(delivery, k));
      room -= delivery.count(k);
    }
    full |= room < 0;
  }

  private static int[] nonZeros(double[] values) {
    return IntStream.range(0, values.length).filter(j -> values[j] != 0).toArray();
  }

  /** Marks the absent columns with the steepest slopes. Each slice has its share of the limits. */
  private record Wishes(
      Shared<Formulation> formulation,
      Shared<double[]> sizes,
      BitSet here,
      double threshold,
      int most,
      double room)
      implements Exchange.Decider {
    @Override
    public double[][] decide(Slice slice, double[][] sums) {
      Formulation objective = formulation.value();
      double[] counts = sizes.value();
      double[] steepness = new double[sums[0].length];
      Arrays.setAll(steepness, k -> steepness(objective, slice.coordinate(k), sums, k));
      List<Integer> wanted =
          IntStream.range(0, steepness.length)
              .filter(k -> steepness[k] > threshold && !here.get(slice.coordinate(k)))
              .boxed()
              .sorted(Comparator.comparingDouble(k -> -steepness[k]))
              .limit(most / slice.count() + 1)
              .toList();
      double[] marks = new double[steepness.length];
      double left = room / slice.count();
      for (int k : wanted) {
        left -= counts[slice.coordinate(k)];
        marks[k] = left >= 0 ? 1 : 0;
      }
      return new double[][] {marks};
    }
  }
}
