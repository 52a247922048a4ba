package org.freefista.imaging.blur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.freefista.core.Workers;
import org.freefista.core.linear.Matrix;
import org.junit.jupiter.api.Test;

class BlurTest {
  /** A PSF as a user hands it in, with MH computed straight from its definition. */
  private record Definition(int width, int height, double[] psf, Grid grid) {
    double[] apply(double[] x) {
      double total = Arrays.stream(psf).sum();
      double[] out = new double[grid.pixels()];
      for (int j = 0; j < x.length; j++) {
        for (int k = 0; k < psf.length; k++) {
          int column = j % grid.fineWidth() + k % width - width / 2;
          int row = j / grid.fineWidth() + k / width - height / 2;
          if (grid.periodic()) {
            column = Math.floorMod(column, grid.fineWidth());
            row = Math.floorMod(row, grid.fineHeight());
          }
          if (column >= 0 && column < grid.fineWidth() && row >= 0 && row < grid.fineHeight()) {
            out[row / grid.upsample() * grid.width() + column / grid.upsample()] +=
                x[j] * psf[k] / total;
          }
        }
      }
      return out;
    }
  }

  @Test
  void aConvolutionSpreadsAPixelOverItsTaps() {
    double[] out = new double[4];
    Blur.convolution(Taps.of(3, 1, new double[] {1, 2, 5}), 4, 1)
        .apply(new double[] {0, 8, 0, 0}, out);
    assertThat(out).containsExactly(new double[] {1, 2, 5, 0}, within(1e-14));
    assertThat(Taps.gaussian(2).isSeparable()).isTrue();
    assertThat(Taps.gaussian(2).sigma()).isCloseTo(2, within(1e-8));
    assertThatThrownBy(() -> Taps.of(2, 1, new double[] {1, -1}))
        .hasMessageContaining("at least 0");
  }

  @Property(tries = 80, seed = "1")
  void productsAndColumnsFollowTheDefinition(
      @ForAll @IntRange(min = 1, max = 23) int width,
      @ForAll @IntRange(min = 1, max = 19) int height,
      @ForAll @IntRange(min = 1, max = 5) int upsample,
      @ForAll @IntRange(min = 1, max = 16) int psfWidth,
      @ForAll @IntRange(min = 1, max = 13) int psfHeight,
      @ForAll boolean periodic,
      @ForAll boolean separable) {
    Random random = new Random(31L * width + height);
    double[] psf =
        separable ? rankOne(psfWidth, psfHeight, random) : noise(psfWidth * psfHeight, random);
    Grid grid = new Grid(width, height, upsample, periodic);
    Definition definition = new Definition(psfWidth, psfHeight, psf, grid);
    Blur blur = new Blur(Taps.of(psfWidth, psfHeight, psf), grid, 0);

    double[] x = noise(blur.columns(), random);
    double[] expected = definition.apply(x);
    double[] product = noise(blur.rows(), random);
    blur.apply(x, product);
    assertThat(product).containsExactly(expected, within(1e-11));

    Matrix all = blur.select(IntStream.range(0, blur.columns()).toArray());
    all.apply(x, product);
    assertThat(product).containsExactly(expected, within(1e-11));

    double[] r = noise(blur.rows(), random);
    double[] adjoint = noise(blur.columns(), random);
    double[] byColumns = new double[blur.columns()];
    blur.applyAdjoint(r, adjoint);
    all.applyAdjoint(r, byColumns);
    assertThat(dot(adjoint, x)).isCloseTo(dot(expected, r), withinPercentage(1e-9));
    assertThat(adjoint).containsExactly(byColumns, within(1e-12));
  }

  @Test
  void rankOneIsRecognisedThroughFloatRoundingButNotThroughRealStructure() {
    double[] psf = Arrays.stream(rankOne(9, 8, new Random(1))).map(tap -> (float) tap).toArray();
    assertThat(Taps.of(9, 8, psf).isSeparable()).isTrue();
    psf[20] *= 1.0001;
    assertThat(Taps.of(9, 8, psf).isSeparable()).isFalse();
  }

  @Test
  void emptyMarginsAreTrimmedWithoutMovingTheCentre() {
    Taps taps = Taps.of(6, 1, new double[] {0, 0, 0, 6, 2, 1e-20});
    assertThat(taps.values()).containsExactly(0.75, 0.25);
    assertThat(taps.centreX()).isZero();
  }

  @Test
  void onlyColumnsDropTheirTails() {
    Blur blur =
        new Blur(Taps.of(3, 1, new double[] {1e-8, 1, 1e-4}), new Grid(3, 1, 1, false), 1e-6);
    assertThat(blur.select(new int[] {1}).entries()).isEqualTo(2);
    double[] product = new double[3];
    blur.apply(new double[] {0, 1, 0}, product);
    assertThat(product[0]).isCloseTo(1e-8, withinPercentage(0.1));
  }

  @Test
  void thinningKeepsLocalPeaksAndTies() {
    Blur blur = new Blur(Taps.of(1, 1, new double[] {1}), new Grid(6, 2, 1, false), 0);
    double[] scores = {5, 4, 3, 0, 2, 2, 1, 0, 0, 0, 0, 1};
    blur.thin(scores);
    assertThat(scores).containsExactly(5, 0, 0, 0, 2, 2, 0, 0, 0, 0, 0, 0);
  }

  @Test
  void aLargeProductDoesNotDependOnTheThreads() {
    Random random = new Random(2);
    Blur blur = new Blur(Taps.of(41, 41, rankOne(41, 41, random)), new Grid(170, 150, 4, false), 0);
    double[] x = noise(blur.columns(), random);
    Supplier<double[]> product =
        () -> {
          double[] out = new double[blur.rows()];
          blur.apply(x, out);
          return out;
        };
    assertThat(Workers.of(ForkJoinPool.commonPool(), 3).call(product))
        .isEqualTo(Workers.serial().call(product));
  }

  @Property(tries = 100, seed = "1")
  void vectorAndPlainMixersAgree(
      @ForAll @IntRange(min = 1, max = 37) int length, @ForAll @IntRange(max = 11) int terms) {
    Random random = new Random(length);
    double[] in = noise(5 * length, random);
    int[] rows = random.ints(terms, 0, 5).toArray();
    double[] weights = noise(terms, random);
    double[] plain = noise(3 * length, random);
    double[] vector = plain.clone();
    new PlainRowMixer().mix(in, rows, weights, plain, 1, length);
    new VectorRowMixer().mix(in, rows, weights, vector, 1, length);
    assertThat(vector).containsExactly(plain, within(1e-13));
  }

  private static double[] rankOne(int width, int height, Random random) {
    double[] across = noise(width, random);
    double[] down = noise(height, random);
    return IntStream.range(0, width * height)
        .mapToDouble(i -> down[i / width] * across[i % width])
        .toArray();
  }

  private static double[] noise(int length, Random random) {
    return random.doubles(length, 0.1, 1).toArray();
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
