package org.freefista.regression.internal.job;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.freefista.core.Loggers;
import org.freefista.regression.fit.Study;
import org.freefista.regression.internal.engine.Census;
import org.freefista.regression.internal.engine.Moments;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.tables.Cell;
import org.freefista.tables.schema.Column;

/** Warns of data that make a fit mean less than it seems to. */
final class Doubts {
  /** Standard deviations further apart than this factor are uneven. */
  private static final double UNEVEN = 1000;

  /** An R² above this is rare unless the label can be computed from some columns. */
  private static final double TOO_GOOD = 0.999;

  /** Features with less than this share of the largest effect are not suspected of that. */
  private static final double MINOR = 0.05;

  /** A held-out loss of this many times the empty model's is more than overfitting explains. */
  private static final double WILD = 5;

  /** One cell is extreme if it makes this share of its column's variance. */
  private static final double DOMINANT = 0.9;

  private Doubts() {}

  /** Warns if an unstandardised penalty would all but ignore some features. */
  static void warnOfUnevenScales(Dataset data) {
    double[] deviations = Moments.of(data).deviations();
    int least = -1;
    int most = -1;
    for (int j = 0; j < deviations.length; j++) {
      if (deviations[j] > 0) {
        least = least < 0 || deviations[j] < deviations[least] ? j : least;
        most = most < 0 || deviations[j] > deviations[most] ? j : most;
      }
    }
    if (least >= 0 && deviations[most] > UNEVEN * deviations[least]) {
      List<String> names = data.schema().featureNames();
      Loggers.of(Doubts.class)
          .warn(
              "The columns differ hugely in scale: '{}' has a standard deviation of {}, and '{}' of"
                  + " {}. The penalty favours the large ones; --standardize treats all alike.",
              names.get(most),
              String.format(Locale.ROOT, "%.3g", deviations[most]),
              names.get(least),
              String.format(Locale.ROOT, "%.3g", deviations[least]));
    }
  }

  /** Warns of what the held-out predictions show. */
  static void examine(Dataset data, Findings findings, Study study) {
    if (study.heldOut().get("r2") > TOO_GOOD) {
      warnOfLeak(findings);
    }
    boolean wild = false;
    for (Study.Point point : study.curve()) {
      wild |= !(point.loss() < WILD * study.curve().get(0).loss());
    }
    if (wild && study.curve().size() > 1) {
      warnOfExtremeCells(data);
    }
  }

  private static void warnOfLeak(Findings findings) {
    List<String> names = findings.model().schema().featureNames();
    List<String> suspects = new ArrayList<>();
    for (Findings.Term term : findings.terms()) {
      if (Math.abs(term.effect()) >= MINOR * Math.abs(findings.terms().get(0).effect())) {
        suspects.add(names.get(term.feature()));
      }
    }
    if (!suspects.isEmpty()) {
      Loggers.of(Doubts.class)
          .warn(
              "The label follows almost exactly from {}. Leave out with --ignore what is not known"
                  + " before the label is.",
              Cell.listed(suspects));
    }
  }

  /**
   * A model that has not seen such a cell predicts its row so badly that it decides the penalty.
   */
  private static void warnOfExtremeCells(Dataset data) {
    List<Integer> numbers = new ArrayList<>();
    int first = 0;
    for (Column column : data.schema().columns()) {
      boolean measured = column.type() == Column.Type.NUMBER || column.type() == Column.Type.DATE;
      if (measured && column.featureCount() == 1) {
        numbers.add(first);
      }
      first += column.featureCount();
    }
    int[] features = numbers.stream().mapToInt(Integer::intValue).toArray();
    Moments moments = Moments.of(data);
    double[] means = moments.means();
    double total = Census.of(data).total();
    List<String> names = data.schema().featureNames();
    Set<String> extreme = new LinkedHashSet<>();
    for (double[] squares : data.rows().collect(block -> largestSquares(block, features, means))) {
      for (int k = 0; k < features.length; k++) {
        double deviation = moments.deviation(features[k]);
        if (deviation > 0 && squares[k] > DOMINANT * total * deviation * deviation) {
          extreme.add(names.get(features[k]));
        }
      }
    }
    if (!extreme.isEmpty()) {
      Loggers.of(Doubts.class)
          .warn(
              "Some held-out predictions are wildly off, and one value lies far from all others in"
                  + " {}. That can spoil the model. Mend it or, if it is a code such as 9999, list"
                  + " it in --missing-words.",
              Cell.listed(List.copyOf(extreme)));
    }
  }

  private static double[] largestSquares(Block block, int[] features, double[] means) {
    double[] largest = new double[features.length];
    for (int k = 0; k < features.length; k++) {
      double[] column = block.column(features[k]);
      for (int i = 0; i < column.length; i++) {
        double offset = column[i] - means[features[k]];
        largest[k] = Math.max(largest[k], block.weights()[i] * offset * offset);
      }
    }
    return largest;
  }
}
