package org.freefista.imaging.internal.holes;

/**
 * Many complex Fourier transforms of one length at once: entry j of transform i is [j][i]. Each
 * butterfly is then a plain loop over whole lines, which the compiler turns into vector code. That
 * is several times faster than a library's transforms, one at a time, at these lengths.
 */
final class Fourier {
  private final int length;
  private final double[] cosines;
  private final double[] sines;

  /** The length is a power of two. */
  Fourier(int length) {
    this.length = length;
    cosines = new double[length / 2];
    sines = new double[length / 2];
    for (int j = 0; j < length / 2; j++) {
      cosines[j] = StrictMath.cos(2 * Math.PI * j / length);
      sines[j] = StrictMath.sin(2 * Math.PI * j / length);
    }
  }

  /** Returns the line in which a frequency lies, which may be negative. */
  int line(int frequency) {
    return Integer.reverse(frequency) >>> Integer.numberOfLeadingZeros(length - 1);
  }

  /** Transforms the first {@code count} entries of the lines in place, with no scaling. */
  void forward(double[][] real, double[][] imaginary, int count) {
    for (int half = length / 2; half >= 1; half /= 2) {
      for (int upper = 0; upper < length; upper = (upper + half + 1) & ~half) {
        int lower = upper + half;
        int turn = upper % half * (length / 2 / half);
        butterfly(real[upper], real[lower], count);
        butterfly(imaginary[upper], imaginary[lower], count);
        if (turn > 0) {
          rotate(real[lower], imaginary[lower], cosines[turn], -sines[turn], count);
        }
      }
    }
  }

  /** Applies the adjoint of {@link #forward}, which is its inverse times the length. */
  void backward(double[][] real, double[][] imaginary, int count) {
    for (int half = 1; half < length; half *= 2) {
      for (int upper = 0; upper < length; upper = (upper + half + 1) & ~half) {
        int lower = upper + half;
        int turn = upper % half * (length / 2 / half);
        if (turn > 0) {
          rotate(real[lower], imaginary[lower], cosines[turn], sines[turn], count);
        }
        butterfly(real[upper], real[lower], count);
        butterfly(imaginary[upper], imaginary[lower], count);
      }
    }
  }

  private static void butterfly(double[] upper, double[] lower, int count) {
    for (int i = 0; i < count; i++) {
      double first = upper[i];
      double second = lower[i];
      upper[i] = first + second;
      lower[i] = first - second;
    }
  }

  private static void rotate(
      double[] real, double[] imaginary, double cosine, double sine, int count) {
    for (int i = 0; i < count; i++) {
      double x = real[i];
      double y = imaginary[i];
      real[i] = x * cosine - y * sine;
      imaginary[i] = x * sine + y * cosine;
    }
  }
}
