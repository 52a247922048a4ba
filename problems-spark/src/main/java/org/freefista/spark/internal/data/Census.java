package org.freefista.spark.internal.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What the driver knows of some blocks. Not a record, because Kryo cannot send those. */
public final class Census implements Serializable {
  private static final long serialVersionUID = 1L;

  /** This many distinct values are enough to show what is wrong. */
  private static final int LISTED = 5;

  private double[] labels = {};
  private int[] widths = {};
  private long rows;
  private double lightest = Double.POSITIVE_INFINITY;
  private long fingerprint;
  private @Nullable String fault;

  void add(Sample sample) {
    rows++;
    lightest = Math.min(lightest, sample.weight());
    // A sum does not depend on the order of the rows.
    fingerprint += sample.hash();
    note(sample.label(), sample.width());
  }

  Census plus(Census other) {
    Census sum = new Census();
    sum.labels =
        DoubleStream.concat(Arrays.stream(labels), Arrays.stream(other.labels))
            .sorted()
            .distinct()
            .limit(LISTED)
            .toArray();
    sum.widths =
        IntStream.concat(Arrays.stream(widths), Arrays.stream(other.widths))
            .sorted()
            .distinct()
            .limit(LISTED)
            .toArray();
    sum.rows = rows + other.rows;
    sum.lightest = Math.min(lightest, other.lightest);
    sum.fault = fault == null ? other.fault : fault;
    return sum;
  }

  private void note(double label, int width) {
    if (labels.length < LISTED && Arrays.binarySearch(labels, label) < 0) {
      labels =
          DoubleStream.concat(Arrays.stream(labels), DoubleStream.of(label)).sorted().toArray();
    }
    if (widths.length < LISTED && Arrays.binarySearch(widths, width) < 0) {
      widths = IntStream.concat(Arrays.stream(widths), IntStream.of(width)).sorted().toArray();
    }
  }

  /** Records bad input. Thrown on an executor, it would be retried and then wrapped by Spark. */
  void fail(@Nullable String message) {
    fault = message;
  }

  boolean isSound() {
    return fault == null && widths.length <= 1;
  }

  void requireTwoClassesAndOneWidth() {
    if (fault != null) {
      throw new InvalidInputException(fault);
    }
    if (rows == 0) {
      throw new InvalidInputException("There is no row with a weight above 0.");
    }
    if (widths.length > 1) {
      throw new InvalidInputException(
          "The feature vectors must have one length, but have the lengths "
              + Arrays.toString(widths)
              + ".");
    }
    if (labels.length != 2) {
      throw new InvalidInputException(
          "Logistic regression needs exactly two classes, but the labels of the rows with weight "
              + (labels.length == LISTED ? "include " : "are ")
              + Arrays.toString(labels)
              + ".");
    }
  }

  /** Returns the number of rows with a weight above 0; no others are kept. */
  public long rows() {
    return rows;
  }

  public int width() {
    return widths.length == 0 ? 0 : widths[0];
  }

  public double negative() {
    return labels[0];
  }

  public double positive() {
    return labels[1];
  }

  /** Returns the least weight of a row. */
  public double lightest() {
    return lightest;
  }

  long fingerprint() {
    return fingerprint;
  }
}
