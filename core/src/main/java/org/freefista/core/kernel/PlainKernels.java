package org.freefista.core.kernel;

/** The kernels in plain Java. The JIT compiler vectorises the element-wise ones by itself. */
sealed class PlainKernels implements Kernels permits VectorKernels, GatedKernels {
  static final Kernels INSTANCE = new PlainKernels();

  @Override
  public boolean isVector() {
    return false;
  }

  @Override
  public double sum(double[] a) {
    // Two sums, because each addition waits for the one before it.
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i < a.length - 1; i += 2) {
      even += a[i];
      odd += a[i + 1];
    }
    return i < a.length ? even + odd + a[i] : even + odd;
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
      // A branch that is seldom taken is faster than a chain of maxima.
      if (!(Math.abs(value) <= max)) {
        max = Math.max(max, Math.abs(value));
      }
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
    for (int j = first; j < last; j += 4) {
      addUpToFour(columns, j, last, r, 0, from, to, out);
    }
  }

  /** Four columns at once share each load of r. The last column stands in for any beyond it. */
  static void addUpToFour(
      double[][] columns, int j, int last, double[] r, int shift, int from, int to, double[] out) {
    double[] a = columns[j];
    double[] b = columns[Math.min(j + 1, last - 1)];
    double[] c = columns[Math.min(j + 2, last - 1)];
    double[] d = columns[Math.min(j + 3, last - 1)];
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    double sumD = 0;
    for (int i = from; i < to; i++) {
      double shared = r[i - shift];
      sumA += a[i] * shared;
      sumB += b[i] * shared;
      sumC += c[i] * shared;
      sumD += d[i] * shared;
    }
    addSums(sumA, sumB, sumC, sumD, j, last, out);
  }

  /** It has no branch, as one first taken late would send a vector caller back to slow code. */
  static void addSums(double a, double b, double c, double d, int j, int last, double[] out) {
    int second = Math.min(j + 1, last - 1);
    int third = Math.min(j + 2, last - 1);
    int fourth = Math.min(j + 3, last - 1);
    double newB = out[second] + b;
    double newC = out[third] + c;
    double newD = out[fourth] + d;
    out[j] += a;
    out[second] = newB;
    out[third] = newC;
    out[fourth] = newD;
  }

  @Override
  public void addCombination(double[][] columns, double[] x, int from, int to, double[] out) {
    int waiting = -1;
    for (int j = 0; j < columns.length; j++) {
      if (x[j] != 0 && waiting < 0) {
        waiting = j;
      } else if (x[j] != 0) {
        addTwo(x[waiting], columns[waiting], x[j], columns[j], from, to, out);
        waiting = -1;
      }
    }
    if (waiting >= 0) {
      addScaled(out, x[waiting], columns[waiting], out, from, to);
    }
  }

  /** Two columns at once share each load and store of the output. */
  private static void addTwo(
      double p, double[] a, double q, double[] b, int from, int to, double[] out) {
    for (int i = from; i < to; i++) {
      out[i] = out[i] + a[i] * p + b[i] * q;
    }
  }

  private static double soft(double value, double threshold) {
    return value - Math.max(-threshold, Math.min(value, threshold));
  }
}
