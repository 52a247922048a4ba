package org.freefista.imaging.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A little-endian TIFF directory that is being put together, for a file or an EXIF block. */
final class TiffFields {
  static final int ASCII = 2;
  static final int SHORT = 3;
  static final int LONG = 4;
  static final int RATIONAL = 5;
  static final int UNDEFINED = 7;

  private static final int HEADER_BYTES = 8;

  /** A field's values, or the directory that it points to. */
  private record Field(int type, int count, byte[] value, @Nullable TiffFields child) {}

  /** By tag, since a directory must be sorted. */
  private final Map<Integer, Field> fields = new TreeMap<>();

  void put(int tag, int type, int count, byte[] value) {
    fields.put(tag, new Field(type, count, value, null));
  }

  void putDirectory(int tag, TiffFields child) {
    if (!child.isEmpty()) {
      fields.put(tag, new Field(LONG, 1, new byte[4], child));
    }
  }

  void putLong(int tag, int value) {
    put(tag, LONG, 1, buffer(4).putInt(value).array());
  }

  void putShorts(int tag, int... values) {
    ByteBuffer shorts = buffer(2 * values.length);
    for (int value : values) {
      shorts.putShort((short) value);
    }
    put(tag, SHORT, values.length, shorts.array());
  }

  void putText(int tag, String text) {
    byte[] bytes = (text + '\0').getBytes(StandardCharsets.US_ASCII);
    put(tag, ASCII, bytes.length, bytes);
  }

  /** The largest power of ten that fits is the denominator, so that round values stay exact. */
  void putFraction(int tag, double value) {
    int denominator = 1_000_000_000;
    while (denominator > 1 && value * denominator > Integer.MAX_VALUE) {
      denominator /= 10;
    }
    int numerator = (int) Math.rint(value * denominator);
    for (; denominator > 1 && numerator % 10 == 0; denominator /= 10) {
      numerator /= 10;
    }
    put(tag, RATIONAL, 1, buffer(8).putInt(numerator).putInt(denominator).array());
  }

  boolean isEmpty() {
    return fields.isEmpty();
  }

  /** Returns a new directory with some of these fields. */
  TiffFields only(IntPredicate tags) {
    TiffFields some = new TiffFields();
    for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
      if (tags.test(entry.getKey())) {
        some.fields.put(entry.getKey(), entry.getValue());
      }
    }
    return some;
  }

  /** Returns the header and the directory of a file in which one strip of this length follows. */
  byte[] beforeStrip(int length) {
    putLong(TiffTag.STRIP_BYTE_COUNTS, length);
    putLong(TiffTag.STRIP_OFFSETS, 0);
    putLong(TiffTag.STRIP_OFFSETS, HEADER_BYTES + length());
    return withHeader();
  }

  byte[] withHeader() {
    ByteBuffer file = buffer(HEADER_BYTES + length());
    file.put((byte) 'I').put((byte) 'I').putShort((short) 42).putInt(HEADER_BYTES);
    write(file, HEADER_BYTES);
    return file.array();
  }

  private int length() {
    int length = 6 + 12 * fields.size();
    for (Field field : fields.values()) {
      length += spilled(field);
    }
    return length;
  }

  /** What is too long to stand in the directory follows it, at an even place. */
  private static int spilled(Field field) {
    if (field.child != null) {
      return field.child.length();
    }
    return field.value.length > 4 ? (field.value.length + 1) & ~1 : 0;
  }

  private void write(ByteBuffer file, int start) {
    file.putShort(start, (short) fields.size());
    int at = start + 2;
    int spill = start + 6 + 12 * fields.size();
    for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
      Field field = entry.getValue();
      file.putShort(at, entry.getKey().shortValue());
      file.putShort(at + 2, (short) field.type).putInt(at + 4, field.count);
      if (field.child != null) {
        field.child.write(file.putInt(at + 8, spill), spill);
      } else if (field.value.length > 4) {
        file.putInt(at + 8, spill).put(spill, field.value);
      } else {
        file.put(at + 8, Arrays.copyOf(field.value, 4));
      }
      spill += spilled(field);
      at += 12;
    }
  }

  private static ByteBuffer buffer(int length) {
    return ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
  }
}
