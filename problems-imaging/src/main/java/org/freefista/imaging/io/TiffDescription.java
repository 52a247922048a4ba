package org.freefista.imaging.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.OptionalDouble;

/** What ImageJ or OME wrote into the description of a TIFF file's first page. */
final class TiffDescription {
  /** OME goes on to list every plane, but states the sizes before that. */
  private static final int LONGEST = 1 << 18;

  /** A plain resolution coarser than this, in nanometres, is a print size and not a measurement. */
  private static final double COARSEST_PIXEL = 30_000;

  private static final int CENTIMETRE = 3;

  private final TiffDirectory page;
  private final String text;

  TiffDescription(TiffDirectory page) throws IOException {
    this.page = page;
    text =
        new String(page.bytes(TiffTag.DESCRIPTION, LONGEST), StandardCharsets.UTF_8)
            .replace('\0', '\n');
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

  OptionalDouble pixelSize() throws IOException {
    double size = 1 / page.fraction(TiffTag.X_RESOLUTION);
    if (!ome("PhysicalSizeX").isEmpty()) {
      String unit = ome("PhysicalSizeXUnit");
      size = number(ome("PhysicalSizeX")) * nanometres(unit.isEmpty() ? "um" : unit);
    } else if (isImageJ() && !imageJ("unit").isEmpty()) {
      size *= nanometres(imageJ("unit"));
    } else {
      size *= nanometres("cm");
      if (page.number(TiffTag.RESOLUTION_UNIT, 0) != CENTIMETRE || size > COARSEST_PIXEL) {
        return OptionalDouble.empty();
      }
    }
    return size > 0 && Double.isFinite(size) ? OptionalDouble.of(size) : OptionalDouble.empty();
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
