package org.freefista.imaging.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import org.freefista.imaging.io.Image;

/**
 * The 8-bit units in which the models' constants are stated: a sample is black + step · level.
 *
 * @param black the sample at level 0
 * @param step the difference of samples that counts as one of 255 grey levels
 */
public record GreyScale(double black, double step) {
  private static final int MOST_SAMPLES = 1 << 15;

  /** The share of samples at each end that may be hot pixels or markers for "no data". */
  private static final double OUTLIERS = 0.002;

  /** Keeps an outlier within what a float holds. */
  private static final double FARTHEST_LEVEL = 1e7;

  /** Deep samples rarely fill their type, so their scale comes from the known values. */
  public static GreyScale of(Image image, BitSet missing) {
    if (image.type().bits() <= 8) {
      return new GreyScale(0, image.type().bits() < 8 ? image.type().most() / 255 : 1);
    }
    double[] known = sortedSample(image, missing);
    int last = known.length - 1;
    int dropped = (int) (OUTLIERS * last);
    if (known[dropped] == known[last - dropped]) {
      dropped = 0;
    }
    double step = known[last - dropped] / 255 - known[dropped] / 255;
    return new GreyScale(known[dropped], step > 0 ? step : 1);
  }

  private static double[] sortedSample(Image image, BitSet missing) {
    int width = image.width();
    int pixels = width * image.height();
    int stride = (pixels / MOST_SAMPLES) | 1;
    double[] known = new double[(pixels / stride + 1) * image.colourChannels()];
    int count = 0;
    for (int pixel = missing.nextClearBit(0);
        pixel < pixels;
        pixel = missing.nextClearBit(pixel + stride)) {
      for (int channel = 0; channel < image.colourChannels(); channel++) {
        known[count++] = image.get(pixel % width, pixel / width, channel);
      }
    }
    Arrays.sort(known, 0, count);
    return Arrays.copyOf(known, count);
  }

  public double level(double sample) {
    double level = (sample - black) / step;
    return Math.abs(level) > FARTHEST_LEVEL ? Math.copySign(FARTHEST_LEVEL, level) : level;
  }

  public double sample(double level) {
    return black + step * level;
  }
}
