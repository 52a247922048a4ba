package org.freefista.imaging.io;

import java.util.List;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;

/**
 * Which part of a stack is read, and how large a file may be. Instances are immutable: each {@code
 * with} method returns a changed copy. Channels, z-planes and positions count from 1, as in ImageJ.
 */
public final class ReadSettings {
  static final Option<Integer> CHANNEL =
      number("channel", "The channel to read, from 1, if the file has several.");
  static final Option<Integer> Z_PLANE =
      number("z-plane", "The z-plane to read, from 1, if the file has several.");
  static final Option<Integer> POSITION =
      number("position", "The stage position to read, from 1, if the file has several.");
  static final Option<Integer> MAX_PIXELS =
      number("max-pixels", "The limit on pixels in an image or frame; 500 million unless given.");
  static final Option<Integer> MAX_UNPACKED =
      number(
          "max-unpacked-mb",
          "The limit on a compressed or piped image file once unpacked; 1024 unless given.");

  /** Stands for a choice that was not made. */
  static final int ANY = 0;

  private final int channel;
  private final int zPlane;
  private final int position;
  private final long maxPixels;
  private final long maxUnpackedBytes;

  private ReadSettings(int channel, int zPlane, int position, long pixels, long unpackedBytes) {
    this.channel = channel;
    this.zPlane = zPlane;
    this.position = position;
    this.maxPixels = pixels;
    this.maxUnpackedBytes = unpackedBytes;
  }

  /**
   * Returns settings that choose nothing. Their limits are 500 million pixels and 1 GB, or the
   * system properties {@code freefista.maxPixels} and {@code freefista.maxUnpackedImageBytes}.
   */
  public static ReadSettings defaults() {
    return new ReadSettings(
        ANY,
        ANY,
        ANY,
        Long.getLong("freefista.maxPixels", 500_000_000L),
        Long.getLong("freefista.maxUnpackedImageBytes", 1L << 30));
  }

  /** Returns the options that choose a part of a stack, for a problem to declare. */
  public static List<Option<?>> stackOptions() {
    return List.of(CHANNEL, Z_PLANE, POSITION);
  }

  /** Returns the options that set the limits, for a problem to declare. */
  public static List<Option<?>> limitOptions() {
    return List.of(MAX_PIXELS, MAX_UNPACKED);
  }

  /** Returns the defaults, changed by whichever of those options were given. */
  public static ReadSettings from(Options options) {
    ReadSettings usual = defaults();
    return new ReadSettings(
        options.find(CHANNEL).orElse(ANY),
        options.find(Z_PLANE).orElse(ANY),
        options.find(POSITION).orElse(ANY),
        options.isGiven(MAX_PIXELS) ? (long) options.get(MAX_PIXELS) : usual.maxPixels,
        options.isGiven(MAX_UNPACKED)
            ? (long) options.get(MAX_UNPACKED) << 20
            : usual.maxUnpackedBytes);
  }

  /** Chooses a channel of a stack, or red, green or blue of colour frames. */
  public ReadSettings withChannel(int number) {
    requirePositive("A channel's number", number);
    return new ReadSettings(number, zPlane, position, maxPixels, maxUnpackedBytes);
  }

  /** Chooses a z-plane of a stack. */
  public ReadSettings withZPlane(int number) {
    requirePositive("A z-plane's number", number);
    return new ReadSettings(channel, number, position, maxPixels, maxUnpackedBytes);
  }

  /** Chooses one of the images, usually stage positions, that an OME series describes. */
  public ReadSettings withPosition(int number) {
    requirePositive("A position's number", number);
    return new ReadSettings(channel, zPlane, number, maxPixels, maxUnpackedBytes);
  }

  /** Limits the pixels in an image or frame. */
  public ReadSettings withMaxPixels(long pixels) {
    requirePositive("The limit on pixels", pixels);
    return new ReadSettings(channel, zPlane, position, pixels, maxUnpackedBytes);
  }

  /** Limits the temporary copy of a compressed or piped file. */
  public ReadSettings withMaxUnpackedBytes(long bytes) {
    requirePositive("The limit on bytes", bytes);
    return new ReadSettings(channel, zPlane, position, maxPixels, bytes);
  }

  int channel() {
    return channel;
  }

  int zPlane() {
    return zPlane;
  }

  int position() {
    return position;
  }

  long maxPixels() {
    return maxPixels;
  }

  long maxUnpackedBytes() {
    return maxUnpackedBytes;
  }

  private static Option<Integer> number(String name, String description) {
    return Option.integer(name, description, 1, Integer.MAX_VALUE);
  }

  private static void requirePositive(String what, long value) {
    if (value < 1) {
      throw new InvalidInputException(what + " must be at least 1, not " + value + ".");
    }
  }
}
