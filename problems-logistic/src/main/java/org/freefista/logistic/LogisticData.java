package org.freefista.logistic;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.freefista.core.InvalidInputException;
import org.freefista.core.linear.Matrix;
import org.freefista.logistic.family.LogisticFamily;
import org.freefista.logistic.table.Schema;
import org.freefista.logistic.table.Table;
import org.freefista.regression.internal.engine.Moments;
import org.freefista.regression.internal.label.ArrayData;
import org.freefista.regression.internal.rows.Backend;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.internal.rows.LocalRows;

/**
 * Rows of features, each with one of two classes and a weight. Instances are immutable and
 * thread-safe, and copy the arrays they are given.
 *
 * <p>Labels given as numbers may be any two values; the larger is the positive class. Unless they
 * come from a table, features are named 1, 2, … as in a LIBSVM file.
 */
public final class LogisticData {
  private final Dataset dataset;
  private final Schema schema;

  private LogisticData(Dataset dataset, Schema schema) {
    this.dataset = dataset;
    this.schema = schema;
  }

  /** Returns the data with one array of features for each row. */
  public static LogisticData of(double[][] rows, double[] labels) {
    return of(Matrix.denseRows(rows), labels);
  }

  /** Returns the data in a dense EJML matrix. */
  public static LogisticData of(DMatrixRMaj features, double[] labels) {
    return of(Matrix.of(features), labels);
  }

  /** Returns the data in a sparse EJML matrix. */
  public static LogisticData of(DMatrixSparseCSC features, double[] labels) {
    return of(Matrix.of(features), labels);
  }

  /**
   * Returns the data in a matrix, which is shared.
   *
   * @throws InvalidInputException unless each row has a label, and the labels take two finite
   *     values
   */
  public static LogisticData of(Matrix features, double[] labels) {
    Dataset data = ArrayData.of(new LogisticFamily(), features, labels);
    return new LogisticData(
        data, Schema.of(data.schema(), data.classes().get(0), data.classes().get(1)));
  }

  /** Returns the data of a parsed file, with its names and weights. */
  public static LogisticData of(Table table) {
    Schema schema = table.schema();
    double[] targets = table.labels();
    Arrays.setAll(targets, row -> targets[row] > 0 ? 1 : 0);
    Backend rows = new LocalRows(Block.of(table.matrix(), targets).withGaps(table.gaps()));
    List<String> classes = List.of(schema.negative(), schema.positive());
    LogisticData data =
        new LogisticData(
            new Dataset(rows, schema.encoding(), new LogisticFamily(), classes), schema);
    return table.weights().map(data::withWeights).orElse(data);
  }

  /**
   * Returns these data with other weights. A weight of 3 acts as three copies of a row, and 0 as
   * none.
   */
  public LogisticData withWeights(double[] values) {
    return new LogisticData(ArrayData.withWeights(dataset, values), schema);
  }

  /** Returns the names of the features and classes. */
  public Schema schema() {
    return schema;
  }

  /** Returns the number of rows. */
  public int rows() {
    return (int) dataset.rows().rows();
  }

  /**
   * Returns a new array of each feature's weighted population standard deviation; 0 if it is
   * constant.
   */
  public double[] standardDeviations() {
    return Moments.of(dataset).deviations();
  }

  Dataset dataset() {
    return dataset;
  }
}
