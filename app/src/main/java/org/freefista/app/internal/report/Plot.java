package org.freefista.app.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.freefista.core.job.Chart;
import org.freefista.core.job.Chart.Axis;

/**
 * A chart with the looks of its curves chosen.
 *
 * @param marks vertical lines, as positions by label
 */
record Plot(String title, Axis x, Axis y, List<Series> series, Map<String, Double> marks) {
  /** How a series is drawn. */
  enum Style {
    LINE,
    FAINT_LINE,
    DOTS
  }

  /**
   * Points drawn alike.
   *
   * @param label the name in the legend, or empty
   * @param colour an index into the palette, which for a method is the same in all plots
   */
  record Series(String label, int colour, Style style, double[] x, double[] y) {}

  /** Returns a problem's chart. Beside curves that have names, the others fade into the back. */
  static Plot of(Chart chart) {
    boolean anyNamed = chart.lines().stream().anyMatch(line -> !line.label().isEmpty());
    List<Series> faint = new ArrayList<>();
    List<Series> strong = new ArrayList<>();
    for (Chart.Line line : chart.lines()) {
      if (anyNamed && line.label().isEmpty()) {
        faint.add(new Series("", 0, Style.FAINT_LINE, line.x(), line.y()));
      } else {
        strong.add(new Series(line.label(), strong.size(), Style.LINE, line.x(), line.y()));
      }
    }
    faint.addAll(strong);
    return new Plot(chart.title(), chart.x(), chart.y(), faint, chart.marks());
  }
}
