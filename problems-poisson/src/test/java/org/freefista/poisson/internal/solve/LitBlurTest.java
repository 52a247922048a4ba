package org.freefista.poisson.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.freefista.imaging.blur.Blur;
import org.freefista.imaging.blur.Grid;
import org.freefista.imaging.blur.Taps;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LitBlurTest {
  @ParameterizedTest
  @CsvSource({
    "4, 0, false, 0.3",
    "3, 0, true, 0.9",
    "1, 0, false, 1",
    "2, 9, false, 0.3",
    "2, 8, true, 0.3",
    "1, 12, false, 1"
  })
  void isTheBlursOwnColumns(int upsample, int randomTaps, boolean periodic, double share) {
    Random random = new Random(1);
    Taps taps =
        randomTaps == 0
            ? Taps.gaussian(0.8 * upsample)
            : Taps.of(randomTaps, 7, random.doubles(7L * randomTaps).toArray());
    Grid grid = new Grid(19, 16, upsample, periodic);
    boolean[] lit = new boolean[grid.pixels()];
    IntStream.range(0, lit.length).forEach(i -> lit[i] = random.nextDouble() < share);
    LitBlur some = new LitBlur(new Stamps(taps, upsample, 0), grid, lit);
    Blur all = new Blur(taps, grid, 0);

    double[] x = random.doubles(some.columns()).toArray();
    double[] spread = new double[grid.finePixels()];
    IntStream.range(0, x.length).forEach(j -> spread[some.finePixels()[j]] = x[j]);
    double[] expected = new double[grid.pixels()];
    double[] light = new double[grid.pixels()];
    all.apply(spread, expected);
    some.apply(x, light);
    assertThat(light).containsExactly(expected, within(1e-11));
    some.select(IntStream.range(0, x.length).toArray()).apply(x, light);
    assertThat(light).containsExactly(expected, within(1e-11));

    all.applyAdjoint(expected, spread);
    some.applyAdjoint(expected, x);
    assertThat(x).containsExactly(TiledStart.gather(spread, some.finePixels()), within(1e-11));
  }
}
