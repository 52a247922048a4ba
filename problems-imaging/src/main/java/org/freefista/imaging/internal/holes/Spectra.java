package org.freefista.imaging.internal.holes;

import java.util.Arrays;
import org.freefista.imaging.internal.model.Box;

/**
 * The Fourier transforms of a plane under Hann windows, each without its mean, and ½ Σ weight ·
 * |coefficient|² with its gradient. It is scaled so that with weights of at most 1 the gradient has
 * L ≤ 1.
 *
 * <p>The transform down the columns is shared by the windows of a row, and is kept for the columns
 * that do not change. An instance serves one thread.
 */
final class Spectra {
  private final Windows windows;
  private final Plane plane;
  private final Fourier fourier;
  private final int side;
  private final int length;

  /** Hann's window, with a sum of squares of 1. */
  private final double[] taper;

  /** The part of the windows' extent in which samples change. */
  private final Box active;

  /** Some columns of each row of windows, side by side. */
  private final Lines strips;

  /** For each column of the extent, its transforms down; and the gradient with respect to them. */
  private final Lines down;

  private final Lines downGradient;

  /** The coefficients of one column of windows. */
  private final Lines spectrum;

  private record Lines(double[][] real, double[][] imaginary) {
    Lines(int lines, int length) {
      this(new double[lines][length], new double[lines][length]);
    }

    void clear(int line) {
      Arrays.fill(real[line], 0);
      Arrays.fill(imaginary[line], 0);
    }
  }

  Spectra(Windows windows, Plane plane) {
    this.windows = windows;
    this.plane = plane;
    side = windows.side();
    length = windows.lineLength();
    fourier = new Fourier(side);
    taper = new double[side];
    for (int j = 0; j < side; j++) {
      taper[j] = (1 - StrictMath.cos(2 * Math.PI * j / side)) / Math.sqrt(1.5 * side);
    }
    active = plane.changing().within(windows.extent());
    strips = new Lines(side, windows.rows() * active.width());
    down = new Lines(windows.extent().width(), length);
    downGradient = new Lines(active.width(), length);
    spectrum = new Lines(side, length);
  }

  Windows windows() {
    return windows;
  }

  /** Takes in all the plane's samples. The other methods look only at those that may change. */
  void load() {
    Box extent = windows.extent();
    for (int left = extent.left(); left < extent.right(); left += active.width()) {
      transformDown(left, Math.min(active.width(), extent.right() - left));
    }
  }

  /** Adds each |coefficient|² of the loaded samples to its place among the windows' values. */
  void addPower(double[][][] power) {
    for (int column = 0; column < windows.columns(); column++) {
      transformAcross(column);
      for (int line = 0; line < side; line++) {
        addSquares(spectrum.real[line], power[column][line]);
        addSquares(spectrum.imaginary[line], power[column][line]);
      }
    }
  }

  double value(double[][][] weights) {
    transformDown(active.left(), active.width());
    double[] sums = new double[length];
    for (int column = 0; column < windows.columns(); column++) {
      transformAcross(column);
      for (int line = 0; line < side; line++) {
        addWeighted(spectrum.real[line], spectrum.imaginary[line], weights[column][line], sums);
      }
    }
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += share(i % windows.bins()) * sums[i];
    }
    return sum / 2;
  }

  /** Adds the gradient to that of the plane, for the samples that may change. */
  void addGradient(double[][][] weights) {
    transformDown(active.left(), active.width());
    for (int x = 0; x < active.width(); x++) {
      downGradient.clear(x);
    }
    for (int column = 0; column < windows.columns(); column++) {
      transformAcross(column);
      for (int line = 0; line < side; line++) {
        weigh(weights[column][line], spectrum.real[line], spectrum.imaginary[line]);
      }
      removeMeans();
      fourier.backward(spectrum.real, spectrum.imaginary, length);
      int first = windows.extent().left() + column * windows.hop() - active.left();
      for (int j = Math.max(0, -first); j < Math.min(side, active.width() - first); j++) {
        addScaled(taper[j], spectrum.real[j], downGradient.real[first + j]);
        addScaled(taper[j], spectrum.imaginary[j], downGradient.imaginary[first + j]);
      }
    }
    transformUp();
  }

  /** A frequency down stands for its negative too. Sixteen windows cover each sample. */
  private double share(int k) {
    return (k == 0 || k == side / 2 ? 1 : 2) / 16.0;
  }

  private void transformDown(int left, int count) {
    for (int j = 0; j < side; j++) {
      strips.clear(j);
      for (int row = 0; row < windows.rows(); row++) {
        int at = plane.index(left, windows.extent().top() + row * windows.hop() + j);
        addScaled(taper[j], plane.samples(), at, strips.real[j], row * count, count);
      }
    }
    fourier.forward(strips.real, strips.imaginary, windows.rows() * count);
    int first = left - windows.extent().left();
    for (int i = 0; i < length; i++) {
      int line = fourier.line(i % windows.bins());
      int at = i / windows.bins() * count;
      scatter(strips.real[line], at, count, down.real, first, i);
      scatter(strips.imaginary[line], at, count, down.imaginary, first, i);
    }
  }

  /** The adjoint of {@link #transformDown} over the active columns. */
  private void transformUp() {
    int count = active.width();
    for (int k = windows.bins(); k < side; k++) {
      strips.clear(fourier.line(k));
    }
    for (int i = 0; i < length; i++) {
      int k = i % windows.bins();
      int at = i / windows.bins() * count;
      gather(share(k), downGradient.real, i, strips.real[fourier.line(k)], at);
      gather(share(k), downGradient.imaginary, i, strips.imaginary[fourier.line(k)], at);
    }
    fourier.backward(strips.real, strips.imaginary, windows.rows() * count);
    for (int row = 0; row < windows.rows(); row++) {
      int top = windows.extent().top() + row * windows.hop();
      for (int j = Math.max(0, active.top() - top);
          j < Math.min(side, active.bottom() - top);
          j++) {
        int at = plane.index(active.left(), top + j);
        addScaled(taper[j], strips.real[j], row * count, plane.gradient(), at, count);
      }
    }
  }

  private void transformAcross(int column) {
    for (int j = 0; j < side; j++) {
      scale(taper[j], down.real[column * windows.hop() + j], spectrum.real[j]);
      scale(taper[j], down.imaginary[column * windows.hop() + j], spectrum.imaginary[j]);
    }
    fourier.forward(spectrum.real, spectrum.imaginary, length);
    removeMeans();
  }

  /**
   * Projects out the spectrum of a constant, so that brightness is free. Along each axis it is 1 at
   * frequency 0 and −½ at ±1.
   */
  private void removeMeans() {
    double[] middle = spectrum.real[0];
    double[] right = spectrum.real[fourier.line(1)];
    double[] left = spectrum.real[fourier.line(-1)];
    for (int i = 0; i < length; i += windows.bins()) {
      double level = middle[i] - (left[i] + right[i]) / 2;
      double beside = middle[i + 1] - (left[i + 1] + right[i + 1]) / 2;
      double mean = (level - beside) / 2.25;
      middle[i] -= mean;
      left[i] += mean / 2;
      right[i] += mean / 2;
      middle[i + 1] += mean / 2;
      left[i + 1] -= mean / 4;
      right[i + 1] -= mean / 4;
    }
  }

  private static void scatter(double[] from, int at, int count, double[][] to, int first, int i) {
    for (int x = 0; x < count; x++) {
      to[first + x][i] = from[at + x];
    }
  }

  private static void gather(double factor, double[][] from, int i, double[] to, int at) {
    for (int x = 0; x < from.length; x++) {
      to[at + x] = factor * from[x][i];
    }
  }

  private static void scale(double factor, double[] from, double[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] = factor * from[i];
    }
  }

  private static void addScaled(double factor, double[] from, double[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] += factor * from[i];
    }
  }

  private static void addScaled(
      double factor, double[] from, int fromAt, double[] to, int toAt, int count) {
    for (int i = 0; i < count; i++) {
      to[toAt + i] += factor * from[fromAt + i];
    }
  }

  private static void addSquares(double[] values, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += values[i] * values[i];
    }
  }

  private static void addWeighted(
      double[] real, double[] imaginary, double[] weights, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += weights[i] * (real[i] * real[i] + imaginary[i] * imaginary[i]);
    }
  }

  private static void weigh(double[] weights, double[] real, double[] imaginary) {
    for (int i = 0; i < weights.length; i++) {
      real[i] *= weights[i];
      imaginary[i] *= weights[i];
    }
  }
}
