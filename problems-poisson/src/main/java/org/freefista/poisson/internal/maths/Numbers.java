package org.freefista.poisson.internal.maths;

import java.util.Arrays;

/** A growing list of numbers, and its quantiles. Not thread-safe. */
public final class Numbers {
  /** So many values fix a quantile to within a hundredth of their spread. */
  private static final int ENOUGH = 8191;

  private double[] values = new double[16];
  private int size;

  /** Returns a quantile of an array, which is not modified, or NaN if it is empty. */
  public static double quantile(double[] values, double share) {
    return quantile(values, values.length, share);
  }

  public static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  public static double least(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      least = value < least ? value : least;
    }
    return least;
  }

  public static double most(double[] values) {
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      most = value > most ? value : most;
    }
    return most;
  }

  public static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }

  public static double clamp(double value, double least, double most) {
    return value < least ? least : value > most ? most : value;
  }

  public void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  public int size() {
    return size;
  }

  public double get(int index) {
    return values[index];
  }

  public double[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Returns the value below which this share of the values lies, or NaN if there are none. */
  public double quantile(double share) {
    return quantile(values, size, share);
  }

  public double median() {
    return quantile(0.5);
  }

  private static double quantile(double[] values, int size, double share) {
    if (size == 0) {
      return Double.NaN;
    }
    double[] some = new double[Math.min(size, ENOUGH)];
    for (int k = 0; k < some.length; k++) {
      some[k] = values[(int) ((long) k * size / some.length)];
    }
    Arrays.sort(some);
    double place = share * (some.length - 1);
    int below = (int) place;
    return some[below] + (place - below) * (some[(int) Math.ceil(place)] - some[below]);
  }
}
