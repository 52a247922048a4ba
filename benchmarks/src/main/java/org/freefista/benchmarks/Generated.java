package org.freefista.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded data in which correlated features and a sparse model decide noisy labels. */
final class Generated {
  private static final int INFORMATIVE = 50;

  private Generated() {}

  /** Neighbouring features have a correlation of 0.7. */
  static Dataset dense(String name, int rows, int columns) {
    Random random = new Random(1);
    double[] model = model(columns, columns, random);
    double[][] features = new double[rows][columns];
    double[] labels = new double[rows];
    for (int i = 0; i < rows; i++) {
      double value = random.nextGaussian();
      double margin = 0;
      for (int j = 0; j < columns; j++) {
        value = 0.7 * value + Math.sqrt(1 - 0.49) * random.nextGaussian();
        features[i][j] = value;
        margin += 0.4 * model[j] * value;
      }
      labels[i] = label(margin, random);
    }
    return Dataset.ofDense(name, features, labels);
  }

  /** Columns are used as words are, with frequencies that fall like 1/rank. */
  static Dataset sparse(String name, int rows, int columns, int perRow) {
    Random random = new Random(2);
    double[] model = model(columns, Math.min(columns, 500), random);
    int[] indices = new int[rows * perRow];
    double[] values = new double[indices.length];
    double[] labels = new double[rows];
    int[] lastUser = new int[columns];
    for (int i = 0; i < rows; i++) {
      for (int entry = i * perRow; entry < (i + 1) * perRow; ) {
        int j = (int) (10 * Math.pow(1 + columns / 10.0, random.nextDouble())) - 10;
        if (lastUser[j] <= i) {
          lastUser[j] = i + 1;
          indices[entry++] = j;
        }
      }
      Arrays.sort(indices, i * perRow, (i + 1) * perRow);
      double margin = 0;
      for (int entry = i * perRow; entry < (i + 1) * perRow; entry++) {
        values[entry] = random.nextInt(1, 17) / 8.0;
        margin += 1.5 * model[indices[entry]] * values[entry];
      }
      labels[i] = label(margin, random);
    }
    int[] starts = IntStream.rangeClosed(0, rows).map(i -> i * perRow).toArray();
    return new Dataset(name, columns, labels, starts, indices, values, null);
  }

  private static double[] model(int columns, int candidates, Random random) {
    double[] model = new double[columns];
    for (int k = 0; k < INFORMATIVE; k++) {
      model[random.nextInt(candidates)] = random.nextGaussian();
    }
    return model;
  }

  private static double label(double margin, Random random) {
    return random.nextDouble() * (1 + Math.exp(0.5 - margin)) < 1 ? 1 : -1;
  }
}
