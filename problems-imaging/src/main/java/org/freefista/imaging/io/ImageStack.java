package org.freefista.imaging.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.freefista.core.InvalidInputException;

/**
 * The frames of an image file, read one at a time in memory that does not grow with their number.
 *
 * <p>Multi-page, ImageJ and OME TIFF files have many frames; a PNG or JPEG file has one. Instances
 * are thread-safe, and fastest when frames are asked for in rising order.
 */
public final class ImageStack implements AutoCloseable {
  private final SourceFile source;
  private final Frames frames;

  private ImageStack(SourceFile source) throws IOException {
    this.source = source;
    this.frames = ImageFormat.byContent(source).open(source);
  }

  /**
   * Opens a file, whose format is recognised by its content, and counts its frames.
   *
   * @throws InvalidInputException if it cannot be read or is no image
   */
  public static ImageStack open(Path file) {
    try {
      SourceFile source = SourceFile.open(file);
      try {
        return new ImageStack(source);
      } catch (IOException | RuntimeException failure) {
        source.close();
        throw failure;
      }
    } catch (IOException cause) {
      throw failure(file.toString(), cause);
    }
  }

  /**
   * Returns the number of frames, at least 1. In a cut-off file it includes at least one frame that
   * cannot be read.
   */
  public int frameCount() {
    return frames.count();
  }

  /**
   * Reads a frame. Its {@link Image#pixelSize} is the file's. Frames may differ in size and type.
   *
   * @param index from 0; messages count frames from 1
   * @throws InvalidInputException naming the frame, if it is cut off or damaged; the other frames
   *     can still be read
   */
  public synchronized Image frame(int index) {
    Objects.checkIndex(index, frames.count());
    try {
      return frames.read(index);
    } catch (IOException cause) {
      String frame = frames.count() == 1 ? "" : ", frame " + (index + 1) + " of " + frames.count();
      throw failure(source.name() + frame, cause);
    }
  }

  /** Closes the file. */
  @Override
  public synchronized void close() {
    try {
      source.close();
    } catch (IOException cause) {
      throw failure(source.name().toString(), cause);
    }
  }

  private static InvalidInputException failure(String place, IOException cause) {
    String reason =
        cause instanceof EOFException
            ? "the file is cut off. Copy or export it again."
            : cause instanceof UnreadableImageException
                ? cause.getMessage()
                : "the file is damaged (" + cause.getMessage() + "). Copy or export it again.";
    return new InvalidInputException("Cannot read " + place + ": " + reason, cause);
  }
}
