package org.freefista.core.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Optional;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. They multiply and add apart: without hardware support a fused
 * multiply-add is hundreds of times slower, and these loops wait on memory anyway.
 *
 * <p>No helper takes or returns a vector. Inside a large caller the compiler stops inlining such a
 * helper, and every vector then goes through the heap.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private VectorKernels() {}

  static Optional<Kernels> ifSupported() {
    return LANES > 1 ? Optional.of(new VectorKernels()) : Optional.empty();
  }

  static int lanes() {
    return LANES;
  }

  @Override
  public boolean isVector() {
    return true;
  }

  @Override
  public double sum(double[] a) {
    DoubleVector sums = DoubleVector.zero(SPECIES);
    int i = 0;
    for (int end = SPECIES.loopBound(a.length); i < end; i += LANES) {
      sums = sums.add(fromArray(SPECIES, a, i));
    }
    double sum = sums.reduceLanes(VectorOperators.ADD);
    for (; i < a.length; i++) {
      sum += a[i];
    }
    return sum;
  }

  @Override
  public double sumAbs(double[] a) {
    DoubleVector sums = DoubleVector.zero(SPECIES);
    int i = 0;
    for (int end = SPECIES.loopBound(a.length); i < end; i += LANES) {
      sums = sums.add(fromArray(SPECIES, a, i).abs());
    }
    double sum = sums.reduceLanes(VectorOperators.ADD);
    for (; i < a.length; i++) {
      sum += Math.abs(a[i]);
    }
    return sum;
  }

  @Override
  public double maxAbs(double[] a) {
    DoubleVector maxima = DoubleVector.zero(SPECIES);
    int i = 0;
    for (int end = SPECIES.loopBound(a.length); i < end; i += LANES) {
      maxima = maxima.max(fromArray(SPECIES, a, i).abs());
    }
    double max = maxima.reduceLanes(VectorOperators.MAX);
    for (; i < a.length; i++) {
      max = Math.max(max, Math.abs(a[i]));
    }
    return max;
  }

  @Override
  public double dot(double[] a, double[] b, int from, int to) {
    DoubleVector even = DoubleVector.zero(SPECIES);
    DoubleVector odd = DoubleVector.zero(SPECIES);
    int i = from;
    for (int end = to - 2 * LANES; i <= end; i += 2 * LANES) {
      even = even.add(fromArray(SPECIES, a, i).mul(fromArray(SPECIES, b, i)));
      odd = odd.add(fromArray(SPECIES, a, i + LANES).mul(fromArray(SPECIES, b, i + LANES)));
    }
    double sum = even.add(odd).reduceLanes(VectorOperators.ADD);
    for (; i < to; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  @Override
  public double dotOfDifferences(double[] a, double[] b, double[] c, double[] d) {
    DoubleVector sums = DoubleVector.zero(SPECIES);
    int i = 0;
    for (int end = SPECIES.loopBound(a.length); i < end; i += LANES) {
      sums =
          sums.add(
              fromArray(SPECIES, a, i)
                  .sub(fromArray(SPECIES, b, i))
                  .mul(fromArray(SPECIES, c, i).sub(fromArray(SPECIES, d, i))));
    }
    double sum = sums.reduceLanes(VectorOperators.ADD);
    for (; i < a.length; i++) {
      sum += (a[i] - b[i]) * (c[i] - d[i]);
    }
    return sum;
  }

  @Override
  public double squaredDistance(double[] a, double[] b) {
    DoubleVector sums = DoubleVector.zero(SPECIES);
    int i = 0;
    for (int end = SPECIES.loopBound(a.length); i < end; i += LANES) {
      DoubleVector difference = fromArray(SPECIES, a, i).sub(fromArray(SPECIES, b, i));
      sums = sums.add(difference.mul(difference));
    }
    double sum = sums.reduceLanes(VectorOperators.ADD);
    for (; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }

  @Override
  public void addScaled(double[] a, double factor, double[] b, double[] out, int from, int to) {
    int i = from;
    for (int end = from + SPECIES.loopBound(to - from); i < end; i += LANES) {
      fromArray(SPECIES, b, i).mul(factor).add(fromArray(SPECIES, a, i)).intoArray(out, i);
    }
    for (; i < to; i++) {
      out[i] = a[i] + factor * b[i];
    }
  }

  @Override
  public boolean descend(double[] y, double step, double[] gradient, double[] out) {
    DoubleVector sums = DoubleVector.zero(SPECIES);
    int i = 0;
    for (int end = y.length - 2 * LANES; i <= end; i += 2 * LANES) {
      DoubleVector first = fromArray(SPECIES, y, i).sub(fromArray(SPECIES, gradient, i).mul(step));
      DoubleVector second =
          fromArray(SPECIES, y, i + LANES).sub(fromArray(SPECIES, gradient, i + LANES).mul(step));
      first.intoArray(out, i);
      second.intoArray(out, i + LANES);
      sums = sums.add(first.add(second));
    }
    double sum = sums.reduceLanes(VectorOperators.ADD);
    for (; i < y.length; i++) {
      out[i] = y[i] - step * gradient[i];
      sum += out[i];
    }
    return Double.isFinite(sum);
  }

  @Override
  public void extrapolate(double[] x, double momentum, double[] previous, double[] out) {
    int i = 0;
    for (int end = SPECIES.loopBound(x.length); i < end; i += LANES) {
      DoubleVector current = fromArray(SPECIES, x, i);
      current.sub(fromArray(SPECIES, previous, i)).mul(momentum).add(current).intoArray(out, i);
    }
    for (; i < x.length; i++) {
      out[i] = x[i] + momentum * (x[i] - previous[i]);
    }
  }

  @Override
  public void multiply(double[] a, double[] b, double[] out) {
    int i = 0;
    for (int end = SPECIES.loopBound(a.length); i < end; i += LANES) {
      fromArray(SPECIES, a, i).mul(fromArray(SPECIES, b, i)).intoArray(out, i);
    }
    for (; i < a.length; i++) {
      out[i] = a[i] * b[i];
    }
  }

  @Override
  public void softThreshold(double[] v, double threshold, double[] out) {
    int i = 0;
    for (int end = SPECIES.loopBound(v.length); i < end; i += LANES) {
      DoubleVector value = fromArray(SPECIES, v, i);
      value.sub(value.min(threshold).max(-threshold)).intoArray(out, i);
    }
    for (; i < v.length; i++) {
      out[i] = PlainKernels.soft(v[i], threshold);
    }
  }

  @Override
  public void softThreshold(double[] v, double factor, double[] thresholds, double[] out) {
    int i = 0;
    for (int end = SPECIES.loopBound(v.length); i < end; i += LANES) {
      DoubleVector value = fromArray(SPECIES, v, i);
      DoubleVector threshold = fromArray(SPECIES, thresholds, i).mul(factor);
      value.sub(value.min(threshold).max(threshold.neg())).intoArray(out, i);
    }
    for (; i < v.length; i++) {
      out[i] = PlainKernels.soft(v[i], factor * thresholds[i]);
    }
  }

  @Override
  public void exp(double[] a, double[] out) {
    int i = 0;
    for (int end = SPECIES.loopBound(a.length); i < end; i += LANES) {
      fromArray(SPECIES, a, i).lanewise(VectorOperators.EXP).intoArray(out, i);
    }
    for (; i < a.length; i++) {
      out[i] = Math.exp(a[i]);
    }
  }

  @Override
  public void log(double[] a, double[] out) {
    int i = 0;
    for (int end = SPECIES.loopBound(a.length); i < end; i += LANES) {
      fromArray(SPECIES, a, i).lanewise(VectorOperators.LOG).intoArray(out, i);
    }
    for (; i < a.length; i++) {
      out[i] = Math.log(a[i]);
    }
  }

  @Override
  public void addDots(
      double[][] columns, int first, int last, double[] r, int from, int to, double[] out) {
    int j = first;
    for (; j <= last - 4; j += 4) {
      addFourDots(columns, j, r, from, to, out);
    }
    for (; j < last; j++) {
      out[j] += dot(columns[j], r, from, to);
    }
  }

  /** Four columns at once share each load of r. */
  private static void addFourDots(
      double[][] columns, int j, double[] r, int from, int to, double[] out) {
    double[] a = columns[j];
    double[] b = columns[j + 1];
    double[] c = columns[j + 2];
    double[] d = columns[j + 3];
    DoubleVector sumA = DoubleVector.zero(SPECIES);
    DoubleVector sumB = sumA;
    DoubleVector sumC = sumA;
    DoubleVector sumD = sumA;
    int i = from;
    for (int end = from + SPECIES.loopBound(to - from); i < end; i += LANES) {
      DoubleVector shared = fromArray(SPECIES, r, i);
      sumA = sumA.add(fromArray(SPECIES, a, i).mul(shared));
      sumB = sumB.add(fromArray(SPECIES, b, i).mul(shared));
      sumC = sumC.add(fromArray(SPECIES, c, i).mul(shared));
      sumD = sumD.add(fromArray(SPECIES, d, i).mul(shared));
    }
    out[j] += sumA.reduceLanes(VectorOperators.ADD);
    out[j + 1] += sumB.reduceLanes(VectorOperators.ADD);
    out[j + 2] += sumC.reduceLanes(VectorOperators.ADD);
    out[j + 3] += sumD.reduceLanes(VectorOperators.ADD);
    for (; i < to; i++) {
      out[j] += a[i] * r[i];
      out[j + 1] += b[i] * r[i];
      out[j + 2] += c[i] * r[i];
      out[j + 3] += d[i] * r[i];
    }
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
    int i = from;
    for (int end = from + SPECIES.loopBound(to - from); i < end; i += LANES) {
      fromArray(SPECIES, out, i)
          .add(fromArray(SPECIES, a, i).mul(p))
          .add(fromArray(SPECIES, b, i).mul(q))
          .intoArray(out, i);
    }
    for (; i < to; i++) {
      out[i] = out[i] + a[i] * p + b[i] * q;
    }
  }
}
