package org.freefista.spark.internal.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
 * the blocks, so a retried task changes no digit.
 *
 * @param sums the sums of the blocks' vectors
 * @param decision as long as each sum
 * @param answers in the order of the blocks
 */
public record Exchange<T>(double[][] sums, double[] decision, List<T> answers) {
  /** A slice shorter than this is not worth a task. */
  private static final int SLICE = 1 << 16;

  /** Turns a slice of the sums into a slice of the decision, which should be mostly zero. */
  @FunctionalInterface
  public interface Decider extends Serializable {
    double[] decide(Slice slice, double[][] sums);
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
    private final double[][] vectors;

    Letter(int sender, double[]... vectors) {
      this.sender = sender;
      this.vectors = vectors;
    }
  }

  /** Runs a job with nothing to decide. */
  public static <T> Exchange<T> sum(
      Blocks blocks, int length, JavaRDD<double[][]> terms, Blocks.Task<T> answer) {
    return run(
        blocks,
        length,
        terms,
        (slice, sums) -> new double[sums[0].length],
        (block, decision) -> answer.on(block));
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
      Blocks.VectorTask<T> answer) {
    int partitions = terms.getNumPartitions();
    int slices = Math.min(partitions, length / SLICE + 1);
    JavaPairRDD<Integer, Letter> decisions =
        terms
            .flatMapToPair(vectors -> cut(vectors, slices))
            .partitionBy(new HashPartitioner(slices))
            .mapPartitionsToPair(letters -> decide(bySender(letters), slices, partitions, decider))
            .partitionBy(new HashPartitioner(partitions));
    List<Tuple2<double[][], T>> replies =
        blocks.run(
            blocks
                .rdd()
                .zipPartitions(
                    decisions,
                    (block, letters) ->
                        List.of(reply(block.next(), bySender(letters), length, answer))
                            .iterator()));
    // The first blocks pass on one slice each: its decision, and then its sums.
    double[][] whole = new double[replies.get(0)._1().length][length];
    for (int first = 0; first < slices; first++) {
      for (int k = 0; k < whole.length; k++) {
        new Slice(first, slices).into(whole[k], replies.get(first)._1()[k]);
      }
    }
    return new Exchange<>(
        Arrays.copyOfRange(whole, 1, whole.length),
        whole[0],
        replies.stream().map(Tuple2::_2).toList());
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
                            .toArray(double[][]::new))))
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
    double[][] sums = terms.get(0).vectors;
    for (Letter term : terms.subList(1, terms.size())) {
      for (int k = 0; k < sums.length; k++) {
        Kernels.best().addScaled(sums[k], 1, term.vectors[k], sums[k]);
      }
    }
    double[] decision = decider.decide(new Slice(first, slices), sums);
    double[][] withSums =
        Stream.concat(Stream.of(new double[][] {decision}), Arrays.stream(sums))
            .toArray(double[][]::new);
    return IntStream.range(0, partitions)
        .mapToObj(
            block ->
                new Tuple2<>(
                    block,
                    block == first ? new Letter(first, withSums) : new Letter(first, decision)))
        .iterator();
  }

  private static <T> Tuple2<double[][], T> reply(
      Block block, List<Letter> slices, int length, Blocks.VectorTask<T> answer) {
    double[] decision = new double[length];
    for (Letter letter : slices) {
      new Slice(letter.sender, slices.size()).into(decision, letter.vectors[0]);
    }
    double[][] passedOn =
        block.index() < slices.size() ? slices.get(block.index()).vectors : new double[0][];
    return new Tuple2<>(passedOn, Blocks.onOneThread(() -> answer.on(block, decision)));
  }
}
