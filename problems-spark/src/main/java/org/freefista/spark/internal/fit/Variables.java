package org.freefista.spark.internal.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.freefista.core.kernel.Kernels;
import org.freefista.logistic.internal.PenaltyScales;

/**
 * The variables of a solve: each coefficient times a unit and, if there is an intercept, the log
 * odds at a centre. Standard deviations and means make first-order steps far more effective.
 */
final class Variables implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[] units;
  private final double[] centres;
  private final int dimension;

  /** The factor on each variable in the penalties; 0 for the intercept. */
  private final double[] penaltyFactors;

  /** With no intercept the centres must be zero. */
  Variables(double[] units, double[] centres, boolean intercept, PenaltyScales scales) {
    this.units = units;
    this.centres = centres;
    dimension = units.length + (intercept ? 1 : 0);
    penaltyFactors =
        IntStream.range(0, dimension)
            .mapToDouble(j -> j < units.length ? scales.at(j) / units[j] : 0)
            .toArray();
  }

  int dimension() {
    return dimension;
  }

  int features() {
    return units.length;
  }

  double penaltyFactor(int j) {
    return penaltyFactors[j];
  }

  /** Returns the coefficients and then the intercept. */
  double[] toModel(double[] point) {
    int features = units.length;
    double[] model = new double[features + 1];
    Arrays.setAll(model, j -> j < features ? point[j] / units[j] : 0);
    model[features] =
        dimension > features
            ? point[features] - Kernels.best().dot(centres, model, 0, features)
            : 0;
    return model;
  }

  double[] fromModel(double[] model) {
    int features = units.length;
    return IntStream.range(0, dimension)
        .mapToDouble(
            j ->
                j < features
                    ? model[j] * units[j]
                    : model[j] + Kernels.best().dot(centres, model, 0, features))
        .toArray();
  }

  /** Applies the adjoint of {@link #toModel} to a gradient. */
  double[] pullBack(double[] byModel) {
    int features = units.length;
    return IntStream.range(0, dimension)
        .mapToDouble(
            j ->
                j < features
                    ? (byModel[j] - centres[j] * byModel[features]) / units[j]
                    : byModel[j])
        .toArray();
  }
}
