package org.freefista.imaging.internal.holes;

import org.freefista.imaging.internal.model.Box;

/**
 * Square windows that lie a quarter of their side apart, over a box and a little beyond it.
 *
 * <p>A value for each of their frequencies is kept at [column][line][row · bins + k]: the line is
 * {@link Fourier#line} of the frequency across, and k, from 0 to side/2, is the frequency down. The
 * negative k mirror these.
 *
 * @param extent all the pixels that the windows cover
 */
record Windows(int side, int columns, int rows, Box extent) {
  static Windows over(Box box, int side) {
    int hop = side / 4;
    int columns = (box.width() + hop - 1) / hop + 2;
    int rows = (box.height() + hop - 1) / hop + 2;
    int width = (columns + 3) * hop;
    int height = (rows + 3) * hop;
    int left = box.left() - (width - box.width()) / 2;
    int top = box.top() - (height - box.height()) / 2;
    return new Windows(side, columns, rows, new Box(left, top, left + width, top + height));
  }

  int hop() {
    return side / 4;
  }

  int bins() {
    return side / 2 + 1;
  }

  int lineLength() {
    return rows * bins();
  }

  double[][][] newValues() {
    return new double[columns][side][lineLength()];
  }
}
