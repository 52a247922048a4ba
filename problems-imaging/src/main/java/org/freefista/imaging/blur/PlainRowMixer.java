package org.freefista.imaging.blur;

import java.util.Arrays;

/** Mixes rows in plain Java. */
final class PlainRowMixer implements RowMixer {
  @Override
  public void mix(double[] in, int[] rows, double[] weights, double[] out, int target, int length) {
    int to = target * length;
    Arrays.fill(out, to, to + length, 0);
    int k = 0;
    // Four rows at a time, because loading and storing the sum would otherwise take most time.
    for (; k + 4 <= rows.length; k += 4) {
      int a = rows[k] * length;
      int b = rows[k + 1] * length;
      int c = rows[k + 2] * length;
      int d = rows[k + 3] * length;
      double wa = weights[k];
      double wb = weights[k + 1];
      double wc = weights[k + 2];
      double wd = weights[k + 3];
      for (int i = 0; i < length; i++) {
        out[to + i] += (wa * in[a + i] + wb * in[b + i]) + (wc * in[c + i] + wd * in[d + i]);
      }
    }
    for (; k < rows.length; k++) {
      int from = rows[k] * length;
      double weight = weights[k];
      for (int i = 0; i < length; i++) {
        out[to + i] += weight * in[from + i];
      }
    }
  }
}
