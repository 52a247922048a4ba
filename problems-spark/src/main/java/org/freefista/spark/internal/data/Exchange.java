package org.freefista.spark.internal.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.freefista.core.kernel.Kernels;
import scala.Tuple2;

/**
 * One Spark job in three stages. The blocks' vectors are summed, slice by slice on the executors;
 * each slice of the sums yields a slice of a decision; and every block answers the whole decision.
 * The driver thus receives each sum once, however many blocks there are. Sums run in the order of
 * the blocks, so a retried task changes nothing.
 *
 * @param sums the sums of the blocks' vectors
 * @param decision vectors as long as the sums
 * @param answers in the order of the blocks
 */
public record Exchange<T>(double[][] sums, double[][] decision, List<T> answers) {
  /** A slice shorter than this is not worth a task. */
  private static final int SLICE = 1 << 16;

  private static final double[][] NONE = {};

  /** Turns a slice of the sums into a slice of the decision, which should be mostly zero. */
  @FunctionalInterface
  public interface Decider extends Serializable {
    double[][] decide(Slice slice, double[][] sums);
  }

  /** Every {@code count}-th coordinate from {@code first} on, so that all slices look alike. */
  public record Slice(int first, int count) {
    /** Returns the coordinate of the k-th entry. */
    public int coordinate(int k) {
      return first + k * count;
    }

    double[] of(double[] whole) {
      double[] part = new double[(whole.length - first + count - 1) / count];
      Arrays.setAll(part, k -> whole[coordinate(k)]);
      return part;
    }

    void into(double[] whole, double[] part) {
      for (int k = 0; k < part.length; k++) {
        whole[coordinate(k)] = part[k];
      }
    }
  }

  /** Vectors on their way from a block or a slice. Shuffles compress their zeros away. */
  private static final class Letter implements Serializable {
    private static final long serialVersionUID = 1L;
    private final int sender;
    private final double[][] sums;
    private final double[][] decision;

    Letter(int sender, double[][] sums, double[][] decision) {
      this.sender = sender;
      this.sums = sums;
      this.decision = decision;
    }
  }

  /**
   * Runs the job.
   *
   * @param terms for each block, equally many vectors of this length
   */
  public static <T> Exchange<T> run(
      Blocks blocks,
      int length,
      JavaRDD<double[][]> terms,
      Decider decider,
      Blocks.TaskWith<double[][], T> answer) {
    int partitions = terms.getNumPartitions();
    int slices = Math.min(partitions, length / SLICE + 1);
    JavaPairRDD<Integer, Letter> decisions =
        terms
            .flatMapToPair(vectors -> cut(vectors, slices))
            .partitionBy(new HashPartitioner(slices))
            .mapPartitionsToPair(letters -> decide(bySender(letters), slices, partitions, decider))
            .partitionBy(new HashPartitioner(partitions));
    List<Tuple2<List<Letter>, T>> replies =
        blocks
            .jobs()
            .collect(
                blocks.zip(
                    decisions.mapPartitions(letters -> List.of(bySender(letters)).iterator()),
                    (block, letters) ->
                        new Tuple2<>(
                            passedOn(letters),
                            answer.apply(block, whole(letters, length, l -> l.decision)))));
    List<Letter> letters = replies.stream().flatMap(reply -> reply._1().stream()).toList();
    return new Exchange<>(
        whole(letters, length, letter -> letter.sums),
        whole(letters, length, letter -> letter.decision),
        replies.stream().map(Tuple2::_2).toList());
  }

  /** The first blocks pass one slice each on to the driver. */
  private static List<Letter> passedOn(List<Letter> slices) {
    int block = TaskContext.getPartitionId();
    return block < slices.size() ? List.of(slices.get(block)) : List.of();
  }

  private static double[][] whole(
      List<Letter> slices, int length, Function<Letter, double[][]> part) {
    double[][] whole = new double[part.apply(slices.get(0)).length][length];
    for (Letter letter : slices) {
      for (int k = 0; k < whole.length; k++) {
        new Slice(letter.sender, slices.size()).into(whole[k], part.apply(letter)[k]);
      }
    }
    return whole;
  }

  private static Iterator<Tuple2<Integer, Letter>> cut(double[][] vectors, int slices) {
    return IntStream.range(0, slices)
        .mapToObj(
            first ->
                new Tuple2<>(
                    first,
                    new Letter(
                        TaskContext.getPartitionId(),
                        Arrays.stream(vectors)
                            .map(new Slice(first, slices)::of)
                            .toArray(double[][]::new),
                        NONE)))
        .iterator();
  }

  private static List<Letter> bySender(Iterator<Tuple2<Integer, Letter>> addressed) {
    List<Letter> letters = new ArrayList<>();
    addressed.forEachRemaining(pair -> letters.add(pair._2()));
    letters.sort(Comparator.comparingInt(letter -> letter.sender));
    return letters;
  }

  private static Iterator<Tuple2<Integer, Letter>> decide(
      List<Letter> terms, int slices, int partitions, Decider decider) {
    int first = TaskContext.getPartitionId();
    double[][] sums = terms.get(0).sums;
    for (Letter term : terms.subList(1, terms.size())) {
      for (int k = 0; k < sums.length; k++) {
        Kernels.best().addScaled(sums[k], 1, term.sums[k], sums[k]);
      }
    }
    double[][] decision = decider.decide(new Slice(first, slices), sums);
    return IntStream.range(0, partitions)
        .mapToObj(
            block -> new Tuple2<>(block, new Letter(first, block == first ? sums : NONE, decision)))
        .iterator();
  }
}
