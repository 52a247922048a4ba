package org.freefista.imaging.io;

import java.nio.file.Path;
import org.freefista.core.InvalidInputException;

/** The limits on images, checked against a header before anything of its size is allocated. */
final class Limits {
  private static final String PIXELS_PROPERTY = "freefista.maxPixels";
  private static final String UNPACKED_PROPERTY = "freefista.maxUnpackedImageBytes";
  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private Limits() {}

  /**
   * Refuses an image that is empty, past a limit or too big for the heap.
   *
   * @param what begins the message, such as a file's name
   * @param copies how many times over the samples must fit in the heap
   */
  static void checkImage(String what, long width, long height, int pixelBytes, int copies) {
    if (width < 1 || height < 1) {
      throw refusal(what, width, height, "but an image needs at least one pixel.");
    }
    long mostPixels = Long.getLong(PIXELS_PROPERTY, 500_000_000L);
    double pixels = (double) width * (double) height;
    if (pixels > mostPixels) {
      throw refusal(
          what,
          width,
          height,
          "past the limit of "
              + mostPixels
              + ". If that size is right, raise the limit with JAVA_OPTS=-D"
              + PIXELS_PROPERTY
              + "=N.");
    }
    if (pixels * pixelBytes > LONGEST_ARRAY) {
      throw refusal(
          what, width, height, "past the fixed limit of 2 GB an image. Cut it into parts.");
    }
    long needed = (long) (pixels * pixelBytes * copies) >> 20;
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    // A generational collector gives long-lived arrays about two thirds of the heap.
    if (3 * needed > 2 * heap) {
      throw refusal(
          what,
          width,
          height,
          "which takes "
              + needed
              + " MB, too much for a heap of "
              + heap
              + " MB. If that size is right, give more with JAVA_OPTS=-Xmx"
              + 4 * needed
              + "m.");
    }
  }

  /** Refuses a compressed or piped file once its copy on disk has grown too long. */
  static void checkUnpacked(Path file, long bytes) {
    long most = Long.getLong(UNPACKED_PROPERTY, 1L << 30);
    if (bytes > most) {
      throw new InvalidInputException(
          file
              + " unpacks to more than the limit of "
              + most
              + " bytes. Unpack it to a file first, or raise the limit with JAVA_OPTS=-D"
              + UNPACKED_PROPERTY
              + "=N.");
    }
  }

  private static InvalidInputException refusal(String what, long width, long height, String why) {
    return new InvalidInputException(what + " has " + width + "×" + height + " pixels, " + why);
  }
}
