package org.freefista.spark.internal.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.freefista.core.Penalty;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;
import org.freefista.regression.internal.rows.Formulation;
import org.freefista.spark.internal.data.Blocks;

/**
 * The variables of a solve. Each output in turn has its coefficients, each times a unit, and then,
 * if there is an intercept, its value at a centre. Standard deviations and means as units and
 * centres make first-order steps far more effective.
 *
 * @param centres all zero if there is no intercept
 */
record Variables(Formulation formulation, double[] units, double[] centres)
    implements Serializable {
  static Variables plain(Formulation formulation) {
    double[] ones = new double[formulation.features()];
    Arrays.fill(ones, 1);
    return new Variables(formulation, ones, new double[ones.length]);
  }

  static Variables standardized(Formulation formulation, Blocks blocks) {
    int features = formulation.features();
    double[] sums = blocks.sum(features + 1, block -> adjoint(block.matrix(), block.weights()));
    double total = sums[features];
    double[] centres = new double[features];
    Arrays.setAll(centres, j -> formulation.hasIntercept() ? sums[j] / total : 0);
    double[] units =
        blocks.sum(
            features,
            block -> {
              double[] squares = new double[features];
              block.matrix().weightedSquares(block.weights(), centres, squares);
              return squares;
            });
    for (int j = 0; j < features; j++) {
      double deviation = Math.sqrt(units[j] / total);
      // A constant column differs from its computed mean by rounding alone.
      boolean varies = deviation > 1e-12 * Math.abs(centres[j]);
      units[j] = varies ? deviation : Math.max(Math.abs(centres[j]), 1);
    }
    return new Variables(formulation, units, centres);
  }

  private static double[] adjoint(Matrix matrix, double[] r) {
    double[] products = new double[matrix.columns()];
    matrix.applyAdjoint(r, products);
    double[] all = Arrays.copyOf(products, products.length + 1);
    all[products.length] = Kernels.best().sum(r);
    return all;
  }

  /** Returns the variables of these features and of the intercepts alone, without penalties. */
  Variables only(int[] features) {
    return new Variables(
        new Formulation(
            formulation.family(),
            formulation.classes(),
            features.length,
            formulation.hasIntercept(),
            formulation.lossWeight(),
            null,
            false,
            0,
            0),
        Arrays.stream(features).mapToDouble(j -> units[j]).toArray(),
        Arrays.stream(features).mapToDouble(j -> centres[j]).toArray());
  }

  int outputs() {
    return formulation.outputs();
  }

  /** Returns the number of variables of one output. */
  int length() {
    return units.length + (formulation.hasIntercept() ? 1 : 0);
  }

  int dimension() {
    return outputs() * length();
  }

  /** Returns the factor in the penalties on every output's j-th variable; 0 for the intercept. */
  double factor(int j) {
    return j < units.length ? formulation.scale(j) / units[j] : 0;
  }

  /** Returns the penalty on some of the variables of every output, with these weights. */
  Penalty penalty(double[] weights) {
    int[] places =
        IntStream.range(0, outputs() * weights.length).map(at -> at % weights.length).toArray();
    return formulation.isGrouped()
        ? Penalties.groupL1(weights, places)
        : Penalties.l1(Arrays.stream(places).mapToDouble(j -> weights[j]).toArray());
  }

  /** Returns all coefficients and then all intercepts, in the data's own units. */
  double[] toEngine(double[] point) {
    int features = units.length;
    double[] model = new double[dimension()];
    for (int k = 0; k < outputs(); k++) {
      double shift = 0;
      for (int j = 0; j < features; j++) {
        model[k * features + j] = point[k * length() + j] / units[j];
        shift += centres[j] * model[k * features + j];
      }
      if (formulation.hasIntercept()) {
        model[outputs() * features + k] = point[k * length() + features] - shift;
      }
    }
    return model;
  }

  double[] fromEngine(double[] model) {
    int features = units.length;
    double[] point = new double[dimension()];
    for (int k = 0; k < outputs(); k++) {
      double shift = 0;
      for (int j = 0; j < features; j++) {
        point[k * length() + j] = model[k * features + j] * units[j];
        shift += centres[j] * model[k * features + j];
      }
      if (formulation.hasIntercept()) {
        point[k * length() + features] = model[outputs() * features + k] + shift;
      }
    }
    return point;
  }

  /** Returns the outputs of some rows at a point. */
  double[] predict(Matrix matrix, double[] point) {
    double[] model = toEngine(point);
    int coefficients = outputs() * units.length;
    int rows = matrix.rows();
    double[] predictions = new double[outputs() * rows];
    matrix.apply(Arrays.copyOf(model, coefficients), outputs(), predictions);
    if (formulation.hasIntercept()) {
      Arrays.setAll(predictions, at -> predictions[at] + model[coefficients + at / rows]);
    }
    return predictions;
  }

  /** Applies the adjoint of {@link #predict}. */
  double[] pullBack(Matrix matrix, double[] slopes) {
    int features = units.length;
    double[] products = new double[outputs() * features];
    matrix.applyAdjoint(slopes, outputs(), products);
    double[] gradient = new double[dimension()];
    for (int k = 0; k < outputs(); k++) {
      double sum = Arrays.stream(slopes, k * matrix.rows(), (k + 1) * matrix.rows()).sum();
      for (int j = 0; j < length(); j++) {
        gradient[k * length() + j] =
            j < features ? (products[k * features + j] - centres[j] * sum) / units[j] : sum;
      }
    }
    return gradient;
  }

  /** Cuts vectors of one length that lie end to end. */
  static double[][] split(double[] all, int vectors) {
    int length = all.length / vectors;
    double[][] parts = new double[vectors][];
    Arrays.setAll(parts, k -> Arrays.copyOfRange(all, k * length, (k + 1) * length));
    return parts;
  }

  static double[] joined(double[][] vectors) {
    return Arrays.stream(vectors).flatMapToDouble(Arrays::stream).toArray();
  }
}
