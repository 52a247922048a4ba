package org.freefista.tables.internal.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.freefista.core.InvalidInputException;
import org.freefista.core.linear.Matrix;
import org.freefista.tables.internal.columns.RawColumn;
import org.freefista.tables.internal.columns.Rules;
import org.freefista.tables.internal.columns.Typing;
import org.freefista.tables.schema.Column;
import org.jspecify.annotations.Nullable;

/** The features that one column of a table gives. */
public sealed interface Encoded {
  /** A sparse product costs about as much for one entry as a dense one does for this many. */
  int SPARSE_COST = 4;

  /** Returns the column as the schema has it. */
  Column column();

  long nonZeros();

  /** Returns whether all entries are 0 or 1. */
  boolean isBinary();

  /** Adds the features to a list of dense columns. */
  void addTo(List<double[]> dense);

  /** Writes the features as sparse columns from {@code first} on, given {@code starts[first]}. */
  void writeTo(int first, int[] starts, int[] indices, double @Nullable [] values);

  /** Returns the rows that were filled with a mean. */
  int[] gaps();

  /** Encodes some rows of a column. A missing number takes the mean that {@code weights} gives. */
  static Encoded of(
      RawColumn raw, Column typed, int[] rows, double @Nullable [] weights, Rules rules) {
    double[] numbers = new double[rows.length];
    if (typed.type() != Column.Type.TEXT) {
      for (int i = 0; i < rows.length; i++) {
        numbers[i] = raw.number(rows[i]);
      }
      return Numeric.of(typed, numbers, weights, rules.keepsFills());
    }
    int[] codes = new int[rows.length];
    List<String> met = raw.levels(rows, codes);
    Column column = Typing.text(typed.name(), met, rules);
    int[] places = new int[met.size()];
    for (int code = 0; code < places.length; code++) {
      places[code] = Collections.binarySearch(column.levels(), met.get(code));
    }
    for (int i = 0; i < rows.length; i++) {
      codes[i] = places[codes[i]];
      numbers[i] = codes[i] < 0 ? Double.NaN : codes[i];
    }
    return column.type() == Column.Type.TEXT
        ? new OneHot(column, codes)
        : Numeric.of(column, numbers, weights, true);
  }

  /** Builds the matrix of some columns, in the layout that makes its products cheaper. */
  static Matrix matrix(List<Encoded> columns, int rows) {
    int features = 0;
    long nonZeros = 0;
    boolean binary = true;
    for (Encoded column : columns) {
      features += column.column().featureCount();
      nonZeros += column.nonZeros();
      binary &= column.isBinary();
    }
    if (SPARSE_COST * nonZeros > (long) rows * features) {
      List<double[]> dense = new ArrayList<>(features);
      for (Encoded column : columns) {
        column.addTo(dense);
      }
      return Matrix.denseColumns(dense.toArray(new double[0][]));
    }
    if (nonZeros > Integer.MAX_VALUE - 8) {
      throw new InvalidInputException(
          "A matrix holds at most 2 billion non-zeros. Use fewer rows.");
    }
    int[] starts = new int[features + 1];
    int[] indices = new int[(int) nonZeros];
    double[] values = binary ? null : new double[indices.length];
    int first = 0;
    for (Encoded column : columns) {
      column.writeTo(first, starts, indices, values);
      first += column.column().featureCount();
    }
    return Matrix.sparseColumns(rows, starts, indices, values);
  }

  /** A column of numbers. */
  record Numeric(Column column, double[] numbers, int[] gaps, long nonZeros, boolean isBinary)
      implements Encoded {
    /** Fills the NaN among the numbers, and keeps the array. */
    static Numeric of(Column typed, double[] numbers, double @Nullable [] weights, boolean fills) {
      Mean mean = new Mean();
      int missing = 0;
      for (int i = 0; fills && i < numbers.length; i++) {
        if (Double.isNaN(numbers[i])) {
          missing++;
        } else {
          mean.add(numbers[i], weights == null ? 1 : weights[i]);
        }
      }
      int[] gaps = new int[missing];
      long nonZeros = 0;
      boolean binary = true;
      for (int i = numbers.length - 1; i >= 0; i--) {
        if (Double.isNaN(numbers[i])) {
          gaps[--missing] = i;
          numbers[i] = mean.value();
        }
        nonZeros += numbers[i] == 0 ? 0 : 1;
        binary &= numbers[i] == 0 || numbers[i] == 1;
      }
      Column column = typed.withFill(fills ? mean.value() : null);
      return new Numeric(column, numbers, gaps, nonZeros, binary);
    }

    @Override
    public void addTo(List<double[]> dense) {
      dense.add(numbers);
    }

    @Override
    public void writeTo(int first, int[] starts, int[] indices, double @Nullable [] values) {
      int at = starts[first];
      for (int row = 0; row < numbers.length; row++) {
        if (numbers[row] != 0) {
          if (values != null) {
            values[at] = numbers[row];
          }
          indices[at++] = row;
        }
      }
      starts[first + 1] = at;
    }
  }

  /** A column of text, as the level of each row. */
  record OneHot(Column column, int[] levels) implements Encoded {
    @Override
    public int[] gaps() {
      return new int[0];
    }

    @Override
    public long nonZeros() {
      return levels.length;
    }

    @Override
    public boolean isBinary() {
      return true;
    }

    @Override
    public void addTo(List<double[]> dense) {
      double[][] features = new double[column.featureCount()][levels.length];
      for (int row = 0; row < levels.length; row++) {
        features[levels[row]][row] = 1;
      }
      dense.addAll(List.of(features));
    }

    @Override
    public void writeTo(int first, int[] starts, int[] indices, double @Nullable [] values) {
      int[] next = new int[column.featureCount()];
      for (int level : levels) {
        next[level]++;
      }
      for (int level = 0; level < next.length; level++) {
        starts[first + level + 1] = starts[first + level] + next[level];
        next[level] = starts[first + level];
      }
      for (int row = 0; row < levels.length; row++) {
        int at = next[levels[row]]++;
        indices[at] = row;
        if (values != null) {
          values[at] = 1;
        }
      }
    }
  }
}
