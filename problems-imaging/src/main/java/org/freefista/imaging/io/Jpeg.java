package org.freefista.imaging.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * JPEG files. The JDK's codec ignores the EXIF orientation and converts colours by an embedded
 * profile, so those segments are read here, and it does not see them.
 */
final class Jpeg {
  private static final int START_OF_SCAN = 0xda;
  private static final int EXIF_SEGMENT = 0xe1;
  private static final int PROFILE_SEGMENT = 0xe2;
  private static final byte[] EXIF = "Exif\0\0".getBytes(StandardCharsets.US_ASCII);
  private static final byte[] PROFILE = "ICC_PROFILE\0".getBytes(StandardCharsets.US_ASCII);

  /** A part of a profile follows its label, its number and the number of parts. */
  private static final int PROFILE_AT = PROFILE.length + 2;

  private static final int PROFILE_PART = 65_000;
  private static final int LONGEST_TABLES = 1 << 22;
  private static final float QUALITY = 0.97f;

  private final ByteArrayOutputStream tables = new ByteArrayOutputStream();
  private final ByteArrayOutputStream profile = new ByteArrayOutputStream();
  private int orientation = 1;

  private Jpeg() {}

  static Image read(SourceFile file) throws IOException {
    DataInputStream in =
        new DataInputStream(new BufferedInputStream(file.stream(0, file.length())));
    Jpeg header = new Jpeg();
    header.readUpToScan(in);
    InputStream pixels =
        new SequenceInputStream(new ByteArrayInputStream(header.tables.toByteArray()), in);
    Image stored = Images.from(JdkCodec.read("JPEG", file.name(), pixels, 0));
    return Samples.upright(stored, header.orientation)
        .with(Metadata.of(true, header.profile.toByteArray()));
  }

  private void readUpToScan(DataInputStream in) throws IOException {
    DataOutputStream kept = new DataOutputStream(tables);
    kept.writeShort(in.readShort());
    for (int marker = nextMarker(in); marker != START_OF_SCAN; marker = nextMarker(in)) {
      int length = in.readUnsignedShort();
      if (length < 2 || tables.size() > LONGEST_TABLES) {
        throw new IOException("its JPEG header makes no sense");
      }
      byte[] data = new byte[length - 2];
      in.readFully(data);
      if (marker == EXIF_SEGMENT && startsWith(data, EXIF)) {
        orientation = orientation(Arrays.copyOfRange(data, EXIF.length, data.length));
      } else if (marker == PROFILE_SEGMENT
          && startsWith(data, PROFILE)
          && profile.size() <= Metadata.LONGEST_PROFILE) {
        profile.write(data, PROFILE_AT, data.length - PROFILE_AT);
      } else if (!isNote(marker)) {
        kept.writeShort(0xff00 | marker);
        kept.writeShort(length);
        kept.write(data);
      }
    }
    kept.writeShort(0xff00 | START_OF_SCAN);
  }

  /**
   * Applications' segments are notes, except those of JFIF and Adobe, which name the colour space.
   */
  private static boolean isNote(int marker) {
    return marker > 0xe0 && marker != 0xee;
  }

  /** Stray bytes between segments are common, and harmless. */
  private static int nextMarker(DataInputStream in) throws IOException {
    int last = 0;
    int next = in.readUnsignedByte();
    while (last != 0xff || next == 0xff || next == 0) {
      last = next;
      next = in.readUnsignedByte();
    }
    return next;
  }

  private static boolean startsWith(byte[] data, byte[] label) {
    return data.length >= label.length + 2
        && Arrays.equals(data, 0, label.length, label, 0, label.length);
  }

  private static int orientation(byte[] exif) {
    try {
      return (int) TiffDirectory.first(Bytes.of(exif)).number(TiffTag.ORIENTATION, 1);
    } catch (IOException viewersIgnoreItToo) {
      return 1;
    }
  }

  static void write(Image image, OutputStream out) throws IOException {
    byte[] file = JdkCodec.write("JPEG", image, QUALITY);
    int afterJfif = 4 + ByteBuffer.wrap(file).getShort(4);
    DataOutputStream data = new DataOutputStream(out);
    data.write(file, 0, afterJfif);
    byte[] profile = image.metadata().colourProfile();
    int parts = (profile.length + PROFILE_PART - 1) / PROFILE_PART;
    for (int part = 0; part < parts; part++) {
      int length = Math.min(PROFILE_PART, profile.length - part * PROFILE_PART);
      data.writeShort(0xff00 | PROFILE_SEGMENT);
      data.writeShort(2 + PROFILE_AT + length);
      data.write(PROFILE);
      data.writeByte(part + 1);
      data.writeByte(parts);
      data.write(profile, part * PROFILE_PART, length);
    }
    data.write(file, afterJfif, file.length - afterJfif);
  }
}
