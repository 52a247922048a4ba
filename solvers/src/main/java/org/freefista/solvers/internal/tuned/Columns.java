package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.ColumnOperator;
import org.freefista.core.linear.Matrix;

/**
 * Some coordinates of a problem, and the linear map from them to the predictions. The coefficients
 * of each output come first, in turn, and the intercepts last. Outputs share their columns of A.
 */
final class Columns {
  private final int[] indices;
  private final int features;
  private final Matrix[] matrices;

  /** Where the coefficients of each output begin, and then where the intercepts do. */
  private final int[] starts;

  private Columns(int[] indices, int features, int outputs) {
    this.indices = indices;
    this.features = features;
    matrices = new Matrix[outputs];
    starts = new int[outputs + 1];
    for (int k = 0; k <= outputs; k++) {
      starts[k] = Indices.below(indices, k * features);
    }
  }

  /** Takes the columns of some coordinates from A, in one call. */
  static Columns select(ColumnOperator design, int outputs, int[] indices) {
    Columns columns = new Columns(indices, design.columns(), outputs);
    int[] used = {};
    for (int k = 0; k < outputs; k++) {
      used = Indices.union(used, columns.features(k));
    }
    Matrix shared =
        used.length > 0
            ? design.select(used)
            : Matrix.sparseColumns(design.rows(), new int[1], used, null);
    for (int k = 0; k < outputs; k++) {
      columns.matrices[k] =
          outputs == 1 ? shared : shared.select(Indices.positions(columns.features(k), used));
    }
    return columns;
  }

  /** Returns those at some ascending positions. */
  Columns subset(int[] positions) {
    Columns subset = new Columns(Indices.gather(indices, positions), features, outputs());
    for (int k = 0; k < outputs(); k++) {
      subset.matrices[k] = matrices[k].select(Indices.positions(subset.features(k), features(k)));
    }
    return subset;
  }

  private int[] features(int output) {
    int[] chosen = Arrays.copyOfRange(indices, starts[output], starts[output + 1]);
    for (int a = 0; a < chosen.length; a++) {
      chosen[a] -= output * features;
    }
    return chosen;
  }

  /** Returns the coordinates, ascending. */
  int[] indices() {
    return indices;
  }

  int size() {
    return indices.length;
  }

  int outputs() {
    return matrices.length;
  }

  int rows() {
    return matrices[0].rows();
  }

  Matrix matrix(int output) {
    return matrices[output];
  }

  /** Returns the position of an output's first coefficient; after the last, of the intercepts. */
  int start(int output) {
    return starts[output];
  }

  /** Returns the position of an output's intercept, or a number below 0. */
  int intercept(int output) {
    return Arrays.binarySearch(indices, starts[outputs()], size(), outputs() * features + output);
  }

  /** Returns a new array with the entries that belong to an output's coefficients. */
  double[] part(double[] values, int output) {
    return Arrays.copyOfRange(values, starts[output], starts[output + 1]);
  }

  /** Returns the two products, with scratch space for one thread. */
  Products products() {
    return new Products();
  }

  /** The map and its adjoint. */
  final class Products {
    private final double[][] parts = new double[outputs()][];

    /** With one output the caller's array serves. */
    private final double[] perRow = new double[outputs() == 1 ? 0 : rows()];

    private Products() {
      for (int k = 0; k < parts.length; k++) {
        parts[k] = new double[matrices[k].columns()];
      }
    }

    void apply(double[] x, double[] out) {
      double[] image = outputs() == 1 ? out : perRow;
      for (int k = 0; k < parts.length; k++) {
        System.arraycopy(x, starts[k], parts[k], 0, parts[k].length);
        matrices[k].apply(parts[k], image);
        int intercept = intercept(k);
        if (intercept >= 0 && x[intercept] != 0) {
          add(x[intercept], image);
        }
        if (outputs() > 1) {
          System.arraycopy(image, 0, out, k * image.length, image.length);
        }
      }
    }

    void applyAdjoint(double[] r, double[] out) {
      double[] own = outputs() == 1 ? r : perRow;
      for (int k = 0; k < parts.length; k++) {
        if (outputs() > 1) {
          System.arraycopy(r, k * own.length, own, 0, own.length);
        }
        matrices[k].applyAdjoint(own, parts[k]);
        System.arraycopy(parts[k], 0, out, starts[k], parts[k].length);
        int intercept = intercept(k);
        if (intercept >= 0) {
          out[intercept] = Kernels.best().sum(own);
        }
      }
    }

    private static void add(double constant, double[] values) {
      for (int i = 0; i < values.length; i++) {
        values[i] += constant;
      }
    }
  }
}
