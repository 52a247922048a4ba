package org.freefista.core.penalty;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.kernel.internal.Scratch;

/** The sum of the singular values of x, read as a matrix row by row. */
final class NuclearNorm extends Seminorm {
  private final int rows;
  private final int columns;
  private final Scratch<Svd> valuesOnly = new Scratch<>(() -> new Svd(false));
  private final Scratch<Svd> withVectors = new Scratch<>(() -> new Svd(true));

  NuclearNorm(double weight, int rows, int columns) {
    super(weight, rows * columns);
    this.rows = rows;
    this.columns = columns;
  }

  @Override
  double norm(double[] x) {
    Svd svd = valuesOnly.take();
    svd.decompose(x);
    double sum = Kernels.best().sum(svd.values);
    valuesOnly.giveBack(svd);
    return sum;
  }

  @Override
  double dualNorm(double[] v) {
    Svd svd = valuesOnly.take();
    svd.decompose(v);
    double largest = Kernels.best().maxAbs(svd.values);
    valuesOnly.giveBack(svd);
    return largest;
  }

  @Override
  void shrink(double[] v, double threshold, double[] out) {
    Svd svd = withVectors.take();
    svd.decompose(v);
    double[] left = svd.ejml.getU(svd.left, true).data;
    double[] right = svd.ejml.getV(svd.right, true).data;
    Arrays.fill(out, 0);
    for (int k = 0; k < svd.values.length; k++) {
      for (int i = 0; i < rows && svd.values[k] > threshold; i++) {
        double factor = (svd.values[k] - threshold) * left[k * rows + i];
        for (int j = 0; j < columns; j++) {
          out[i * columns + j] += factor * right[k * columns + j];
        }
      }
    }
    withVectors.giveBack(svd);
  }

  /** A thin decomposition. The values come in no order. */
  private final class Svd {
    final SingularValueDecomposition_F64<DMatrixRMaj> ejml;
    final DMatrixRMaj input = new DMatrixRMaj(rows, columns);
    final DMatrixRMaj left = new DMatrixRMaj(0, 0);
    final DMatrixRMaj right = new DMatrixRMaj(0, 0);
    final double[] values = new double[Math.min(rows, columns)];

    Svd(boolean vectors) {
      ejml = DecompositionFactory_DDRM.svd(rows, columns, vectors, vectors, true);
    }

    void decompose(double[] x) {
      double unit = Math.max(Kernels.best().maxAbs(x), Double.MIN_NORMAL);
      for (int j = 0; j < x.length; j++) {
        input.data[j] = x[j] / unit;
      }
      if (!ejml.decompose(input)) {
        throw new IllegalStateException("The SVD for the nuclear norm did not converge.");
      }
      for (int k = 0; k < values.length; k++) {
        values[k] = unit * ejml.getSingularValues()[k];
      }
    }
  }
}
