package org.freefista.imaging.blur;

/**
 * What the camera sees of one photon. That depends only on the emitter's phase, its place within
 * its camera pixel, so q² small patches describe every column of MH. Immutable.
 */
final class Footprints {
  private final Reach across;
  private final Reach down;
  private final double[][] patches;

  Footprints(Taps taps, Grid grid) {
    int q = grid.upsample();
    across = Reach.of(taps.width(), taps.centreX(), grid.width(), grid);
    down = Reach.of(taps.height(), taps.centreY(), grid.height(), grid);
    patches = new double[q * q][across.size() * down.size()];
    for (int phaseX = 0; phaseX < q; phaseX++) {
      double[] binned = binAcross(taps, phaseX, grid);
      for (int phaseY = 0; phaseY < q; phaseY++) {
        binDown(binned, phaseY - taps.centreY(), grid, patches[phaseY * q + phaseX]);
      }
    }
  }

  Reach across() {
    return across;
  }

  Reach down() {
    return down;
  }

  /** Returns the patch, row by row, of the phase numbered q·(row mod q) + (column mod q). */
  double[] patch(int phase) {
    return patches[phase];
  }

  private double[] binAcross(Taps taps, int phase, Grid grid) {
    double[] binned = new double[taps.height() * across.size()];
    for (int x = 0; x < taps.width(); x++) {
      int column = across.indexOf(phase + x - taps.centreX(), grid);
      for (int y = 0; column != Grid.OUTSIDE && y < taps.height(); y++) {
        binned[y * across.size() + column] += taps.values()[y * taps.width() + x];
      }
    }
    return binned;
  }

  private void binDown(double[] binned, int firstOffset, Grid grid, double[] patch) {
    int width = across.size();
    for (int y = 0; y < binned.length / width; y++) {
      int row = down.indexOf(firstOffset + y, grid);
      for (int x = 0; row != Grid.OUTSIDE && x < width; x++) {
        patch[row * width + x] += binned[y * width + x];
      }
    }
  }
}
