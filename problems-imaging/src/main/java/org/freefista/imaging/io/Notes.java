package org.freefista.imaging.io;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.freefista.core.Loggers;

/**
 * What a file holds beside its samples, and a copy of it should hold too: resolution, colour space
 * and EXIF. The file's reader fills it in, and nothing changes it afterwards.
 */
final class Notes {
  /** A longer profile is dropped. Real ones are far shorter. */
  static final int LONGEST_PROFILE = 1 << 22;

  /** The gamma of PNG files that are meant for an ordinary display, in their units of 1e-5. */
  private static final int USUAL_GAMMA = 45_455;

  /** White, red, green and blue of sRGB, in the same units. */
  private static final int[] USUAL_COLOURS = {
    31_270, 32_900, 64_000, 33_000, 30_000, 60_000, 15_000, 6_000
  };

  private final Map<String, byte[]> colourChunks = new TreeMap<>();
  private byte[] profile = {};
  private Resolution resolution = Resolution.UNKNOWN;
  private TiffFields fields = new TiffFields();
  private int orientation = 1;

  /** Takes what a TIFF page or an EXIF block says. What is damaged is skipped, as by viewers. */
  void readFields(TiffDirectory page, boolean withDescription) {
    try {
      orientation = (int) page.number(TiffTag.ORIENTATION, 1);
      fields = Exif.carried(page, withDescription, orientation);
      double across = page.fraction(TiffTag.X_RESOLUTION);
      double down = page.has(TiffTag.Y_RESOLUTION) ? page.fraction(TiffTag.Y_RESOLUTION) : across;
      if (resolution.unit() == Resolution.NO_UNIT) {
        setResolution(
            Resolution.of(across, down, page.number(TiffTag.RESOLUTION_UNIT, Resolution.INCH)));
      }
    } catch (IOException damaged) {
      Loggers.of(Notes.class).debug("Skipping damaged metadata", damaged);
    }
  }

  void readExif(byte[] block) {
    try {
      readFields(TiffDirectory.first(Bytes.of(block)), true);
    } catch (IOException damaged) {
      Loggers.of(Notes.class).debug("Skipping damaged EXIF", damaged);
    }
  }

  void setResolution(Resolution stated) {
    resolution = stated.saysAnything() ? stated : resolution;
  }

  void setProfile(byte[] icc) {
    profile = icc.length > LONGEST_PROFILE ? new byte[0] : icc;
  }

  /** Returns the image turned as its file asks. This ends the reading. */
  Image upright(Image stored) {
    if (orientation >= 5 && orientation <= 8) {
      resolution = resolution.transposed();
    }
    return Samples.upright(stored, orientation);
  }

  /** Returns the map itself of PNG's gAMA, cHRM, sRGB and cICP chunks, by name. */
  Map<String, byte[]> colourChunks() {
    return colourChunks;
  }

  /** Returns the ICC profile, which is never applied; empty if there is none. */
  byte[] profile() {
    return profile;
  }

  /** Returns whether the profile is one that a grey image must not have. */
  boolean hasRgbProfile() {
    return profile.length > 20 && profile[16] == 'R' && profile[17] == 'G';
  }

  Resolution resolution() {
    return resolution;
  }

  /** Returns a new directory with the fields that a TIFF file keeps. */
  TiffFields tiffFields() {
    return fields.only(tag -> true);
  }

  /** Returns the EXIF block of a PNG or JPEG file, or nothing. */
  byte[] exif() {
    TiffFields exif = fields.only(Exif::belongsInBlock);
    if (exif.isEmpty()) {
      return new byte[0];
    }
    if (resolution.unit() != Resolution.NO_UNIT) {
      resolution.putInto(exif);
    }
    return exif.withHeader();
  }

  /** Returns the profile for a TIFF or JPEG file, which have no other place for a PNG's gamma. */
  byte[] profileFor(Image image) {
    if (profile.length > 0 || colourChunks.containsKey("sRGB")) {
      return profile;
    }
    if (colourChunks.containsKey("cICP") || !isNear("cHRM", USUAL_COLOURS)) {
      Loggers.of(ImageFiles.class)
          .warn("Only a PNG can hold this picture's primary colours, so they may look different.");
    }
    byte[] gamma = colourChunks.get("gAMA");
    return gamma == null || isNear("gAMA", USUAL_GAMMA)
        ? profile
        : gammaProfile(ByteBuffer.wrap(gamma).getInt(), image.colourChannels() == 1);
  }

  private boolean isNear(String chunk, int... usual) {
    byte[] values = colourChunks.get(chunk);
    for (int i = 0; values != null && i < usual.length; i++) {
      if (Math.abs(ByteBuffer.wrap(values).getInt(4 * i) - (long) usual[i]) > 500) {
        return false;
      }
    }
    return true;
  }

  private static byte[] gammaProfile(int gamma, boolean grey) {
    int space = grey ? ColorSpace.CS_GRAY : ColorSpace.CS_LINEAR_RGB;
    ICC_Profile changed = ICC_Profile.getInstance(ICC_Profile.getInstance(space).getData());
    // A curve of one entry is a power, in units of 1/256.
    long power = Math.max(1, Math.min(0xffff, Math.round(256e5 / gamma)));
    ByteBuffer curve = ByteBuffer.allocate(16).putInt(0x63757276).putInt(0).putInt(1);
    byte[] tag = Arrays.copyOf(curve.putShort((short) power).array(), 14);
    if (grey) {
      changed.setData(ICC_Profile.icSigGrayTRCTag, tag);
    } else {
      changed.setData(ICC_Profile.icSigRedTRCTag, tag);
      changed.setData(ICC_Profile.icSigGreenTRCTag, tag);
      changed.setData(ICC_Profile.icSigBlueTRCTag, tag);
    }
    return changed.getData();
  }
}
