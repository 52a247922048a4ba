package org.freefista.app.internal.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.freefista.app.internal.text.Numbers;

/**
 * An axis: where values lie along it, and its ticks. On a log scale, low and high are exponents.
 */
record Scale(boolean logarithmic, double low, double high) {
  private static final int MOST_TICKS = 7;
  private static final double MARGIN = 0.03;

  /** A labelled place on an axis. */
  record Tick(double value, String label) {}

  /** Returns a scale with room for all the values that it can show. */
  static Scale covering(DoubleStream values, boolean logarithmic) {
    DoubleSummaryStatistics range =
        values
            .map(value -> logarithmic ? Math.log10(value) : value)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (range.getCount() == 0) {
      return new Scale(logarithmic, 0, 1);
    }
    double span = range.getMax() - range.getMin();
    double size = Math.abs(range.getMax());
    double margin = MARGIN * span;
    if (span <= 1e-9 * size) {
      margin = logarithmic || size == 0 ? 1 : size / 2;
    }
    return new Scale(logarithmic, range.getMin() - margin, range.getMax() + margin);
  }

  /** Returns the place of a value, from 0 to 1; it is not finite if the value cannot be shown. */
  double share(double value) {
    return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
  }

  List<Tick> ticks() {
    if (!logarithmic) {
      return evenTicks(low, high);
    }
    if (high - low < 1) {
      return evenTicks(Math.pow(10, low), Math.pow(10, high));
    }
    int stride = (int) Math.ceil((high - low) / MOST_TICKS);
    boolean fewDecades = high - low < 2.2;
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = Math.floorDiv((int) Math.floor(low), stride) * stride;
        exponent <= high;
        exponent += stride) {
      for (int digit : fewDecades ? new int[] {1, 2, 5} : new int[] {1}) {
        double value = digit * Math.pow(10, exponent);
        boolean plain = fewDecades || (low > -3 && high < 5);
        if (share(value) >= 0 && share(value) <= 1) {
          ticks.add(new Tick(value, plain ? Numbers.rounded(value, 1) : "1e" + exponent));
        }
      }
    }
    return ticks;
  }

  /** Returns the multiples of 1, 2 or 5 times a power of ten that lie in a range. */
  private static List<Tick> evenTicks(double from, double to) {
    double least = (to - from) / MOST_TICKS;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    int digits = 2 + (int) Math.log10(Math.max(Math.abs(from), Math.abs(to)) / step);
    List<Tick> ticks = new ArrayList<>();
    for (long k = (long) Math.ceil(from / step);
        k * step <= to && ticks.size() <= MOST_TICKS;
        k++) {
      ticks.add(new Tick(k * step, Numbers.rounded(k * step, digits)));
    }
    return ticks;
  }
}
