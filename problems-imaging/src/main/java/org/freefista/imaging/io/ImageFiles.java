package org.freefista.imaging.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.freefista.core.InvalidInputException;
import org.freefista.core.job.OutputFile;
import org.freefista.core.job.Picture;

/**
 * Reads and writes single PNG, JPEG and TIFF images; {@link ImageStack} reads stacks. A file is
 * replaced whole or not at all. The methods are thread-safe and need no display.
 */
public final class ImageFiles {
  private ImageFiles() {}

  /**
   * Reads an image with its samples as stored. A palette is looked up, and the image is turned
   * upright.
   *
   * @throws InvalidInputException if the file is unreadable, damaged, past a limit, or a stack
   */
  public static Image read(Path file) {
    return read(file, ReadSettings.defaults());
  }

  /** Reads an image within the limits of some settings, whose other choices do not apply. */
  public static Image read(Path file, ReadSettings settings) {
    try (SourceFile source = SourceFile.open(file, settings)) {
      if (source.isCutOff()) {
        throw new EOFException();
      }
      return ImageFormat.byContent(source).read(source);
    } catch (IOException cause) {
      throw UnreadableImageException.forUser(file, cause);
    }
  }

  /**
   * Writes an image at its own depth, in the format that the name ends in: .png, .tif or .jpg. A
   * TIFF holds every type, and ImageJ opens it with the image's pixel size. JPEG is lossy. An image
   * that was read from a file looks as it did there, and keeps that file's resolution, colour space
   * and EXIF.
   *
   * @throws InvalidInputException if the file cannot be written or its format cannot hold the image
   */
  public static void write(Path file, Image image) {
    checkFormat(file, image);
    OutputFile.write(file, out -> ImageFormat.byName(file).write(image, out));
  }

  /**
   * Writes a picture in 8-bit colour, with alpha only if some pixel is not opaque.
   *
   * @throws InvalidInputException as {@link #write(Path, Image)} does
   */
  public static void write(Path file, Picture picture) {
    write(file, Images.fromArgb(picture.width(), picture.height(), picture.argb()));
  }

  /**
   * Checks, before any work is done, that a file's name has a format for images like this one.
   *
   * @return whether that format keeps every sample exactly
   * @throws InvalidInputException if there is no such format, or it cannot hold the depth or alpha
   */
  public static boolean checkFormat(Path file, Image image) {
    ImageFormat format = ImageFormat.byName(file);
    if (!format.holds(image)) {
      throw new InvalidInputException(
          "Cannot write "
              + file
              + ": "
              + format
              + " does not hold "
              + image.type().name().toLowerCase(Locale.ROOT)
              + " samples"
              + (image.hasAlpha() ? " with alpha" : "")
              + ". End the name in "
              + (ImageFormat.PNG.holds(image) ? ".png or " : "")
              + ".tif.");
    }
    return format != ImageFormat.JPEG;
  }
}
