package org.freefista.spark.internal.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.freefista.logistic.LogisticLoss;

/**
 * How a block's rows enter a loss: which class is positive, and which rows count.
 *
 * @param folds how many folds the rows are dealt to, or 0 if all rows count
 * @param heldOut whether the rows of {@code fold} count, or those of the other folds
 */
public record View(double positive, int folds, int fold, boolean heldOut, long seed)
    implements Serializable {
  public static View all(Blocks blocks) {
    return new View(blocks.census().positive(), 0, 0, false, 0);
  }

  /** Returns +1 or −1 for each row. */
  public double[] signs(Block block) {
    double[] signs = new double[block.rows()];
    Arrays.setAll(signs, i -> block.label(i) == positive ? 1 : -1);
    return signs;
  }

  /** Returns each row's weight times a factor, or 0 if it does not count. */
  public double[] weights(Block block, double factor) {
    double[] weights = new double[block.rows()];
    Arrays.setAll(weights, i -> factor * block.weight(i));
    if (folds > 0) {
      Random random = new Random(Sample.mixed(seed, block.index()));
      leaveOut(block, true, random, weights);
      leaveOut(block, false, random, weights);
    }
    return weights;
  }

  public LogisticLoss loss(Block block, double lossWeight) {
    return LogisticLoss.of(signs(block), weights(block, lossWeight));
  }

  /** Deals the rows of one class to the folds like cards, shuffling before each round. */
  private void leaveOut(Block block, boolean positives, Random random, double[] weights) {
    List<Integer> round = new ArrayList<>(IntStream.range(0, folds).boxed().toList());
    int dealt = 0;
    for (int i = 0; i < weights.length; i++) {
      if ((block.label(i) == positive) == positives) {
        if (dealt % folds == 0) {
          Collections.shuffle(round, random);
        }
        if ((round.get(dealt++ % folds) == fold) != heldOut) {
          weights[i] = 0;
        }
      }
    }
  }
}
