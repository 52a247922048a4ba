package org.freefista.core.kernel.internal;

import java.util.Arrays;

/**
 * The consecutive pieces of a long array, copied to arrays of their own for the parts that own
 * them.
 */
public final class Slices {
  private final double[][] pieces;

  public Slices(int[] sizes) {
    pieces = Arrays.stream(sizes).mapToObj(double[]::new).toArray(double[][]::new);
  }

  /** Returns the array of a piece. */
  public double[] get(int piece) {
    return pieces[piece];
  }

  /** Fills the pieces from the whole. */
  public void split(double[] whole) {
    int start = 0;
    for (double[] piece : pieces) {
      System.arraycopy(whole, start, piece, 0, piece.length);
      start += piece.length;
    }
  }

  /** Writes the pieces end to end. */
  public void join(double[] whole) {
    int start = 0;
    for (double[] piece : pieces) {
      System.arraycopy(piece, 0, whole, start, piece.length);
      start += piece.length;
    }
  }

  /** Slices for two arguments, or for an argument and a result. */
  public record Pair(Slices first, Slices second) {
    public static Scratch<Pair> scratch(int[] sizes) {
      return new Scratch<>(() -> new Pair(new Slices(sizes), new Slices(sizes)));
    }
  }
}
