package org.freefista.app.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.freefista.app.internal.report.Plot.Series;
import org.freefista.app.internal.report.Plot.Style;

/**
 * Draws plots as SVG. The viewer sets the text, so the machine that draws needs no fonts and no
 * display.
 */
final class Svg {
  private static final int WIDTH = 540;
  private static final int HEIGHT = 330;
  private static final int LEFT = 68;
  private static final int RIGHT = WIDTH - 18;
  private static final int TOP = 36;
  private static final int BOTTOM = HEIGHT - 46;
  private static final int LEGEND_ROW = 19;
  private static final int LONGEST_LABEL = 64;

  /** A generous width of one character, since no font is at hand to measure. */
  private static final int CHARACTER = 7;

  /** Points closer than this many pixels to the one before are left out. */
  private static final double RESOLUTION = 0.7;

  /** Okabe and Ito's colours, which colour-blind readers tell apart; then the same, dashed. */
  private static final List<String> PALETTE =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222");

  private final StringBuilder svg = new StringBuilder();

  private Svg() {}

  /** Returns one image of plots side by side, with the legend of the first below them. */
  static String of(List<Plot> plots) {
    Svg drawing = new Svg();
    for (int i = 0; i < plots.size(); i++) {
      drawing.svg.append("<g transform=\"translate(").append(i * WIDTH).append(")\">\n");
      drawing.panel(plots.get(i));
      drawing.svg.append("</g>\n");
    }
    int width = plots.size() * WIDTH;
    int height = drawing.legend(plots.get(0).series(), width);
    return """
    <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
    role="img" font-family="system-ui, sans-serif" font-size="12" fill="#44505c">
    %3$s<rect width="100%%" height="100%%" fill="#fff"/>
    %4$s</svg>
    """
        .formatted(width, height, Markup.element("title", plots.get(0).title()), drawing.svg);
  }

  private void panel(Plot plot) {
    DoubleStream marks = plot.marks().values().stream().mapToDouble(Double::doubleValue);
    Scale x =
        Scale.covering(DoubleStream.concat(values(plot, Series::x), marks), plot.x().logarithmic());
    Scale y = Scale.covering(values(plot, Series::y), plot.y().logarithmic());
    text(LEFT, 21, "font-size=\"14\" font-weight=\"600\" fill=\"#1b2530\"", plot.title());
    for (Scale.Tick tick : x.ticks()) {
      double at = across(x, tick.value());
      line(at, TOP, at, BOTTOM, "stroke=\"#e6eaee\"");
      text(at, BOTTOM + 17, "text-anchor=\"middle\"", tick.label());
    }
    for (Scale.Tick tick : y.ticks()) {
      double at = down(y, tick.value());
      line(LEFT, at, RIGHT, at, "stroke=\"#e6eaee\"");
      text(LEFT - 7, at + 4, "text-anchor=\"end\"", tick.label());
    }
    line(LEFT, BOTTOM, RIGHT, BOTTOM, "stroke=\"#8a96a3\"");
    line(LEFT, TOP, LEFT, BOTTOM, "stroke=\"#8a96a3\"");
    text((LEFT + RIGHT) / 2.0, HEIGHT - 10, "text-anchor=\"middle\"", plot.x().label());
    text(
        -(TOP + BOTTOM) / 2.0,
        15,
        "text-anchor=\"middle\" transform=\"rotate(-90)\"",
        plot.y().label());
    plot.series().forEach(series -> series(series, x, y));
    marks(plot, x);
  }

  private void marks(Plot plot, Scale x) {
    int row = TOP;
    for (var mark : plot.marks().entrySet()) {
      double at = across(x, mark.getValue());
      if (Double.isFinite(at)) {
        boolean leftOfIt = at > (LEFT + RIGHT) / 2.0;
        row += 14;
        line(at, TOP, at, BOTTOM, "stroke=\"#44505c\" stroke-dasharray=\"3 3\"");
        text(at + (leftOfIt ? -5 : 5), row, leftOfIt ? "text-anchor=\"end\"" : "", mark.getKey());
      }
    }
  }

  private void series(Series series, Scale x, Scale y) {
    StringBuilder path = new StringBuilder();
    double lastAcross = Double.NaN;
    double lastDown = Double.NaN;
    for (int i = 0; i < series.x().length; i++) {
      double across = across(x, series.x()[i]);
      double down = down(y, series.y()[i]);
      if (!Double.isFinite(across + down)
          || Math.hypot(across - lastAcross, down - lastDown) < RESOLUTION) {
        continue;
      }
      // A stroke of no length with round caps is a dot, which also shows a curve of one point.
      boolean begins = path.isEmpty() || series.style() == Style.DOTS;
      path.append(begins ? 'M' : 'L').append(pixels(across)).append(' ').append(pixels(down));
      path.append(begins ? "h0" : "");
      lastAcross = across;
      lastDown = down;
    }
    if (!path.isEmpty()) {
      path(path.toString(), stroke(series));
    }
  }

  /** Draws the legend in rows below the plots, and returns the height of the whole. */
  private int legend(List<Series> all, int width) {
    int across = LEFT;
    int down = HEIGHT + 8;
    for (Series series : all) {
      String label = series.label();
      if (label.length() > LONGEST_LABEL) {
        label = label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL / 2)) + "…";
      }
      int needed = 40 + CHARACTER * label.length();
      if (!label.isEmpty()) {
        if (across > LEFT && across + needed > width) {
          across = LEFT;
          down += LEGEND_ROW;
        }
        line(across, down, across + 20, down, stroke(series));
        text(across + 26, down + 4, "", label);
        across += needed;
      }
    }
    return across == LEFT ? HEIGHT : down + LEGEND_ROW;
  }

  private static String stroke(Series series) {
    String colour = "stroke=\"" + PALETTE.get(series.colour() % PALETTE.size()) + "\"";
    String dashes = series.colour() / PALETTE.size() % 2 == 1 ? " stroke-dasharray=\"6 5\"" : "";
    String round = " stroke-linecap=\"round\" stroke-linejoin=\"round\"";
    return switch (series.style()) {
      case LINE -> colour + " stroke-width=\"1.8\"" + round + dashes;
      case FAINT_LINE -> "stroke=\"#b6c0ca\"" + round;
      case DOTS -> colour + " stroke-width=\"5.5\"" + round;
    };
  }

  private void line(double x1, double y1, double x2, double y2, String stroke) {
    path("M" + pixels(x1) + " " + pixels(y1) + "L" + pixels(x2) + " " + pixels(y2), stroke);
  }

  private void path(String data, String stroke) {
    svg.append("<path fill=\"none\" ").append(stroke).append(" d=\"").append(data).append("\"/>\n");
  }

  private void text(double x, double y, String attributes, String text) {
    svg.append("<text x=\"").append(pixels(x)).append("\" y=\"").append(pixels(y)).append("\" ");
    svg.append(attributes).append('>').append(Markup.escaped(text)).append("</text>\n");
  }

  private static DoubleStream values(Plot plot, Function<Series, double[]> coordinate) {
    return plot.series().stream().map(coordinate).flatMapToDouble(Arrays::stream);
  }

  private static double across(Scale x, double value) {
    return LEFT + (RIGHT - LEFT) * x.share(value);
  }

  private static double down(Scale y, double value) {
    return BOTTOM - (BOTTOM - TOP) * y.share(value);
  }

  private static double pixels(double value) {
    return Math.round(value * 10) / 10.0;
  }
}
