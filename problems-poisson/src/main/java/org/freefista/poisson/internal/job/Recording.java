package org.freefista.poisson.internal.job;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Options;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageStack;
import org.freefista.imaging.io.ReadSettings;
import org.freefista.poisson.Frame;

/** The chosen frames of a camera's file, read on demand. Thread-safe. */
final class Recording implements AutoCloseable {
  private final Path file;
  private final ImageStack stack;
  private final FrameRange range;
  private final Frame first;
  private final OptionalDouble pixelSize;

  private Recording(Path file, ImageStack stack, String frames) {
    this.file = file;
    this.stack = stack;
    range = FrameRange.parse(frames, file, stack.frameCount());
    Image image = stack.frame(range.first() - 1);
    first = toFrame(image, 0);
    pixelSize = image.pixelSize();
  }

  /** Opens a file and reads the first frame of a range. */
  static Recording open(Options options) {
    Path file = options.get(PoissonOptions.IMAGE);
    ImageStack stack = ImageStack.open(file, ReadSettings.from(options));
    try {
      return new Recording(file, stack, options.find(PoissonOptions.FRAMES).orElse("1-"));
    } catch (RuntimeException fault) {
      stack.close();
      throw fault;
    }
  }

  /** Returns the pixels of a grey image, or of one stored in colour whose channels are equal. */
  static double[] grey(Image image) {
    double[] pixels = image.channel(0);
    for (int channel = 1; channel < image.colourChannels(); channel++) {
      if (!Arrays.equals(pixels, image.channel(channel))) {
        throw new InvalidInputException(
            "The image is in colour. Choose red, green or blue with --channel 1, 2 or 3, or save"
                + " the one that holds the counts as a grey image.");
      }
    }
    return pixels;
  }

  /** Returns the file, and the others of its series. */
  List<Path> files() {
    return stack.files();
  }

  FrameRange range() {
    return range;
  }

  /** Returns the width of a pixel in nanometres, if the file states it. */
  OptionalDouble pixelSize() {
    return pixelSize;
  }

  /** Returns a frame by its index in the range, from 0. */
  Frame frame(int index) {
    if (index == 0) {
      return first;
    }
    Image image = stack.frame(range.first() - 1 + index);
    if (image.width() != first.width() || image.height() != first.height()) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "%s: It has %d×%d pixels, but frame %d has %d×%d. Choose frames of one size with"
                  + " --frames.",
              place(index),
              image.width(),
              image.height(),
              range.first(),
              first.width(),
              first.height()));
    }
    return toFrame(image, index);
  }

  @Override
  public void close() {
    stack.close();
  }

  private Frame toFrame(Image image, int index) {
    try {
      return new Frame(image.width(), image.height(), grey(image));
    } catch (InvalidInputException fault) {
      throw new InvalidInputException(place(index) + ": " + fault.getMessage(), fault);
    }
  }

  private String place(int index) {
    return file + ", frame " + (range.first() + index);
  }
}
