package org.freefista.imaging.internal.wavelet;

/**
 * One level of the transform, which turns an image into four bands of half its width and height.
 * The bands lie one after another at the start of the coefficients.
 *
 * @param image the array that holds the image
 * @param at where in it the image begins
 * @param columns the width of a band
 * @param rows the height of a band
 */
record Level(double[] image, int at, int columns, int rows) {
  /** Returns where a row of the image begins; rows repeat periodically. */
  int imageRow(int row) {
    return at + wrap(row, 2 * rows) * 2 * columns;
  }

  /** Band 0 is smooth; bit 0 of its number means a high pass along rows, bit 1 down columns. */
  int bandRow(int band, int row) {
    return (band * rows + wrap(row, rows)) * columns;
  }

  int pixels() {
    return 4 * columns * rows;
  }

  private static int wrap(int index, int period) {
    return index >= 0 && index < period ? index : Math.floorMod(index, period);
  }
}
