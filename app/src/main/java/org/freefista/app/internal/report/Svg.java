package org.freefista.app.internal.report;

import java.util.List;
import org.freefista.app.internal.report.Plot.Series;

/**
 * Draws plots as SVG. The viewer sets the text, so the machine that draws needs no fonts and no
 * display.
 */
final class Svg {
  /** A generous width of one character, since no font is at hand to measure. */
  static final int CHARACTER = 7;

  private static final int IMAGE_WIDTH = 540;
  private static final int IMAGE_HEIGHT = 330;
  private static final int TITLE_HEIGHT = 28;

  /** Narrow enough to be read on a phone. A wider page scales it up. */
  private static final int PAGE_WIDTH = 380;

  private static final int PAGE_HEIGHT = 250;
  private static final int LEGEND_LEFT = 20;
  private static final int LEGEND_ROW = 17;

  /** Okabe and Ito's colours, which colour-blind readers tell apart; then the same, dashed. */
  private static final List<String> PALETTE =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#222222");

  private final StringBuilder svg = new StringBuilder();

  private Svg() {}

  /** Returns one image of plots side by side, with the legend of the first below them. */
  static String image(List<Plot> plots) {
    Svg drawing = new Svg();
    for (int i = 0; i < plots.size(); i++) {
      drawing.svg.append("<g transform=\"translate(").append(i * IMAGE_WIDTH).append(")\">\n");
      drawing.text(60, 21, "font-size=\"14\" font-weight=\"600\"", plots.get(i).title());
      new Panel(plots.get(i), TITLE_HEIGHT, IMAGE_WIDTH, IMAGE_HEIGHT).draw(drawing);
      drawing.svg.append("</g>\n");
    }
    return drawing.finished(plots.get(0), plots.size() * IMAGE_WIDTH, IMAGE_HEIGHT);
  }

  /** Returns a plot for a page, which sets its title. */
  static String inPage(Plot plot) {
    Svg drawing = new Svg();
    new Panel(plot, 0, PAGE_WIDTH, PAGE_HEIGHT).draw(drawing);
    return drawing.finished(plot, PAGE_WIDTH, PAGE_HEIGHT);
  }

  static String paint(Series series) {
    String colour = "\"" + PALETTE.get(series.colour() % PALETTE.size()) + "\"";
    String dashes = series.colour() / PALETTE.size() % 2 == 1 ? " stroke-dasharray=\"6 5\"" : "";
    String pen = "fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\" stroke=";
    return switch (series.style()) {
      case LINE -> pen + colour + " stroke-width=\"1.8\"" + dashes;
      case FAINT_LINE -> pen + "\"#b6c0ca\"";
      case DOTS -> pen + colour + " stroke-width=\"5.5\"";
      case POINTS -> pen + colour + " stroke-width=\"3\" stroke-opacity=\"0.45\"";
      case AREAS -> "fill=" + colour + " fill-opacity=\"0.8\" stroke=\"#fff\" stroke-width=\"0.7\"";
    };
  }

  static String point(double x, double y) {
    return pixels(x) + " " + pixels(y);
  }

  void line(double x1, double y1, double x2, double y2, String paint) {
    path("M" + point(x1, y1) + "L" + point(x2, y2), paint);
  }

  void path(String data, String paint) {
    svg.append("<path ").append(paint).append(" d=\"").append(data).append("\"/>\n");
  }

  void text(double x, double y, String attributes, String text) {
    svg.append("<text x=\"").append(pixels(x)).append("\" y=\"").append(pixels(y)).append("\" ");
    svg.append(attributes).append('>').append(Markup.escaped(text)).append("</text>\n");
  }

  private String finished(Plot first, int width, int panelHeight) {
    int height = legend(first.series(), width, panelHeight);
    return """
    <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
    role="img" font-family="system-ui, sans-serif" font-size="12" fill="#44505c">
    %3$s<rect width="100%%" height="100%%" fill="#fff"/>
    %4$s</svg>
    """
        .formatted(width, height, Markup.element("title", first.title()), svg);
  }

  /** Draws the legend in rows below the plots, and returns the height of the whole. */
  private int legend(List<Series> all, int width, int top) {
    int longest = (width - LEGEND_LEFT - 30) / CHARACTER;
    int across = LEGEND_LEFT;
    int down = top + 8;
    for (Series series : all) {
      String label = series.label();
      if (label.codePointCount(0, label.length()) > longest) {
        label = label.substring(0, label.offsetByCodePoints(0, longest - 1)) + "…";
      }
      int needed = 34 + CHARACTER * label.length();
      if (!label.isEmpty()) {
        if (across > LEGEND_LEFT && across + needed > width) {
          across = LEGEND_LEFT;
          down += LEGEND_ROW;
        }
        String sample =
            switch (series.style()) {
              case LINE, FAINT_LINE -> "h18";
              case DOTS, POINTS -> "m12 0h0";
              case AREAS -> "m6-5h10v10h-10z";
            };
        path("M" + point(across, down) + sample, paint(series));
        text(across + 23, down + 4, "", label);
        across += needed;
      }
    }
    return across == LEGEND_LEFT ? top : down + LEGEND_ROW - 4;
  }

  private static double pixels(double value) {
    return Math.round(value * 10) / 10.0;
  }
}
