package org.freefista.imaging.internal.holes;

import java.util.Arrays;
import org.freefista.imaging.internal.model.Box;

/**
 * One channel of the surroundings of a patch, with its unknowns in place. Beyond the image's edge
 * it is a mirror image, in which an unknown appears again.
 */
final class Plane {
  private final Box extent;
  private final Box changing;
  private final double[] samples;
  private final double[] gradient;

  /** For each sample, the pixel of the image that it shows. */
  private final int[] pixels;

  /** The samples that show an unknown, and which one each shows. */
  private final int[] places;

  private final int[] unknownAt;
  private final int mostCopies;

  /**
   * @param unknowns their pixels, by y · width + x in rising order
   * @param extent a box around them
   */
  Plane(int width, int height, int[] unknowns, Box extent) {
    this.extent = extent;
    pixels = new int[extent.width() * extent.height()];
    samples = new double[pixels.length];
    gradient = new double[pixels.length];
    int[] found = new int[pixels.length];
    int[] which = new int[pixels.length];
    int[] copies = new int[unknowns.length];
    int count = 0;
    int most = 0;
    for (int i = 0; i < pixels.length; i++) {
      int y = mirrored(extent.top() + i / extent.width(), height);
      pixels[i] = y * width + mirrored(extent.left() + i % extent.width(), width);
      int unknown = Arrays.binarySearch(unknowns, pixels[i]);
      if (unknown >= 0) {
        found[count] = i;
        which[count++] = unknown;
        most = Math.max(most, ++copies[unknown]);
      }
    }
    places = Arrays.copyOf(found, count);
    unknownAt = Arrays.copyOf(which, count);
    mostCopies = most;
    changing = Box.around(places, extent.width()).moved(extent.left(), extent.top());
  }

  private static int mirrored(int position, int length) {
    int folded = Math.floorMod(position, 2 * length);
    return folded < length ? folded : 2 * length - 1 - folded;
  }

  /** Fills the plane with a mixture of an image's channels. */
  void read(float[][] channels, double[] mixture) {
    Arrays.fill(samples, 0);
    for (int channel = 0; channel < channels.length; channel++) {
      for (int i = 0; i < samples.length; i++) {
        samples[i] += mixture[channel] * channels[channel][pixels[i]];
      }
    }
  }

  void place(double[] unknowns) {
    for (int i = 0; i < places.length; i++) {
      samples[places[i]] = unknowns[unknownAt[i]];
    }
  }

  void copyUnknowns(double[] out) {
    for (int i = 0; i < places.length; i++) {
      out[unknownAt[i]] = samples[places[i]];
    }
  }

  /** Writes the gradient with respect to the unknowns, and clears it for the next sum. */
  void collectGradient(double[] out) {
    Arrays.fill(out, 0);
    for (int i = 0; i < places.length; i++) {
      out[unknownAt[i]] += gradient[places[i]];
      gradient[places[i]] = 0;
    }
  }

  int index(int x, int y) {
    return (y - extent.top()) * extent.width() + x - extent.left();
  }

  /** Returns a box around the samples that show an unknown. */
  Box changing() {
    return changing;
  }

  /** Returns how often one unknown appears at most. */
  int mostCopies() {
    return mostCopies;
  }

  double[] samples() {
    return samples;
  }

  double[] gradient() {
    return gradient;
  }
}
