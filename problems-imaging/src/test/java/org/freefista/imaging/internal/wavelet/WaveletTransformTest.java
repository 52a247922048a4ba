package org.freefista.imaging.internal.wavelet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.kernel.VectorGate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WaveletTransformTest {
  private static double[] noise(int length, long seed) {
    return new SplittableRandom(seed).doubles(length, -1, 1).toArray();
  }

  private static double[] analysed(WaveletTransform transform, double[] x) {
    transform.analyse(x, 0);
    return transform.coefficients().clone();
  }

  private static double[] synthesised(WaveletTransform transform, double[] coefficients) {
    double[] x = new double[coefficients.length];
    System.arraycopy(coefficients, 0, transform.coefficients(), 0, x.length);
    transform.synthesise(x, 0);
    return x;
  }

  /** The sums are those of PyWavelets' wavedec2 in periodization mode. */
  @ParameterizedTest
  @CsvSource({
    "db1, 8671.000000000002",
    "db2, 9499.459217768273",
    "db3, 8787.928504833464",
    "db4, 9419.189606405995",
    "db5, 9716.496874075745",
    "db6, 9644.047438164453",
    "db7, 9331.865926221817",
    "db8, 9909.996948673164",
  })
  void agreesWithPyWavelets(String name, double absoluteSum) {
    double[] x =
        IntStream.range(0, 24 * 8)
            .mapToDouble(i -> (7 * (i % 24) + (13 + i % 24) * (i / 24)) % 256)
            .toArray();
    double[] coefficients =
        analysed(new WaveletTransform(WaveletKernels.best(), Wavelet.named(name), 3, 24, 8), x);
    assertThat(Arrays.stream(coefficients).map(Math::abs).sum())
        .isCloseTo(absoluteSum, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(Wavelet.class)
  void isOrthogonalAndItsSynthesisIsItsAdjoint(Wavelet wavelet) {
    int[][] sizes = {
      {1, 1, 1},
      {1, 1, 5},
      {2, 3, 1},
      {1, 37, 2},
      {37, 1, 1},
      {31, 17, 3},
      {67, 13, 1},
      {101, 7, 2},
      {251, 199, 2},
      {521, 389, 2}
    };
    for (int[] size : sizes) {
      int levels = size[2];
      WaveletTransform transform =
          new WaveletTransform(
              WaveletKernels.best(),
              wavelet,
              levels,
              (int) WaveletProblem.extended(size[0], levels),
              (int) WaveletProblem.extended(size[1], levels));
      double[] x = noise(transform.coefficients().length, 1);
      double[] c = noise(x.length, 2);
      // AssertJ needs seconds to compare arrays this long.
      assertArrayEquals(x, synthesised(transform, analysed(transform, x)), 1e-12);
      assertThat(Kernels.best().dot(analysed(transform, x), c))
          .isCloseTo(Kernels.best().dot(x, synthesised(transform, c)), within(1e-11));
    }
  }

  @Property(tries = 60, seed = "1")
  void bothFormsOfTheKernelsAgree(
      @ForAll Wavelet wavelet, @ForAll @IntRange(min = 1, max = 70) int halfWidth) {
    double[] x = noise(4 * halfWidth, halfWidth);
    double[] plain =
        analysed(new WaveletTransform(new PlainWaveletKernels(), wavelet, 1, 2 * halfWidth, 2), x);
    double[] best =
        analysed(
            new WaveletTransform(
                VectorGate.isUsable() ? VectorWaveletKernels.create() : WaveletKernels.best(),
                wavelet,
                1,
                2 * halfWidth,
                2),
            x);

    assertThat(best).containsExactly(plain, within(1e-13));
  }
}
