package org.freefista.poisson.internal.optics;

/**
 * A rectangle of camera pixels.
 *
 * @param left its first column
 * @param top its first row
 * @param right the column after its last
 * @param bottom the row after its last
 */
public record Box(int left, int top, int right, int bottom) {
  /** Returns the pixels whose middles lie within a distance of a place, along both axes. */
  public static Box around(double x, double y, double reach) {
    return new Box(
        (int) Math.ceil(x - reach - 0.5),
        (int) Math.ceil(y - reach - 0.5),
        (int) Math.floor(x + reach + 0.5),
        (int) Math.floor(y + reach + 0.5));
  }

  public int width() {
    return right - left;
  }

  public int height() {
    return bottom - top;
  }

  public int pixels() {
    return width() * height();
  }

  /** Returns the number of a pixel among this box's, row by row. */
  public int index(int x, int y) {
    return (y - top) * width() + x - left;
  }

  public Box grown(int margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  /** Returns the smallest box that holds this and another. */
  public Box union(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  /** Returns the pixels that lie in another box too; there may be none. */
  public Box within(Box other) {
    int first = Math.max(left, other.left);
    int highest = Math.max(top, other.top);
    return new Box(
        first,
        highest,
        Math.max(first, Math.min(right, other.right)),
        Math.max(highest, Math.min(bottom, other.bottom)));
  }
}
