package org.freefista.imaging.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Writes one uncompressed little-endian TIFF page, with a scale that ImageJ understands. */
final class TiffWriter {
  private TiffWriter() {}

  static void write(Image image, OutputStream out) throws IOException {
    Metadata metadata = image.metadata();
    int bits = metadata.shading().bitsOf(image.type());
    byte[] pixels = bits % 8 == 0 ? image.bytes() : Samples.packed(image, bits);
    TiffFields fields = metadata.notes().tiffFields();
    fields.putLong(TiffTag.WIDTH, image.width());
    fields.putLong(TiffTag.HEIGHT, image.height());
    fields.putShorts(TiffTag.BITS_PER_SAMPLE, forEachChannel(image, bits));
    fields.putShorts(TiffTag.COMPRESSION, TiffCompression.NONE);
    fields.putShorts(TiffTag.SAMPLES_PER_PIXEL, image.channels());
    fields.putLong(TiffTag.ROWS_PER_STRIP, image.height());
    fields.putShorts(TiffTag.SAMPLE_FORMAT, forEachChannel(image, sampleFormat(image.type())));
    describeColours(image, fields);
    describeScale(metadata, fields);
    out.write(fields.beforeStrip(pixels.length));
    out.write(pixels);
  }

  static int sampleFormat(SampleType type) {
    return type.isFloat() ? 3 : type.isSigned() ? 2 : 1;
  }

  private static void describeColours(Image image, TiffFields fields) {
    Shading shading = image.metadata().shading();
    int grey = shading.whiteIsZero() ? TiffPixel.WHITE_IS_ZERO : TiffPixel.BLACK_IS_ZERO;
    fields.putShorts(TiffTag.PHOTOMETRIC, image.colourChannels() == 3 ? TiffPixel.RGB : grey);
    int[] argb = shading.colourMap();
    if (argb.length > 0) {
      int[] levels = new int[3 * argb.length];
      Arrays.setAll(
          levels, i -> 257 * ((argb[i % argb.length] >> (16 - 8 * (i / argb.length))) & 0xff));
      fields.putShorts(TiffTag.PHOTOMETRIC, TiffPixel.PALETTE);
      fields.putShorts(TiffTag.COLOUR_MAP, levels);
    }
    if (image.hasAlpha()) {
      fields.putShorts(TiffTag.EXTRA_SAMPLES, shading.premultiplied() ? 1 : 2);
    }
    byte[] profile = image.metadata().notes().profileFor(image);
    if (profile.length > 0) {
      fields.put(TiffTag.COLOUR_PROFILE, TiffFields.UNDEFINED, profile.length, profile);
    }
  }

  private static void describeScale(Metadata metadata, TiffFields fields) {
    Resolution resolution = metadata.notes().resolution();
    String description = "ImageJ=1.54p\n";
    boolean measured = metadata.shading().measured();
    if (metadata.pixelSize().isPresent()
        && !resolution.hasPixelSize(metadata.pixelSize().getAsDouble())) {
      double perMicron = 1000 / metadata.pixelSize().getAsDouble();
      resolution =
          new Resolution(
              perMicron, perMicron * resolution.y() / resolution.x(), Resolution.NO_UNIT);
      description += "unit=micron\n";
      measured = true;
    }
    resolution.putInto(fields);
    if (measured) {
      fields.putText(TiffTag.DESCRIPTION, description);
    }
  }

  private static int[] forEachChannel(Image image, int value) {
    int[] values = new int[image.channels()];
    Arrays.fill(values, value);
    return values;
  }
}
