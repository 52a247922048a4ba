package org.freefista.imaging.internal.holes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.freefista.imaging.internal.holes.PatchProblem.Scale;
import org.freefista.imaging.internal.model.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatchProblemTest {
  private static final int SIDE = 30;

  private final SplittableRandom random = new SplittableRandom(1);

  private float[] noise(double spread) {
    float[] levels = new float[SIDE * SIDE];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (float) random.nextGaussian(100, spread);
    }
    return levels;
  }

  private static int[] block(int corner) {
    return IntStream.range(0, 7 * 5).map(i -> (corner + i / 7) * SIDE + corner + i % 7).toArray();
  }

  /** By Parseval, with equal weights it is the windowed squares about each window's best level. */
  @Test
  void theValueFollowsItsDefinition() {
    float[] levels = noise(30);
    Windows windows = Windows.over(Box.around(block(12), SIDE), 8);
    Plane plane = new Plane(SIDE, SIDE, block(12), windows.extent());
    plane.read(new float[][] {levels}, new double[] {1});
    Spectra spectra = new Spectra(windows, plane);
    spectra.load();
    double[][][] ones = windows.newValues();
    Arrays.stream(ones).flatMap(Arrays::stream).forEach(line -> Arrays.fill(line, 1));
    double expected = 0;
    for (int window = 0; window < windows.rows() * windows.columns(); window++) {
      int top = windows.extent().top() + 2 * (window / windows.columns());
      int left = windows.extent().left() + 2 * (window % windows.columns());
      double mean = 0;
      double squares = 0;
      for (int i = 0; i < 64; i++) {
        double share =
            Math.pow(Math.sin(Math.PI * (i / 8) / 8) * Math.sin(Math.PI * (i % 8) / 8), 4) / 9;
        double level = levels[(top + i / 8) * SIDE + left + i % 8];
        mean += share * level;
        squares += share * level * level;
      }
      expected += 4 * (squares - mean * mean) / 2;
    }
    assertThat(spectra.value(ones)).isCloseTo(expected, within(1e-9 * expected));
  }

  /** In the corner, each unknown has three mirror images. */
  @ParameterizedTest
  @ValueSource(ints = {0, 12})
  void theGradientIsExactAndItsBoundHolds(int corner) {
    Canvas canvas = new Canvas(SIDE, SIDE, new float[][] {noise(3), noise(1), noise(5)});
    PatchProblem problem =
        new PatchProblem(canvas, block(corner), new Scale(16, 1), new Scale(8, 0.3));
    problem.load(1);
    double[] x = problem.start();
    double[] gradient = new double[x.length];
    problem.gradient(x, gradient);
    double value = problem.smoothValue(x);
    for (int trial = 0; trial < 10; trial++) {
      double[] step = random.doubles(x.length, -1, 1).toArray();
      double ahead =
          problem.smoothValue(
              IntStream.range(0, x.length).mapToDouble(i -> x[i] + step[i]).toArray());
      double behind =
          problem.smoothValue(
              IntStream.range(0, x.length).mapToDouble(i -> x[i] - step[i]).toArray());
      double slope = IntStream.range(0, x.length).mapToDouble(i -> gradient[i] * step[i]).sum();
      double squares = Arrays.stream(step).map(s -> s * s).sum();
      assertThat((ahead - behind) / 2).isCloseTo(slope, within(1e-9));
      assertThat((ahead + behind - 2 * value) / squares)
          .isBetween(0.0, problem.lipschitzBound().orElseThrow());
    }
  }
}
