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
  static final Metadata NONE = of(false, new byte[0]);

  /** A longer profile is dropped. Real ones are far shorter. */
  static final int LONGEST_PROFILE = 1 << 22;

  Metadata {
    colourProfile = colourProfile.length > LONGEST_PROFILE ? new byte[0] : colourProfile;
  }

  static Metadata of(boolean lossy, byte[] colourProfile) {
    return new Metadata(OptionalDouble.empty(), false, false, lossy, colourProfile);
  }

  Metadata withPixelSize(OptionalDouble nanometres) {
    return new Metadata(nanometres, whiteIsZero, premultiplied, lossy, colourProfile);
  }
}
