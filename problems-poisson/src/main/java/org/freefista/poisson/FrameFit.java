package org.freefista.poisson;

import java.util.List;

/**
 * All that was found in one frame, and how well it explains the frame. Its arrays are not copied.
 */
public final class FrameFit {
  private final Reconstruction reconstruction;
  private final List<Molecule> molecules;
  private final double[] background;
  private final double[] residual;
  private final double misfit;
  private final int saturatedPixels;
  private final List<String> warnings;

  FrameFit(
      Reconstruction reconstruction,
      List<Molecule> molecules,
      double[] background,
      double[] residual,
      double misfit,
      int saturatedPixels,
      List<String> warnings) {
    this.reconstruction = reconstruction;
    this.molecules = List.copyOf(molecules);
    this.background = background;
    this.residual = residual;
    this.misfit = misfit;
    this.saturatedPixels = saturatedPixels;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the convex solve, and the values with which it was set up. */
  public Reconstruction reconstruction() {
    return reconstruction;
  }

  /** Returns the molecules, from top to bottom. */
  public List<Molecule> molecules() {
    return molecules;
  }

  /** Returns each camera pixel's background, row by row, in the units of a {@link Molecule}. */
  public double[] background() {
    return background;
  }

  /**
   * Returns what the background and the spots leave of each camera pixel, in standard deviations of
   * its noise; 0 for a pixel that is saturated or broken.
   */
  public double[] residual() {
    return residual;
  }

  /** Returns the residual's mean square, which is about 1 if the model fits. */
  public double misfit() {
    return misfit;
  }

  /** Returns how many pixels were left out because they are saturated. */
  public int saturatedPixels() {
    return saturatedPixels;
  }

  /** Returns why the molecules should not be trusted, if so. One cause always has the same text. */
  public List<String> warnings() {
    return warnings;
  }
}
