package org.freefista.imaging.blur;

import java.util.Arrays;
import org.freefista.core.Workers;
import org.freefista.core.kernel.VectorGate;

/**
 * A banded matrix that acts on the rows of an image: blurring and binning along one axis, or the
 * transpose of that. The boundary is part of the matrix. Immutable.
 */
final class Band {
  private static final VectorGate GATE = new VectorGate();
  private static final RowMixer PLAIN = new PlainRowMixer();

  /** Multiply-adds in one parallel task: enough to outweigh handing it to another thread. */
  private static final int TASK_WORK = 1 << 21;

  private final int[][] sources;
  private final double[][] weights;

  /** Loads the vector form only once it is asked for. */
  private static final class Vectors {
    static final RowMixer MIXER = new VectorRowMixer();
  }

  private Band(int[][] sources, double[][] weights) {
    this.sources = sources;
    this.weights = weights;
  }

  /** Returns the matrix that spreads {@code length} camera pixels over their fine pixels. */
  static Band spreading(double[] taps, int centre, int length, Grid grid) {
    int q = grid.upsample();
    Reach reach = Reach.of(taps.length, centre, length, grid);
    double[][] binned = new double[q][reach.size()];
    for (int phase = 0; phase < q; phase++) {
      for (int k = 0; k < taps.length; k++) {
        int index = reach.indexOf(phase + k - centre, grid);
        if (index != Grid.OUTSIDE) {
          binned[phase][index] += taps[k];
        }
      }
    }
    Band band = new Band(new int[length * q][], new double[length * q][]);
    int[] sources = new int[reach.size()];
    double[] weights = new double[reach.size()];
    for (int fine = 0; fine < length * q; fine++) {
      int count = 0;
      for (int index = 0; index < reach.size(); index++) {
        sources[count] = grid.place(fine / q + reach.first() + index, length);
        weights[count] = binned[fine % q][index];
        if (sources[count] != Grid.OUTSIDE && weights[count] != 0) {
          count++;
        }
      }
      band.sources[fine] = Arrays.copyOf(sources, count);
      band.weights[fine] = Arrays.copyOf(weights, count);
    }
    return band;
  }

  /** Returns the transpose of this matrix, which has so many columns. */
  Band transposed(int columns) {
    int[] counts = new int[columns];
    for (int[] row : sources) {
      for (int source : row) {
        counts[source]++;
      }
    }
    Band band = new Band(new int[columns][], new double[columns][]);
    for (int column = 0; column < columns; column++) {
      band.sources[column] = new int[counts[column]];
      band.weights[column] = new double[counts[column]];
    }
    for (int row = sources.length - 1; row >= 0; row--) {
      for (int k = 0; k < sources[row].length; k++) {
        int column = sources[row][k];
        int slot = --counts[column];
        band.sources[column][slot] = row;
        band.weights[column][slot] = weights[row][k];
      }
    }
    return band;
  }

  /** Writes this matrix times {@code in} to {@code out}; their rows have {@code length} entries. */
  void multiply(double[] in, double[] out, int length) {
    int rows = sources.length;
    long rowWork = (long) length * (sources[rows / 2].length + 1);
    RowMixer mixer = GATE.opensFor(rows * rowWork) ? Vectors.MIXER : PLAIN;
    int rowsPerTask = (int) Math.max(1, TASK_WORK / rowWork);
    Workers.current()
        .forEach(
            (rows + rowsPerTask - 1) / rowsPerTask,
            task -> {
              int end = Math.min(rows, (task + 1) * rowsPerTask);
              for (int row = task * rowsPerTask; row < end; row++) {
                mixer.mix(in, sources[row], weights[row], out, row, length);
              }
            });
  }
}
