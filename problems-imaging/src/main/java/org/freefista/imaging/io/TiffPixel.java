package org.freefista.imaging.io;

import java.io.IOException;
import java.util.Arrays;

/**
 * What the samples of a TIFF page's pixel are. Where a field is absent, libtiff's guess holds.
 *
 * @param photometric the colour space, by its number
 * @param samples how many a pixel has
 * @param alpha which of them is alpha, or −1
 * @param bits the depth of each
 */
record TiffPixel(
    int photometric, int samples, int alpha, boolean premultiplied, int bits, SampleType type) {
  static final int WHITE_IS_ZERO = 0;
  static final int BLACK_IS_ZERO = 1;
  static final int RGB = 2;
  static final int PALETTE = 3;
  static final int YCBCR = 6;

  private static final int MOST_SAMPLES = 256;
  private static final int PREMULTIPLIED_ALPHA = 1;
  private static final int STRAIGHT_ALPHA = 2;

  static TiffPixel of(TiffDirectory fields, long compression) throws IOException {
    long samples = fields.number(TiffTag.SAMPLES_PER_PIXEL, 1);
    long guess = samples >= 3 ? RGB : TiffCompression.isFax(compression) ? WHITE_IS_ZERO : 1;
    long photometric = fields.number(TiffTag.PHOTOMETRIC, guess);
    if (photometric > PALETTE && !(photometric == YCBCR && TiffCompression.isJpeg(compression))) {
      throw UnreadableImageException.pixelType(colourSpace(photometric));
    }
    if (samples > MOST_SAMPLES) {
      throw UnreadableImageException.pixelType(samples + " samples a pixel");
    }
    boolean ycbcrOfOne = photometric == YCBCR && samples == 1;
    int colours = (photometric == RGB || photometric == YCBCR) && !ycbcrOfOne ? 3 : 1;
    if (samples < colours) {
      throw new IOException("its colours need " + colours + " samples a pixel, not " + samples);
    }
    int alpha = !fields.has(TiffTag.EXTRA_SAMPLES) && colours == 3 && samples == 4 ? 3 : -1;
    long kind = STRAIGHT_ALPHA;
    long extras = Math.min(samples - colours, fields.count(TiffTag.EXTRA_SAMPLES));
    for (int extra = 0; extra < extras && alpha < 0; extra++) {
      kind = fields.element(TiffTag.EXTRA_SAMPLES, extra);
      if (kind == PREMULTIPLIED_ALPHA || kind == STRAIGHT_ALPHA) {
        alpha = (int) (samples - extras) + extra;
      }
    }
    long bits = same(fields, TiffTag.BITS_PER_SAMPLE, samples, "channels of unequal depth");
    long format = same(fields, TiffTag.SAMPLE_FORMAT, samples, "channels of unequal type");
    SampleType type = type(bits, format);
    return new TiffPixel(
        ycbcrOfOne ? BLACK_IS_ZERO : (int) photometric,
        (int) samples,
        alpha,
        kind == PREMULTIPLIED_ALPHA,
        (int) bits,
        type);
  }

  int colours() {
    return photometric == RGB || photometric == YCBCR ? 3 : 1;
  }

  /** Returns the number of samples that are not alpha. */
  int dataSamples() {
    return alpha < 0 ? samples : samples - 1;
  }

  /**
   * Returns the channel of an image that each sample goes to, or −1.
   *
   * @param wanted one of the {@link #dataSamples}, or {@link TiffPage#AS_SHOWN}
   */
  int[] channels(int wanted) throws IOException {
    int[] channels = new int[samples];
    Arrays.fill(channels, -1);
    if (wanted >= dataSamples()) {
      throw new UnreadableImageException("it has fewer channels than the first frame.");
    } else if (wanted != TiffPage.AS_SHOWN) {
      channels[alpha >= 0 && wanted >= alpha ? wanted + 1 : wanted] = 0;
      return channels;
    }
    for (int colour = 0; colour < colours(); colour++) {
      channels[colour] = colour;
    }
    if (alpha >= 0) {
      channels[alpha] = colours();
    }
    return channels;
  }

  /** Returns the value that a field has for every sample; both such fields default to 1. */
  private static long same(TiffDirectory fields, int tag, long samples, String otherwise)
      throws IOException {
    long first = fields.number(tag, 1);
    for (int sample = 1; sample < Math.min(samples, fields.count(tag)); sample++) {
      if (fields.element(tag, sample) != first) {
        throw UnreadableImageException.pixelType(otherwise);
      }
    }
    return first;
  }

  private static SampleType type(long bits, long stated) throws IOException {
    // The specification reads the format "undefined" as unsigned.
    long format = stated == 4 ? 1 : stated;
    for (SampleType candidate : SampleType.values()) {
      if (candidate.bits() == bits && TiffWriter.sampleFormat(candidate) == format) {
        return candidate;
      }
    }
    if (format == 1 && bits > 0 && bits < 16) {
      return bits < 8 ? SampleType.UINT8 : SampleType.UINT16;
    }
    String kind = format == 2 ? "signed integers" : format < 2 ? "integers" : "complex numbers";
    throw UnreadableImageException.pixelType(bits + "-bit " + (format == 3 ? "floats" : kind));
  }

  private static String colourSpace(long photometric) {
    return switch ((int) photometric) {
      case 4 -> "a transparency mask";
      case 5 -> "CMYK";
      case YCBCR -> "YCbCr without JPEG compression";
      case 8, 9, 10 -> "CIE Lab";
      case 32803, 34892 -> "a camera's raw data";
      case 32844, 32845 -> "LogLuv";
      default -> "TIFF colour space " + photometric;
    };
  }
}
