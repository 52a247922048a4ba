package org.freefista.imaging.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The fields that describe one page of a TIFF or BigTIFF file, or an EXIF block. Values are read
 * only when asked for, so a field that claims billions of them costs nothing.
 */
final class TiffDirectory {
  /** The bytes of one value, by the number of its type; 0 for a type that does not exist. */
  private static final int[] VALUE_BYTES = {
    0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8
  };

  private static final int RATIONAL = TiffFields.RATIONAL;
  private static final int SIGNED_RATIONAL = 10;
  private static final int FLOAT = 11;
  private static final int DOUBLE = 12;

  /** Real pages have a few dozen. */
  private static final int MOST_FIELDS = 4096;

  private final Bytes file;
  private final ByteOrder order;

  /** The bytes of an offset: 4, or 8 in BigTIFF. */
  private final int word;

  private final long position;
  private final ByteBuffer entries;
  private final int fields;

  private TiffDirectory(Bytes file, ByteOrder order, int word, long position) throws IOException {
    this.file = file;
    this.order = order;
    this.word = word;
    this.position = position;
    int countBytes = word == 4 ? 2 : 8;
    long count = unsigned(buffer(position, countBytes), 0, countBytes);
    if (count < 1 || count > MOST_FIELDS) {
      throw new IOException("a TIFF directory claims " + count + " fields");
    }
    fields = (int) count;
    entries = buffer(position + countBytes, fields * entryBytes() + word);
  }

  static TiffDirectory first(Bytes file) throws IOException {
    ByteOrder order = file.read(0, 1)[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    int word = ByteBuffer.wrap(file.read(2, 2)).order(order).getShort() == 43 ? 8 : 4;
    long position = unsigned(ByteBuffer.wrap(file.read(word, word)).order(order), 0, word);
    if (position == 0) {
      throw new EOFException();
    }
    return new TiffDirectory(file, order, word, position);
  }

  boolean hasNext() {
    return nextPosition() != 0;
  }

  TiffDirectory next() throws IOException {
    if (!hasNext()) {
      throw new EOFException();
    }
    return new TiffDirectory(file, order, word, nextPosition());
  }

  long position() {
    return position;
  }

  ByteOrder order() {
    return order;
  }

  boolean has(int tag) {
    return count(tag) > 0;
  }

  long count(int tag) {
    int entry = find(tag);
    return entry < 0 ? 0 : unsigned(entries, entry + 4, word);
  }

  /** Returns a field's first whole number, or a default if the field is absent. */
  long number(int tag, long absent) throws IOException {
    return has(tag) ? element(tag, 0) : absent;
  }

  /** Returns one whole number of a field that must have it. */
  long element(int tag, long index) throws IOException {
    if (index >= count(tag)) {
      throw new IOException("TIFF field " + tag + " is missing or too short");
    }
    int size = valueBytes(tag);
    return unsigned(values(tag, index * size, size), 0, size);
  }

  /** Returns a field's first value as a number of any type, or NaN. */
  double fraction(int tag) throws IOException {
    if (!has(tag)) {
      return Double.NaN;
    }
    ByteBuffer value = values(tag, 0, valueBytes(tag));
    return switch (type(tag)) {
      case RATIONAL, SIGNED_RATIONAL -> (double) unsigned(value, 0, 4) / unsigned(value, 4, 4);
      case FLOAT -> value.getFloat(0);
      case DOUBLE -> value.getDouble(0);
      default -> (double) element(tag, 0);
    };
  }

  int[] tags() {
    int[] tags = new int[fields];
    for (int i = 0; i < fields; i++) {
      tags[i] = (int) unsigned(entries, i * entryBytes(), 2);
    }
    return tags;
  }

  /** Returns the directory that a field points to. */
  TiffDirectory child(int tag) throws IOException {
    return new TiffDirectory(file, order, word, element(tag, 0));
  }

  /**
   * Copies a field, unless it is too long or of a type that only BigTIFF has.
   *
   * @return the number of bytes copied
   */
  int copy(int tag, TiffFields to, int newTag, int mostBytes) throws IOException {
    int size = valueBytes(tag);
    if (!has(tag) || type(tag) > DOUBLE || count(tag) > mostBytes / size) {
      return 0;
    }
    byte[] stored = values(tag, 0, (int) count(tag) * size).array();
    boolean pairs = type(tag) == RATIONAL || type(tag) == SIGNED_RATIONAL;
    int flip = order.equals(ByteOrder.BIG_ENDIAN) ? (pairs ? 4 : size) - 1 : 0;
    byte[] value = new byte[stored.length];
    for (int i = 0; i < value.length; i++) {
      value[i] = stored[i ^ flip];
    }
    to.put(newTag, type(tag), (int) count(tag), value);
    return value.length;
  }

  /** Returns a long field of text, or nothing. */
  InputStream stream(int tag) throws IOException {
    return count(tag) > word
        ? file.stream(unsigned(entries, find(tag) + 4 + word, word), count(tag))
        : InputStream.nullInputStream();
  }

  /** Returns the start of a field of bytes or text, empty if the field is absent. */
  byte[] bytes(int tag, int most) throws IOException {
    return has(tag) ? values(tag, 0, (int) Math.min(most, count(tag))).array() : new byte[0];
  }

  private ByteBuffer values(int tag, long skipped, int length) throws IOException {
    int place = find(tag) + 4 + word;
    if (count(tag) <= word / valueBytes(tag)) {
      int from = place + (int) skipped;
      byte[] inline = new byte[length];
      entries.get(from, inline);
      return ByteBuffer.wrap(inline).order(order);
    }
    return buffer(unsigned(entries, place, word) + skipped, length);
  }

  private int type(int tag) {
    return (int) unsigned(entries, find(tag) + 2, 2);
  }

  private int valueBytes(int tag) throws IOException {
    int type = type(tag);
    if (type >= VALUE_BYTES.length || VALUE_BYTES[type] == 0) {
      throw new IOException("TIFF field " + tag + " has the unknown type " + type);
    }
    return VALUE_BYTES[type];
  }

  private int find(int tag) {
    for (int entry = 0; entry < fields * entryBytes(); entry += entryBytes()) {
      if (unsigned(entries, entry, 2) == tag) {
        return entry;
      }
    }
    return -1;
  }

  private int entryBytes() {
    return 4 + 2 * word;
  }

  private long nextPosition() {
    return unsigned(entries, fields * entryBytes(), word);
  }

  private ByteBuffer buffer(long from, int length) throws IOException {
    return ByteBuffer.wrap(file.read(from, length)).order(order);
  }

  private static long unsigned(ByteBuffer buffer, int at, int size) {
    return switch (size) {
      case 1 -> Byte.toUnsignedLong(buffer.get(at));
      case 2 -> Short.toUnsignedLong(buffer.getShort(at));
      case 4 -> Integer.toUnsignedLong(buffer.getInt(at));
      default -> buffer.getLong(at) & Long.MAX_VALUE;
    };
  }
}
