package org.freefista.imaging.internal.holes;

import java.util.Arrays;

/**
 * Turns the power of each coefficient into its weight, (1 + power / knee)^−1.5. What is strong in
 * and around a window is then nearly free to grow into the hole, and all else is held near zero.
 */
final class Weights {
  /** The share of its power that a window takes from each of its two neighbours along an axis. */
  private static final double BLUR = 0.12;

  /** The knee follows the noise, which sets the median power, between these squared grey levels. */
  private static final double LEAST_KNEE = 30;

  private static final double MOST_KNEE = 200;
  private static final double KNEE_PER_NOISE = 100;
  private static final int MEDIAN_SAMPLES = 1009;

  private Weights() {}

  /** Returns weights of at most {@code gain}. The array of powers is used up. */
  static double[][][] of(Windows windows, double[][][] power, double gain) {
    double[][][] blurred = windows.newValues();
    int last = windows.columns() - 1;
    for (int column = 0; column <= last; column++) {
      for (int line = 0; line < windows.side(); line++) {
        blurAcross(
            power[Math.max(0, column - 1)][line],
            power[column][line],
            power[Math.min(last, column + 1)][line],
            blurred[column][line]);
      }
    }
    double knee = Math.min(MOST_KNEE, LEAST_KNEE + KNEE_PER_NOISE * median(blurred));
    for (int column = 0; column <= last; column++) {
      for (int line = 0; line < windows.side(); line++) {
        blurDown(blurred[column][line], windows.bins(), power[column][line]);
        toWeights(power[column][line], knee, gain);
      }
    }
    return power;
  }

  private static void blurAcross(double[] left, double[] middle, double[] right, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = (1 - 2 * BLUR) * middle[i] + BLUR * (left[i] + right[i]);
    }
  }

  private static void blurDown(double[] line, int bins, double[] out) {
    for (int i = 0; i < out.length; i++) {
      double above = line[i < bins ? i : i - bins];
      double below = line[i + bins < line.length ? i + bins : i];
      out[i] = (1 - 2 * BLUR) * line[i] + BLUR * (above + below);
    }
  }

  private static void toWeights(double[] line, double knee, double gain) {
    for (int i = 0; i < line.length; i++) {
      double share = knee / (knee + line[i]);
      line[i] = gain * share * Math.sqrt(share);
    }
  }

  /** Estimates it from values taken at even steps. */
  private static double median(double[][][] values) {
    int length = values[0][0].length;
    int lines = values[0].length;
    double[] some = new double[MEDIAN_SAMPLES];
    for (int i = 0; i < some.length; i++) {
      int at = (int) ((long) i * values.length * lines * length / some.length);
      some[i] = values[at / length / lines][at / length % lines][at % length];
    }
    Arrays.sort(some);
    return some[some.length / 2];
  }
}
