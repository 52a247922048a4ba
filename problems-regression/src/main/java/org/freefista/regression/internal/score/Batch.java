package org.freefista.regression.internal.score;

import org.freefista.regression.family.Family;
import org.freefista.regression.family.Targets;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Coefficients;

/**
 * Some rows that count, and a model's linear outputs on them.
 *
 * @param outputs all rows' first output, then their second, and so on
 */
public record Batch(Targets rows, double[] outputs) {
  /** Applies a model to those rows of a block that have weight. */
  public static Batch of(Block block, int classes, Coefficients model) {
    int[] kept = block.counted();
    return new Batch(
        new Targets(
            pick(block.targets(), kept, 1),
            pick(block.weights(), kept, 1),
            pick(block.exposures(), kept, 1),
            classes),
        pick(model.apply(block.matrix()), kept, model.outputs()));
  }

  public int size() {
    return rows.values().length;
  }

  /** Returns the weighted sum of the rows' losses. */
  public double loss(Family family) {
    return size() == 0 ? 0 : family.loss(rows).value(outputs);
  }

  /** Returns a new array of one row's outputs. */
  public double[] outputs(int row) {
    double[] own = new double[outputs.length / size()];
    for (int k = 0; k < own.length; k++) {
      own[k] = outputs[k * size() + row];
    }
    return own;
  }

  /** Returns the entries of some rows from each of several arrays that lie end to end. */
  private static double[] pick(double[] values, int[] rows, int arrays) {
    double[] picked = new double[arrays * rows.length];
    for (int k = 0; k < arrays; k++) {
      int offset = k * (values.length / arrays);
      for (int i = 0; i < rows.length; i++) {
        picked[k * rows.length + i] = values[offset + rows[i]];
      }
    }
    return picked;
  }
}
