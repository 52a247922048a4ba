package org.freefista.poisson;

import java.util.Arrays;
import java.util.Locale;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;
import org.freefista.imaging.blur.Taps;
import org.freefista.poisson.internal.maths.Numbers;
import org.freefista.poisson.internal.optics.GaussianShape;
import org.freefista.poisson.internal.optics.SampledShape;
import org.freefista.poisson.internal.optics.Shape;
import org.jspecify.annotations.Nullable;

/** A point spread function: the image of one molecule. Instances are immutable. */
public final class Psf {
  /** A Gaussian is sampled out to so many σ. */
  private static final int GAUSSIAN_REACH = 6;

  /** The most fine pixels along a side; it keeps every FFT small and on the calling thread. */
  private static final int MAX_SIDE = 2048;

  /** A bright core farther than this from the centre, in fine pixels, is refused. */
  private static final double MAX_SHIFT = 1;

  /** A smaller shift than this is within the noise of a measured PSF. */
  private static final double NOTABLE_SHIFT = 0.3;

  /** A rim above this share of the peak is a background that was left in, or a cropped spot. */
  private static final double NOTABLE_RIM = 0.02;

  /** A measured PSF's samples; with none, this is a Gaussian. */
  private final @Nullable Taps measured;

  private final double gaussianSigma;

  private Psf(@Nullable Taps measured, double gaussianSigma) {
    this.measured = measured;
    this.gaussianSigma = gaussianSigma;
  }

  /**
   * Returns a round Gaussian.
   *
   * @param sigma its standard deviation in camera pixels, which is its FWHM / 2.355
   * @throws InvalidInputException unless sigma is a finite number above 0
   */
  public static Psf gaussian(double sigma) {
    if (!(sigma > 0 && Double.isFinite(sigma))) {
      throw new InvalidInputException("The PSF's sigma must be above 0, not " + sigma + ".");
    }
    return new Psf(null, sigma);
  }

  /**
   * Returns a measured PSF. It may have any size and scale; negative values, which are noise, count
   * as 0. The array is copied.
   *
   * @param values samples on the fine grid, row by row, centred at (⌊width/2⌋, ⌊height/2⌋)
   * @throws InvalidInputException if it holds no light, or peaks far from that centre
   */
  public static Psf sampled(int width, int height, double[] values) {
    Images.check("PSF", width, height, values);
    if (Math.max(width, height) > MAX_SIDE) {
      throw new InvalidInputException(
          "The PSF is "
              + width
              + "×"
              + height
              + ", and the limit is "
              + MAX_SIDE
              + " pixels a side. Crop it around its centre.");
    }
    double peak = Math.max(Numbers.most(values), 0);
    if (peak == 0) {
      throw new InvalidInputException("The PSF has no pixel above 0. Give the image of one bead.");
    }
    double[] shape = Arrays.stream(values).map(value -> Math.max(value, 0) / peak).toArray();
    checkCentre(width, height, shape);
    checkRim(width, height, shape);
    return new Psf(Taps.of(width, height, shape), 0);
  }

  /** Returns the samples on a grid so many times finer than the camera's. */
  Taps taps(int upsample) {
    return measured != null ? measured : gaussianTaps(gaussianSigma, upsample);
  }

  boolean isMeasured() {
    return measured != null;
  }

  /** Returns σ in camera pixels: for a measured PSF, that of the Gaussian that is equally sharp. */
  double sigma(int upsample) {
    return measured != null ? measured.sigma() / upsample : gaussianSigma;
  }

  Shape shape(int upsample) {
    return measured != null ? new SampledShape(measured, upsample) : new GaussianShape();
  }

  private static Taps gaussianTaps(double sigma, int upsample) {
    double fineSigma = sigma * upsample;
    double reach = Math.ceil(GAUSSIAN_REACH * fineSigma);
    if (2 * reach + 1 > MAX_SIDE) {
      throw new InvalidInputException(
          "A sigma of "
              + sigma
              + " makes a PSF wider than the limit of "
              + MAX_SIDE
              + " fine pixels. Give sigma in camera pixels, not in nm, or lower the upsampling.");
    }
    return Taps.gaussian(fineSigma);
  }

  /**
   * Finds the centre of what rises above half the peak. That is not enough: a PSF with its origin
   * in a corner lights all four corners, so the centre must itself be bright.
   */
  private static void checkCentre(int width, int height, double[] shape) {
    int centreX = width / 2;
    int centreY = height / 2;
    int brightest = 0;
    double mass = 0;
    double shiftX = 0;
    double shiftY = 0;
    for (int i = 0; i < shape.length; i++) {
      int row = i / width;
      double core = Math.max(shape[i] - 0.5, 0);
      mass += core;
      shiftX += core * (i % width - centreX);
      shiftY += core * (row - centreY);
      brightest = shape[i] > shape[brightest] ? i : brightest;
    }
    shiftX /= mass;
    shiftY /= mass;
    double shift = Math.max(Math.abs(shiftX), Math.abs(shiftY));
    if (shape[centreY * width + centreX] < 0.5 || shift >= MAX_SHIFT - 1e-6) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "The PSF peaks at x = %d, y = %d, far from its centre at x = %d, y = %d, which would"
                  + " shift every result. Crop it around its peak or, if its origin is in a corner,"
                  + " swap its quadrants (fftshift).",
              brightest % width,
              brightest / width,
              centreX,
              centreY));
    }
    if (shift > NOTABLE_SHIFT) {
      Loggers.of(Psf.class)
          .warn(
              String.format(
                  Locale.ROOT,
                  "The PSF peaks (%.1f, %.1f) fine pixels from its centre, the pixel at x = %d, y ="
                      + " %d. Positions refer to that centre; to refer them to the peak, resample"
                      + " the PSF around it.",
                  shiftX,
                  shiftY,
                  centreX,
                  centreY));
    }
  }

  private static void checkRim(int width, int height, double[] shape) {
    double corners =
        (shape[0] + shape[width - 1] + shape[(height - 1) * width] + shape[shape.length - 1]) / 4;
    if (Math.min(width, height) > 4 && corners > NOTABLE_RIM) {
      Loggers.of(Psf.class)
          .warn(
              "The PSF's corners are {}% as bright as its peak. Subtract its background, or crop it"
                  + " less tightly.",
              Math.round(100 * corners));
    }
  }
}
