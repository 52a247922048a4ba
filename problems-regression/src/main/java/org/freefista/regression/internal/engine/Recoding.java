package org.freefista.regression.internal.engine;

import java.io.Serializable;
import java.util.function.IntPredicate;
import org.freefista.core.kernel.Kernels;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.internal.rows.Backend;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Coefficients;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.internal.score.Scorer;

/**
 * A change of variables that replaces a few awkward features a by (a − centre) · factor: those
 * whose mean dwarfs their spread, like timestamps, and those of an extreme scale. The objective
 * stays the same, but its sums keep their digits and any method can minimise it. Beside an
 * intercept a constant feature has the factor 0.
 *
 * @param features the features that change, ascending
 * @param labelCentre what is taken from every label, and so from the intercept
 */
record Recoding(int[] features, double[] centres, double[] factors, double labelCentre)
    implements Serializable {
  static final Recoding NONE = new Recoding(new int[0], new double[0], new double[0], 0);

  /** A standard deviation beyond this, or below its inverse, is extreme. */
  private static final double EXTREME = 1e4;

  /** With more extreme features than this, they are the rule, and copies of them too costly. */
  private static final int MOST_EXTREME = 256;

  static Recoding of(Dataset data, Census census, Moments moments, Objective objective) {
    boolean intercept = objective.hasIntercept();
    IntPredicate extreme =
        j ->
            objective.isStandardized()
                && moments.deviation(j) > 0
                && (moments.deviation(j) > EXTREME || moments.deviation(j) < 1 / EXTREME);
    boolean few = moments.where(extreme).length <= MOST_EXTREME;
    int[] features =
        moments.where(j -> (intercept && moments.isDwarfed(j)) || (few && extreme.test(j)));
    double[] centres = new double[features.length];
    double[] factors = new double[features.length];
    for (int k = 0; k < features.length; k++) {
      double mean = moments.means()[features[k]];
      double deviation = moments.deviation(features[k]);
      // A feature that is mostly zeros has a mean below its deviation, and keeps its zeros.
      centres[k] = intercept && Math.abs(mean) > deviation ? mean : 0;
      factors[k] = deviation > 0 ? 1 / deviation : 0;
    }
    boolean shifts =
        intercept && data.classes().isEmpty() && data.family().dependsOnResidualAlone();
    return new Recoding(features, centres, factors, shifts ? labelCentre(data, census) : 0);
  }

  private static double labelCentre(Dataset data, Census census) {
    double mean = census.meanLabel();
    double spread = Math.sqrt(data.rows().sum(1, new LabelSquares(mean))[0] / census.total());
    return Math.abs(mean) > Moments.DWARFING * spread ? mean : 0;
  }

  Dataset apply(Dataset data) {
    Dataset shifted = shifted(data, -labelCentre);
    return features.length == 0 ? shifted : shifted.withRows(shifted.rows().map(this::recoded));
  }

  /** Scores a solution on recoded rows, with labels and predictions in their own units. */
  Scorer score(Dataset data, Coefficients solution) {
    double[] intercepts = plus(solution.intercepts(), labelCentre);
    return Scorer.of(
        shifted(data, labelCentre),
        new Coefficients(solution.features(), solution.support(), solution.values(), intercepts));
  }

  private static Dataset shifted(Dataset data, double shift) {
    return shift == 0
        ? data
        : data.withRows(data.rows().map(block -> block.withTargets(plus(block.targets(), shift))));
  }

  private static double[] plus(double[] values, double shift) {
    double[] sums = new double[values.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = values[i] + shift;
    }
    return sums;
  }

  private Block recoded(Block block) {
    double[][] columns = new double[features.length][];
    for (int k = 0; k < columns.length; k++) {
      columns[k] = block.column(features[k]);
      for (int i = 0; i < block.rows(); i++) {
        columns[k][i] = (columns[k][i] - centres[k]) * factors[k];
      }
    }
    return block.withMatrix(block.matrix().withColumns(features, columns));
  }

  /** Turns, in place, the penalties' factors on the original coefficients into those on the new. */
  void rescale(double[] scales) {
    for (int k = 0; k < features.length; k++) {
      scales[features[k]] = factors[k] == 0 ? 1 : scales[features[k]] * factors[k];
    }
  }

  /** Returns the moments of the original features, given those of the new ones. */
  Moments undo(Moments moments) {
    double[] means = moments.means().clone();
    double[] spreads = moments.spreads().clone();
    for (int k = 0; k < features.length; k++) {
      double unit = factors[k] == 0 ? 0 : 1 / factors[k];
      means[features[k]] = centres[k] + means[features[k]] * unit;
      spreads[features[k]] *= unit;
    }
    return new Moments(means, spreads);
  }

  /**
   * Turns, in place, one output's coefficients into the original ones, and returns its intercept.
   */
  double undo(double[] coefficients, double intercept) {
    double shift = 0;
    for (int k = 0; k < features.length; k++) {
      coefficients[features[k]] *= factors[k];
      shift += centres[k] * coefficients[features[k]];
    }
    return intercept - shift + labelCentre;
  }

  /** Returns a solver's point in the new variables. */
  double[] apply(double[] original, int width, int outputs) {
    double[] point = original.clone();
    if (labelCentre != 0) {
      point[width] -= labelCentre;
    }
    for (int output = 0; output < outputs; output++) {
      for (int k = 0; k < features.length; k++) {
        int at = output * width + features[k];
        if (centres[k] != 0) {
          point[outputs * width + output] += centres[k] * point[at];
        }
        point[at] = factors[k] == 0 ? 0 : point[at] / factors[k];
      }
    }
    return point;
  }

  private record LabelSquares(double mean) implements Backend.Task<double[]> {
    @Override
    public double[] apply(Block block) {
      double[] offsets = plus(block.targets(), -mean);
      Kernels.plain().multiply(offsets, offsets, offsets);
      return new double[] {Kernels.plain().dot(block.weights(), offsets)};
    }
  }
}
