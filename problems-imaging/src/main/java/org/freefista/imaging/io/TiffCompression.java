package org.freefista.imaging.io;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;

/** TIFF's compression schemes as streams, so that no more is unpacked than the image needs. */
final class TiffCompression {
  static final int NONE = 1;
  private static final int LZW = 5;
  private static final int DEFLATE = 8;
  private static final int OLD_DEFLATE = 32946;
  private static final int PACK_BITS = 32773;

  private TiffCompression() {}

  static boolean isFax(long scheme) {
    return scheme >= 2 && scheme <= 4;
  }

  static boolean isJpeg(long scheme) {
    return scheme == 6 || scheme == 7;
  }

  static InputStream decode(long scheme, boolean lowBitFirst, InputStream stored)
      throws IOException {
    InputStream in = new BufferedInputStream(lowBitFirst ? reversingBits(stored) : stored);
    return switch ((int) scheme) {
      case NONE -> in;
      case LZW -> new LzwInputStream(in);
      case DEFLATE, OLD_DEFLATE -> new InflaterInputStream(in);
      case PACK_BITS -> new PackBits(in);
      default ->
          throw new UnreadableImageException(
              "TIFF compression "
                  + scheme
                  + " is not supported. Save it with LZW, Deflate or no compression.");
    };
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
