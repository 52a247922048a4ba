package org.freefista.app.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.freefista.app.internal.text.Numbers;

/**
 * An axis: where values lie along it, and its ticks. On a log scale, low and high are exponents.
 *
 * @param whole whether all values are whole numbers, so that a tick between two would mislead
 */
record Scale(boolean logarithmic, boolean whole, double low, double high) {
  private static final double MARGIN = 0.03;

  /** A labelled place on an axis. */
  record Tick(double value, String label) {}

  /** Returns a scale with room for all the values that it can show. */
  static Scale covering(DoubleStream values, boolean logarithmic) {
    double[] all = values.filter(Double::isFinite).toArray();
    DoubleSummaryStatistics range =
        Arrays.stream(all)
            .map(value -> logarithmic ? Math.log10(value) : value)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (range.getCount() == 0) {
      return new Scale(logarithmic, false, 0, 1);
    }
    double span = range.getMax() - range.getMin();
    double size = Math.abs(range.getMax());
    double margin = MARGIN * span;
    if (span <= 1e-9 * size) {
      margin = logarithmic || size == 0 ? 1 : size / 2;
    }
    boolean whole = Arrays.stream(all).allMatch(value -> value == Math.rint(value));
    return new Scale(logarithmic, whole, range.getMin() - margin, range.getMax() + margin);
  }

  /** Returns the place of a value, from 0 to 1; it is not finite if the value cannot be shown. */
  double share(double value) {
    return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
  }

  /** Returns at most about so many ticks. */
  List<Tick> ticks(int most) {
    if (!logarithmic) {
      return evenTicks(low, high, most);
    }
    if (high - low < 1) {
      return evenTicks(Math.pow(10, low), Math.pow(10, high), most);
    }
    int stride = (int) Math.ceil((high - low) / most);
    int[] digits = 3 * (high - low) < most ? new int[] {1, 2, 5} : new int[] {1};
    if (digits.length == 1 && 2 * (high - low) < most) {
      digits = new int[] {1, 3};
    }
    boolean plain = low > -4.5 && high < 6;
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = Math.floorDiv((int) Math.floor(low), stride) * stride;
        exponent <= high;
        exponent += stride) {
      for (int digit : digits) {
        double value = digit * Math.pow(10, exponent);
        if (share(value) >= 0 && share(value) <= 1) {
          ticks.add(new Tick(value, plain ? Numbers.rounded(value, 1) : digit + "e" + exponent));
        }
      }
    }
    return ticks;
  }

  /** Returns the multiples of 1, 2 or 5 times a power of ten that lie in a range. */
  private List<Tick> evenTicks(double from, double to, int most) {
    double least = Math.max(whole ? 1 : 0, (to - from) / most);
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    int digits = 2 + (int) Math.log10(Math.max(Math.abs(from), Math.abs(to)) / step);
    List<Tick> ticks = new ArrayList<>();
    for (long k = (long) Math.ceil(from / step); k * step <= to && ticks.size() <= most; k++) {
      ticks.add(new Tick(k * step, Numbers.rounded(k * step, Math.max(1, digits))));
    }
    return ticks;
  }
}
