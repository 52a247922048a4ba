package org.freefista.imaging.io;

/**
 * How many pixels go to a unit of length, across and down.
 *
 * @param unit by TIFF's numbers; with {@link #NO_UNIT} only the ratio of x to y has a meaning
 */
record Resolution(double x, double y, int unit) {
  static final int NO_UNIT = 1;
  static final int INCH = 2;
  static final int CENTIMETRE = 3;
  static final Resolution UNKNOWN = new Resolution(1, 1, NO_UNIT);

  private static final double INCH_IN_METRES = 0.0254;

  /** Returns {@link #UNKNOWN} for numbers that make no sense. */
  static Resolution of(double x, double y, long unit) {
    boolean valid = Math.min(x, y) > 1e-9 && Math.max(x, y) <= Integer.MAX_VALUE;
    return valid && unit >= NO_UNIT && unit <= CENTIMETRE
        ? new Resolution(x, y, (int) unit)
        : UNKNOWN;
  }

  /** Returns whole dots an inch if these numbers are their rounding, as they nearly always are. */
  static Resolution perMetre(long x, long y) {
    Resolution inches =
        of(Math.rint((double) x * INCH_IN_METRES), Math.rint((double) y * INCH_IN_METRES), INCH);
    return inches.unit == INCH
            && Math.round(inches.x / INCH_IN_METRES) == x
            && Math.round(inches.y / INCH_IN_METRES) == y
        ? inches
        : of((double) x / 100, (double) y / 100, CENTIMETRE);
  }

  /** Returns whether there is a unit, or pixels are not square. */
  boolean saysAnything() {
    return unit != NO_UNIT || x != y;
  }

  /** Returns the unit's length, which is to be had unless it is {@link #NO_UNIT}. */
  double metres() {
    return unit == INCH ? INCH_IN_METRES : 0.01;
  }

  boolean hasPixelSize(double nanometres) {
    return unit == CENTIMETRE
        && nanometres <= TiffDescription.COARSEST_PIXEL
        && Math.abs(x * nanometres / 1e7 - 1) < 1e-9;
  }

  Resolution transposed() {
    return new Resolution(y, x, unit);
  }

  void putInto(TiffFields fields) {
    fields.putFraction(TiffTag.X_RESOLUTION, x);
    fields.putFraction(TiffTag.Y_RESOLUTION, y);
    fields.putShorts(TiffTag.RESOLUTION_UNIT, unit);
  }
}
