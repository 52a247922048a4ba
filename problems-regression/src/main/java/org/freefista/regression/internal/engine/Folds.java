package org.freefista.regression.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;
import org.freefista.core.kernel.Kernels;
import org.freefista.regression.fit.Plan;
import org.freefista.regression.internal.rows.Backend;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.internal.rows.Dealer;

/**
 * Rows dealt to folds. A fold shares their matrix, and leaves a row out by a weight of 0.
 *
 * @param shares each fold's share of the weight that the objective gives to all rows
 * @param gappy the features with filled cells, ascending
 */
record Folds(Dataset dealt, double[] shares, int[] gappy) {
  /**
   * Deals the rows.
   *
   * @throws InvalidInputException if some fold would be left with no row of a class to learn from
   */
  static Folds deal(Whole whole, Plan plan) {
    Dataset data = whole.recoded();
    int classes = data.classes().size();
    int wanted = count(data, whole.census(), plan.folds(whole.census().rows()));
    Dataset dealt = data.withRows(data.rows().dealt(new Dealer(wanted, plan.seed(), classes)));
    int kinds = Math.max(classes, 1);
    double[] weights =
        Whole.weighted(dealt, whole.census(), whole.objective())
            .rows()
            .sum(kinds * wanted, block -> weights(block, kinds, wanted));
    double[] shares = new double[wanted];
    double total = Kernels.plain().sum(weights);
    for (int k = 0; k < kinds; k++) {
      int holders = 0;
      for (int fold = 0; fold < wanted; fold++) {
        shares[fold] += weights[k * wanted + fold] / total;
        holders += weights[k * wanted + fold] > 0 ? 1 : 0;
      }
      if (holders < 2) {
        throw new InvalidInputException(
            (classes == 0 ? "All rows" : "All rows of the class '" + data.classes().get(k) + "'")
                + " are held out together, which leaves none to learn from. --fold-groups needs"
                + " them in at least two groups.");
      }
    }
    TreeSet<Integer> gappy = new TreeSet<>();
    dealt.rows().collect(block -> new TreeSet<>(block.gaps().keySet())).forEach(gappy::addAll);
    return new Folds(dealt, shares, ints(gappy));
  }

  /** Returns the folds that have rows: all, unless there are few groups. */
  int[] used() {
    return IntStream.range(0, shares.length).filter(fold -> shares[fold] > 0).toArray();
  }

  /** Returns, for each feature with gaps, the mean of its known values outside a fold. */
  double[] fills(int fold) {
    int[] features = gappy;
    double[] fills = new double[features.length];
    if (features.length > 0) {
      double[] sums =
          dealt.rows().sum(2 * features.length, block -> known(side(block, fold, false), features));
      Arrays.setAll(fills, k -> sums[2 * k + 1] > 0 ? sums[2 * k] / sums[2 * k + 1] : 0);
    }
    return fills;
  }

  /** Returns the rows outside a fold and then those in it, both with these fills in their gaps. */
  List<Dataset> split(int fold, double[] fills) {
    int[] features = gappy;
    Backend filled =
        features.length == 0
            ? dealt.rows()
            : dealt.rows().map(block -> filled(block, features, fills));
    return List.of(
        dealt.withRows(filled.map(block -> side(block, fold, false))),
        dealt.withRows(filled.map(block -> side(block, fold, true))));
  }

  private static int count(Dataset data, Census census, int wanted) {
    int rarest = census.rarest();
    long rows = (long) census.counts()[rarest];
    String subject =
        data.classes().isEmpty() ? "The table" : "The class '" + data.classes().get(rarest) + "'";
    if (rows < 2) {
      throw new InvalidInputException(
          subject
              + " has only one row, too few to cross-validate. Give a penalty with --l1-fraction,"
              + " --l1 or --l2, and no --folds.");
    }
    // A fold's AUC needs both of two classes. Of more classes a fold may lack some.
    long most = data.classes().size() > 2 ? census.rows() : rows;
    if (most < wanted) {
      Loggers.of(Folds.class)
          .warn(
              "{} has only {} rows, so there are that many folds, not {}.",
              most == rows ? subject : "The table",
              most,
              wanted);
    }
    return (int) Math.min(wanted, most);
  }

  private static double[] weights(Block block, int kinds, int folds) {
    double[] sums = new double[kinds * folds];
    for (int i = 0; i < block.rows(); i++) {
      int kind = kinds == 1 ? 0 : (int) block.targets()[i];
      sums[kind * folds + block.folds()[i]] += block.weights()[i];
    }
    return sums;
  }

  private static Block side(Block block, int fold, boolean heldOut) {
    double[] weights = new double[block.rows()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (block.folds()[i] == fold) == heldOut ? block.weights()[i] : 0;
    }
    return block.withWeights(weights);
  }

  /** Returns for each feature the weighted sum of its known values, and their weight. */
  private static double[] known(Block block, int[] features) {
    double[] sums = new double[2 * features.length];
    for (int k = 0; k < features.length; k++) {
      double[] weights = block.weights().clone();
      for (int row : block.gaps().getOrDefault(features[k], new int[0])) {
        weights[row] = 0;
      }
      sums[2 * k] = Kernels.plain().dot(weights, block.column(features[k]));
      sums[2 * k + 1] = Kernels.plain().sum(weights);
    }
    return sums;
  }

  private static Block filled(Block block, int[] features, double[] fills) {
    double[][] columns = new double[features.length][];
    for (int k = 0; k < features.length; k++) {
      columns[k] = block.column(features[k]);
      for (int row : block.gaps().getOrDefault(features[k], new int[0])) {
        columns[k][row] = fills[k];
      }
    }
    return block.withMatrix(block.matrix().withColumns(features, columns));
  }

  private static int[] ints(Set<Integer> values) {
    int[] array = new int[values.size()];
    int at = 0;
    for (int value : values) {
      array[at++] = value;
    }
    return array;
  }
}
