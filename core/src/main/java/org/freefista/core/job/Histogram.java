package org.freefista.core.job;

import java.util.Arrays;

/** Counts values in bars of equal width. */
final class Histogram {
  private static final int MOST_BARS = 50;

  private Histogram() {}

  /** Returns the bars of at least one finite value, given in rising order. */
  static Chart.Line of(double[] sorted) {
    int tail = sorted.length / 100;
    double low = sorted[tail];
    double high = sorted[sorted.length - 1 - tail];
    double reach = (high - low) / 2;
    low = sorted[0] >= low - reach ? sorted[0] : low;
    high = sorted[sorted.length - 1] <= high + reach ? sorted[sorted.length - 1] : high;
    double least = (high - low) / Math.min(MOST_BARS, 2 * Math.sqrt(sorted.length));
    if (!(least > 1e-12 * Math.abs(high) && Double.isFinite(least))) {
      return new Chart.Line("", new double[] {low}, new double[] {sorted.length}, Chart.Style.BARS);
    }
    double width = roundedUp(least);
    double first = Math.floor(low / width);
    double[] counts = new double[(int) (Math.floor(high / width) - first) + 1];
    for (double value : sorted) {
      counts[(int) Math.max(0, Math.min(counts.length - 1, Math.floor(value / width) - first))]++;
    }
    double[] centres = new double[counts.length];
    Arrays.setAll(centres, bar -> (first + bar + 0.5) * width);
    return new Chart.Line("", centres, counts, Chart.Style.BARS);
  }

  /** Returns the next 1, 2 or 5 times a power of ten. */
  private static double roundedUp(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }
}
