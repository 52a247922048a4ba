package org.freefista.logistic.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.freefista.core.InvalidInputException;
import org.freefista.core.linear.Matrix;
import org.jspecify.annotations.Nullable;

/** The features that one column of a table gives. */
sealed interface Encoded {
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

  /** Encodes some rows of a column. A missing number takes the mean that {@code weights} gives. */
  static Encoded of(RawColumn raw, int[] rows, double @Nullable [] weights, boolean fill) {
    return raw.isText() ? OneHot.of(raw, rows, fill) : Numeric.of(raw, rows, weights, fill);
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
  record Numeric(Column column, double[] numbers, long nonZeros, boolean isBinary)
      implements Encoded {
    static Numeric of(RawColumn raw, int[] rows, double @Nullable [] weights, boolean fill) {
      double mean = fill ? mean(raw, rows, weights) : 0;
      double[] numbers = new double[rows.length];
      long nonZeros = 0;
      boolean binary = true;
      for (int i = 0; i < rows.length; i++) {
        numbers[i] = Double.isNaN(raw.number(rows[i])) ? mean : raw.number(rows[i]);
        nonZeros += numbers[i] == 0 ? 0 : 1;
        binary &= numbers[i] == 0 || numbers[i] == 1;
      }
      Column column = new Column(raw.name(), Column.Role.NUMBER, List.of(), fill ? mean : null);
      return new Numeric(column, numbers, nonZeros, binary);
    }

    /** A running mean, which no size of the numbers makes overflow. */
    private static double mean(RawColumn raw, int[] rows, double @Nullable [] weights) {
      double mean = 0;
      double total = 0;
      for (int i = 0; i < rows.length; i++) {
        double weight = weights == null ? 1 : weights[i];
        if (weight > 0 && !Double.isNaN(raw.number(rows[i]))) {
          total += weight;
          mean = mean - weight / total * mean + weight / total * raw.number(rows[i]);
        }
      }
      return mean;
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

  /** A column of text, as the level of each row. Levels are sorted, whatever the order of rows. */
  record OneHot(Column column, int[] levels) implements Encoded {
    static OneHot of(RawColumn raw, int[] rows, boolean fill) {
      Map<String, Integer> places = new HashMap<>();
      for (int row : rows) {
        places.put(level(raw, row), 0);
      }
      List<String> names = new ArrayList<>(new TreeSet<>(places.keySet()));
      for (int place = 0; place < names.size(); place++) {
        places.put(names.get(place), place);
      }
      int[] levels = new int[rows.length];
      for (int i = 0; i < rows.length; i++) {
        levels[i] = places.getOrDefault(level(raw, rows[i]), 0);
      }
      return new OneHot(new Column(raw.name(), Column.Role.TEXT, names, fill ? 0.0 : null), levels);
    }

    private static String level(RawColumn raw, int row) {
      return raw.isMissing(row) ? "" : raw.word(row);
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
