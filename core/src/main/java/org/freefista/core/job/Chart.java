package org.freefista.core.job;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A line chart for a report.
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
   * An axis.
   *
   * @param label its name and unit
   * @param logarithmic whether it has a log scale
   */
  public record Axis(String label, boolean logarithmic) {}

  /**
   * A curve. The arrays are not copied.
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
  }
}
