package org.freefista.imaging.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Writes big-endian TIFF files field by field, as the specification lays them out. */
final class Tiffs {
  private final ByteArrayOutputStream file = new ByteArrayOutputStream();
  private final Map<Integer, Integer> links = new TreeMap<>();
  private int lastLink = 4;

  Tiffs() {
    file.writeBytes(new byte[] {'M', 'M', 0, 42, 0, 0, 0, 0});
  }

  static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }

  /** Adds a page of one row, 8-bit grey unless said. A value is a number, numbers or text. */
  Tiffs page(int width, byte[] strip, Map<Integer, ?> others) {
    Map<Integer, Object> fields = new TreeMap<>(Map.of(256, width, 257, 1, 258, 8, 262, 1));
    fields.put(273, append(strip));
    fields.put(279, strip.length);
    fields.putAll(others);
    ByteBuffer directory = ByteBuffer.allocate(6 + 12 * fields.size());
    directory.putShort((short) fields.size());
    fields.forEach(
        (tag, value) -> {
          directory.putShort(tag.shortValue());
          if (value instanceof String text) {
            byte[] letters = (text + "\0\0\0\0\0").getBytes(StandardCharsets.UTF_8);
            directory.putShort((short) 2).putInt(letters.length).putInt(append(letters));
          } else if (value instanceof int[] numbers) {
            ByteBuffer longs = ByteBuffer.allocate(4 * numbers.length);
            longs.asIntBuffer().put(numbers);
            directory.putShort((short) 4).putInt(numbers.length).putInt(append(longs.array()));
          } else {
            directory.putShort((short) 4).putInt(1).putInt((Integer) value);
          }
        });
    links.put(lastLink, append(directory.array()));
    lastLink = file.size() - 4;
    return this;
  }

  Path write(Path target) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(file.toByteArray());
    links.forEach(bytes::putInt);
    return Files.write(target, bytes.array());
  }

  private int append(byte[] bytes) {
    file.writeBytes(bytes);
    return file.size() - bytes.length;
  }
}
