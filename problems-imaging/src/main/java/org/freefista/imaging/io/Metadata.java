package org.freefista.imaging.io;

import java.util.OptionalDouble;

/**
 * What a file says about its samples, carried from reading to writing.
 *
 * @param pixelSize the width of a pixel in nanometres
 * @param whiteIsZero whether larger values are shown darker
 * @param premultiplied whether the colours are stored multiplied by alpha
 * @param lossy whether the samples went through lossy compression
 * @param colourProfile an ICC profile, never applied; empty if there is none
 */
record Metadata(
    OptionalDouble pixelSize,
    boolean whiteIsZero,
    boolean premultiplied,
    boolean lossy,
    byte[] colourProfile) {
  static final Metadata NONE =
      new Metadata(OptionalDouble.empty(), false, false, false, new byte[0]);

  Metadata withPixelSize(OptionalDouble nanometres) {
    return new Metadata(nanometres, whiteIsZero, premultiplied, lossy, colourProfile);
  }
}
