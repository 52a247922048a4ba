package org.freefista.imaging.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import org.freefista.core.Loggers;

/** What ImageJ or OME wrote into the description of a TIFF file's first page. */
final class TiffDescription {
  /** OME goes on to list every plane, but states the sizes before that. */
  private static final int LONGEST = 1 << 18;

  /** A plain resolution coarser than this, in nanometres, is a print size and not a measurement. */
  private static final double COARSEST_PIXEL = 30_000;

  private static final int CENTIMETRE = 3;

  private final String text;
  private final OptionalDouble pixelSize;

  private TiffDescription(String text, double resolution, boolean perCentimetre) {
    this.text = text;
    double size = pixelSize(1 / resolution, perCentimetre);
    pixelSize =
        size > 0 && Double.isFinite(size) ? OptionalDouble.of(size) : OptionalDouble.empty();
  }

  /**
   * OME writers put the description last, so a cut-off file loses it while its pixels are sound.
   */
  static TiffDescription of(TiffDirectory page, Path file) throws IOException {
    try {
      String text = new String(page.bytes(TiffTag.DESCRIPTION, LONGEST), StandardCharsets.UTF_8);
      return new TiffDescription(
          text.replace('\0', '\n'),
          page.fraction(TiffTag.X_RESOLUTION),
          page.number(TiffTag.RESOLUTION_UNIT, 0) == CENTIMETRE);
    } catch (EOFException cutOff) {
      Loggers.of(ImageStack.class)
          .warn("{} is cut off, and has lost its description and pixel size.", file);
      return new TiffDescription("", Double.NaN, false);
    }
  }

  boolean isImageJ() {
    return text.startsWith("ImageJ=");
  }

  /** Returns the number of frames that the file claims, or 1. */
  int frames() {
    if (isImageJ()) {
      return count(imageJ("images"));
    }
    double planes = (double) count(ome("SizeZ")) * count(ome("SizeT")) * channels();
    return (int) planes;
  }

  /** Returns how many colour channels take turns among the frames. */
  int channels() {
    return isImageJ()
        ? count(imageJ("channels"))
        : Math.max(1, count(ome("SizeC")) / count(ome("SamplesPerPixel")));
  }

  OptionalDouble pixelSize() {
    return pixelSize;
  }

  private double pixelSize(double units, boolean centimetres) {
    if (!ome("PhysicalSizeX").isEmpty()) {
      String unit = ome("PhysicalSizeXUnit");
      return number(ome("PhysicalSizeX")) * nanometres(unit.isEmpty() ? "um" : unit);
    }
    if (isImageJ() && !imageJ("unit").isEmpty()) {
      return units * nanometres(imageJ("unit"));
    }
    double size = units * nanometres("cm");
    return centimetres && size <= COARSEST_PIXEL ? size : Double.NaN;
  }

  private static double nanometres(String unit) {
    // The micro sign comes as itself, as Greek mu, escaped in two ways, or in a legacy encoding.
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "nm", "nanometer", "nanometers", "nanometre", "nanometres" -> 1;
      case "um",
          "µm",
          "μm",
          "\\u00b5m",
          "&#181;m",
          "&#xb5;m",
          "\ufffdm",
          "micron",
          "microns",
          "micrometer",
          "micrometre" ->
          1e3;
      case "mm" -> 1e6;
      case "cm" -> 1e7;
      case "m", "meter" -> 1e9;
      default -> Double.NaN;
    };
  }

  private String imageJ(String key) {
    return between("\n" + key + "=", '\n');
  }

  private String ome(String attribute) {
    return text.contains("<OME") ? between(" " + attribute + "=\"", '"') : "";
  }

  private String between(String opening, char closing) {
    int start = text.indexOf(opening);
    if (start < 0) {
      return "";
    }
    int end = text.indexOf(closing, start + opening.length());
    return text.substring(start + opening.length(), end < 0 ? text.length() : end).strip();
  }

  private static int count(String digits) {
    return digits.isEmpty() ? 1 : Math.max(1, (int) number(digits));
  }

  private static double number(String digits) {
    try {
      return Double.parseDouble(digits);
    } catch (NumberFormatException unreadable) {
      return Double.NaN;
    }
  }
}
