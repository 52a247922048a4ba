package org.freefista.poisson.internal.job;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.freefista.core.job.Picture;
import org.freefista.poisson.Frame;
import org.freefista.poisson.Molecule;
import org.freefista.poisson.internal.maths.Numbers;

/** Draws frames, and what was found in them. */
final class Pictures {
  /** A panel is enlarged to about this size, and reduced if it exceeds twice that. */
  private static final int PANEL = 512;

  private static final int GUTTER = 8;
  private static final int WHITE = 0xffffffff;

  /** This share of the lit pixels is darker than white, so that a bead does not hide the rest. */
  private static final double EXPOSURE = 0.995;

  private static final int MARK = 0xff00e0ff;

  /** A residual of so many deviations has full colour. */
  private static final double FULL_RESIDUAL = 5;

  private Pictures() {}

  /** Draws a camera frame beside a super-resolved image, at the same scale. */
  static Picture sideBySide(String title, Frame camera, double[] image, int upsample) {
    int fineWidth = camera.width() * upsample;
    int fineHeight = camera.height() * upsample;
    int side = Math.max(fineWidth, fineHeight);
    int zoom = Math.max(1, PANEL / side);
    int reduction = (side + 2 * PANEL - 1) / (2 * PANEL);
    int panel = (fineWidth + reduction - 1) / reduction;
    int rows = (fineHeight + reduction - 1) / reduction;
    double[] left = new double[panel * rows];
    double[] right = new double[panel * rows];
    double darkest = Arrays.stream(camera.counts()).min().orElseThrow();
    for (int y = 0; y < fineHeight; y++) {
      for (int x = 0; x < fineWidth; x++) {
        int to = y / reduction * panel + x / reduction;
        left[to] = camera.counts()[y / upsample * camera.width() + x / upsample] - darkest;
        right[to] += image[y * fineWidth + x];
      }
    }
    int[][] panels = {colours(left), colours(right)};
    int width = 2 * panel * zoom + GUTTER;
    int[] argb = new int[width * rows * zoom];
    Arrays.fill(argb, WHITE);
    for (int y = 0; y < rows * zoom; y++) {
      for (int x = 0; x < panel * zoom; x++) {
        int from = y / zoom * panel + x / zoom;
        argb[y * width + x] = panels[0][from];
        argb[y * width + panel * zoom + GUTTER + x] = panels[1][from];
      }
    }
    return new Picture(title, width, rows * zoom, argb);
  }

  /** Draws a frame in grey, with a ring around each molecule and a dot on it. */
  static Picture marked(String title, Frame frame, List<Molecule> molecules) {
    double black = Numbers.quantile(frame.counts(), 0.01);
    double white = Math.max(Numbers.quantile(frame.counts(), 0.999), Math.nextUp(black));
    Picture picture =
        panel(
            title,
            frame,
            i -> grey(Math.sqrt(Math.max(frame.counts()[i] - black, 0) / (white - black))));
    double scale = (double) picture.width() / frame.width();
    for (Molecule molecule : molecules) {
      for (double radius : new double[] {0.7, Math.max(1.5 * molecule.sigma() * scale, 3)}) {
        for (double angle = 0; angle < 2 * Math.PI; angle += 0.5 / radius) {
          int x = (int) Math.floor(molecule.x() * scale + radius * Math.cos(angle));
          int y = (int) Math.floor(molecule.y() * scale + radius * Math.sin(angle));
          if (x >= 0 && x < picture.width() && y >= 0 && y < picture.height()) {
            picture.argb()[y * picture.width() + x] = MARK;
          }
        }
      }
    }
    return picture;
  }

  /** Draws a background from black at zero, so that a flat one looks flat. */
  static Picture background(String title, String unit, Frame frame, double[] background) {
    double most = Numbers.most(background);
    String range =
        String.format(
            Locale.ROOT,
            "%s: %.3g to %.3g %s a pixel",
            title,
            Numbers.least(background),
            most,
            unit);
    return panel(range, frame, i -> grey(most > 0 ? 0.9 * background[i] / most : 0));
  }

  /** Draws unexplained light in red, and missing light in blue. */
  static Picture residual(String title, Frame frame, double[] residual) {
    return panel(
        title + ": full red is 5 deviations too bright, and full blue 5 too dark",
        frame,
        i -> {
          double level = residual[i] / FULL_RESIDUAL;
          return 0xff000000
              | channel(1 + level) << 16
              | channel(1 - Math.abs(level)) << 8
              | channel(1 - level);
        });
  }

  /** Draws the colour of each of a frame's pixels, enlarged or reduced to about a panel. */
  private static Picture panel(String title, Frame frame, IntUnaryOperator colourOf) {
    int side = Math.max(frame.width(), frame.height());
    int zoom = Math.max(1, PANEL / side);
    int reduction = (side + 2 * PANEL - 1) / (2 * PANEL);
    int width = (frame.width() * zoom - 1) / reduction + 1;
    int height = (frame.height() * zoom - 1) / reduction + 1;
    int[] argb = new int[width * height];
    for (int i = 0; i < argb.length; i++) {
      argb[i] =
          colourOf.applyAsInt(
              i / width * reduction / zoom * frame.width() + i % width * reduction / zoom);
    }
    return new Picture(title, width, height, argb);
  }

  private static int grey(double level) {
    return 0xff000000 | 0x010101 * channel(level);
  }

  private static int[] colours(double[] values) {
    double[] lit = Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
    double white = lit.length == 0 ? 1 : lit[(int) (EXPOSURE * lit.length)];
    return Arrays.stream(values).mapToInt(value -> glow(value / white)).toArray();
  }

  /** Runs from black through red and yellow to white. The power lifts faint molecules into view. */
  private static int glow(double brightness) {
    double level = 3 * Math.pow(brightness, 0.7);
    return 0xff000000 | channel(level) << 16 | channel(level - 1) << 8 | channel(level - 2);
  }

  private static int channel(double level) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, level)));
  }
}
