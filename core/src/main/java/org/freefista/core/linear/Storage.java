package org.freefista.core.linear;

/** Chooses between dense and sparse storage. Between the two thresholds, converting cannot pay. */
final class Storage {
  /** With fewer cells than this, either storage is fast enough. */
  private static final int SMALL = 4096;

  private static final int SAMPLES = 1024;
  private static final double GOLDEN = 0.6180339887498949;

  private Storage() {}

  /**
   * From a third full, a dense matrix is no larger than the two sparse layouts that a solve needs.
   * Entries that are all 1 are cheaper, and stay sparse for longer.
   */
  static boolean favoursDense(Compressed lines) {
    long cells = (long) lines.lines() * lines.length();
    return cells >= SMALL
        && cells <= (lines.values() == null ? 2L : 3L) * lines.entries()
        && cells <= Runtime.getRuntime().maxMemory() / 4 / Double.BYTES;
  }

  /** Returns whether at most an eighth of a fixed, evenly spread sample of cells is not zero. */
  static boolean favoursSparse(double[][] lines, int length) {
    long cells = (long) lines.length * length;
    if (cells < SMALL || cells > Integer.MAX_VALUE) {
      return false;
    }
    int stored = 0;
    for (int k = 0; k < SAMPLES; k++) {
      double turn = k * GOLDEN;
      double[] line = lines[(int) ((k + 0.5) / SAMPLES * lines.length)];
      stored += line[(int) ((turn - (int) turn) * length)] != 0 ? 1 : 0;
    }
    return stored <= SAMPLES / 8;
  }
}
