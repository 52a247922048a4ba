package org.freefista.imaging.internal.holes;

import java.util.BitSet;
import org.freefista.imaging.internal.model.Box;
import org.freefista.imaging.internal.model.DamagedImage;

/** Divides the missing pixels into holes, which are too wide for small filters, and the rest. */
public final class Holes {
  /** A hole has room for a square of twice this plus one. */
  private static final int RADIUS = 6;

  /** Missing pixels this near to such a square belong to the hole, as its corners and fringe. */
  private static final int FRINGE = 4;

  private static final int SURROUNDINGS = 16;

  /** Where less than this is known around it, a gap is only part of very sparse samples. */
  private static final double LEAST_KNOWN = 0.2;

  private final Region region;
  private final BitSet rest;

  public Holes(DamagedImage damaged) {
    Region missing = new Region(damaged.width(), damaged.height(), damaged.missing());
    Region squares = missing.eroded(RADIUS);
    if (!squares.isEmpty()) {
      squares = withSurroundings(squares.dilated(RADIUS), missing);
    }
    region = squares.isEmpty() ? squares : squares.dilated(FRINGE).and(missing);
    rest = missing.without(region).isEmpty() ? new BitSet() : missing.without(squares).pixels();
  }

  private static Region withSurroundings(Region squares, Region missing) {
    BitSet kept = new BitSet();
    Box image = new Box(0, 0, missing.width(), missing.height());
    for (int[] part : squares.parts()) {
      Box box = Box.around(part, image.width()).grown(SURROUNDINGS).within(image);
      long area = (long) box.width() * box.height();
      if (area - count(missing, box) >= LEAST_KNOWN * (double) (area - count(squares, box))) {
        for (int pixel : part) {
          kept.set(pixel);
        }
      }
    }
    return new Region(missing.width(), missing.height(), kept);
  }

  private static long count(Region region, Box box) {
    long count = 0;
    for (int y = box.top(); y < box.bottom(); y++) {
      int row = y * region.width();
      count += region.pixels().get(row + box.left(), row + box.right()).cardinality();
    }
    return count;
  }

  public boolean isEmpty() {
    return region.isEmpty();
  }

  /** Returns the missing pixels that are to be filled first, by other means. */
  public BitSet rest() {
    return rest;
  }

  Region region() {
    return region;
  }
}
