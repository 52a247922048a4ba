package org.freefista.imaging.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import org.freefista.core.InvalidInputException;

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

  /** For a valid file with a feature that is not decoded. */
  static UnreadableImageException unsupported(String feature) {
    return new UnreadableImageException(
        "it uses "
            + feature
            + ", which is not supported. Save it as a PNG, or as a TIFF with LZW, Deflate or no"
            + " compression.");
  }

  /** For a failure in a further file of a series. */
  static UnreadableImageException within(Path part, IOException cause) {
    return new UnreadableImageException("in " + part + ", " + reason(cause));
  }

  /** Words any failure to read; one that is not of this class means damage. */
  static InvalidInputException forUser(Object place, IOException cause) {
    return new InvalidInputException("Cannot read " + place + ": " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    return cause instanceof EOFException
        ? "the file is cut off. Copy or export it again."
        : cause instanceof UnreadableImageException
            ? String.valueOf(cause.getMessage())
            : "the file is damaged (" + cause.getMessage() + "). Copy or export it again.";
  }
}
