package org.freefista.imaging.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Decodes the strips or tiles of one TIFF page. */
final class TiffPage {
  /** Asks for the colours and alpha, as opposed to one sample. */
  static final int AS_SHOWN = -1;

  private final SourceFile file;
  private final TiffDirectory fields;
  private final long compression;
  private final TiffPixel pixel;
  private final int width;
  private final int height;
  private final boolean tiled;

  TiffPage(SourceFile file, TiffDirectory fields) throws IOException {
    this.file = file;
    this.fields = fields;
    compression = fields.number(TiffTag.COMPRESSION, TiffCompression.NONE);
    tiled = fields.has(TiffTag.TILE_WIDTH);
    pixel = TiffPixel.of(fields, compression);
    if (fields.number(TiffTag.IMAGE_DEPTH, 1) > 1) {
      throw UnreadableImageException.unsupported("volumes within a TIFF page");
    }
    long columns = fields.element(TiffTag.WIDTH, 0);
    long rows = fields.element(TiffTag.HEIGHT, 0);
    int bytes = pixel.samples() * pixel.type().bytes();
    Limits.checkImage(file, columns, rows, hasPalette() ? 4 + bytes : bytes, 1);
    width = (int) columns;
    height = (int) rows;
  }

  boolean hasPalette() {
    return pixel.photometric() == TiffPixel.PALETTE;
  }

  boolean isColour() {
    return pixel.colours() == 3;
  }

  boolean isLossy() {
    return TiffCompression.isJpeg(compression);
  }

  /** Returns the number of samples in a pixel that are not alpha. */
  int dataSamples() {
    return pixel.dataSamples();
  }

  int[] palette() throws IOException {
    if (pixel.bits() > 16 || pixel.type().isSigned()) {
      throw UnreadableImageException.pixelType("a palette with signed or wide indices");
    }
    int[] argb = new int[1 << pixel.bits()];
    int[] levels = new int[3 * argb.length];
    int any = 0;
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (int) fields.element(TiffTag.COLOUR_MAP, i) & 0xffff;
      any |= levels[i];
    }
    // Some writers store 8-bit levels, which libtiff recognises in the same way.
    int shift = any < 256 ? 0 : 8;
    Arrays.fill(argb, 0xff);
    for (int i = 0; i < levels.length; i++) {
      argb[i % argb.length] = (argb[i % argb.length] << 8) | (levels[i] >> shift);
    }
    return argb;
  }

  Shading shading(boolean measured) throws IOException {
    boolean mapped = measured && hasPalette() && pixel.type() == SampleType.UINT8;
    return new Shading(
        pixel.bits() == pixel.type().bits() ? 0 : pixel.bits(),
        pixel.photometric() == TiffPixel.WHITE_IS_ZERO,
        pixel.premultiplied(),
        measured,
        mapped ? palette() : new int[0]);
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

  /**
   * Decodes the pixels that lie a number of whole frames after this page's own.
   *
   * @param sample one of the {@link #dataSamples}, or {@link #AS_SHOWN}
   */
  Image decode(long framesLater, int sample) throws IOException {
    if (TiffCompression.isOldJpeg(compression)) {
      return decodeOldJpeg(sample);
    }
    long shift = framesLater * plainBytes();
    if (compression == TiffCompression.NONE && !hasEmptyBlock()) {
      file.require(shift, plainBytes());
    }
    long stripRows = fields.number(TiffTag.ROWS_PER_STRIP, 0);
    stripRows = stripRows == 0 ? height : Math.min(height, stripRows);
    long blockWidth = tiled ? fields.element(TiffTag.TILE_WIDTH, 0) : width;
    long blockHeight = tiled ? fields.element(TiffTag.TILE_HEIGHT, 0) : stripRows;
    Limits.checkImage(file, blockWidth, blockHeight, pixel.samples() * pixel.type().bytes(), 1);
    int planes = fields.number(TiffTag.PLANAR_CONFIGURATION, 1) == 2 ? pixel.samples() : 1;
    int[] channels = pixel.channels(sample);
    int kept = sample != AS_SHOWN ? 1 : pixel.colours() + (pixel.alpha() < 0 ? 0 : 1);
    Image image = Image.blank(width, height, kept, pixel.type());
    TiffRow row = new TiffRow(fields, pixel, (int) blockWidth, pixel.samples() / planes);
    TiffCompression codec = new TiffCompression(file, fields, pixel, pixel.samples() / planes);
    long block = 0;
    for (int plane = 0; plane < planes; plane++) {
      for (long top = 0; top < height; top += blockHeight) {
        int rows = (int) Math.min(height - top, blockHeight);
        for (long left = 0; left < width; left += blockWidth, block++) {
          if (isEmpty(block)) {
            continue;
          }
          try (InputStream in = codec.decode(stored(block, shift), (int) blockWidth, rows)) {
            for (int y = 0; y < rows; y++) {
              row.read(in);
              row.copyTo(image, (int) left, (int) top + y, channels, plane);
            }
          }
        }
      }
    }
    return image;
  }

  /** TIFF 6.0's own JPEG was withdrawn, and its writers disagree. The JDK reads some of them. */
  private Image decodeOldJpeg(int sample) throws IOException {
    UnreadableImageException refusal =
        UnreadableImageException.unsupported("old-style JPEG in TIFF (compression 6)");
    boolean hasTables =
        fields.has(TiffTag.OLD_JPEG_STREAM)
            || fields.has(TiffTag.OLD_JPEG_TABLES)
            || file.read(fields.element(offsetsTag(), 0), 1)[0] == (byte) 0xff;
    if (!hasTables
        || sample != AS_SHOWN
        || fields.position() != TiffDirectory.first(file).position()) {
      throw refusal;
    }
    for (long block = 0; block < fields.count(lengthsTag()); block++) {
      file.require(fields.element(offsetsTag(), block), fields.element(lengthsTag(), block));
    }
    try {
      return JdkCodec.read("TIFF", file, file.stream(0, file.length()), pixel.samples(), true);
    } catch (IOException failure) {
      refusal.initCause(failure);
      throw refusal;
    }
  }

  /** A sparse file leaves out the blocks that hold only zeros. */
  private boolean isEmpty(long block) throws IOException {
    if (fields.element(offsetsTag(), block) != 0) {
      return false;
    }
    // A page that has no block at all was never written.
    if (fields.count(offsetsTag()) == 1 || fields.element(lengthsTag(), block) != 0) {
      throw new IOException("some of its pixels were never written");
    }
    return true;
  }

  private boolean hasEmptyBlock() throws IOException {
    boolean empty = false;
    boolean shorter = file.length() < plainBytes();
    for (long block = 0; shorter && !empty && block < fields.count(offsetsTag()); block++) {
      empty = isEmpty(block);
    }
    return empty;
  }

  private InputStream stored(long block, long shift) throws IOException {
    long start = fields.element(offsetsTag(), block) + shift;
    // Writers of plain pixels often get the length wrong, and the size of the image implies it.
    if (compression == TiffCompression.NONE || !fields.has(lengthsTag())) {
      return file.stream(start, Long.MAX_VALUE);
    }
    long length = fields.element(lengthsTag(), block);
    if (TiffCompression.isFax(compression)) {
      file.require(start, length);
    }
    return file.stream(start, length);
  }

  private long plainBytes() {
    return ((long) width * pixel.samples() * pixel.bits() + 7) / 8 * height;
  }

  /** Some writers list tiles in the fields for strips. */
  private int offsetsTag() {
    return fields.has(TiffTag.TILE_OFFSETS) ? TiffTag.TILE_OFFSETS : TiffTag.STRIP_OFFSETS;
  }

  private int lengthsTag() {
    return fields.has(TiffTag.TILE_OFFSETS) ? TiffTag.TILE_BYTE_COUNTS : TiffTag.STRIP_BYTE_COUNTS;
  }
}
