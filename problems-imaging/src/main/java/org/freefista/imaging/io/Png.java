package org.freefista.imaging.io;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.freefista.core.Loggers;

/**
 * PNG files. The JDK's codec ignores checksums, unpacks text chunks of any size and misreads tRNS
 * below 8 bits, so the chunks are read here, and it sees only those that make up the samples.
 */
final class Png {
  private static final int SIGNATURE_BYTES = 8;

  /** The length, the name and the checksum around a chunk's data. */
  private static final int FRAME_BYTES = 12;

  private static final int HEADER_END = SIGNATURE_BYTES + FRAME_BYTES + 13;
  private static final int DEPTH_AT = 24;
  private static final int COLOUR_TYPE_AT = 25;
  private static final int PALETTE = 3;
  private static final int LONGEST_NOTE = 1 << 22;

  /** The chunks that name a colour space, and their lengths. */
  private static final Map<String, Integer> COLOUR_CHUNKS =
      Map.of("gAMA", 4, "cHRM", 32, "sRGB", 1, "cICP", 4);

  /** The codec maps this to level 4 of Deflate, which is nearly as small as 9 and far faster. */
  private static final float SPEED = 0.5f;

  private final SourceFile file;
  private final Notes notes = new Notes();
  private final List<InputStream> forCodec = new ArrayList<>();
  private final int colourType;
  private byte[] palette = {};
  private byte[] transparency = {};
  private boolean pixelsBegun;

  private Png(SourceFile file) throws IOException {
    this.file = file;
    colourType = file.read(COLOUR_TYPE_AT, 1)[0];
    forCodec.add(file.stream(0, HEADER_END));
  }

  static Image read(SourceFile file) throws IOException {
    Png png = new Png(file);
    String name = "";
    for (long at = SIGNATURE_BYTES; !name.equals("IEND"); ) {
      long length = Integer.toUnsignedLong(ByteBuffer.wrap(file.read(at, 4)).getInt());
      name = new String(file.read(at + 4, 4), StandardCharsets.US_ASCII);
      file.require(at, length + FRAME_BYTES);
      // A capital first letter marks a chunk that the picture cannot do without.
      if (Character.isLowerCase(name.charAt(0)) && !name.equals("tRNS")) {
        png.readNote(name, at, length);
      } else {
        png.readCritical(name, at, length);
      }
      at += length + FRAME_BYTES;
    }
    return png.decode();
  }

  private void readCritical(String name, long at, long length) throws IOException {
    if (!hasRightSum(at, length)) {
      throw new IOException("a checksum is wrong, at byte " + at);
    }
    switch (name) {
      case "IHDR", "IEND" -> {}
      case "PLTE" -> {
        palette = file.read(at + 8, (int) Math.min(3 * 256, length));
        if (colourType == PALETTE) {
          forCodec.add(file.stream(at, length + FRAME_BYTES));
        }
      }
      case "tRNS" -> transparency = file.read(at + 8, (int) Math.min(256, length));
      case "IDAT" -> {
        // The pixels' chunks follow each other, and the codec stops after the last.
        if (!pixelsBegun) {
          forCodec.add(file.stream(at, Long.MAX_VALUE));
        }
        pixelsBegun = true;
      }
      case "CgBI" -> throw UnreadableImageException.unsupported("Apple's CgBI variant of PNG");
      default -> throw UnreadableImageException.unsupported("the critical PNG chunk " + name);
    }
  }

  /** As in libpng, a note that is damaged or out of place is skipped. */
  private void readNote(String name, long at, long length) throws IOException {
    if (name.equals("acTL")) {
      Loggers.of(ImageFiles.class)
          .warn("{} is an animation, of which only the still picture is read.", file.name());
    }
    boolean early = name.equals("iCCP") || name.equals("pHYs") || COLOUR_CHUNKS.containsKey(name);
    boolean wanted = early ? !pixelsBegun : name.equals("eXIf");
    if (!wanted || length > LONGEST_NOTE || !hasRightSum(at, length)) {
      return;
    }
    byte[] data = file.read(at + 8, (int) length);
    if (name.equals("iCCP")) {
      notes.setProfile(readProfile(file.stream(at + 8, length)));
    } else if (name.equals("eXIf")) {
      // Some writers keep the label that the block has in a JPEG file.
      notes.readExif(
          length > 6 && data[0] == 'E' ? Arrays.copyOfRange(data, 6, data.length) : data);
    } else if (name.equals("pHYs") && length == 9) {
      int x = ByteBuffer.wrap(data).getInt();
      int y = ByteBuffer.wrap(data).getInt(4);
      notes.setResolution(
          data[8] == 1 ? Resolution.perMetre(x, y) : Resolution.of(x, y, Resolution.NO_UNIT));
    } else if (length == COLOUR_CHUNKS.getOrDefault(name, -1)
        && !(name.equals("gAMA") && ByteBuffer.wrap(data).getInt() <= 0)) {
      notes.colourChunks().putIfAbsent(name, data);
    }
  }

  private Image decode() throws IOException {
    int samples = colourType == PALETTE ? 4 : 2 + (colourType & 2);
    Image image =
        JdkCodec.read(
            "PNG",
            file,
            new SequenceInputStream(Collections.enumeration(forCodec)),
            file.read(DEPTH_AT, 1)[0] == 16 ? 2 * samples : samples,
            true);
    if (colourType == PALETTE) {
      image = Palette.lookUp(image, colours(), notes.hasRgbProfile());
    } else if (!image.hasAlpha() && transparency.length == 2 * image.channels()) {
      image = Samples.keyedOut(image, ByteBuffer.wrap(transparency).asCharBuffer());
    }
    return notes.upright(image.with(Metadata.of(false, notes)));
  }

  private int[] colours() {
    int[] argb = new int[palette.length / 3];
    for (int index = 0; index < argb.length; index++) {
      argb[index] = index < transparency.length ? transparency[index] : 0xff;
      for (int channel = 0; channel < 3; channel++) {
        argb[index] = (argb[index] << 8) | Byte.toUnsignedInt(palette[3 * index + channel]);
      }
    }
    return argb;
  }

  private boolean hasRightSum(long at, long length) throws IOException {
    CRC32 sum = new CRC32();
    new CheckedInputStream(file.stream(at + 4, length + 4), sum)
        .transferTo(OutputStream.nullOutputStream());
    return (int) sum.getValue() == ByteBuffer.wrap(file.read(at + 8 + length, 4)).getInt();
  }

  /** The chunk holds a name, two zero bytes and the deflated profile. */
  private static byte[] readProfile(InputStream chunk) {
    try (InputStream profile = new InflaterInputStream(chunk)) {
      int letter = chunk.read();
      while (letter > 0) {
        letter = chunk.read();
      }
      chunk.skipNBytes(1);
      return profile.readNBytes(Notes.LONGEST_PROFILE + 1);
    } catch (IOException pixelsDoNotNeedIt) {
      return new byte[0];
    }
  }

  static void write(Image image, OutputStream out) throws IOException {
    byte[] file = JdkCodec.write("PNG", image, SPEED);
    int bits = image.metadata().shading().bits();
    if (bits != 0) {
      Loggers.of(ImageFiles.class)
          .warn(
              "PNG has no {}-bit samples, so they are scaled to {} bits. A .tif keeps them.",
              bits,
              image.type().bits());
    }
    Notes notes = image.metadata().notes();
    out.write(file, 0, HEADER_END);
    for (Map.Entry<String, byte[]> chunk : notes.colourChunks().entrySet()) {
      writeChunk(chunk.getKey(), chunk.getValue(), out);
    }
    if (notes.profile().length > 0) {
      ByteArrayOutputStream chunk = new ByteArrayOutputStream();
      chunk.write("Profile\0\0".getBytes(StandardCharsets.US_ASCII));
      try (OutputStream deflated = new DeflaterOutputStream(chunk)) {
        deflated.write(notes.profile());
      }
      writeChunk("iCCP", chunk.toByteArray(), out);
    }
    writeChunk("pHYs", density(notes.resolution()), out);
    writeChunk("eXIf", notes.exif(), out);
    out.write(file, HEADER_END, file.length - HEADER_END);
  }

  private static byte[] density(Resolution resolution) {
    if (!resolution.saysAnything()) {
      return new byte[0];
    }
    boolean metric = resolution.unit() != Resolution.NO_UNIT;
    double factor = metric ? 1 / resolution.metres() : 1e6 / resolution.x();
    return ByteBuffer.allocate(9)
        .putInt((int) Math.rint(factor * resolution.x()))
        .putInt((int) Math.rint(factor * resolution.y()))
        .put((byte) (metric ? 1 : 0))
        .array();
  }

  /** Writes nothing if there are no data. */
  private static void writeChunk(String name, byte[] data, OutputStream out) throws IOException {
    if (data.length == 0) {
      return;
    }
    byte[] label = name.getBytes(StandardCharsets.US_ASCII);
    CRC32 sum = new CRC32();
    sum.update(label);
    sum.update(data);
    DataOutputStream chunk = new DataOutputStream(out);
    chunk.writeInt(data.length);
    chunk.write(label);
    chunk.write(data);
    chunk.writeInt((int) sum.getValue());
  }
}
