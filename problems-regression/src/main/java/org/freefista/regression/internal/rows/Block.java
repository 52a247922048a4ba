package org.freefista.regression.internal.rows;

import java.util.Arrays;
import java.util.Map;
import org.freefista.core.linear.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * Some rows in one JVM: their features and all else that is known of each. Instances are immutable,
 * and share the arrays that they take and return.
 */
public final class Block {
  private double[] targets;
  private Matrix matrix;
  private double[] weights;
  private double[] exposures;
  private long @Nullable [] groups;
  private int[] folds = {};
  private Map<Integer, int[]> gaps = Map.of();

  private Block(Matrix matrix, double[] targets, double[] weights, double[] exposures) {
    this.matrix = matrix;
    this.targets = targets;
    this.weights = weights;
    this.exposures = exposures;
  }

  /** Returns rows whose weights and exposures are 1. A class is its number, from 0. */
  public static Block of(Matrix features, double[] targets) {
    double[] ones = new double[targets.length];
    Arrays.fill(ones, 1);
    return new Block(features, targets, ones, ones);
  }

  public Block withMatrix(Matrix value) {
    Block copy = copy();
    copy.matrix = value;
    return copy;
  }

  public Block withTargets(double[] values) {
    Block copy = copy();
    copy.targets = values;
    return copy;
  }

  public Block withWeights(double[] values) {
    Block copy = copy();
    copy.weights = values;
    return copy;
  }

  public Block withExposures(double[] values) {
    Block copy = copy();
    copy.exposures = values;
    return copy;
  }

  /** Names each row's group. The rows of one group are held out together. */
  public Block withGroups(long[] values) {
    Block copy = copy();
    copy.groups = values;
    return copy;
  }

  public Block withFolds(int[] values) {
    Block copy = copy();
    copy.folds = values;
    return copy;
  }

  /** Names the cells that were missing and have been filled: for a feature, its rows. */
  public Block withGaps(Map<Integer, int[]> rowsByFeature) {
    Block copy = copy();
    copy.gaps = rowsByFeature;
    return copy;
  }

  public int rows() {
    return targets.length;
  }

  public Matrix matrix() {
    return matrix;
  }

  public double[] targets() {
    return targets;
  }

  public double[] weights() {
    return weights;
  }

  public double[] exposures() {
    return exposures;
  }

  public long @Nullable [] groups() {
    return groups;
  }

  public int[] folds() {
    return folds;
  }

  public Map<Integer, int[]> gaps() {
    return gaps;
  }

  /** Returns a new array with the values of one feature. */
  public double[] column(int feature) {
    double[] column = new double[rows()];
    matrix.select(new int[] {feature}).apply(new double[] {1}, column);
    return column;
  }

  /** Returns the rows that have a weight above 0. */
  public int[] counted() {
    int[] rows = new int[rows()];
    int count = 0;
    for (int i = 0; i < rows.length; i++) {
      rows[count] = i;
      count += weights[i] > 0 ? 1 : 0;
    }
    return Arrays.copyOf(rows, count);
  }

  private Block copy() {
    Block copy = new Block(matrix, targets, weights, exposures);
    copy.groups = groups;
    copy.folds = folds;
    copy.gaps = gaps;
    return copy;
  }
}
