package org.freefista.imaging.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.freefista.core.InvalidInputException;

/**
 * The frames of a recording, read one at a time in memory that does not grow with their number.
 *
 * <p>Multi-page, ImageJ and OME TIFF files have many frames; a PNG or JPEG file has one. A series
 * that is split over several OME files is read whole, from any one of them. Channels, z-planes and
 * positions are never mixed: {@link ReadSettings} chooses among them. As in ImageJ, a TIFF's frames
 * are not turned by its orientation tag.
 *
 * <p>Instances are thread-safe, and fastest when frames are asked for in rising order.
 */
public final class ImageStack implements AutoCloseable {
  private final SourceFile source;
  private final Frames frames;

  private ImageStack(SourceFile source) throws IOException {
    this.source = source;
    ImageFormat format = ImageFormat.byContent(source);
    frames =
        format == ImageFormat.TIFF
            ? new Series(new TiffFrames(source))
            : new SingleFrame(format, source);
  }

  /**
   * Opens a file, whose format is recognised by its content, and counts its frames.
   *
   * @throws InvalidInputException if it cannot be read, is no image, or has several channels,
   *     z-planes or positions
   */
  public static ImageStack open(Path file) {
    return open(file, ReadSettings.defaults());
  }

  /**
   * Opens one channel, z-plane and position of a file.
   *
   * @throws InvalidInputException if it cannot be read or is no image; or, listing what the file
   *     has, if a choice is lacking or out of range
   */
  public static ImageStack open(Path file, ReadSettings settings) {
    try {
      SourceFile source = SourceFile.open(file, settings);
      try {
        return new ImageStack(source);
      } catch (IOException | RuntimeException failure) {
        source.close();
        throw failure;
      }
    } catch (IOException cause) {
      throw UnreadableImageException.forUser(file, cause);
    }
  }

  /**
   * Returns the number of frames, at least 1. In a cut-off file it includes at least one frame that
   * cannot be read.
   */
  public int frameCount() {
    return frames.count();
  }

  /** Returns the opened file, and then the others of its series that hold frames. */
  public List<Path> files() {
    List<Path> files = new ArrayList<>(List.of(source.name()));
    files.addAll(frames.otherFiles());
    return List.copyOf(files);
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
      if (source.isCutOff() && index == frames.count() - 1) {
        throw new EOFException();
      }
      return frames.read(index);
    } catch (IOException cause) {
      String frame = frames.count() == 1 ? "" : ", frame " + (index + 1) + " of " + frames.count();
      throw UnreadableImageException.forUser(source.name() + frame, cause);
    }
  }

  /** Closes the files. */
  @Override
  public synchronized void close() {
    try (source) {
      frames.close();
    } catch (IOException cause) {
      throw UnreadableImageException.forUser(source.name(), cause);
    }
  }

  /** A PNG or JPEG file, or one of its colours. */
  private record SingleFrame(ImageFormat format, SourceFile source) implements Frames {
    @Override
    public int count() {
      return 1;
    }

    @Override
    public Image read(int index) throws IOException {
      Image image = format.read(source);
      ReadSettings wanted = source.settings();
      Selection selection = new Selection();
      int colours = wanted.channel() == ReadSettings.ANY ? 1 : image.colourChannels();
      int colour =
          selection.choose(ReadSettings.CHANNEL, "channel", colours, wanted.channel(), List.of());
      selection.choose(ReadSettings.Z_PLANE, "z-plane", 1, wanted.zPlane(), List.of());
      selection.choose(ReadSettings.POSITION, "position", 1, wanted.position(), List.of());
      selection.confirm(1);
      return colours == 1
          ? image
          : Image.of(image.width(), image.height(), image.type(), image.channel(colour));
    }
  }
}
