package org.freefista.spark.internal.data;

import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Row;
import org.freefista.core.InvalidInputException;

/** One row of a DataFrame, checked. Only its non-zeros are kept. */
record Sample(double label, double weight, int width, int[] indices, double[] values, long hash) {
  /**
   * Reads a row of features, label and weight.
   *
   * @throws InvalidInputException if one is null or not finite, or the weight is negative
   */
  static Sample of(Row row) {
    if (row.anyNull()) {
      String what = row.isNullAt(0) ? "features are" : row.isNullAt(1) ? "label is" : "weight is";
      throw new InvalidInputException(
          "A row's " + what + " null. Drop such rows, or fill them in.");
    }
    // Adding zero turns −0 into 0, which is the same class.
    double label = row.getDouble(1) + 0.0;
    double weight = row.getDouble(2);
    if (!Double.isFinite(label)) {
      throw new InvalidInputException(
          "A row's label is " + label + ". Drop such rows, or mend them.");
    }
    if (!(weight >= 0 && Double.isFinite(weight))) {
      throw new InvalidInputException(
          "A row's weight is " + weight + ", but must be finite and at least 0.");
    }
    SparseVector features = row.<Vector>getAs(0).toSparse();
    long hash = mixed(mixed(0, Double.doubleToLongBits(label)), Double.doubleToLongBits(weight));
    for (int k = 0; k < features.indices().length; k++) {
      double value = features.values()[k];
      if (!Double.isFinite(value)) {
        throw new InvalidInputException(
            "A row's features have "
                + value
                + " at the index "
                + features.indices()[k]
                + ". Drop such rows, or fill them in.");
      }
      hash = mixed(mixed(hash, features.indices()[k]), Double.doubleToLongBits(value));
    }
    return new Sample(label, weight, features.size(), features.indices(), features.values(), hash);
  }

  boolean isBinary() {
    for (double value : values) {
      if (value != 1) {
        return false;
      }
    }
    return true;
  }

  static long mixed(long hash, long value) {
    long product = (hash ^ value) * 0x9E3779B97F4A7C15L + 1;
    return product ^ (product >>> 29);
  }
}
