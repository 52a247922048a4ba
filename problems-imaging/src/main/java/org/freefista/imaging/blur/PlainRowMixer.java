package org.freefista.imaging.blur;

import java.util.Arrays;

/** Mixes rows in plain Java. */
final class PlainRowMixer implements RowMixer {
  @Override
  public void mix(double[] in, int[] rows, double[] weights, double[] out, int target, int length) {
    int to = target * length;
    Arrays.fill(out, to, to + length, 0);
    for (int k = 0; k < rows.length; k++) {
      int from = rows[k] * length;
      double weight = weights[k];
      for (int i = 0; i < length; i++) {
        out[to + i] += weight * in[from + i];
      }
    }
  }
}
