package org.freefista.core.job;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A chart of curves, points or bars for a report.
 *
 * @param title the caption
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param lines the curves
 * @param marks vertical lines, as positions on the horizontal axis by label
 */
public record Chart(String title, Axis x, Axis y, List<Line> lines, Map<String, Double> marks) {
  /** Keeps unmodifiable copies of the lines and marks. */
  public Chart {
    lines = List.copyOf(lines);
    marks = Collections.unmodifiableMap(new LinkedHashMap<>(marks));
  }

  /**
   * Returns the histogram of the finite numbers among some values. Bars have a round width, and a
   * far tail of up to 1% of the values at either end is counted in the bar at that end.
   *
   * @param quantity the name and unit of the values
   * @param counted what is counted, in the plural
   */
  public static Chart histogram(String title, String quantity, String counted, double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    List<Line> bars = sorted.length == 0 ? List.of() : List.of(Histogram.of(sorted));
    return new Chart(title, new Axis(quantity, false), new Axis(counted, false), bars, Map.of());
  }

  /**
   * An axis.
   *
   * @param label its name and unit
   * @param logarithmic whether it has a log scale
   */
  public record Axis(String label, boolean logarithmic) {}

  /**
   * A curve. The arrays are not copied. NaN as a horizontal position lifts the pen, so a point
   * between two is a dot; and a line made only of closed outlines, each followed by NaN, is filled.
   *
   * @param label its name in the legend, or empty to leave it out of the legend
   * @param x the horizontal positions
   * @param y the vertical positions
   */
  public record Line(String label, double[] x, double[] y) {
    /** Checks that the positions pair up. */
    public Line {
      if (x.length != y.length) {
        throw new IllegalArgumentException(
            "'" + label + "' has " + x.length + " x and " + y.length + " y values");
      }
    }

    /** Returns the dots of a scatter plot. Of very many, a report draws an even sample. */
    public static Line points(String label, double[] x, double[] y) {
      return new Line(label, apart(x), apart(y));
    }

    private static double[] apart(double[] values) {
      double[] apart = new double[2 * values.length];
      Arrays.setAll(apart, i -> i % 2 == 0 ? values[i / 2] : Double.NaN);
      return apart;
    }
  }
}
