package org.freefista.spark.internal.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.broadcast.Broadcast;
import org.freefista.core.linear.ColumnOperator;
import org.freefista.core.linear.Matrix;
import org.freefista.logistic.internal.PenaltyScales;
import org.freefista.spark.internal.data.Blocks;
import org.freefista.spark.internal.data.Exchange;
import org.freefista.spark.internal.data.Exchange.Slice;
import org.freefista.spark.internal.data.SparseColumns;
import scala.Tuple2;

/**
 * The matrix of all blocks, for the tuned path. Its one job a round computes Aᵀr and, before it
 * ends, brings the driver the columns that most violate optimality. Everything else in the round
 * runs on the columns brought so far. It is not thread-safe.
 */
final class RemoteColumns implements ColumnOperator {
  /** A round may always bring this many columns; beyond that, as many as it has brought before. */
  private static final int BROUGHT = 300;

  /** A column this close to violating will probably do so in a later round. */
  private static final double NEARLY = 0.9;

  private final Blocks blocks;
  private final int width;
  private final double[] counts;
  private final PenaltyScales scales;
  private final Broadcast<double[][]> scalesAndCounts;

  /** For each column that is here, the delivery that brought it and its place in that. */
  private final BitSet here = new BitSet();

  private final Map<Integer, Tuple2<SparseColumns, Integer>> places = new HashMap<>();

  /** How many more non-zeros the driver may hold. */
  private double room;

  private double l1;
  private boolean full;

  RemoteColumns(Blocks blocks, double[] counts, PenaltyScales scales, double room) {
    this.blocks = blocks;
    this.counts = counts;
    this.scales = scales;
    this.room = room;
    width = blocks.census().width();
    scalesAndCounts =
        blocks.share(
            new double[][] {IntStream.range(0, width).mapToDouble(scales::at).toArray(), counts});
  }

  /**
   * Prepares for a solve at this l1 from a start, and returns whether the driver has room for it.
   */
  boolean prepare(double value, double[] start) {
    l1 = value;
    // With no L1 penalty every column is in the working set.
    int[] needed =
        IntStream.range(0, width).filter(j -> !here.get(j) && (l1 == 0 || start[j] != 0)).toArray();
    full |= Arrays.stream(needed).mapToDouble(j -> counts[j]).sum() > room;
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
    return (int) blocks.census().rows();
  }

  @Override
  public int columns() {
    return width;
  }

  @Override
  public void apply(double[] x, double[] out) {
    int[] support = nonZeros(x);
    select(support).apply(Arrays.stream(support).mapToDouble(j -> x[j]).toArray(), out);
  }

  @Override
  public void applyAdjoint(double[] r, double[] out) {
    if (places.size() == width) {
      select(IntStream.range(0, width).toArray()).applyAdjoint(r, out);
      return;
    }
    int length = width;
    Exchange<SparseColumns> round =
        Exchange.run(
            blocks,
            length,
            blocks.map(
                r, (block, piece) -> new double[][] {Arrays.copyOf(block.adjoint(piece), length)}),
            new Wishes(
                scalesAndCounts,
                (BitSet) here.clone(),
                NEARLY * l1,
                Math.max(BROUGHT, places.size()),
                room),
            (block, marks) -> block.columns().select(nonZeros(marks)));
    System.arraycopy(round.sums()[0], 0, out, 0, width);
    int[] brought = nonZeros(round.decision());
    keep(brought, round.answers());
    full |=
        brought.length == 0
            && IntStream.range(0, width)
                .anyMatch(j -> !here.get(j) && Math.abs(out[j]) > l1 * scales.at(j));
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
      keep(indices, blocks.collect(block -> block.columns().select(indices)));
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
      Broadcast<double[][]> scalesAndCounts, BitSet here, double threshold, int most, double room)
      implements Exchange.Decider {
    @Override
    public double[] decide(Slice slice, double[][] sums) {
      double[] scales = scalesAndCounts.value()[0];
      double[] counts = scalesAndCounts.value()[1];
      double[] steepness = new double[sums[0].length];
      Arrays.setAll(steepness, k -> Math.abs(sums[0][k]) / scales[slice.coordinate(k)]);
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
      return marks;
    }
  }
}
