package org.freefista.spark.internal.data;

import java.io.Serializable;
import org.freefista.core.InvalidInputException;

/**
 * What the driver may take on.
 *
 * @param bytes the most heap that it may spend on rows and columns
 * @param tuned whether the method works on a few columns at a time, as {@code auto} does
 */
public record Driver(long bytes, boolean tuned) implements Serializable {
  /** A round may always fetch this many columns, so data no wider than this come whole. */
  public static final int FEW_COLUMNS = 300;

  /** The tuned path keeps about twenty vectors over the rows, for each output. */
  public static final int BYTES_A_ROW = 160;

  /** A non-zero is held as it came, in two working sets, and in a transpose. */
  public static final int BYTES_AN_ENTRY = 48;

  /** Fetching this many non-zeros takes about as long as scheduling one round. */
  private static final int FEW_ENTRIES = 2_000_000;

  private static final long MOST_BYTES = 3L << 30;

  public Driver {
    if (bytes < 0) {
      throw new InvalidInputException("The driver's bytes must be at least 0, not " + bytes + ".");
    }
  }

  public static long defaultBytes() {
    return Math.min(Runtime.getRuntime().maxMemory() / 2, MOST_BYTES);
  }

  /** Returns whether data of this size are best fetched whole. */
  boolean gathers(long rows, int width, long entries, int outputs) {
    return (entries <= FEW_ENTRIES || (tuned && width <= FEW_COLUMNS))
        && entries < Integer.MAX_VALUE / 2
        && rows * outputs < Integer.MAX_VALUE / 2
        && BYTES_A_ROW * rows * outputs + BYTES_AN_ENTRY * entries <= bytes;
  }
}
