package org.freefista.imaging.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.freefista.core.Loggers;

/**
 * JPEG data. The JDK's codec ignores EXIF, converts colours by an embedded profile and guesses the
 * colour space in its own way, so the applications' segments are read here and it sees none.
 */
final class Jpeg {
  private static final int START_OF_IMAGE = 0xd8;
  private static final int START_OF_SCAN = 0xda;
  private static final int HUFFMAN_TABLES = 0xc4;
  private static final int JFIF_SEGMENT = 0xe0;
  private static final int EXIF_SEGMENT = 0xe1;
  private static final int PROFILE_SEGMENT = 0xe2;
  private static final int ADOBE_SEGMENT = 0xee;
  private static final byte[] JFIF = "JFIF\0".getBytes(StandardCharsets.US_ASCII);
  private static final byte[] EXIF = "Exif\0\0".getBytes(StandardCharsets.US_ASCII);
  private static final byte[] PROFILE = "ICC_PROFILE\0".getBytes(StandardCharsets.US_ASCII);
  private static final byte[] ADOBE = "Adobe".getBytes(StandardCharsets.US_ASCII);

  /** A part of a profile follows its label, its number and the number of parts. */
  private static final int PROFILE_AT = PROFILE.length + 2;

  private static final int LONGEST_SEGMENT = 65_533;
  private static final int LONGEST_TABLES = 1 << 22;
  private static final float QUALITY = 0.97f;

  private final SourceFile file;
  private final DataInputStream in;
  private final ByteArrayOutputStream tables = new ByteArrayOutputStream();
  private final Map<Integer, byte[]> profileParts = new TreeMap<>();
  private final Notes notes = new Notes();
  private byte[] frame = {};
  private int process;
  private boolean hasJfif;
  private boolean hasExif;
  private boolean hasHuffmanTables;
  private int adobeTransform = -1;

  /** Reads the segments before the first scan. */
  private Jpeg(SourceFile file, InputStream data) throws IOException {
    this.file = file;
    in = new DataInputStream(new BufferedInputStream(data));
    for (int marker = nextMarker(); marker != START_OF_SCAN; marker = nextMarker()) {
      int length = in.readUnsignedShort();
      if (length < 2 || tables.size() > LONGEST_TABLES) {
        throw new IOException("its JPEG header makes no sense");
      }
      byte[] segment = new byte[length - 2];
      in.readFully(segment);
      if (marker >= JFIF_SEGMENT && marker != 0xf7) {
        readNote(marker, segment);
      } else {
        readTable(marker, segment);
      }
    }
    if (frame.length < 6 || frame.length < 6 + 3 * components()) {
      throw new IOException("its JPEG header has no frame");
    }
  }

  static Image read(SourceFile file) throws IOException {
    Jpeg jpeg = new Jpeg(file, file.stream(0, file.length()));
    if (jpeg.components() != 1 && jpeg.components() != 3) {
      throw UnreadableImageException.pixelType(
          jpeg.components() == 4 ? "CMYK" : "JPEG of " + jpeg.components() + " components");
    }
    ByteArrayOutputStream profile = new ByteArrayOutputStream();
    for (byte[] part : jpeg.profileParts.values()) {
      profile.write(part, PROFILE_AT, part.length - PROFILE_AT);
    }
    jpeg.notes.setProfile(profile.toByteArray());
    return jpeg.notes.upright(jpeg.decode(jpeg.isYcbcr()).with(Metadata.of(true, jpeg.notes)));
  }

  /** Decodes a TIFF's tables followed by one of its blocks. There the TIFF names the colours. */
  static Image readBlock(SourceFile file, InputStream data, boolean ycbcr) throws IOException {
    return new Jpeg(file, data).decode(ycbcr);
  }

  private void readTable(int marker, byte[] segment) throws IOException {
    hasHuffmanTables |= marker == HUFFMAN_TABLES;
    if (marker == 0xf7) {
      throw UnreadableImageException.unsupported("JPEG-LS");
    }
    if (marker >> 4 == 0xc && marker != HUFFMAN_TABLES && marker != 0xc8 && marker != 0xcc) {
      frame = segment;
      process = marker & 0xf;
    }
    writeSegment(marker, segment, tables);
  }

  private void readNote(int marker, byte[] segment) {
    if (marker == JFIF_SEGMENT && startsWith(segment, JFIF, 12)) {
      hasJfif = true;
      ByteBuffer jfif = ByteBuffer.wrap(segment);
      if (segment[7] != 0 || !hasExif) {
        notes.setResolution(Resolution.of(jfif.getChar(8), jfif.getChar(10), segment[7] + 1));
      }
    } else if (marker == EXIF_SEGMENT && startsWith(segment, EXIF, 8) && !hasExif) {
      hasExif = true;
      notes.readExif(Arrays.copyOfRange(segment, EXIF.length, segment.length));
    } else if (marker == PROFILE_SEGMENT
        && startsWith(segment, PROFILE, PROFILE_AT)
        && profileParts.size() <= Notes.LONGEST_PROFILE / LONGEST_SEGMENT + 1) {
      profileParts.putIfAbsent(Byte.toUnsignedInt(segment[PROFILE.length]), segment);
    } else if (marker == ADOBE_SEGMENT && startsWith(segment, ADOBE, 12)) {
      adobeTransform = segment[11];
    }
  }

  private int components() {
    return Byte.toUnsignedInt(frame[5]);
  }

  /**
   * The rule of libjpeg: three components are YCbCr unless Adobe's segment or their ids say RGB.
   */
  private boolean isYcbcr() {
    if (components() != 3 || hasJfif || adobeTransform >= 0) {
      return components() == 3 && (hasJfif || adobeTransform != 0);
    }
    return !(frame[6] == 'R' && frame[9] == 'G' && frame[12] == 'B');
  }

  private Image decode(boolean ycbcr) throws IOException {
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    head.write(new byte[] {-1, (byte) START_OF_IMAGE});
    if (ycbcr) {
      writeSegment(JFIF_SEGMENT, jfif(Resolution.UNKNOWN), head);
    }
    tables.writeTo(head);
    head.write(new byte[] {-1, (byte) START_OF_SCAN});
    InputStream data = new SequenceInputStream(new ByteArrayInputStream(head.toByteArray()), in);
    try {
      return JdkCodec.read("JPEG", file, data, components(), ycbcr);
    } catch (EOFException cutOff) {
      throw cutOff;
    } catch (IOException failure) {
      // Some builds of the JDK decode some of these.
      String feature = rareFeature();
      throw feature.isEmpty() ? failure : UnreadableImageException.unsupported(feature);
    }
  }

  private String rareFeature() {
    if (process % 4 == 3) {
      return "lossless JPEG";
    } else if (frame[0] != 8) {
      return Byte.toUnsignedInt(frame[0]) + "-bit JPEG";
    } else if (process > 4) {
      return process % 8 > 4 ? "hierarchical JPEG" : "JPEG with arithmetic coding";
    } else if (frame[1] == 0 && frame[2] == 0) {
      return "JPEG whose height follows the pixels (DNL)";
    }
    return hasHuffmanTables ? "" : "Motion JPEG's implied Huffman tables";
  }

  /** Skips stray bytes, which are common and harmless, and the markers that have no segment. */
  private int nextMarker() throws IOException {
    int last = 0;
    int next = in.readUnsignedByte();
    while (last != 0xff || next == 0xff || next <= 1 || (next >= 0xd0 && next < START_OF_SCAN)) {
      last = next;
      next = in.readUnsignedByte();
    }
    return next;
  }

  private static boolean startsWith(byte[] data, byte[] label, int least) {
    return data.length >= least && Arrays.equals(data, 0, label.length, label, 0, label.length);
  }

  static void write(Image image, OutputStream out) throws IOException {
    byte[] file = JdkCodec.write("JPEG", image, QUALITY);
    Notes notes = image.metadata().notes();
    out.write(file, 0, 2);
    writeSegment(JFIF_SEGMENT, jfif(notes.resolution()), out);
    byte[] exif = notes.exif();
    if (EXIF.length + exif.length > LONGEST_SEGMENT) {
      Loggers.of(ImageFiles.class).warn("The EXIF data are too long for a JPEG, and are left out.");
    } else if (exif.length > 0) {
      writeSegment(
          EXIF_SEGMENT,
          ByteBuffer.allocate(EXIF.length + exif.length).put(EXIF).put(exif).array(),
          out);
    }
    byte[] profile = notes.profileFor(image);
    int room = LONGEST_SEGMENT - PROFILE_AT;
    int parts = (profile.length + room - 1) / room;
    for (int part = 0; part < parts; part++) {
      int length = Math.min(room, profile.length - part * room);
      ByteBuffer segment = ByteBuffer.allocate(PROFILE_AT + length).put(PROFILE);
      segment.put((byte) (part + 1)).put((byte) parts).put(profile, part * room, length);
      writeSegment(PROFILE_SEGMENT, segment.array(), out);
    }
    int afterJfif = 4 + ByteBuffer.wrap(file).getShort(4);
    out.write(file, afterJfif, file.length - afterJfif);
  }

  /** Densities are whole numbers of 16 bits, and finest when stated by the inch. */
  private static byte[] jfif(Resolution resolution) {
    double most = Math.max(resolution.x(), resolution.y());
    double factor = 0.0254 / resolution.metres();
    boolean inches = resolution.unit() != Resolution.NO_UNIT && factor * most < 0xffff;
    if (!inches) {
      factor = (resolution.x() == resolution.y() ? 1 : 10_000) / most;
    }
    ByteBuffer segment = ByteBuffer.allocate(14).put(JFIF).putShort((short) 0x0102);
    return segment
        .put((byte) (inches ? 1 : 0))
        .putShort((short) Math.max(1, Math.round(factor * resolution.x())))
        .putShort((short) Math.max(1, Math.round(factor * resolution.y())))
        .array();
  }

  private static void writeSegment(int marker, byte[] data, OutputStream out) throws IOException {
    DataOutputStream segment = new DataOutputStream(out);
    segment.writeShort(0xff00 | marker);
    segment.writeShort(2 + data.length);
    segment.write(data);
  }
}
