package org.freefista.spark.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Matrix;
import org.freefista.regression.internal.rows.Block;
import org.freefista.spark.internal.data.Blocks;

/**
 * Lower bounds on F*, from sums over the blocks alone. The slopes θ of the loss are a dual point
 * once they are orthogonal to the free columns S, which have no penalty. With H the loss's Hessian,
 * one job finds the Newton step δ on S, and a second sums what the bound needs of θ − H S δ.
 */
final class RemoteDual {
  /** With more free variables than this, their Hessian costs more than the solve. */
  private static final int MOST_FREE = 256;

  /** A free column is orthogonal if what it could still gain is below this share of F. */
  private static final double ROUNDING = 1e-22;

  private final Blocks blocks;
  private final BlockLoss loss;
  private final Variables variables;

  /** The free variables of one output, the intercept included, and those that are features. */
  private final int[] free;

  private final int[] features;

  RemoteDual(Blocks blocks, BlockLoss loss) {
    this.blocks = blocks;
    this.loss = loss;
    variables = loss.variables();
    free = IntStream.range(0, variables.length()).filter(this::isFree).toArray();
    features = Arrays.stream(free).filter(j -> j < variables.units().length).toArray();
  }

  private boolean isFree(int j) {
    return loss.weight(j) == 0 && loss.ridge(j) == 0;
  }

  boolean exists() {
    return (long) free.length * variables.outputs() <= MOST_FREE;
  }

  /** Returns a bound from the slopes at x, where F has this value. */
  double lowerBound(double[] x, double objective) {
    BlockLoss sent = loss;
    int[] columns = features;
    int size = free.length * variables.outputs();
    double[][] system =
        size == 0
            ? new double[1][0]
            : Variables.split(
                blocks.sum(
                    (size + 1) * size, block -> new Local(sent, block, columns, x).newtonSystem()),
                size + 1);
    double[] step = solve(system);
    double[] sums =
        blocks.sum(x.length + 2, block -> new Local(sent, block, columns, x).dualSums(step));
    double atZero = sums[x.length + 1];
    for (int v = 0; v < size; v++) {
      double left = sums[v / free.length * variables.length() + free[v % free.length]];
      if (!(left * left <= ROUNDING * system[v][v] * Math.abs(objective))) {
        return -atZero;
      }
    }
    double bound = -atZero;
    double feasible = feasibleScale(sums);
    boolean ridged = variables.formulation().l2(loss.l1()) > 0;
    for (double scale : new double[] {feasible, ridged ? 1 : feasible}) {
      // The loss's conjugate is convex, so its values at θ and at 0 bound those between.
      double value = -scale * sums[x.length] - (1 - scale) * atZero - conjugate(sums, scale);
      bound = value > bound ? value : bound;
    }
    return bound;
  }

  /** Solves the equations, whose right side is the last row. They may be singular. */
  private static double[] solve(double[][] system) {
    int size = system.length - 1;
    double[] units = new double[size];
    Arrays.setAll(units, v -> system[v][v] > 0 ? 1 / Math.sqrt(system[v][v]) : 0);
    double[][] scaled = new double[size + 1][size];
    for (int v = 0; v <= size; v++) {
      for (int w = 0; w < size; w++) {
        scaled[v][w] = system[v][w] * units[w] * (v < size ? units[v] : 1);
      }
    }
    if (size == 0 || !Double.isFinite(Kernels.best().sumAbs(Variables.joined(scaled)))) {
      return new double[size];
    }
    return new SingularValueDecomposition(new Array2DRowRealMatrix(Arrays.copyOf(scaled, size)))
        .getSolver()
        .solve(new ArrayRealVector(scaled[size]))
        .ebeMultiply(new ArrayRealVector(units))
        .toArray();
  }

  /** Returns the largest factor, up to 1, that keeps Aᵀθ within the weights of the L1 penalty. */
  private double feasibleScale(double[] products) {
    double scale = 1;
    for (int j = 0; j < variables.length(); j++) {
      for (double size : sizes(products, j)) {
        scale = size * scale > loss.weight(j) ? loss.weight(j) / size : scale;
      }
    }
    return scale;
  }

  /** Returns the conjugate of the L1 penalty plus the ridge, at scale · Aᵀθ. */
  private double conjugate(double[] products, double scale) {
    double sum = 0;
    for (int j = 0; j < variables.length(); j++) {
      for (double size : loss.ridge(j) > 0 ? sizes(products, j) : new double[0]) {
        double excess = Math.max(scale * size - loss.weight(j), 0);
        sum += excess * excess / (2 * loss.ridge(j));
      }
    }
    return sum;
  }

  /** Returns what the L1 penalty limits of a feature: each output's size, or their norm. */
  private double[] sizes(double[] products, int j) {
    double[] sizes = new double[isFree(j) ? 0 : variables.outputs()];
    Arrays.setAll(sizes, k -> Math.abs(products[k * variables.length() + j]));
    return variables.formulation().isGrouped()
        ? new double[] {Math.sqrt(Kernels.plain().dot(sizes, sizes))}
        : sizes;
  }

  /** The loss's first and second derivatives on one block, and its free columns. */
  private static final class Local {
    private final Variables all;
    private final Variables free;
    private final Matrix matrix;
    private final Matrix columns;
    private final Loss loss;
    private final double[] slopes;
    private final double[] curvatures;
    private final double[] couplings;

    Local(BlockLoss whole, Block block, int[] features, double[] x) {
      all = whole.variables();
      free = all.only(features);
      matrix = block.matrix();
      columns = matrix.select(features);
      loss = whole.on(block);
      double[] predictions = all.predict(matrix, x);
      slopes = new double[predictions.length];
      curvatures = new double[predictions.length];
      couplings = new double[predictions.length];
      loss.slope(predictions, slopes);
      loss.curvature(predictions, curvatures);
      loss.coupling(predictions, couplings);
    }

    /** Returns the rows of SᵀHS, and then Sᵀθ. */
    double[] newtonSystem() {
      int size = free.dimension();
      double[][] rows = new double[size + 1][];
      for (int v = 0; v < size; v++) {
        double[] axis = new double[size];
        axis[v] = 1;
        rows[v] = free.pullBack(columns, bent(axis));
      }
      rows[size] = free.pullBack(columns, slopes);
      return Variables.joined(rows);
    }

    /** Returns Aᵀθ for the corrected θ, and then the loss's conjugate at that and at 0. */
    double[] dualSums(double[] step) {
      double[] theta = new double[slopes.length];
      Kernels.best().addScaled(slopes, -1, bent(step), theta);
      double[] sums = Arrays.copyOf(all.pullBack(matrix, theta), all.dimension() + 2);
      sums[all.dimension()] = loss.conjugate(theta);
      sums[all.dimension() + 1] = loss.conjugate(new double[theta.length]);
      return sums;
    }

    /** Returns H S δ. The Hessian of a row is its curvatures, less the square of its couplings. */
    private double[] bent(double[] step) {
      double[] change = free.predict(columns, step);
      int rows = matrix.rows();
      double[] along = new double[rows];
      for (int at = 0; at < change.length; at++) {
        along[at % rows] += couplings[at] * change[at];
      }
      Arrays.setAll(change, at -> curvatures[at] * change[at] - couplings[at] * along[at % rows]);
      return change;
    }
  }
}
