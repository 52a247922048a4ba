package com.example.gallery;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.freefista.core.linear.Matrix;

/** Prints the data as JSON, for {@code optima.py}. */
final class Export {
  private Export() {}

  public static void main(String[] args) {
    Object[] data = {
      Deblurring.PHOTO.kernel(),
      Deblurring.PHOTO.blurred(),
      Completion.TABLE.known(),
      Completion.TABLE.values(),
      Trend.SERIES,
      rows(GroupLasso.DATA.a()),
      GroupLasso.DATA.y(),
      Portfolio.MARKET.covariance(),
      Portfolio.MARKET.returns(),
      rows(Sensing.DATA.a()),
      Sensing.DATA.y()
    };
    System.out.println(Arrays.deepToString(data));
  }

  private static double[][] rows(Matrix matrix) {
    double[][] rows = new double[matrix.rows()][matrix.columns()];
    for (int i = 0; i < rows.length; i++) {
      int row = i;
      double[] axis = IntStream.range(0, rows.length).mapToDouble(k -> k == row ? 1 : 0).toArray();
      matrix.applyAdjoint(axis, rows[i]);
    }
    return rows;
  }
}
