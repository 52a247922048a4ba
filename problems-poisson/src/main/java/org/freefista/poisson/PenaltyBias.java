package org.freefista.poisson;

import org.freefista.imaging.blur.Grid;

/**
 * What the penalty does to a molecule, to first order.
 *
 * <p>It dims it: at a minimiser (MH)ᵀ(z/u) = v + λ wherever x is lit, so the model credits a pixel
 * with x·(v + λ) of the counted photons. And near an edge it pulls it inwards, where v is larger
 * and the same light costs less.
 *
 * @param grid where the pixels lie
 * @param tuning λ and the width of the PSF
 * @param visible v = (MH)ᵀ1, the share of each fine pixel's light that the camera sees
 */
record PenaltyBias(Grid grid, Tuning tuning, double[] visible) {
  /** An edge cuts a Gaussian's information on its place to 36%; this guards other shapes. */
  private static final double LEAST_INFORMATION = 0.25;

  /** A move along one axis in fine pixels, and the change of log v that it brings. */
  private record Move(double position, double logVisible) {}

  /** Returns the molecule that a lit fine pixel stands for. */
  Localization undo(int pixel, double value) {
    int width = grid.fineWidth();
    double pull = tuning.lambda() / (visible[pixel] + tuning.lambda());
    Move across = move(pixel, pixel % width, width, 1, pull);
    Move down = move(pixel, pixel / width, grid.fineHeight(), width, pull);
    double seen = visible[pixel] * Math.exp(across.logVisible + down.logVisible);
    return new Localization(
        across.position / grid.upsample(),
        down.position / grid.upsample(),
        value * (visible[pixel] + tuning.lambda()) / seen);
  }

  /**
   * With ℓ = log v, the penalty pulls on each photon with the force pull · ℓ′, and the likelihood
   * resists with the information 1/σ² + ℓ″ of a cut-off Gaussian.
   */
  private Move move(int pixel, int index, int length, int stride, double pull) {
    Move none = new Move(index + 0.5, 0);
    if (grid.periodic() || length < 3) {
      return none;
    }
    int inwards = Math.max(1, Math.min(index, length - 2)) - index;
    int middle = pixel + inwards * stride;
    double rise = Math.log(visible[middle + stride] / visible[middle]);
    double previousRise = Math.log(visible[middle] / visible[middle - stride]);
    double bend = rise - previousRise;
    double slope = (rise + previousRise) / 2 - inwards * bend;
    double sigma = tuning.sigma() * grid.upsample();
    double information = Math.max(1 / (sigma * sigma) + bend, LEAST_INFORMATION / (sigma * sigma));
    double wanted = Math.max(-sigma, Math.min(-pull * slope / information, sigma));
    double position = Math.max(0, Math.min(none.position + wanted, length));
    double shift = position - none.position;
    return Double.isFinite(shift) ? new Move(position, shift * (slope + bend * shift / 2)) : none;
  }
}
