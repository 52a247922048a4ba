package org.freefista.logistic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;

/** One split of the rows. Both sides share the matrix: a row is left out by a weight of 0. */
record Fold(LogisticData training, LogisticData heldOut) {
  /** Shuffles each class and deals it round the folds, so that all have nearly the same mixture. */
  static List<Fold> deal(LogisticData data, int wanted, long seed) {
    List<Integer> negatives = new ArrayList<>();
    List<Integer> positives = new ArrayList<>();
    for (int i = 0; i < data.rows(); i++) {
      if (data.weights()[i] > 0) {
        (data.labels()[i] > 0 ? positives : negatives).add(i);
      }
    }
    String rarer =
        positives.size() < negatives.size() ? data.schema().positive() : data.schema().negative();
    int count = Math.min(wanted, Math.min(positives.size(), negatives.size()));
    if (count < 2) {
      throw new InvalidInputException(
          "The class '"
              + rarer
              + "' has only one row, too few to cross-validate. Give a penalty with --l1-fraction,"
              + " --l1 or --l2, and no --folds.");
    }
    if (count < wanted) {
      Loggers.of(Fold.class)
          .warn(
              "The class '{}' has only {} rows, so there are that many folds, not {}.",
              rarer,
              count,
              wanted);
    }
    Random random = new Random(seed);
    int[] foldOf = new int[data.rows()];
    int dealt = 0;
    for (List<Integer> rows : List.of(negatives, positives)) {
      Collections.shuffle(rows, random);
      for (int row : rows) {
        foldOf[row] = dealt++ % count;
      }
    }
    return IntStream.range(0, count).mapToObj(fold -> split(data, foldOf, fold)).toList();
  }

  private static Fold split(LogisticData data, int[] foldOf, int fold) {
    double[] training = new double[data.rows()];
    double[] heldOut = new double[data.rows()];
    for (int i = 0; i < foldOf.length; i++) {
      (foldOf[i] == fold ? heldOut : training)[i] = data.weights()[i];
    }
    return new Fold(data.withWeights(training), data.withWeights(heldOut));
  }

  double logLoss(LogisticModel model) {
    return LogisticLoss.of(heldOut.labels(), heldOut.weights())
            .value(model.logOdds(heldOut.matrix()))
        / heldOut.totalWeight();
  }
}
