package org.freefista.core.job;

/** Counts values in bars of equal width. */
final class Histogram {
  private static final int MOST_BARS = 50;

  /** The positions of one bar: four corners, the first again, and a lift of the pen. */
  private static final int CORNERS = 6;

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
      double width = Math.max(1, Math.abs(low) / 10);
      return outlines(low / width - 0.5, width, new double[] {sorted.length});
    }
    double width = roundedUp(least);
    double first = Math.floor(low / width);
    double[] counts = new double[(int) (Math.floor(high / width) - first) + 1];
    for (double value : sorted) {
      counts[(int) Math.max(0, Math.min(counts.length - 1, Math.floor(value / width) - first))]++;
    }
    return outlines(first, width, counts);
  }

  private static Chart.Line outlines(double first, double width, double[] counts) {
    double[] x = new double[CORNERS * counts.length];
    double[] y = new double[x.length];
    for (int bar = 0; bar < counts.length; bar++) {
      double from = (first + bar) * width;
      double to = (first + bar + 1) * width;
      double[] across = {from, from, to, to, from, Double.NaN};
      double[] up = {0, counts[bar], counts[bar], 0, 0, Double.NaN};
      System.arraycopy(across, 0, x, CORNERS * bar, CORNERS);
      System.arraycopy(up, 0, y, CORNERS * bar, CORNERS);
    }
    return new Chart.Line("", x, y);
  }

  /** Returns the next 1, 2 or 5 times a power of ten. */
  private static double roundedUp(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }
}
