package org.freefista.poisson.internal.camera;

import org.freefista.imaging.blur.Grid;

/**
 * One frame, ready to be fitted. The arrays are never modified.
 *
 * @param grid where its pixels lie
 * @param quanta each pixel, in the units of {@link Noise}; read noise can make it negative
 * @param states for each pixel {@link #SEEN}, {@link #SATURATED} or {@link #BROKEN}
 */
public record Exposure(Grid grid, double[] quanta, byte[] states) {
  /** The pixel is a measurement. */
  public static final byte SEEN = 0;

  /** The pixel had at least its value. */
  public static final byte SATURATED = 1;

  /** The pixel is hot, dead, struck by a particle, or padding. */
  public static final byte BROKEN = 2;

  public boolean isSeen(int pixel) {
    return states[pixel] == SEEN;
  }

  public int count(byte state) {
    int count = 0;
    for (byte own : states) {
      count += own == state ? 1 : 0;
    }
    return count;
  }

  /** Returns what each pixel holds beyond a model, as far as that is known, and otherwise 0. */
  public double[] beyond(double[] model) {
    double[] excess = new double[model.length];
    for (int i = 0; i < excess.length; i++) {
      double own = quanta[i] - model[i];
      excess[i] = states[i] == SEEN || (states[i] == SATURATED && own > 0) ? own : 0;
    }
    return excess;
  }
}
