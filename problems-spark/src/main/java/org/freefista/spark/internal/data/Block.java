package org.freefista.spark.internal.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Row;
import org.freefista.core.InvalidInputException;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Matrix;
import org.jspecify.annotations.Nullable;

/** The rows of one partition, in an order that does not depend on how they arrived. */
public final class Block implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int index;
  private final Census census;
  private final double[] labels;
  private final double[] weights;
  private final SparseColumns columns;
  private transient volatile @Nullable Matrix matrix;

  private Block(int index, Census census, List<Sample> samples, int width) {
    this.index = index;
    this.census = census;
    // A lost block is computed again, perhaps from a shuffle, and must match what the driver holds.
    int[] order = orderOf(samples.stream().mapToLong(Sample::hash).toArray());
    labels = permuted(samples.stream().mapToDouble(Sample::label).toArray(), order);
    weights = permuted(samples.stream().mapToDouble(Sample::weight).toArray(), order);
    columns = SparseColumns.of(samples, order, width);
  }

  /**
   * Returns the places of the hashes, in ascending order of those. Sorting objects is far slower.
   */
  static int[] orderOf(long[] hashes) {
    long low = 2L * Integer.highestOneBit(hashes.length | 1) - 1;
    long[] keys = new long[hashes.length];
    Arrays.setAll(keys, place -> (hashes[place] & ~low) | place);
    Arrays.sort(keys);
    // The places have displaced the hashes' last bits, which an insertion sort now takes into
    // account.
    int[] order = new int[keys.length];
    for (int k = 0; k < order.length; k++) {
      int place = (int) (keys[k] & low);
      int slot = k;
      for (; slot > 0 && hashes[order[slot - 1]] > hashes[place]; slot--) {
        order[slot] = order[slot - 1];
      }
      order[slot] = place;
    }
    return order;
  }

  private static double[] permuted(double[] values, int[] order) {
    return Arrays.stream(order).mapToDouble(place -> values[place]).toArray();
  }

  static Block of(int index, Iterator<Row> rows) {
    Census census = new Census();
    List<Sample> samples = new ArrayList<>();
    try {
      while (rows.hasNext()) {
        Sample sample = Sample.of(rows.next());
        if (sample.weight() > 0) {
          samples.add(sample);
          census.add(sample);
        }
      }
    } catch (InvalidInputException bad) {
      census.fail(bad.getMessage());
    }

    return new Block(index, census, census.isSound() ? samples : List.of(), census.width());
  }

  /** Returns this block, or one with no rows but this width if it is empty and so knows none. */
  Block widened(int width) {
    return rows() > 0 ? this : new Block(index, census, List.of(), width);
  }

  /** Returns the number of the partition. */
  public int index() {
    return index;
  }

  public int rows() {
    return labels.length;
  }

  Census census() {
    return census;
  }

  double label(int row) {
    return labels[row];
  }

  double weight(int row) {
    return weights[row];
  }

  public SparseColumns columns() {
    return columns;
  }

  public Matrix matrix() {
    Matrix made = matrix;
    if (made == null) {
      made = columns.matrix();
      matrix = made;
    }
    return made;
  }

  /** Returns Ax + c for a model, which is the coefficients x and then the intercept c. */
  public double[] predict(double[] model) {
    double[] predictions = new double[rows()];
    int width = columns.width();
    matrix().apply(Arrays.copyOf(model, width), predictions);
    Arrays.setAll(predictions, i -> predictions[i] + model[width]);
    return predictions;
  }

  /** Returns the adjoint of {@link #predict}: Aᵀr and then Σr. */
  public double[] adjoint(double[] r) {
    double[] products = new double[columns.width()];
    matrix().applyAdjoint(r, products);
    double[] all = Arrays.copyOf(products, products.length + 1);
    all[products.length] = Kernels.best().sum(r);
    return all;
  }
}
