package org.freefista.imaging.internal.model;

/** The pixels with left ≤ x &lt; right and top ≤ y &lt; bottom. */
public record Box(int left, int top, int right, int bottom) {
  /** Returns the smallest box around some pixels, given as y · width + x in rising order. */
  public static Box around(int[] pixels, int width) {
    int left = width;
    int right = 0;
    for (int pixel : pixels) {
      left = Math.min(left, pixel % width);
      right = Math.max(right, pixel % width + 1);
    }
    return new Box(left, pixels[0] / width, right, pixels[pixels.length - 1] / width + 1);
  }

  public int width() {
    return right - left;
  }

  public int height() {
    return bottom - top;
  }

  public boolean contains(int x, int y) {
    return left <= x && x < right && top <= y && y < bottom;
  }

  public Box grown(int margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  public Box moved(int across, int down) {
    return new Box(left + across, top + down, right + across, bottom + down);
  }

  public Box within(Box other) {
    return new Box(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.min(right, other.right),
        Math.min(bottom, other.bottom));
  }
}
