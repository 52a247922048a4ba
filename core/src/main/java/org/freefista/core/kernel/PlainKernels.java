package org.freefista.core.kernel;

/** The kernels in plain Java. */
final class PlainKernels implements Kernels {
  @Override
  public boolean isVector() {
    return false;
  }

  @Override
  public double sum(double[] a) {
    double sum = 0;
    for (double value : a) {
      sum += value;
    }
    return sum;
  }

  @Override
  public double sumAbs(double[] a) {
    double sum = 0;
    for (double value : a) {
      sum += Math.abs(value);
    }
    return sum;
  }

  @Override
  public double maxAbs(double[] a) {
    double max = 0;
    for (double value : a) {
      max = Math.max(max, Math.abs(value));
    }
    return max;
  }

  @Override
  public double dot(double[] a, double[] b, int from, int to) {
    double even = 0;
    double odd = 0;
    int i = from;
    for (; i < to - 1; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return i < to ? even + odd + a[i] * b[i] : even + odd;
  }

  @Override
  public double dotOfDifferences(double[] a, double[] b, double[] c, double[] d) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (c[i] - d[i]);
    }
    return sum;
  }

  @Override
  public double squaredDistance(double[] a, double[] b) {
    return dotOfDifferences(a, b, a, b);
  }

  @Override
  public void addScaled(double[] a, double factor, double[] b, double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = a[i] + factor * b[i];
    }
  }

  @Override
  public boolean descend(double[] y, double step, double[] gradient, double[] out) {
    addScaled(y, -step, gradient, out);
    return Double.isFinite(sum(out));
  }

  @Override
  public void extrapolate(double[] x, double momentum, double[] previous, double[] out) {
    for (int i = 0; i < x.length; i++) {
      out[i] = x[i] + momentum * (x[i] - previous[i]);
    }
  }

  @Override
  public void multiply(double[] a, double[] b, double[] out) {
    for (int i = 0; i < a.length; i++) {
      out[i] = a[i] * b[i];
    }
  }

  @Override
  public void softThreshold(double[] v, double threshold, double[] out) {
    for (int i = 0; i < v.length; i++) {
      out[i] = soft(v[i], threshold);
    }
  }

  @Override
  public void softThreshold(double[] v, double factor, double[] thresholds, double[] out) {
    for (int i = 0; i < v.length; i++) {
      out[i] = soft(v[i], factor * thresholds[i]);
    }
  }

  @Override
  public void exp(double[] a, double[] out) {
    for (int i = 0; i < a.length; i++) {
      out[i] = Math.exp(a[i]);
    }
  }

  @Override
  public void log(double[] a, double[] out) {
    for (int i = 0; i < a.length; i++) {
      out[i] = Math.log(a[i]);
    }
  }

  @Override
  public void addDots(
      double[][] columns, int first, int last, double[] r, int from, int to, double[] out) {
    for (int j = first; j < last; j++) {
      out[j] += dot(columns[j], r, from, to);
    }
  }

  @Override
  public void addCombination(double[][] columns, double[] x, int from, int to, double[] out) {
    for (int j = 0; j < columns.length; j++) {
      if (x[j] != 0) {
        addScaled(out, x[j], columns[j], out, from, to);
      }
    }
  }

  static double soft(double value, double threshold) {
    return value - Math.max(-threshold, Math.min(value, threshold));
  }
}
