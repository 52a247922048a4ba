package org.freefista.imaging.internal.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.freefista.imaging.internal.demo.Landscape;
import org.freefista.imaging.internal.model.Box;
import org.freefista.imaging.internal.model.DamagedImage;
import org.freefista.imaging.io.Mask;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TileProblemTest {
  private static final int WIDTH = 43;
  private static final int HEIGHT = 19;

  private static DamagedImage damaged(double share, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    boolean[] missing = new boolean[WIDTH * HEIGHT];
    for (int i = 0; i < missing.length; i++) {
      missing[i] = i == 0 || i == missing.length - 1 || random.nextDouble() < share;
    }
    return new DamagedImage(Landscape.paint(WIDTH, HEIGHT, false), Mask.of(WIDTH, HEIGHT, missing));
  }

  private static TileProblem problem(FrameKernels kernels, DamagedImage damaged, boolean adapt) {
    TileProblem problem =
        new TileProblem(kernels, new Tile(damaged, new Box(0, 0, WIDTH, HEIGHT), kernels.lanes()));
    problem.load(damaged.smoothFill(0, WIDTH, HEIGHT), adapt);
    return problem;
  }

  private static double cosine(int filter, int tap) {
    return Math.sqrt(filter == 0 ? 1 : 2) / 5 * Math.cos(Math.PI * (2 * tap + 1) * filter / 10);
  }

  private static double tap(int band, int tap) {
    return cosine(band / 5, tap / 5) * cosine(band % 5, tap % 5);
  }

  private static double response(float[] pixels, int left, int top, int band) {
    double sum = 0;
    for (int tap = 0; tap < 25; tap++) {
      int x = Math.max(0, Math.min(WIDTH - 1, left + tap % 5));
      int y = Math.max(0, Math.min(HEIGHT - 1, top + tap / 5));
      sum += tap(band, tap) * pixels[y * WIDTH + x];
    }
    return sum;
  }

  private static double width(float[] pixels, int left, int top, int band) {
    double squares = 0;
    for (int near = 0; near < 9; near++) {
      squares += Math.pow(response(pixels, left + near % 3 - 1, top + near / 3 - 1, band), 2);
    }
    return 0.5 / (0.5 + Math.sqrt(squares / 9));
  }

  @ParameterizedTest
  @CsvSource({"0.005, false", "0.03, true", "0.5, true"})
  void bothFormsOfTheKernelsFollowTheDefinition(double share, boolean adapt) {
    DamagedImage damaged = damaged(share, 1);
    float[] pixels = damaged.smoothFill(0, WIDTH, HEIGHT);
    double value = 0;
    double[] gradient = new double[pixels.length];
    for (int corner = 0; corner < (HEIGHT - 4) * WIDTH; corner++) {
      int first = corner;
      boolean counts =
          corner % WIDTH < WIDTH - 4
              && IntStream.range(0, 25)
                  .anyMatch(tap -> damaged.missing().get(first + tap / 5 * WIDTH + tap % 5));
      for (int band = 1; counts && band < 25; band++) {
        double c = response(pixels, corner % WIDTH, corner / WIDTH, band);
        double w = adapt ? width(pixels, corner % WIDTH, corner / WIDTH, band) : 1;
        value += Math.abs(c) <= w ? c * c / 2 : w * (Math.abs(c) - w / 2);
        for (int tap = 0; tap < 25; tap++) {
          gradient[corner + tap / 5 * WIDTH + tap % 5] +=
              Math.max(-w, Math.min(w, c)) * tap(band, tap);
        }
      }
    }
    for (FrameKernels kernels : List.of(new PlainFrameKernels(), FrameKernels.best())) {
      TileProblem problem = problem(kernels, damaged, adapt);
      double[] found = new double[problem.dimension()];
      problem.gradient(problem.start(), found);
      assertThat(problem.smoothValue(problem.start())).isCloseTo(value, withinPercentage(1e-9));
      assertThat(found)
          .containsExactly(
              damaged.missing().stream().mapToDouble(pixel -> gradient[pixel]).toArray(),
              within(1e-11));
    }
  }

  @Property(tries = 20, seed = "1")
  void theDivergenceIsExactAndBoundedByTheTightFrame(
      @ForAll @IntRange(min = -2, max = 2) int exponent, @ForAll long seed) {
    TileProblem problem = problem(FrameKernels.best(), damaged(0.3, seed), true);
    double[] y = problem.start();
    double[] step =
        new SplittableRandom(seed)
            .doubles(y.length, -1, 1)
            .map(d -> d * Math.pow(10, exponent))
            .toArray();
    double[] x = IntStream.range(0, y.length).mapToDouble(i -> y[i] + step[i]).toArray();
    double[] gradient = new double[y.length];
    problem.gradient(y, gradient);
    double linear = IntStream.range(0, y.length).mapToDouble(i -> gradient[i] * step[i]).sum();
    assertThat(problem.divergence(x, y).orElseThrow())
        .isCloseTo(problem.smoothValue(x) - problem.smoothValue(y) - linear, within(1e-8))
        .isLessThanOrEqualTo(Arrays.stream(step).map(d -> d * d / 2).sum());
  }
}
