package org.freefista.spark.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.kernel.Kernels;
import org.freefista.logistic.LogisticLoss;
import org.jspecify.annotations.Nullable;

/** Weighted sums over the rows of a view, by column. The intercept's column of ones comes last. */
public final class ColumnStatistics {
  private final Blocks blocks;
  private final View view;
  private final int width;
  private final double[] positives;
  private final double[] negatives;
  private final double[] counts;
  private final List<double[][]> signsAndWeights;
  private double @Nullable [] deviations;

  /**
   * Runs one job.
   *
   * @param withRows whether it also brings each row's sign and weight to the driver
   */
  public ColumnStatistics(Blocks blocks, View view, boolean withRows) {
    this.blocks = blocks;
    this.view = view;
    width = blocks.census().width();
    Exchange<double[][]> found =
        Exchange.sum(
            blocks,
            width + 1,
            blocks.map(block -> terms(block, view)),
            block ->
                withRows
                    ? new double[][] {view.signs(block), view.weights(block, 1)}
                    : new double[2][0]);
    positives = found.sums()[0];
    negatives = found.sums()[1];
    counts = found.sums()[2];
    signsAndWeights = found.answers();
    if (positives[width] == 0 || negatives[width] == 0) {
      throw new InvalidInputException(
          "A fold holds all the rows of one class. Give more rows of it, or a penalty.");
    }
    if (!Double.isFinite(Kernels.best().sumAbs(positives) + Kernels.best().sumAbs(negatives))) {
      throw new InvalidInputException(
          "The features or the weights are too large to compute with. Rescale them.");
    }
  }

  private static double[][] terms(Block block, View view) {
    double[] signs = view.signs(block);
    double[] weights = view.weights(block, 1);
    double[][] terms = new double[3][block.columns().width() + 1];
    for (int k = 0; k < 2; k++) {
      int sign = 1 - 2 * k;
      terms[k] =
          block.adjoint(
              IntStream.range(0, signs.length)
                  .mapToDouble(i -> signs[i] == sign ? weights[i] : 0)
                  .toArray());
    }
    Arrays.setAll(terms[2], j -> j < block.columns().width() ? block.columns().count(j) : 0);
    return terms;
  }

  /** Returns Σ s a over the rows of the class +1 or −1. The array is shared. */
  public double[] classSums(int sign) {
    return sign > 0 ? positives : negatives;
  }

  /** Returns the number of non-zeros in each column, whatever the view. The array is shared. */
  public double[] counts() {
    return counts;
  }

  public double totalWeight() {
    return positives[width] + negatives[width];
  }

  /** Returns the loss on all rows, if they were brought. */
  public LogisticLoss loss(double lossWeight) {
    return LogisticLoss.of(
        byRow(0).toArray(), byRow(1).map(weight -> lossWeight * weight).toArray());
  }

  private DoubleStream byRow(int which) {
    return signsAndWeights.stream().flatMapToDouble(part -> Arrays.stream(part[which]));
  }

  public double[] means() {
    return IntStream.range(0, width)
        .mapToDouble(j -> (positives[j] + negatives[j]) / totalWeight())
        .toArray();
  }

  /**
   * Returns the population standard deviations, 0 for a constant column. The first call is a job.
   */
  public double[] deviations() {
    if (deviations == null) {
      double[] means = means();
      double[] squares =
          Exchange.sum(
                  blocks,
                  width,
                  blocks.map(squaresAbout(means, view, 1 / totalWeight())),
                  Block::index)
              .sums()[0];
      // The rounding error of its mean gives a constant column a deviation below this share of it.
      double noise = 4 * Math.ulp(1.0) * (double) blocks.census().rows();
      deviations =
          IntStream.range(0, width)
              .mapToDouble(
                  j ->
                      Math.sqrt(squares[j]) < noise * Math.abs(means[j])
                          ? 0
                          : Math.sqrt(squares[j]))
              .toArray();
    }
    return deviations;
  }

  private static Blocks.Task<double[][]> squaresAbout(double[] means, View view, double factor) {
    return block -> {
      double[] squares = new double[means.length];
      block.matrix().weightedSquares(view.weights(block, factor), means, squares);
      return new double[][] {squares};
    };
  }
}
