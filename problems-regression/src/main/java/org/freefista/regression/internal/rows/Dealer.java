package org.freefista.regression.internal.rows;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.freefista.core.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Deals rows to folds, so that all have nearly the same mixture of classes or, for numbers, of
 * zeros and others.
 *
 * @param classes the number of classes, or 0 if the targets are numbers
 */
public record Dealer(int folds, long seed, int classes) implements Serializable {
  /** Returns the fold of each row. With fewer groups than folds, the last folds stay empty. */
  public int[] deal(double[] targets, double[] weights, long @Nullable [] groups) {
    return groups == null ? byRow(targets, weights) : byGroup(targets, weights, groups);
  }

  /** Returns a fold for a group without a look at the others, for rows too many to be gathered. */
  public int foldOf(long group) {
    return new SplittableRandom(31 * seed + group).nextInt(folds);
  }

  private int[] byRow(double[] targets, double[] weights) {
    List<List<Integer>> strata = new ArrayList<>();
    while (strata.size() < strata()) {
      strata.add(new ArrayList<>());
    }
    for (int i = 0; i < targets.length; i++) {
      if (weights[i] > 0) {
        strata.get(stratum(targets[i])).add(i);
      }
    }
    Random random = new Random(seed);
    int[] foldOf = new int[targets.length];
    int dealt = 0;
    for (List<Integer> rows : strata) {
      Collections.shuffle(rows, random);
      for (int row : rows) {
        foldOf[row] = dealt++ % folds;
      }
    }
    return foldOf;
  }

  /** Gives each group, the largest first, to the fold that has the least of its strata so far. */
  private int[] byGroup(double[] targets, double[] weights, long[] groups) {
    Map<Long, List<Integer>> members = new LinkedHashMap<>();
    double[] sizes = new double[strata()];
    for (int i = 0; i < targets.length; i++) {
      if (weights[i] > 0) {
        members.computeIfAbsent(groups[i], group -> new ArrayList<>()).add(i);
        sizes[stratum(targets[i])]++;
      }
    }
    List<List<Integer>> order = new ArrayList<>(members.values());
    Collections.shuffle(order, new Random(seed));
    order.sort(Comparator.comparingInt(rows -> -rows.size()));
    double[][] shares = new double[strata()][folds];
    int[] counts = new int[folds];
    int[] foldOf = new int[targets.length];
    for (List<Integer> rows : order) {
      double[] crowding = new double[folds];
      for (int row : rows) {
        int stratum = stratum(targets[row]);
        Kernels.plain().addScaled(crowding, 1 / sizes[stratum], shares[stratum], crowding);
      }
      int best = 0;
      for (int fold = 1; fold < folds; fold++) {
        boolean tie = crowding[fold] == crowding[best];
        best = (tie ? counts[fold] < counts[best] : crowding[fold] < crowding[best]) ? fold : best;
      }
      counts[best] += rows.size();
      for (int row : rows) {
        foldOf[row] = best;
        shares[stratum(targets[row])][best] += 1 / sizes[stratum(targets[row])];
      }
    }
    return foldOf;
  }

  private int strata() {
    return Math.max(classes, 2);
  }

  private int stratum(double target) {
    return classes > 0 ? (int) target : target == 0 ? 0 : 1;
  }
}
