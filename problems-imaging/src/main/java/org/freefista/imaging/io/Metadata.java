package org.freefista.imaging.io;

import java.util.OptionalDouble;

/**
 * What a file says about its samples, carried from reading to writing.
 *
 * @param pixelSize the width of a pixel in nanometres
 * @param lossy whether the samples went through lossy compression
 */
record Metadata(OptionalDouble pixelSize, Shading shading, boolean lossy, Notes notes) {
  static final Metadata NONE = of(false, new Notes());

  static Metadata of(boolean lossy, Notes notes) {
    return new Metadata(OptionalDouble.empty(), Shading.PLAIN, lossy, notes);
  }

  Metadata withPixelSize(OptionalDouble nanometres) {
    return new Metadata(nanometres, shading, lossy, notes);
  }

  Metadata withShading(Shading other) {
    return new Metadata(pixelSize, other, lossy, notes);
  }
}
