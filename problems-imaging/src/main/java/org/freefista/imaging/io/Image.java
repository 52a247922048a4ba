package org.freefista.imaging.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;

/**
 * A grey or colour image whose samples keep their own type and range, with no gamma or scaling.
 *
 * <p>One channel is grey, two are grey and alpha, three are RGB and four are RGB and alpha. Threads
 * may share an image as long as none sets a sample that another uses.
 */
public final class Image {
  private final int width;
  private final int height;
  private final int channels;
  private final SampleType type;
  private final ByteBuffer samples;
  private final Metadata metadata;

  private Image(
      int width, int height, int channels, SampleType type, byte[] bytes, Metadata metadata) {
    this.width = width;
    this.height = height;
    this.channels = channels;
    this.type = type;
    this.samples = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.metadata = metadata;
  }

  /**
   * Returns an image of zeros, with one to four channels.
   *
   * @throws InvalidInputException if there can be no such image, or the heap cannot hold it
   */
  public static Image blank(int width, int height, int channels, SampleType type) {
    if (channels < 1 || channels > 4) {
      throw new InvalidInputException("An image has 1 to 4 channels, not " + channels + ".");
    }
    Limits.checkMemory("The image", width, height, channels * type.bytes(), 1);
    byte[] bytes = new byte[width * height * channels * type.bytes()];
    return new Image(width, height, channels, type, bytes, Metadata.NONE);
  }

  /**
   * Returns an image that holds a copy of some channels, each row by row from the top, stored as
   * {@link #set} stores them.
   *
   * @throws InvalidInputException if a channel does not have width × height samples
   */
  public static Image of(int width, int height, SampleType type, double[]... channels) {
    Image image = blank(width, height, channels.length, type);
    for (int channel = 0; channel < channels.length; channel++) {
      double[] values = channels[channel];
      if (values.length != width * height) {
        throw new InvalidInputException(
            values.length + " samples do not make a channel of " + width + "×" + height + ".");
      }
      for (int pixel = 0; pixel < values.length; pixel++) {
        type.put(image.samples, pixel * channels.length + channel, values[pixel]);
      }
    }
    return image;
  }

  /** Returns the number of pixels in a row. */
  public int width() {
    return width;
  }

  /** Returns the number of rows. */
  public int height() {
    return height;
  }

  /** Returns the number of channels, alpha included. */
  public int channels() {
    return channels;
  }

  /** Returns the number of channels without alpha: 1 or 3. */
  public int colourChannels() {
    return channels < 3 ? 1 : 3;
  }

  /** Returns whether the last channel is alpha. */
  public boolean hasAlpha() {
    return channels % 2 == 0;
  }

  /** Returns how the samples are stored. */
  public SampleType type() {
    return type;
  }

  /** Returns the width of a pixel in nanometres, if it is known. */
  public OptionalDouble pixelSize() {
    return metadata.pixelSize();
  }

  /**
   * Returns a view of the same samples with a pixel size in nanometres, which a TIFF file keeps.
   */
  public Image withPixelSize(double nanometres) {
    if (!(nanometres > 0 && Double.isFinite(nanometres))) {
      throw new InvalidInputException("A pixel size must be above 0, not " + nanometres + ".");
    }
    return with(metadata.withPixelSize(OptionalDouble.of(nanometres)));
  }

  /** Returns one sample; x runs to the right and y downwards, from 0. */
  public double get(int x, int y, int channel) {
    return type.get(samples, index(x, y, channel));
  }

  /** Sets one sample. A whole-number type takes the nearest value that it can hold. */
  public void set(int x, int y, int channel, double value) {
    type.put(samples, index(x, y, channel), value);
  }

  /** Returns a new array with one channel, row by row from the top. */
  public double[] channel(int channel) {
    Objects.checkIndex(channel, channels);
    double[] values = new double[width * height];
    for (int pixel = 0; pixel < values.length; pixel++) {
      values[pixel] = type.get(samples, pixel * channels + channel);
    }
    return values;
  }

  /** Returns an image with its own copy of the samples. */
  public Image copy() {
    return new Image(width, height, channels, type, bytes().clone(), metadata);
  }

  /**
   * Returns the image as a viewer shows it: zero is black, the type's largest value is white, and
   * colours are not multiplied by alpha. That is this image itself, unless it comes from a TIFF
   * file that says otherwise, such as one of 12 bits or one in which zero is white.
   */
  public Image asShown() {
    return metadata.shading().applyTo(this);
  }

  /** The storage itself: row by row, channels interleaved, little-endian. */
  byte[] bytes() {
    return samples.array();
  }

  Metadata metadata() {
    return metadata;
  }

  Image with(Metadata other) {
    return new Image(width, height, channels, type, bytes(), other);
  }

  Image with(Shading shading) {
    return with(metadata.withShading(shading));
  }

  private int index(int x, int y, int channel) {
    int pixel = Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width);
    return pixel * channels + Objects.checkIndex(channel, channels);
  }
}
