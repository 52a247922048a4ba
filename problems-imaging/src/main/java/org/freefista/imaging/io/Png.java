package org.freefista.imaging.io;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * PNG files. The JDK's codec ignores checksums and unpacks text chunks of any size, so the chunks
 * are checked here first, and it sees only those that make up the pixels.
 */
final class Png {
  private static final int SIGNATURE_BYTES = 8;

  /** The length, the name and the checksum around a chunk's data. */
  private static final int FRAME_BYTES = 12;

  private static final int HEADER_END = SIGNATURE_BYTES + FRAME_BYTES + 13;
  private static final int COLOUR_TYPE_AT = 25;
  private static final int PALETTE = 3;

  /** The codec maps this to level 4 of Deflate, which is nearly as small as 9 and far faster. */
  private static final float SPEED = 0.5f;

  private Png() {}

  static Image read(SourceFile file) throws IOException {
    Map<String, InputStream> kept = new LinkedHashMap<>();
    kept.put("signature", file.stream(0, SIGNATURE_BYTES));
    byte[] profile = {};
    for (long at = SIGNATURE_BYTES; !kept.containsKey("IEND"); ) {
      long length = Integer.toUnsignedLong(ByteBuffer.wrap(file.read(at, 4)).getInt());
      String name = new String(file.read(at + 4, 4), StandardCharsets.US_ASCII);
      file.require(at, length + FRAME_BYTES);
      switch (name) {
        case "IHDR", "PLTE", "tRNS", "IDAT", "IEND" -> {
          checkSum(file, at, length, name);
          // The pixels' chunks follow each other, and the codec stops after the last.
          kept.putIfAbsent(
              name, file.stream(at, name.equals("IDAT") ? Long.MAX_VALUE : length + FRAME_BYTES));
        }
        case "iCCP" -> profile = readProfile(file.stream(at + 8, length));
        default -> {}
      }
      at += length + FRAME_BYTES;
    }
    InputStream pixels = new SequenceInputStream(Collections.enumeration(kept.values()));
    BufferedImage decoded = JdkCodec.read("PNG", file.name(), pixels, 0);
    Image image =
        file.read(COLOUR_TYPE_AT, 1)[0] == PALETTE
            ? Images.from(decoded)
            : Images.copyRaster(decoded.getRaster());
    return image.with(Metadata.of(false, profile));
  }

  private static void checkSum(Bytes file, long at, long length, String name) throws IOException {
    CRC32 sum = new CRC32();
    new CheckedInputStream(file.stream(at + 4, length + 4), sum)
        .transferTo(OutputStream.nullOutputStream());
    if ((int) sum.getValue() != ByteBuffer.wrap(file.read(at + 8 + length, 4)).getInt()) {
      throw new IOException("the checksum of its " + name + " chunk is wrong");
    }
  }

  /** The chunk holds a name, two zero bytes and the deflated profile. */
  private static byte[] readProfile(InputStream chunk) {
    try (InputStream profile = new InflaterInputStream(chunk)) {
      int letter = chunk.read();
      while (letter > 0) {
        letter = chunk.read();
      }
      chunk.skipNBytes(1);
      return profile.readNBytes(Metadata.LONGEST_PROFILE + 1);
    } catch (IOException pixelsDoNotNeedIt) {
      return new byte[0];
    }
  }

  static void write(Image image, OutputStream out) throws IOException {
    byte[] file = JdkCodec.write("PNG", image, SPEED);
    out.write(file, 0, HEADER_END);
    if (image.metadata().colourProfile().length > 0) {
      writeProfile(image.metadata().colourProfile(), out);
    }
    out.write(file, HEADER_END, file.length - HEADER_END);
  }

  private static void writeProfile(byte[] profile, OutputStream out) throws IOException {
    ByteArrayOutputStream chunk = new ByteArrayOutputStream();
    chunk.write("iCCPProfile\0\0".getBytes(StandardCharsets.US_ASCII));
    try (OutputStream deflated = new DeflaterOutputStream(chunk)) {
      deflated.write(profile);
    }
    CRC32 sum = new CRC32();
    sum.update(chunk.toByteArray());
    DataOutputStream data = new DataOutputStream(out);
    data.writeInt(chunk.size() - 4);
    chunk.writeTo(data);
    data.writeInt((int) sum.getValue());
  }
}
