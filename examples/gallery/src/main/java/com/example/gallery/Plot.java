package com.example.gallery;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.freefista.core.Result;

/** A picture of a solution. It has no text, so it needs no fonts. */
final class Plot {
  private static final int WIDTH = 800;
  private static final int HEIGHT = 220;
  private static final int MARGIN = 16;
  private static final Color FOUND = new Color(0x0072b2);
  private static final Color GIVEN = new Color(0xe69f00);

  private final BufferedImage image;
  private final Graphics2D pen;

  /** The values that the picture must have room for. */
  private final DoubleSummaryStatistics range;

  private Plot(int width, int height, double[]... values) {
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    pen = image.createGraphics();
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, width, height);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    range = Arrays.stream(values).flatMapToDouble(Arrays::stream).summaryStatistics();
  }

  /** Draws tables side by side, on the grey scale of the first. What is missing has a colour. */
  static Plot grey(int columns, double[]... tables) {
    int zoom = WIDTH / tables.length / columns;
    int pitch = zoom * columns + MARGIN;
    Plot plot =
        new Plot(pitch * tables.length - MARGIN, zoom * tables[0].length / columns, tables[0]);
    for (int k = 0; k < tables.length; k++) {
      for (int j = 0; j < tables[k].length; j++) {
        float level = (float) Math.max(0, Math.min(plot.share(tables[k][j]), 1));
        plot.pen.setColor(Float.isNaN(level) ? GIVEN : new Color(level, level, level));
        plot.pen.fillRect(k * pitch + j % columns * zoom, j / columns * zoom, zoom, zoom);
      }
    }
    return plot;
  }

  /** Draws a curve through some points. */
  static Plot curve(double[] points, double[] curve) {
    Plot plot = new Plot(WIDTH, HEIGHT, points, curve);
    for (int j = 0; j < points.length; j++) {
      plot.dot(j, points);
    }
    for (int j = 1; j < curve.length; j++) {
      plot.line(x(j - 1, curve), curve[j - 1], x(j, curve), curve[j], 2.5f);
    }
    return plot;
  }

  /** Draws a bar for each value, and a dot for each true value that is not zero. */
  static Plot bars(double[] values, double... truth) {
    Plot plot = new Plot(WIDTH, HEIGHT, values, truth, new double[1]);
    plot.line(MARGIN, 0, WIDTH - MARGIN, 0, 0.5f);
    for (int j = 0; j < values.length; j++) {
      plot.line(x(j, values), 0, x(j, values), values[j], 0.7f * WIDTH / values.length);
      if (truth.length > 0 && truth[j] != 0) {
        plot.dot(j, truth);
      }
    }
    return plot;
  }

  /** Saves the picture in the current folder, and prints how the solve ended. */
  void show(String name, Result result) {
    try {
      ImageIO.write(image, "png", new File(name + ".png"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    System.out.printf(
        Locale.ROOT,
        "%s: F = %.8g, at most %.2g above the minimum. See %s.png%n",
        result.status().label(),
        result.objective(),
        result.gap().orElse(Double.POSITIVE_INFINITY),
        name);
  }

  private void dot(int j, double[] values) {
    pen.setColor(GIVEN);
    pen.fill(new Ellipse2D.Double(x(j, values) - 2.5, y(values[j]) - 2.5, 5, 5));
  }

  private void line(double left, double from, double right, double to, float width) {
    pen.setColor(FOUND);
    pen.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    pen.draw(new Line2D.Double(left, y(from), right, y(to)));
  }

  private static double x(int j, double[] values) {
    return MARGIN + (WIDTH - 2 * MARGIN) * (j + 0.5) / values.length;
  }

  private double y(double value) {
    return HEIGHT - MARGIN - (HEIGHT - 2 * MARGIN) * share(value);
  }

  private double share(double value) {
    return (value - range.getMin()) / (range.getMax() - range.getMin());
  }
}
