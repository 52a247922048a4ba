package org.freefista.imaging.blur;

import static jdk.incubator.vector.DoubleVector.fromArray;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Mixes rows with the Vector API. */
final class VectorRowMixer implements RowMixer {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public void mix(double[] in, int[] rows, double[] weights, double[] out, int target, int length) {
    int to = target * length;
    Arrays.fill(out, to, to + length, 0);
    int k = 0;
    for (; k + 4 <= rows.length; k += 4) {
      addFour(in, rows, weights, k, out, to, length);
    }
    for (; k < rows.length; k++) {
      addOne(in, rows[k] * length, weights[k], out, to, length);
    }
  }

  /** Four rows at a time, because loading and storing the sum would otherwise take most time. */
  private static void addFour(
      double[] in, int[] rows, double[] weights, int k, double[] out, int to, int length) {
    int a = rows[k] * length;
    int b = rows[k + 1] * length;
    int c = rows[k + 2] * length;
    int d = rows[k + 3] * length;
    double wa = weights[k];
    double wb = weights[k + 1];
    double wc = weights[k + 2];
    double wd = weights[k + 3];
    int i = 0;
    for (int bound = SPECIES.loopBound(length); i < bound; i += LANES) {
      DoubleVector first =
          fromArray(SPECIES, in, a + i).mul(wa).add(fromArray(SPECIES, in, b + i).mul(wb));
      DoubleVector second =
          fromArray(SPECIES, in, c + i).mul(wc).add(fromArray(SPECIES, in, d + i).mul(wd));
      fromArray(SPECIES, out, to + i).add(first.add(second)).intoArray(out, to + i);
    }
    for (; i < length; i++) {
      out[to + i] += (wa * in[a + i] + wb * in[b + i]) + (wc * in[c + i] + wd * in[d + i]);
    }
  }

  private static void addOne(
      double[] in, int from, double weight, double[] out, int to, int length) {
    int i = 0;
    for (int bound = SPECIES.loopBound(length); i < bound; i += LANES) {
      fromArray(SPECIES, out, to + i)
          .add(fromArray(SPECIES, in, from + i).mul(weight))
          .intoArray(out, to + i);
    }
    for (; i < length; i++) {
      out[to + i] += weight * in[from + i];
    }
  }
}
