package org.freefista.imaging.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Writes one uncompressed little-endian TIFF page, with a scale that ImageJ understands. */
final class TiffWriter {
  private static final int ASCII = 2;
  private static final int SHORT = 3;
  private static final int LONG = 4;
  private static final int RATIONAL = 5;
  private static final int UNDEFINED = 7;
  private static final int HEADER_BYTES = 8;

  private record Field(int type, int count, byte[] value) {}

  /** By tag, since a directory must be sorted. */
  private final Map<Integer, Field> fields = new TreeMap<>();

  private TiffWriter() {}

  static void write(Image image, OutputStream out) throws IOException {
    byte[] pixels = image.type().bits() < 8 ? packBits(image) : image.bytes();
    TiffWriter writer = new TiffWriter();
    writer.describe(image, pixels.length);
    writer.putLong(TiffTag.STRIP_OFFSETS, 0);
    writer.putLong(TiffTag.STRIP_OFFSETS, writer.head().length);
    out.write(writer.head());
    out.write(pixels);
  }

  static int sampleFormat(SampleType type) {
    return type.isFloat() ? 3 : type.isSigned() ? 2 : 1;
  }

  private void describe(Image image, int pixelBytes) {
    Metadata metadata = image.metadata();
    putLong(TiffTag.WIDTH, image.width());
    putLong(TiffTag.HEIGHT, image.height());
    putShorts(TiffTag.BITS_PER_SAMPLE, image.type().bits(), image.channels());
    putShorts(TiffTag.COMPRESSION, TiffCompression.NONE, 1);
    putShorts(
        TiffTag.PHOTOMETRIC, image.colourChannels() == 3 ? 2 : metadata.whiteIsZero() ? 0 : 1, 1);
    putShorts(TiffTag.SAMPLES_PER_PIXEL, image.channels(), 1);
    putLong(TiffTag.ROWS_PER_STRIP, image.height());
    putLong(TiffTag.STRIP_BYTE_COUNTS, pixelBytes);
    putShorts(TiffTag.SAMPLE_FORMAT, sampleFormat(image.type()), image.channels());
    if (image.hasAlpha()) {
      putShorts(TiffTag.EXTRA_SAMPLES, metadata.premultiplied() ? 1 : 2, 1);
    }
    byte[] profile = metadata.colourProfile();
    if (profile.length > 0) {
      fields.put(TiffTag.COLOUR_PROFILE, new Field(UNDEFINED, profile.length, profile));
    }
    Field resolution = fraction(1000 / image.pixelSize().orElse(1000));
    fields.put(TiffTag.X_RESOLUTION, resolution);
    fields.put(TiffTag.Y_RESOLUTION, resolution);
    putShorts(TiffTag.RESOLUTION_UNIT, 1, 1);
    if (image.pixelSize().isPresent()) {
      byte[] text = "ImageJ=1.54p\nunit=micron\n\0".getBytes(StandardCharsets.US_ASCII);
      fields.put(TiffTag.DESCRIPTION, new Field(ASCII, text.length, text));
    }
  }

  /** The header, the directory, and the values too long to stand in it, each at an even place. */
  private byte[] head() {
    int spill = HEADER_BYTES + 2 + 12 * fields.size() + 4;
    int length = spill;
    for (Field field : fields.values()) {
      length += field.value.length > 4 ? (field.value.length + 1) & ~1 : 0;
    }
    byte[] bytes = new byte[length];
    ByteBuffer head = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    head.put((byte) 'I').put((byte) 'I').putShort((short) 42).putInt(HEADER_BYTES);
    head.putShort((short) fields.size());
    for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
      Field field = entry.getValue();
      head.putShort(entry.getKey().shortValue()).putShort((short) field.type).putInt(field.count);
      if (field.value.length > 4) {
        head.putInt(spill).put(spill, field.value);
        spill += (field.value.length + 1) & ~1;
      } else {
        head.put(Arrays.copyOf(field.value, 4));
      }
    }
    return bytes;
  }

  private void putLong(int tag, int value) {
    fields.put(tag, new Field(LONG, 1, buffer(4).putInt(value).array()));
  }

  private void putShorts(int tag, int value, int times) {
    ByteBuffer values = ByteBuffer.allocate(2 * times).order(ByteOrder.LITTLE_ENDIAN);
    while (values.hasRemaining()) {
      values.putShort((short) value);
    }
    fields.put(tag, new Field(SHORT, times, values.array()));
  }

  /** The largest power of ten that fits is the denominator, so that round scales stay exact. */
  private static Field fraction(double value) {
    int denominator = 1_000_000_000;
    while (denominator > 1 && value * denominator > Integer.MAX_VALUE) {
      denominator /= 10;
    }
    int numerator = (int) Math.rint(value * denominator);
    return new Field(RATIONAL, 1, buffer(8).putInt(numerator).putInt(denominator).array());
  }

  private static byte[] packBits(Image image) {
    int bits = image.type().bits();
    int samples = image.width() * image.channels();
    int rowBytes = (int) (((long) samples * bits + 7) / 8);
    int perByte = 8 / bits;
    byte[] packed = new byte[rowBytes * image.height()];
    for (int y = 0; y < image.height(); y++) {
      for (int i = 0; i < samples; i++) {
        int shift = 8 - bits * (i % perByte + 1);
        packed[y * rowBytes + i / perByte] |= (byte) (image.bytes()[y * samples + i] << shift);
      }
    }
    return packed;
  }

  private static ByteBuffer buffer(int length) {
    return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
  }
}
