package org.freefista.imaging.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalDouble;
import org.freefista.core.Loggers;

/** What ImageJ, OME or tifffile wrote into the description of a TIFF file's first page. */
final class TiffDescription {
  /** Only OME writes more, and {@link OmeXml} reads that. */
  private static final int LONGEST = 1 << 14;

  /** A plain resolution coarser than this, in nanometres, is a print size and not a measurement. */
  static final double COARSEST_PIXEL = 30_000;

  private final String text;
  private final OptionalDouble pixelSize;

  private TiffDescription(String text, double resolution, boolean perCentimetre) {
    this.text = text;
    if (isImageJ() && !imageJ("unit").isEmpty()) {
      pixelSize = nanometres(1 / resolution, imageJ("unit"));
    } else if (perCentimetre && 1e7 / resolution <= COARSEST_PIXEL) {
      pixelSize = nanometres(1 / resolution, "cm");
    } else {
      pixelSize = OptionalDouble.empty();
    }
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
          page.number(TiffTag.RESOLUTION_UNIT, 0) == Resolution.CENTIMETRE);
    } catch (EOFException cutOff) {
      Loggers.of(ImageStack.class)
          .warn("{} is cut off, and has lost its description and pixel size.", file);
      return new TiffDescription("", Double.NaN, false);
    }
  }

  boolean isImageJ() {
    return text.startsWith("ImageJ=");
  }

  boolean isOme() {
    return !isImageJ() && (text.contains("<OME") || text.contains(":OME "));
  }

  /** Returns whether the text describes the layout of this file, and would be wrong in another. */
  boolean isLayout() {
    return isImageJ() || isOme() || isShape();
  }

  private boolean isShape() {
    return text.startsWith("{") && text.contains("\"shape\": [");
  }

  /** Returns the identity of an OME file, or nothing. */
  String uuid() {
    return between(" UUID=\"", '"');
  }

  /** Returns the number of pages that ImageJ claims, or 1. */
  int images() {
    return isImageJ() ? count(imageJ("images")) : 1;
  }

  /** Returns the axes that ImageJ or tifffile states, for pages of so many samples a pixel. */
  Axes axes(long samples) {
    if (isImageJ()) {
      return new Axes(
          count(imageJ("channels")),
          count(imageJ("slices")),
          count(imageJ("frames")),
          imageJ("order").toUpperCase(Locale.ROOT));
    }
    String[] shape = between("\"shape\": [", ']').split(",", -1);
    int outer = shape.length - (samples > 1 ? 3 : 2);
    if (!isShape() || outer < 1 || outer > 3) {
      return Axes.SINGLE;
    }
    String letters = between("\"axes\": \"", '"');
    letters = letters.length() == shape.length ? letters : outer < 3 ? "TC" : "TZC";
    int[] sizes = {1, 1, 1};
    StringBuilder order = new StringBuilder();
    for (int i = outer - 1; i >= 0; i--) {
      // Time may go by any other letter.
      int axis = letters.charAt(i) == 'C' ? 0 : letters.charAt(i) == 'Z' ? 1 : 2;
      sizes[axis] = count(shape[i]);
      order.append("CZT".charAt(axis));
    }
    for (char unused : "CZT".toCharArray()) {
      order.append(order.toString().indexOf(unused) < 0 ? String.valueOf(unused) : "");
    }
    return order.length() == 3
        ? new Axes(sizes[0], sizes[1], sizes[2], order.toString())
        : Axes.SINGLE;
  }

  OptionalDouble pixelSize() {
    return pixelSize;
  }

  /** Returns a length in nanometres, if it is positive and its unit is known. */
  static OptionalDouble nanometres(double length, String unit) {
    double size = length * nanometres(unit);
    return size > 0 && Double.isFinite(size) ? OptionalDouble.of(size) : OptionalDouble.empty();
  }

  private static double nanometres(String unit) {
    // The micro sign comes as itself, as Greek mu, escaped, or in a legacy encoding.
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "nm", "nanometer", "nanometers", "nanometre", "nanometres" -> 1;
      case "um",
          "µm",
          "μm",
          "\\u00b5m",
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

  /** Returns NaN for what is no number. */
  static double number(String digits) {
    try {
      return Double.parseDouble(digits);
    } catch (NumberFormatException unreadable) {
      return Double.NaN;
    }
  }
}
