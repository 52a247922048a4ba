package org.freefista.poisson.internal.molecules;

import java.util.ArrayList;
import java.util.List;
import org.freefista.poisson.internal.camera.Exposure;
import org.freefista.poisson.internal.molecules.Finder.Findings;

/**
 * How well molecules on a smooth background explain a frame.
 *
 * @param residual what is left of each pixel, in standard deviations; 0 if it is no measurement
 * @param meanSquare that of the measured pixels
 * @param warnings a fixed text for each cause of doubt
 */
public record Misfit(double[] residual, double meanSquare, List<String> warnings) {
  /** Beyond so many spots in a square of side σ, more than one in five is missed. */
  private static final double CROWDED = 0.125;

  /** Sparse frames have less than this share of their spots' light in wide blobs. */
  private static final double BLURRED = 0.5;

  private static final double NOTABLE = 1.5;

  /** Fewer spots than this are no crowd, however small the frame. */
  private static final int FEW = 10;

  /**
   * Judges a fit whose spots have a σ of so many pixels.
   *
   * @param clutter the quanta in each pixel that stand for the background's structure, and are no
   *     noise
   */
  public static Misfit of(Exposure frame, Findings findings, double sigma, double clutter) {
    double[] model = findings.model();
    double[] residual = new double[model.length];
    double squares = 0;
    int seen = 0;
    for (int i = 0; i < model.length; i++) {
      if (frame.isSeen(i)) {
        residual[i] = (frame.quanta()[i] - model[i]) / Math.sqrt(Math.max(model[i] - clutter, 1));
        squares += residual[i] * residual[i];
        seen++;
      }
    }
    double meanSquare = squares / Math.max(seen, 1);
    List<String> warnings = new ArrayList<>();
    if (findings.spots() > FEW
        && (findings.spots() * sigma * sigma > CROWDED * model.length
            || findings.blurred() > BLURRED)) {
      warnings.add(
          "The light is not sparse: it comes from more molecules than can be told apart, or this is"
              + " an ordinary (widefield) picture. The molecules and the image are not to be"
              + " trusted. Use frames in which few molecules are on.");
    } else if (meanSquare > NOTABLE + 5 * Math.sqrt(2.0 / Math.max(seen, 1))) {
      warnings.add(
          "The residual is far above the noise, so the spots do not have the PSF's shape. Likely"
              + " causes are an astigmatic or aberrated PSF (give --psf), objects larger than a"
              + " molecule, or a picture that is not sparse. The report shows the residual.");
    }
    if (2 * seen < model.length) {
      warnings.add(
          "Most pixels are saturated or broken, and were left out. Lower the exposure, or crop.");
    }
    return new Misfit(residual, meanSquare, warnings);
  }
}
