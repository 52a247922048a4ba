package org.freefista.imaging.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;

/** One row of a TIFF strip or tile, on its way from the file's bytes to an image's samples. */
final class TiffRow {
  private static final int DIFFERENCES = 2;
  private static final int FLOAT_DIFFERENCES = 3;

  private final int bits;
  private final int size;
  private final int pixels;
  private final int channels;
  private final long predictor;
  private final boolean bigEndian;
  private final byte[] stored;

  /** Whole little-endian samples of {@link #size} bytes, as an image keeps them. */
  private final byte[] samples;

  TiffRow(TiffDirectory fields, TiffPixel pixel, int pixels, int channels) throws IOException {
    this.bits = pixel.bits();
    this.size = pixel.type().bytes();
    this.pixels = pixels;
    this.channels = channels;
    boolean predicted = TiffCompression.predicts(fields.number(TiffTag.COMPRESSION, 1));
    predictor = predicted ? fields.number(TiffTag.PREDICTOR, 1) : 1;
    if (predictor > (pixel.type().isFloat() ? FLOAT_DIFFERENCES : DIFFERENCES)
        || (predictor > 1 && bits % 8 != 0)) {
      throw UnreadableImageException.unsupported(
          "TIFF predictor " + predictor + " on these " + bits + "-bit samples");
    }
    bigEndian = fields.order().equals(ByteOrder.BIG_ENDIAN);
    stored = new byte[(int) (((long) pixels * channels * bits + 7) / 8)];
    samples = new byte[pixels * channels * size];
  }

  void read(InputStream in) throws IOException {
    if (in.readNBytes(stored, 0, stored.length) < stored.length) {
      throw new EOFException();
    }
    if (bits % 8 != 0) {
      unpackBits();
    } else if (predictor == FLOAT_DIFFERENCES) {
      gatherBytePlanes();
    } else {
      int flip = bigEndian ? size - 1 : 0;
      for (int i = 0; i < stored.length; i++) {
        samples[i] = stored[i ^ flip];
      }
      if (predictor == DIFFERENCES) {
        accumulate(samples, size);
      }
    }
  }

  /**
   * Copies the part of the row that lies inside the image.
   *
   * @param targets for each sample of a whole pixel, its channel in the image or −1
   * @param first which of those samples the row begins with
   */
  void copyTo(Image image, int left, int y, int[] targets, int first) {
    int inside = Math.min(pixels, image.width() - left);
    int step = image.channels() * size;
    int start = (y * image.width() + left) * step;
    if (channels == targets.length && channels == image.channels()) {
      System.arraycopy(samples, 0, image.bytes(), start, inside * step);
      return;
    }
    for (int sample = 0; sample < channels; sample++) {
      int target = targets[first + sample];
      for (int x = 0; target >= 0 && x < inside; x++) {
        int from = (x * channels + sample) * size;
        System.arraycopy(samples, from, image.bytes(), start + x * step + target * size, size);
      }
    }
  }

  private void unpackBits() {
    int held = 0;
    int available = 0;
    int next = 0;
    for (int i = 0; i < samples.length; i += size) {
      for (; available < bits; available += 8) {
        held = (held << 8) | Byte.toUnsignedInt(stored[next++]);
      }
      available -= bits;
      int value = (held >> available) & ((1 << bits) - 1);
      for (int part = 0; part < size; part++) {
        samples[i + part] = (byte) (value >> (8 * part));
      }
    }
  }

  /** The float predictor stores all the highest bytes first, and differences of bytes. */
  private void gatherBytePlanes() {
    accumulate(stored, 1);
    int count = pixels * channels;
    for (int i = 0; i < count; i++) {
      for (int part = 0; part < size; part++) {
        samples[i * size + part] = stored[(size - 1 - part) * count + i];
      }
    }
  }

  /** Adds to each little-endian number the one a pixel before it. */
  private void accumulate(byte[] numbers, int bytes) {
    int back = channels * bytes;
    for (int i = back; i < numbers.length; i += bytes) {
      int carry = 0;
      for (int at = i; at < i + bytes; at++) {
        carry += Byte.toUnsignedInt(numbers[at]) + Byte.toUnsignedInt(numbers[at - back]);
        numbers[at] = (byte) carry;
        carry >>= 8;
      }
    }
  }
}
