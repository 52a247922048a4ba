package org.freefista.regression.internal.engine;

import java.util.Arrays;
import org.freefista.core.InvalidInputException;
import org.freefista.core.kernel.Kernels;
import org.freefista.regression.internal.rows.Backend;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Dataset;

/**
 * Sums over the labels of the rows that have weight.
 *
 * @param weights the weight of each class; for numbers, the one total
 * @param counts the number of rows, likewise
 * @param meanLabel the weighted mean of the label for a unit of exposure
 */
public record Census(double[] weights, double[] counts, double meanLabel) {
  /**
   * Counts the rows.
   *
   * @throws InvalidInputException if the weights overflow, or all or one class's are 0
   */
  public static Census of(Dataset data) {
    int kinds = Math.max(data.classes().size(), 1);
    double[] sums = data.rows().sum(2 * kinds + 2, new Sums(kinds));
    Census census =
        new Census(
            Arrays.copyOf(sums, kinds),
            Arrays.copyOfRange(sums, kinds, 2 * kinds),
            sums[2 * kinds] / sums[2 * kinds + 1]);
    for (int k = 0; k < kinds; k++) {
      if (census.weights[k] == 0) {
        throw new InvalidInputException(
            kinds == 1
                ? "No row has a weight above 0."
                : "Every row of the class '"
                    + data.classes().get(k)
                    + "' has a weight of 0. Each class needs some weight.");
      }
    }
    if (!Double.isFinite(census.total())) {
      throw new InvalidInputException("The sum of the weights overflows. Scale them down.");
    }
    return census;
  }

  private record Sums(int kinds) implements Backend.Task<double[]> {
    @Override
    public double[] apply(Block block) {
      double[] sums = new double[2 * kinds + 2];
      double[] weights = block.weights();
      double[] targets = block.targets();
      for (int i = 0; i < weights.length; i++) {
        int kind = kinds == 1 ? 0 : (int) targets[i];
        sums[kind] += weights[i];
        sums[kinds + kind] += weights[i] > 0 ? 1 : 0;
      }
      sums[2 * kinds] = Kernels.plain().dot(weights, targets);
      sums[2 * kinds + 1] = Kernels.plain().dot(weights, block.exposures());
      return sums;
    }
  }

  public double total() {
    return Kernels.plain().sum(weights);
  }

  long rows() {
    return (long) Kernels.plain().sum(counts);
  }

  /** Returns the class with the fewest rows. */
  public int rarest() {
    int rarest = 0;
    for (int k = 1; k < counts.length; k++) {
      rarest = counts[k] < counts[rarest] ? k : rarest;
    }
    return rarest;
  }

  /** Returns the mean label, or the share of each class. */
  double[] means() {
    double[] means = new double[weights.length];
    Kernels.plain().addScaled(means, 1 / total(), weights, means);
    return weights.length == 1 ? new double[] {meanLabel} : means;
  }

  /** Returns rows with the weights that would give each class of this census the same sum. */
  Dataset balance(Dataset data) {
    double[] factors = new double[weights.length];
    for (int k = 0; k < factors.length; k++) {
      factors[k] = total() / factors.length / weights[k];
    }
    return data.withRows(data.rows().map(block -> scaled(block, factors)));
  }

  private static Block scaled(Block block, double[] factors) {
    double[] weights = block.weights().clone();
    for (int i = 0; i < weights.length; i++) {
      weights[i] *= factors[(int) block.targets()[i]];
    }
    return block.withWeights(weights);
  }
}
