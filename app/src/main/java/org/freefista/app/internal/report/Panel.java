package org.freefista.app.internal.report;

import static org.freefista.app.internal.report.Svg.CHARACTER;
import static org.freefista.app.internal.report.Svg.point;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.freefista.app.internal.report.Plot.Series;
import org.freefista.app.internal.report.Plot.Style;
import org.freefista.app.internal.report.Scale.Tick;

/** One plot laid out in a rectangle: its axes, its grid, its series and its marks. */
final class Panel {
  private static final int MOST_TICKS = 7;
  private static final int MOST_POINTS = 3000;

  /** Points closer than this many pixels to the one before are left out. */
  private static final double RESOLUTION = 0.6;

  private static final String GRID = "stroke=\"#e6eaee\"";
  private static final String AXIS = "stroke=\"#8a96a3\"";
  private static final String MIDDLE = "text-anchor=\"middle\"";
  private static final String END = "text-anchor=\"end\"";

  private final Plot plot;
  private final Scale x;
  private final Scale y;
  private final int left;
  private final int right;
  private final int top;
  private final int bottom;

  Panel(Plot plot, int from, int width, int height) {
    this.plot = plot;
    DoubleStream marks = plot.marks().values().stream().mapToDouble(Double::doubleValue);
    x = Scale.covering(DoubleStream.concat(values(Series::x), marks), plot.x().logarithmic());
    y = Scale.covering(values(Series::y), plot.y().logarithmic());
    left = 26 + CHARACTER * longest(y.ticks(MOST_TICKS));
    right = width - 6 - CHARACTER * longest(x.ticks(MOST_TICKS)) / 2;
    top = from + 8;
    bottom = height - 40;
  }

  void draw(Svg svg) {
    for (Tick tick : horizontalTicks()) {
      double at = across(tick.value());
      svg.line(at, top, at, bottom, GRID);
      svg.text(at, bottom + 16, MIDDLE, tick.label());
    }
    for (Tick tick : y.ticks(MOST_TICKS)) {
      double at = down(tick.value());
      svg.line(left, at, right, at, GRID);
      svg.text(left - 6, at + 4, END, tick.label());
    }
    svg.line(left, bottom, right, bottom, AXIS);
    svg.line(left, top, left, bottom, AXIS);
    svg.text((left + right) / 2.0, bottom + 33, MIDDLE, plot.x().label());
    svg.text(-(top + bottom) / 2.0, 13, MIDDLE + " transform=\"rotate(-90)\"", plot.y().label());
    for (Series series : plot.series()) {
      String path = path(series);
      if (!path.isEmpty()) {
        svg.path(path, Svg.paint(series));
      }
    }
    marks(svg);
  }

  /** Returns as many ticks as have room for their labels. */
  private List<Tick> horizontalTicks() {
    int most = MOST_TICKS;
    while (most > 3
        && x.ticks(most).size() * (longest(x.ticks(most)) + 1) * CHARACTER > right - left) {
      most--;
    }
    return x.ticks(most);
  }

  private void marks(Svg svg) {
    int row = top;
    for (Map.Entry<String, Double> mark : plot.marks().entrySet()) {
      double at = across(mark.getValue());
      if (Double.isFinite(at)) {
        boolean leftOfIt = at > (left + right) / 2.0;
        row += 14;
        svg.line(at, top, at, bottom, "stroke=\"#44505c\" stroke-dasharray=\"3 3\"");
        svg.text(at + (leftOfIt ? -5 : 5), row, leftOfIt ? END : "", mark.getKey());
      }
    }
  }

  private String path(Series series) {
    int count = series.x().length;
    // Points alternate with lifts of the pen, so an even stride keeps to them.
    int stride = series.style() == Style.POINTS ? 2 * (1 + count / 2 / MOST_POINTS) : 1;
    boolean dots = series.style() == Style.DOTS || series.style() == Style.POINTS;
    StringBuilder path = new StringBuilder();
    double lastAcross = Double.NaN;
    double lastDown = Double.NaN;
    for (int i = 0; i < count; i += stride) {
      double across = across(series.x()[i]);
      double down = down(series.y()[i]);
      if (Double.isNaN(series.x()[i])) {
        lastAcross = Double.NaN;
      } else if (Double.isFinite(across + down)
          && !(Math.hypot(across - lastAcross, down - lastDown) < RESOLUTION)) {
        // A stroke of no length with round caps is a dot, which also shows a curve of one point.
        boolean begins = dots || Double.isNaN(lastAcross);
        path.append(begins ? 'M' : 'L').append(point(across, down)).append(begins ? "h0" : "");
        lastAcross = across;
        lastDown = down;
      }
    }
    return path.toString();
  }

  private DoubleStream values(Function<Series, double[]> coordinate) {
    return plot.series().stream().map(coordinate).flatMapToDouble(Arrays::stream);
  }

  private static int longest(List<Tick> ticks) {
    return ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
  }

  private double across(double value) {
    return left + (right - left) * x.share(value);
  }

  private double down(double value) {
    return bottom - (bottom - top) * y.share(value);
  }
}
