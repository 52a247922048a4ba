package org.freefista.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.freefista.core.kernel.Kernels;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * JMH benchmarks of the kernels on one thread, and of the machine's limits to hold them against.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls prepare.
public class KernelBenchmarks {
  /** The length of arrays that no cache holds. */
  static final int LARGE = 1 << 24;

  /** The rows of a block that the second-level cache holds, and the length of short arrays. */
  static final int ROWS = 512;

  static final int COLUMNS = 32;
  static final int PEAK_STEPS = 1_000;
  static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  @Param({"vector", "plain"})
  public String form;

  private Kernels kernels;
  private final double[] first = positive(LARGE);
  private final double[] second = positive(LARGE);
  private final double[] out = new double[LARGE];
  private final double[][] block = new double[COLUMNS][];
  private final double[] shortIn = positive(ROWS);
  private final double[] shortOut = new double[ROWS];

  /** Chooses the form of the kernels, and fills the block. */
  @Setup
  public void prepare() {
    kernels = form.equals("vector") ? Kernels.best() : Kernels.plain();
    Arrays.setAll(block, column -> positive(ROWS));
  }

  private static double[] positive(int length) {
    return new SplittableRandom(length).doubles(length, 0.5, 2).toArray();
  }

  /** The limit for kernels that stream: one large array read, and one written. */
  @Benchmark
  public void copy() {
    System.arraycopy(first, 0, out, 0, LARGE);
  }

  /** Eight independent chains of fused multiply-adds, in registers. */
  @Benchmark
  public double peak() {
    DoubleVector factor = DoubleVector.broadcast(SPECIES, 0.5);
    DoubleVector a = DoubleVector.fromArray(SPECIES, shortIn, 0);
    DoubleVector b = DoubleVector.fromArray(SPECIES, shortIn, 8);
    DoubleVector c = DoubleVector.fromArray(SPECIES, shortIn, 16);
    DoubleVector d = DoubleVector.fromArray(SPECIES, shortIn, 24);
    DoubleVector e = DoubleVector.fromArray(SPECIES, shortIn, 32);
    DoubleVector f = DoubleVector.fromArray(SPECIES, shortIn, 40);
    DoubleVector g = DoubleVector.fromArray(SPECIES, shortIn, 48);
    DoubleVector h = DoubleVector.fromArray(SPECIES, shortIn, 56);
    for (int step = 0; step < PEAK_STEPS; step++) {
      a = factor.fma(factor, a);
      b = factor.fma(factor, b);
      c = factor.fma(factor, c);
      d = factor.fma(factor, d);
      e = factor.fma(factor, e);
      f = factor.fma(factor, f);
      g = factor.fma(factor, g);
      h = factor.fma(factor, h);
    }
    a.add(b).add(c).add(d).add(e).add(f).add(g).add(h).intoArray(shortOut, 0);
    return shortOut[0];
  }

  /** Reads two large arrays. */
  @Benchmark
  public double dot() {
    return kernels.dot(first, second);
  }

  /** Reads two large arrays, and writes one. */
  @Benchmark
  public void addScaled() {
    kernels.addScaled(first, 0.5, second, out);
  }

  /** Reads two large arrays, and writes one. */
  @Benchmark
  public void extrapolate() {
    kernels.extrapolate(first, 0.5, second, out);
  }

  /** Reads one large array, and writes one. */
  @Benchmark
  public void softThreshold() {
    kernels.softThreshold(first, 1, out);
  }

  /** One multiply-add for each entry of the block, as in Aᵀr. */
  @Benchmark
  public void addDots() {
    kernels.addDots(block, 0, COLUMNS, shortIn, 0, ROWS, shortOut);
  }

  /** One multiply-add for each entry of the block, as in Ax. */
  @Benchmark
  public void addCombination() {
    kernels.addCombination(block, shortIn, 0, ROWS, shortOut);
  }

  /** One exponential for each entry of a short array. */
  @Benchmark
  public void exp() {
    kernels.exp(shortIn, shortOut);
  }

  /** One logarithm for each entry of a short array. */
  @Benchmark
  public void log() {
    kernels.log(shortIn, shortOut);
  }
}
