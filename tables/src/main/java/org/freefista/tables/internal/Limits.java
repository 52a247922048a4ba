package org.freefista.tables.internal;

import java.io.IOException;

/**
 * How much input is accepted.
 *
 * @param rows the most rows held in memory
 * @param columns the most columns, and the largest index
 * @param lineLength the most characters in a line
 * @param expansion the largest ratio of unpacked to packed size
 * @param heap the bytes of heap that the JVM may use
 */
public record Limits(int rows, int columns, int lineLength, int expansion, long heap) {
  /** Up to this many bytes, a file may unpack to any multiple of its size. */
  private static final long ALWAYS_ALLOWED = 16 << 20;

  /** Refuses data that has unpacked too far, with a message for the user. */
  public void checkExpansion(long packed, long unpacked) throws IOException {
    if (unpacked > ALWAYS_ALLOWED && unpacked / expansion > packed) {
      throw new IOException(
          "it unpacks to more than "
              + expansion
              + " times its size. If it really is data, raise --max-expansion.");
    }
  }
}
