package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The factor of a model's Hessian on its free coordinates. While the Hessian stays the same, as
 * along a whole path of the lasso, it is updated for the coordinates that come and go.
 */
final class SupportFactor {
  /** Lets dependent columns give a factor. */
  private static final double JITTER = 1e-10;

  /** Scales that agree this closely differ by rounding, and not by a new ridge. */
  private static final double SAME_SCALE = 1e-11;

  private Cholesky cholesky = new Cholesky(JITTER);

  /** Null if the factor serves no further model. */
  private @Nullable Curvature curvature;

  /** The coordinate of each row, and its scale. */
  private int[] coordinates = {};

  private double[] scales = {};

  /** The cost of the last factorisation, as a share of that with a full envelope. */
  private double fill = 1;

  /** Returns the expected cost of {@link #fit}. */
  double cost(Metric metric, int[] free) {
    return Math.min(updateCost(metric, free, kept(metric, free)), freshCost(metric, free.length));
  }

  double fill() {
    return fill;
  }

  Cholesky cholesky() {
    return cholesky;
  }

  /**
   * Factors the Hessian at z on some ascending positions.
   *
   * @return the position of each row of the factor; none if the Hessian is not positive definite
   */
  int[] fit(Metric metric, int[] free, double[] z) {
    int[] kept = kept(metric, free);
    if (!(updateCost(metric, free, kept) < freshCost(metric, free.length))) {
      cholesky = new Cholesky(JITTER);
      kept = new int[0];
    }
    int[] order = new int[free.length];
    int old = 0;
    int[] marks = new int[free.length];
    Arrays.fill(marks, -1);
    for (int place : kept) {
      if (place >= 0) {
        order[old++] = free[place];
        marks[place] = 0;
      }
    }
    int[] gone = Indices.missing(kept);
    for (int k = gone.length - 1; k >= 0; k--) {
      cholesky.remove(gone[k]);
    }
    int[] added = Indices.gather(free, Indices.missing(marks));
    System.arraycopy(added, 0, order, old, added.length);
    double cost = added.length == 0 ? 0 : cholesky.append(rows(metric, order, old, z));
    boolean sound = !Double.isNaN(cost);
    fill = sound && old == 0 ? Math.min(cost / eliminationCost(order.length), 1) : fill;
    curvature = sound && metric.penalty().groups().isEmpty() ? metric.curvature() : null;
    coordinates = Indices.gather(metric.columns().indices(), order);
    scales = Indices.gather(metric.scales(), order);
    return sound ? order : new int[0];
  }

  /** Returns the later rows of the scaled Hessian's triangle, with the curvature of any groups. */
  private static double[][] rows(Metric metric, int[] order, int first, double[] z) {
    double[][] rows = metric.hessian().triangle(order, first);
    double[] inverses = new double[order.length];
    for (int a = 0; a < order.length; a++) {
      inverses[a] = 1 / metric.scales()[order[a]];
    }
    for (int a = first; a < order.length; a++) {
      double[] row = rows[a - first];
      double inverse = inverses[a];
      for (int b = 0; b < a; b++) {
        row[b] *= inverse * inverses[b];
      }
      row[a] = 1;
    }
    List<GroupNorm> groups = metric.penalty().groups();
    for (GroupNorm group : groups) {
      if (group.norm(z) > 0) {
        group.addHessian(z, order, rows);
      }
    }
    return rows;
  }

  /** Returns for each row of the factor its place among the free positions, or a number below 0. */
  private int[] kept(Metric metric, int[] free) {
    if (metric.curvature() != curvature || !metric.penalty().groups().isEmpty()) {
      return new int[0];
    }
    int[] places = Indices.positions(coordinates, Indices.gather(metric.columns().indices(), free));
    for (int row = 0; row < places.length; row++) {
      if (places[row] >= 0
          && Math.abs(metric.scales()[free[places[row]]] - scales[row])
              > SAME_SCALE * scales[row]) {
        places[row] = -1;
      }
    }
    return places;
  }

  private double updateCost(Metric metric, int[] free, int[] kept) {
    int[] gone = Indices.missing(kept);
    if (gone.length == kept.length) {
      return Double.POSITIVE_INFINITY;
    }
    int added = free.length - kept.length + gone.length;
    double cost = added * Cholesky.rowCost(free.length) * 2;
    for (int row : gone) {
      cost += cholesky.removalCost(row);
    }
    return cost + metric.hessian().triangleCost(added, free.length);
  }

  private double freshCost(Metric metric, int size) {
    return metric.hessian().triangleCost(size, size) + fill * eliminationCost(size);
  }

  /** The widths run from 0 to the size, and Simpson's rule sums a quadratic. */
  private static double eliminationCost(double size) {
    return size * (4 * Cholesky.rowCost(size / 2) + Cholesky.rowCost(size)) / 6 + size * size / 2;
  }
}
