package org.freefista.regression.internal.rows;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.freefista.core.linear.Matrix;

/**
 * The numbers of a linear model, kept only for the features that it uses. The arrays are shared.
 *
 * @param features the number of features
 * @param support the features with a coefficient other than 0 for some output, ascending
 * @param values for each output, the coefficients of the support
 * @param intercepts one for each output
 */
public record Coefficients(int features, int[] support, double[][] values, double[] intercepts)
    implements Serializable {
  /** Takes a solver's point: each output's coefficients in turn, then the intercepts if any. */
  public static Coefficients of(double[] point, int features, int outputs) {
    int[] used = new int[Math.min(features, 16)];
    int count = 0;
    for (int j = 0; j < features; j++) {
      boolean any = false;
      for (int k = 0; k < outputs; k++) {
        any |= point[k * features + j] != 0;
      }
      if (any) {
        used = count < used.length ? used : Arrays.copyOf(used, 2 * count);
        used[count++] = j;
      }
    }
    double[][] values = new double[outputs][count];
    for (int k = 0; k < outputs; k++) {
      for (int s = 0; s < count; s++) {
        // Adding 0 turns −0 into 0.
        values[k][s] = point[k * features + used[s]] + 0.0;
      }
    }
    int end = outputs * features;
    return new Coefficients(
        features,
        Arrays.copyOf(used, count),
        values,
        Arrays.copyOfRange(point, end, end + outputs));
  }

  /** Takes all coefficients of each output. */
  public static Coefficients of(double[][] byOutput, double[] intercepts) {
    int features = byOutput[0].length;
    double[] point = new double[byOutput.length * (features + 1)];
    for (int k = 0; k < byOutput.length; k++) {
      System.arraycopy(byOutput[k], 0, point, k * features, features);
      point[byOutput.length * features + k] = intercepts[k];
    }
    return of(point, features, byOutput.length);
  }

  public int outputs() {
    return intercepts.length;
  }

  /** Returns a new array in the layout of a solver's point. */
  public double[] point(boolean withIntercepts) {
    double[] point = new double[outputs() * (features + (withIntercepts ? 1 : 0))];
    for (int k = 0; k < outputs(); k++) {
      scatter(k, point, k * features);
      if (withIntercepts) {
        point[outputs() * features + k] = intercepts[k];
      }
    }
    return point;
  }

  /** Returns a new array of all coefficients of one output. */
  public double[] dense(int output) {
    double[] dense = new double[features];
    scatter(output, dense, 0);
    return dense;
  }

  public double at(int output, int feature) {
    int s = Arrays.binarySearch(support, Objects.checkIndex(feature, features));
    return s < 0 ? 0 : values[output][s];
  }

  /** Returns the linear outputs of all rows, one output after another. */
  public double[] apply(Matrix matrix) {
    int rows = matrix.rows();
    double[] all = new double[rows * outputs()];
    double[] one = outputs() == 1 ? all : new double[rows];
    for (int k = 0; k < outputs(); k++) {
      if (support.length > 0) {
        matrix.apply(dense(k), one);
      }
      for (int i = 0; i < rows; i++) {
        all[k * rows + i] = one[i] + intercepts[k];
      }
    }
    return all;
  }

  private void scatter(int output, double[] out, int offset) {
    for (int s = 0; s < support.length; s++) {
      out[offset + support[s]] = values[output][s];
    }
  }
}
