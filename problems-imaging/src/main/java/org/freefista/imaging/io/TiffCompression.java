package org.freefista.imaging.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;

/** TIFF's compression schemes as streams, so that no more is unpacked than the image needs. */
final class TiffCompression {
  static final int NONE = 1;
  private static final int FAX_RUNS = 2;
  private static final int FAX_GROUP_3 = 3;
  private static final int FAX_GROUP_4 = 4;
  private static final int LZW = 5;
  private static final int OLD_JPEG = 6;
  private static final int JPEG = 7;
  private static final int DEFLATE = 8;
  private static final int PACK_BITS = 32773;
  private static final int OLD_DEFLATE = 32946;
  private static final int LZMA = 34925;
  private static final int LONGEST_JPEG_TABLES = 1 << 16;

  private final SourceFile file;
  private final TiffDirectory fields;
  private final TiffPixel pixel;
  private final int samples;
  private final int scheme;

  /** Decodes the blocks of one page, which hold so many samples of each pixel. */
  TiffCompression(SourceFile file, TiffDirectory fields, TiffPixel pixel, int samples)
      throws IOException {
    this.file = file;
    this.fields = fields;
    this.pixel = pixel;
    this.samples = samples;
    scheme = (int) fields.number(TiffTag.COMPRESSION, NONE);
  }

  static boolean isFax(long scheme) {
    return scheme >= FAX_RUNS && scheme <= FAX_GROUP_4;
  }

  static boolean isJpeg(long scheme) {
    return scheme == OLD_JPEG || scheme == JPEG;
  }

  static boolean isOldJpeg(long scheme) {
    return scheme == OLD_JPEG;
  }

  /** Returns whether the predictor belongs to a scheme; with any other it is ignored. */
  static boolean predicts(long scheme) {
    return scheme == LZW || scheme == DEFLATE || scheme == OLD_DEFLATE || scheme == LZMA;
  }

  /** Returns the rows of a strip or tile as they would be stored without compression. */
  InputStream decode(InputStream stored, int width, int rows) throws IOException {
    if (scheme == JPEG) {
      return jpeg(stored, width);
    }
    boolean lowBitFirst = fields.number(TiffTag.FILL_ORDER, 1) == 2;
    InputStream in = new BufferedInputStream(lowBitFirst ? reversingBits(stored) : stored);
    return switch (scheme) {
      case NONE -> in;
      case FAX_RUNS, FAX_GROUP_3, FAX_GROUP_4 -> fax(in.readAllBytes(), width, rows);
      case LZW -> LzwInputStream.of(in);
      case DEFLATE, OLD_DEFLATE -> new InflaterInputStream(in);
      case PACK_BITS -> new PackBits(in);
      case LZMA -> Unpacking.of(in, Unpacking.XZ);
      default -> throw UnreadableImageException.unsupported(name());
    };
  }

  private InputStream jpeg(InputStream stored, int width) throws IOException {
    boolean ycbcr = pixel.photometric() == TiffPixel.YCBCR;
    if (pixel.bits() != 8 || samples > 4 || (ycbcr && samples != 3)) {
      throw UnreadableImageException.unsupported(
          pixel.bits() != 8 ? pixel.bits() + "-bit JPEG" : "JPEG in planes or with extra samples");
    }
    byte[] tables = fields.bytes(TiffTag.JPEG_TABLES, LONGEST_JPEG_TABLES);
    Image block =
        Jpeg.readBlock(
            file, new SequenceInputStream(new ByteArrayInputStream(tables), stored), ycbcr);
    if (block.width() != width || block.channels() != samples) {
      throw new IOException("its JPEG data do not fit the TIFF's fields");
    }
    return new ByteArrayInputStream(block.bytes());
  }

  /** The JDK decodes fax data only within a classic TIFF file, so each block is put in one. */
  private InputStream fax(byte[] stored, int width, int rows) throws IOException {
    if (pixel.bits() != 1 || samples != 1) {
      throw new IOException("it has fax compression on more than one bit a pixel");
    }
    TiffFields page = new TiffFields();
    if (scheme != FAX_RUNS) {
      int tag = scheme == FAX_GROUP_3 ? TiffTag.GROUP_3_OPTIONS : TiffTag.GROUP_4_OPTIONS;
      page.putLong(tag, (int) fields.number(tag, 0));
    }
    page.putLong(TiffTag.WIDTH, width);
    page.putLong(TiffTag.HEIGHT, rows);
    page.putLong(TiffTag.ROWS_PER_STRIP, rows);
    page.putShorts(TiffTag.BITS_PER_SAMPLE, 1);
    page.putShorts(TiffTag.COMPRESSION, scheme);
    page.putShorts(TiffTag.PHOTOMETRIC, TiffPixel.BLACK_IS_ZERO);
    InputStream tiff =
        new SequenceInputStream(
            new ByteArrayInputStream(page.beforeStrip(stored.length)),
            new ByteArrayInputStream(stored));
    try {
      Image block = JdkCodec.read("TIFF", file, tiff, 1, true);
      return new ByteArrayInputStream(Samples.packed(block, 1));
    } catch (IOException failure) {
      // The decoder also fails on a sound row in which every pixel differs from the last.
      throw new UnreadableImageException(
          "its fax compression is of a form that is not supported, or its data are spoilt. Save it"
              + " as a PNG, or as a TIFF with LZW.");
    }
  }

  private String name() {
    String name =
        switch (scheme) {
          case 9, 10, 34661 -> "JBIG";
          case 32766 -> "NeXT";
          case 32771 -> "word-aligned fax";
          case 32809 -> "ThunderScan";
          case 32909 -> "PixarLog";
          case 33003, 33005, 34712 -> "JPEG 2000";
          case 34676, 34677 -> "SGILog";
          case 34887 -> "LERC";
          case 34926, 50000 -> "Zstandard";
          case 34927, 50001 -> "WebP";
          case 34933 -> "PNG";
          case 22610, 34934 -> "JPEG XR";
          case 50002, 52546 -> "JPEG XL";
          default -> "";
        };
    return "TIFF compression " + scheme + (name.isEmpty() ? "" : " (" + name + ")");
  }

  private static InputStream reversingBits(InputStream in) {
    return new BlockInputStream() {
      @Override
      public int read(byte[] into, int offset, int wanted) throws IOException {
        int count = in.read(into, offset, wanted);
        for (int i = offset; i < offset + count; i++) {
          into[i] = (byte) (Integer.reverse(into[i]) >> 24);
        }
        return count;
      }
    };
  }

  /** A header n ≥ 0 is followed by n + 1 bytes, and −127 ≤ n < 0 by one byte to say 1 − n times. */
  private static final class PackBits extends BlockInputStream {
    private final DataInputStream in;
    private final byte[] run = new byte[128];
    private int next;
    private int end;

    PackBits(InputStream in) {
      this.in = new DataInputStream(in);
    }

    @Override
    public int read(byte[] into, int offset, int wanted) throws IOException {
      while (next == end) {
        int header = in.readByte();
        next = 0;
        end = header == Byte.MIN_VALUE ? 0 : Math.abs(header) + 1;
        if (header >= 0) {
          in.readFully(run, 0, end);
        } else if (end > 0) {
          Arrays.fill(run, 0, end, in.readByte());
        }
      }
      int count = Math.min(wanted, end - next);
      System.arraycopy(run, next, into, offset, count);
      next += count;
      return count;
    }
  }
}
