package org.freefista.core.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels that are faster on the Vector API. They multiply and add apart: without hardware
 * support a fused multiply-add is hundreds of times slower, and these loops wait on loads anyway.
 *
 * <p>No helper takes or returns a vector. Inside a large caller the compiler stops inlining such a
 * helper, and every vector then goes through the heap.
 */
final class VectorKernels extends PlainKernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** Of the interface's type, so that verifying a caller does not load this class. */
  static final Kernels INSTANCE = new VectorKernels();

  private VectorKernels() {}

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
    int whole = from + SPECIES.loopBound(to - from);
    for (int j = first; j < last; j += 4) {
      addFour(columns, j, last, r, 0, from, whole, out);
      if (whole < to) {
        addUpToFour(columns, j, last, r, 0, whole, to, out);
      }
    }
  }

  /** The vector form of {@link #addUpToFour}, for a whole number of vectors. */
  private static void addFour(
      double[][] columns, int j, int last, double[] r, int shift, int from, int to, double[] out) {
    double[] a = columns[j];
    double[] b = columns[Math.min(j + 1, last - 1)];
    double[] c = columns[Math.min(j + 2, last - 1)];
    double[] d = columns[Math.min(j + 3, last - 1)];
    DoubleVector sumA = DoubleVector.zero(SPECIES);
    DoubleVector sumB = sumA;
    DoubleVector sumC = sumA;
    DoubleVector sumD = sumA;
    for (int i = from; i < to; i += LANES) {
      DoubleVector shared = fromArray(SPECIES, r, i - shift);
      sumA = sumA.add(fromArray(SPECIES, a, i).mul(shared));
      sumB = sumB.add(fromArray(SPECIES, b, i).mul(shared));
      sumC = sumC.add(fromArray(SPECIES, c, i).mul(shared));
      sumD = sumD.add(fromArray(SPECIES, d, i).mul(shared));
    }
    addSums(
        sumA.reduceLanes(VectorOperators.ADD),
        sumB.reduceLanes(VectorOperators.ADD),
        sumC.reduceLanes(VectorOperators.ADD),
        sumD.reduceLanes(VectorOperators.ADD),
        j,
        last,
        out);
  }

  @Override
  public void addDots(
      double[][] columns,
      int first,
      int last,
      double[][] vectors,
      int shift,
      int from,
      int to,
      double[][] out) {
    int whole = from + SPECIES.loopBound(to - from);
    for (int j = first; j < last; j += 4) {
      int tiled = j + 4 <= last ? vectors.length / 3 * 3 : 0;
      for (int m = 0; m < tiled; m += 3) {
        addTile(columns, j, vectors, m, shift, from, whole, out);
      }
      for (int m = tiled; m < vectors.length; m++) {
        addFour(columns, j, last, vectors[m], shift, from, whole, out[m]);
      }
      for (int m = 0; whole < to && m < vectors.length; m++) {
        addUpToFour(columns, j, last, vectors[m], shift, whole, to, out[m]);
      }
    }
  }

  /** Four columns by three vectors: twelve sums for seven loads, which fit sixteen registers. */
  private static void addTile(
      double[][] columns,
      int j,
      double[][] vectors,
      int m,
      int shift,
      int from,
      int to,
      double[][] out) {
    double[] a = columns[j];
    double[] b = columns[j + 1];
    double[] c = columns[j + 2];
    double[] d = columns[j + 3];
    double[] p = vectors[m];
    double[] q = vectors[m + 1];
    double[] r = vectors[m + 2];
    DoubleVector ap = DoubleVector.zero(SPECIES);
    DoubleVector aq = ap;
    DoubleVector ar = ap;
    DoubleVector bp = ap;
    DoubleVector bq = ap;
    DoubleVector br = ap;
    DoubleVector cp = ap;
    DoubleVector cq = ap;
    DoubleVector cr = ap;
    DoubleVector dp = ap;
    DoubleVector dq = ap;
    DoubleVector dr = ap;
    for (int i = from; i < to; i += LANES) {
      DoubleVector atP = fromArray(SPECIES, p, i - shift);
      DoubleVector atQ = fromArray(SPECIES, q, i - shift);
      DoubleVector atR = fromArray(SPECIES, r, i - shift);
      DoubleVector column = fromArray(SPECIES, a, i);
      ap = ap.add(column.mul(atP));
      aq = aq.add(column.mul(atQ));
      ar = ar.add(column.mul(atR));
      column = fromArray(SPECIES, b, i);
      bp = bp.add(column.mul(atP));
      bq = bq.add(column.mul(atQ));
      br = br.add(column.mul(atR));
      column = fromArray(SPECIES, c, i);
      cp = cp.add(column.mul(atP));
      cq = cq.add(column.mul(atQ));
      cr = cr.add(column.mul(atR));
      column = fromArray(SPECIES, d, i);
      dp = dp.add(column.mul(atP));
      dq = dq.add(column.mul(atQ));
      dr = dr.add(column.mul(atR));
    }
    out[m][j] += ap.reduceLanes(VectorOperators.ADD);
    out[m][j + 1] += bp.reduceLanes(VectorOperators.ADD);
    out[m][j + 2] += cp.reduceLanes(VectorOperators.ADD);
    out[m][j + 3] += dp.reduceLanes(VectorOperators.ADD);
    out[m + 1][j] += aq.reduceLanes(VectorOperators.ADD);
    out[m + 1][j + 1] += bq.reduceLanes(VectorOperators.ADD);
    out[m + 1][j + 2] += cq.reduceLanes(VectorOperators.ADD);
    out[m + 1][j + 3] += dq.reduceLanes(VectorOperators.ADD);
    out[m + 2][j] += ar.reduceLanes(VectorOperators.ADD);
    out[m + 2][j + 1] += br.reduceLanes(VectorOperators.ADD);
    out[m + 2][j + 2] += cr.reduceLanes(VectorOperators.ADD);
    out[m + 2][j + 3] += dr.reduceLanes(VectorOperators.ADD);
  }
}
