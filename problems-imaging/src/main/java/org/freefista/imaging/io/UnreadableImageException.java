package org.freefista.imaging.io;

import java.io.IOException;

/** A reason why a file cannot be read, worded for the user, with its remedy. */
final class UnreadableImageException extends IOException {
  private static final long serialVersionUID = 1L;

  UnreadableImageException(String reasonAndRemedy) {
    super(reasonAndRemedy);
  }

  static UnreadableImageException pixelType(String kind) {
    return new UnreadableImageException(
        "its pixel type, "
            + kind
            + ", is not supported. Convert it to grey or RGB of 8, 16 or 32 bits.");
  }
}
