package org.freefista.imaging.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalDouble;

/** Decodes the strips or tiles of one TIFF page. */
final class TiffPage {
  private static final int WHITE_IS_ZERO = 0;
  private static final int PALETTE = 3;
  private static final int YCBCR = 6;

  private final SourceFile file;
  private final TiffDirectory fields;
  private final long compression;
  private final long photometric;
  private final int channels;
  private final int bits;
  private final SampleType type;
  private final int width;
  private final int height;
  private final boolean tiled;

  TiffPage(SourceFile file, TiffDirectory fields) throws IOException {
    this.file = file;
    this.fields = fields;
    compression = fields.number(TiffTag.COMPRESSION, TiffCompression.NONE);
    photometric = fields.number(TiffTag.PHOTOMETRIC, 1);
    tiled = fields.has(TiffTag.TILE_OFFSETS);
    long samples = fields.number(TiffTag.SAMPLES_PER_PIXEL, 1);
    if (photometric > PALETTE && !(photometric == YCBCR && needsJdkCodec())) {
      throw UnreadableImageException.pixelType(
          photometric == 5 ? "CMYK" : "TIFF colour space " + photometric);
    }
    if (samples < 1 || samples > (hasPalette() ? 1 : 4)) {
      throw UnreadableImageException.pixelType(samples + " samples a pixel");
    }
    channels = (int) samples;
    bits = (int) Math.min(Short.MAX_VALUE, fields.number(TiffTag.BITS_PER_SAMPLE, 1));
    type = sampleType();
    long columns = fields.element(TiffTag.WIDTH, 0);
    long rows = fields.element(TiffTag.HEIGHT, 0);
    Limits.checkImage(
        file.name().toString(), columns, rows, hasPalette() ? 4 : channels * type.bytes(), 1);
    width = (int) columns;
    height = (int) rows;
  }

  private SampleType sampleType() throws IOException {
    for (int channel = 1;
        channel < Math.min(channels, fields.count(TiffTag.BITS_PER_SAMPLE));
        channel++) {
      if (fields.element(TiffTag.BITS_PER_SAMPLE, channel) != bits) {
        throw UnreadableImageException.pixelType("channels of unequal depth");
      }
    }
    long format = fields.number(TiffTag.SAMPLE_FORMAT, 1);
    for (SampleType candidate : SampleType.values()) {
      if (candidate.bits() == bits && TiffWriter.sampleFormat(candidate) == format) {
        return candidate;
      }
    }
    if (format == 1 && bits > 0 && bits < 16) {
      return bits < 8 ? SampleType.UINT8 : SampleType.UINT16;
    }
    throw UnreadableImageException.pixelType(
        bits + "-bit " + (format == 3 ? "floats" : format < 3 ? "integers" : "complex numbers"));
  }

  boolean hasPalette() {
    return photometric == PALETTE;
  }

  int[] palette() throws IOException {
    if (bits > 16 || type.isSigned()) {
      throw UnreadableImageException.pixelType("a palette with signed or wide indices");
    }
    int[] argb = new int[1 << bits];
    for (int index = 0; index < argb.length; index++) {
      argb[index] = 0xff;
      for (long channel = 0; channel < 3; channel++) {
        long level = fields.element(TiffTag.COLOUR_MAP, channel * argb.length + index);
        argb[index] = (argb[index] << 8) | (int) ((level >> 8) & 0xff);
      }
    }
    return argb;
  }

  Metadata metadata(OptionalDouble pixelSize) throws IOException {
    return new Metadata(
        pixelSize,
        photometric == WHITE_IS_ZERO,
        fields.number(TiffTag.EXTRA_SAMPLES, 0) == 1,
        TiffCompression.isJpeg(compression),
        fields.bytes(TiffTag.COLOUR_PROFILE, Metadata.LONGEST_PROFILE + 1));
  }

  /** Returns whether the pixels are plain and, if there is a next page, run on into its pixels. */
  boolean isFollowedByPixels(boolean hasNext) throws IOException {
    if (compression != TiffCompression.NONE || tiled) {
      return false;
    }
    return !hasNext
        || fields.next().number(TiffTag.STRIP_OFFSETS, 0)
            == fields.element(TiffTag.STRIP_OFFSETS, 0) + plainBytes();
  }

  boolean needsJdkCodec() {
    return TiffCompression.isFax(compression) || TiffCompression.isJpeg(compression);
  }

  Image decodeWithJdk(int page) throws IOException {
    for (long block = 0; block < fields.count(offsetsTag()); block++) {
      file.require(fields.element(offsetsTag(), block), fields.element(lengthsTag(), block));
    }
    Image image =
        Images.copyRaster(
            JdkCodec.read("TIFF", file.name(), file.stream(0, file.length()), page).getRaster());
    // The JDK turns such samples over, and they are wanted as stored.
    return photometric == WHITE_IS_ZERO ? Samples.inverted(image) : image;
  }

  /** Decodes the pixels that lie a number of whole frames after this page's own. */
  Image decode(int framesLater) throws IOException {
    long shift = framesLater * plainBytes();
    if (compression == TiffCompression.NONE) {
      file.require(shift, plainBytes());
    }
    long blockWidth = tiled ? fields.element(TiffTag.TILE_WIDTH, 0) : width;
    long blockHeight =
        tiled
            ? fields.element(TiffTag.TILE_HEIGHT, 0)
            : Math.min(height, fields.number(TiffTag.ROWS_PER_STRIP, height));
    Limits.checkImage(
        "A tile of " + file.name(), blockWidth, blockHeight, channels * type.bytes(), 1);
    int planes = fields.number(TiffTag.PLANAR_CONFIGURATION, 1) == 2 ? channels : 1;
    Image image = Image.blank(width, height, channels, type);
    TiffRow row = new TiffRow(fields, type, bits, (int) blockWidth, channels / planes);
    long block = 0;
    for (int plane = 0; plane < planes; plane++) {
      for (long top = 0; top < height; top += blockHeight) {
        for (long left = 0; left < width; left += blockWidth) {
          try (InputStream in = open(block++, shift)) {
            for (long y = top; y < Math.min(height, top + blockHeight); y++) {
              row.read(in);
              row.copyTo(image, (int) left, (int) y, plane);
            }
          }
        }
      }
    }
    return image;
  }

  private InputStream open(long block, long shift) throws IOException {
    long start = fields.element(offsetsTag(), block) + shift;
    // Writers of plain pixels often get the length wrong, and the size of the image implies it.
    long length =
        compression == TiffCompression.NONE ? Long.MAX_VALUE : fields.element(lengthsTag(), block);
    boolean lowBitFirst = fields.number(TiffTag.FILL_ORDER, 1) == 2;
    return TiffCompression.decode(compression, lowBitFirst, file.stream(start, length));
  }

  private long plainBytes() {
    return ((long) width * channels * bits + 7) / 8 * height;
  }

  private int offsetsTag() {
    return tiled ? TiffTag.TILE_OFFSETS : TiffTag.STRIP_OFFSETS;
  }

  private int lengthsTag() {
    return tiled ? TiffTag.TILE_BYTE_COUNTS : TiffTag.STRIP_BYTE_COUNTS;
  }
}
