package org.freefista.imaging.io;

import org.freefista.core.InvalidInputException;

/** The limits on images, checked against a header before anything of its size is allocated. */
final class Limits {
  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** What the program itself keeps on the heap. */
  private static final int RESERVE_MB = 4;

  private Limits() {}

  /** Refuses a file's image that is past the user's limit, or as {@link #checkMemory} does. */
  static void checkImage(SourceFile file, long width, long height, int pixelBytes, int copies) {
    long mostPixels = file.settings().maxPixels();
    if ((double) width * (double) height > mostPixels) {
      throw refusal(
          file.name().toString(),
          width,
          height,
          "past the limit of "
              + mostPixels
              + ". If that size is right, raise the limit with --max-pixels N, or"
              + " -Dfreefista.maxPixels=N.");
    }
    checkMemory(file.name().toString(), width, height, pixelBytes, copies);
  }

  /**
   * Refuses an image that is empty, or too big for an array or the heap.
   *
   * @param what begins the message, such as a file's name
   * @param copies how many times over the samples must fit in the heap
   */
  static void checkMemory(String what, long width, long height, int pixelBytes, int copies) {
    if (width < 1 || height < 1) {
      throw refusal(what, width, height, "but an image needs at least one pixel.");
    }
    double pixels = (double) width * (double) height;
    if (pixels * pixelBytes > LONGEST_ARRAY) {
      throw refusal(
          what, width, height, "past the fixed limit of 2 GB an image. Cut it into parts.");
    }
    long needed = (long) (pixels * pixelBytes * copies) >> 20;
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    // A generational collector gives long-lived arrays about two thirds of the heap.
    if (3 * (needed + RESERVE_MB) > 2 * heap) {
      throw refusal(
          what,
          width,
          height,
          "which takes "
              + needed
              + " MB, too much for a heap of "
              + heap
              + " MB. If that size is right, give more with JAVA_OPTS=-Xmx"
              + 4 * (needed + RESERVE_MB)
              + "m.");
    }
  }

  /** Refuses a compressed or piped file once its copy on disk has grown too long. */
  static void checkUnpacked(SourceFile file) {
    long most = file.settings().maxUnpackedBytes();
    if (file.length() > most) {
      throw new InvalidInputException(
          file.name()
              + " unpacks to more than the limit of "
              + most
              + " bytes. Unpack it to a file first, or raise the limit with --max-unpacked-mb N,"
              + " or -Dfreefista.maxUnpackedImageBytes=N.");
    }
  }

  private static InvalidInputException refusal(String what, long width, long height, String why) {
    return new InvalidInputException(what + " has " + width + "×" + height + " pixels, " + why);
  }
}
