package org.freefista.app.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.freefista.core.job.Chart;
import org.freefista.core.job.Chart.Axis;

/**
 * A chart with the looks of its curves chosen.
 *
 * @param marks vertical lines, as positions by label
 */
record Plot(String title, Axis x, Axis y, List<Series> series, Map<String, Double> marks) {
  /** More points than this are drawn small and pale, so that their density shows. */
  private static final int FEW_POINTS = 100;

  /** How a series is drawn. */
  enum Style {
    LINE,
    FAINT_LINE,
    DOTS,
    POINTS,
    AREAS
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
      Style style = style(line.x(), line.y());
      if (anyNamed && line.label().isEmpty() && style == Style.LINE) {
        faint.add(new Series("", 0, Style.FAINT_LINE, line.x(), line.y()));
      } else {
        strong.add(new Series(line.label(), strong.size(), style, line.x(), line.y()));
      }
    }
    faint.addAll(strong);
    return new Plot(chart.title(), chart.x(), chart.y(), faint, chart.marks());
  }

  boolean isEmpty() {
    return shown().findAny().isEmpty();
  }

  /** Returns whether all the heights that can be drawn are as good as one. */
  boolean isFlat() {
    DoubleSummaryStatistics heights = shown().summaryStatistics();
    return !(heights.getMax() - heights.getMin() > 1e-9 * Math.abs(heights.getMax()));
  }

  /** Tells dots and closed outlines from a curve, by the pieces between lifts of the pen. */
  private static Style style(double[] x, double[] y) {
    boolean dots = true;
    boolean closed = true;
    int first = 0;
    for (int i = 0; i < x.length; i++) {
      if (Double.isNaN(x[i])) {
        dots &= i - first <= 1;
        closed &= i > first && x[first] == x[i - 1] && y[first] == y[i - 1];
        first = i + 1;
      }
    }
    if (first < x.length || !(dots || closed)) {
      return Style.LINE;
    }
    return !dots ? Style.AREAS : x.length > 2 * FEW_POINTS ? Style.POINTS : Style.DOTS;
  }

  private DoubleStream shown() {
    return series.stream()
        .flatMapToDouble(one -> Arrays.stream(one.y))
        .filter(height -> Double.isFinite(height) && (height > 0 || !y.logarithmic()));
  }
}
