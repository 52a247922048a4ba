package org.freefista.poisson.internal.camera;

/**
 * How a camera's noise grows with the light: the variance of a pixel is unit · (counts − zero). In
 * the quanta (counts − zero)/unit, the variance equals the mean, as it does for photons.
 *
 * @param zero the offset, less the light whose noise would equal the read noise
 * @param unit the gain, times the excess noise of an EMCCD
 */
public record Noise(double zero, double unit) {
  public double quanta(double counts) {
    return (counts - zero) / unit;
  }

  public double counts(double quanta) {
    return zero + unit * quanta;
  }

  /** Returns the quanta of each pixel. */
  public double[] quanta(double[] counts) {
    double[] quanta = new double[counts.length];
    for (int i = 0; i < quanta.length; i++) {
      quanta[i] = quanta(counts[i]);
    }
    return quanta;
  }

  /** Returns the counts of each pixel. */
  public double[] counts(double[] quanta) {
    double[] counts = new double[quanta.length];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = counts(quanta[i]);
    }
    return counts;
  }
}
