package org.freefista.poisson.internal.job;

import java.util.Arrays;
import org.freefista.core.job.Picture;
import org.freefista.poisson.Frame;

/** Draws a camera frame beside a super-resolved image, at the same scale. */
final class Preview {
  /** A panel is enlarged to about this size, and reduced if it exceeds twice that. */
  private static final int PANEL = 512;

  private static final int GUTTER = 8;
  private static final int WHITE = 0xffffffff;

  /** This share of the lit pixels is darker than white, so that a bead does not hide the rest. */
  private static final double EXPOSURE = 0.995;

  private Preview() {}

  static Picture draw(String title, Frame camera, double[] image, int upsample) {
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
