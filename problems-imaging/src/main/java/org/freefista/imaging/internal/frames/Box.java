package org.freefista.imaging.internal.frames;

/** The pixels with left ≤ x &lt; right and top ≤ y &lt; bottom. */
record Box(int left, int top, int right, int bottom) {
  int width() {
    return right - left;
  }

  int height() {
    return bottom - top;
  }

  boolean contains(int x, int y) {
    return left <= x && x < right && top <= y && y < bottom;
  }

  Box grown(int margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  Box within(Box other) {
    return new Box(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.min(right, other.right),
        Math.min(bottom, other.bottom));
  }
}
