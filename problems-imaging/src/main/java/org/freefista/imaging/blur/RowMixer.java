package org.freefista.imaging.blur;

/** The hot loop of the separable passes: a weighted sum of whole rows of an image. */
interface RowMixer {
  /**
   * Writes Σ_k weights[k] · (row rows[k] of {@code in}) to row {@code target} of {@code out}. Rows
   * of both images have {@code length} entries.
   */
  void mix(double[] in, int[] rows, double[] weights, double[] out, int target, int length);
}
