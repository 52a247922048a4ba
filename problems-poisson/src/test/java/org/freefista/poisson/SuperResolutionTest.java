package org.freefista.poisson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.Workers;
import org.freefista.core.testing.Bitwise;
import org.freefista.poisson.internal.Simulator;
import org.freefista.solvers.FreeFista;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuperResolutionTest {
  private static final Solver AUTO = FreeFista.solver();
  private static final SolveSettings TIGHT = SolveSettings.defaults().withTolerance(1e-8);
  private static final int WIDTH = 14;
  private static final int HEIGHT = 11;

  /** Returns the noiseless image of a spot, integrated over each pixel by the midpoint rule. */
  private static Frame spot(double x, double y, double background, DoubleBinaryOperator density) {
    int steps = 12;
    double[] counts = new double[WIDTH * HEIGHT];
    Arrays.fill(counts, background);
    for (int row = 0; row < HEIGHT * steps; row++) {
      for (int column = 0; column < WIDTH * steps; column++) {
        counts[row / steps * WIDTH + column / steps] +=
            5000
                * density.applyAsDouble((column + 0.5) / steps - x, (row + 0.5) / steps - y)
                / steps
                / steps;
      }
    }
    return new Frame(WIDTH, HEIGHT, counts);
  }

  private static double round(double x, double y) {
    return Math.exp(-(x * x + y * y) / 2) / (2 * Math.PI);
  }

  /** A Gaussian stretched along a diagonal, which is not separable. */
  private static double tilted(double x, double y) {
    return round(x - 0.5 * y, y);
  }

  private static void assertFinds(Reconstruction found, double x, double y) {
    assertFinds(found, x, y, 0.02);
  }

  private static void assertFinds(Reconstruction found, double x, double y, double pixels) {
    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.localizations()).hasSize(1);
    Localization molecule = found.localizations().get(0);
    assertThat(molecule.x()).isCloseTo(x, within(pixels));
    assertThat(molecule.y()).isCloseTo(y, within(pixels));
    assertThat(molecule.photons()).isCloseTo(5000, withinPercentage(150 * pixels));
  }

  @ParameterizedTest
  @CsvSource({
    "7.0, 5.5, 4, 0.02",
    "6.3, 4.8, 4, 0.02",
    "6.3, 4.8, 3, 0.02",
    "6.3, 4.8, 8, 0.02",
    "0.4, 6.0, 5, 0.02",
    "9.1, 10.8, 4, 0.02",
    "0.2, 0.3, 4, 0.02",
    "13.8, 10.7, 4, 0.02"
  })
  void aSingleEmitterComesBackWhereItWas(double x, double y, int upsample, double pixels) {
    SuperResolution model =
        SuperResolution.of(Psf.gaussian(1), upsample).withBackground(2).withLambda(0.1);
    assertFinds(model.solve(spot(x, y, 2, SuperResolutionTest::round), AUTO), x, y, pixels);
  }

  @ParameterizedTest
  @CsvSource({"49, 41, 6.3, 4.8, 0.02", "48, 40, 6.3, 4.8, 0.02", "48, 41, 0.4, 10.6, 0.02"})
  void soItDoesWithAMeasuredPsfThatIsNotSeparable(
      int width, int height, double x, double y, double pixels) {
    double[] psf = new double[width * height];
    Arrays.setAll(
        psf, i -> 777 * tilted((i % width - width / 2) / 4.0, (i / width - height / 2) / 4.0));
    SuperResolution model =
        SuperResolution.of(Psf.sampled(width, height, psf), 4).withBackground(2).withLambda(0.1);
    assertFinds(model.solve(spot(x, y, 2, SuperResolutionTest::tilted), AUTO), x, y, pixels);
  }

  @Test
  void soItDoesAcrossAPeriodicEdge() {
    Frame frame =
        spot(
            13.95,
            0.05,
            2,
            (x, y) -> round(Math.IEEEremainder(x, WIDTH), Math.IEEEremainder(y, HEIGHT)));
    SuperResolution model =
        SuperResolution.of(Psf.gaussian(1), 4).withBoundary(Boundary.PERIODIC).withBackground(2);
    assertFinds(model.solve(frame, AUTO), 13.95, 0.05);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.5", "1e-12, 0.5", "1, 0.5", "1, 3"})
  void withNoBlurTheAnswerHasAClosedForm(double background, double lambda) {
    double[] counts = {90, 100, 102, 140, 900, 108};
    double[] expected =
        Arrays.stream(counts)
            .map(count -> Math.max((count - 100) / 2 / (1 + lambda) - background, 0))
            .toArray();
    Result result =
        SuperResolution.of(Psf.sampled(1, 1, new double[] {1}), 1)
            .withCamera(100, 2)
            .withBackground(background)
            .withLambda(lambda)
            .solve(new Frame(3, 2, counts), AUTO, TIGHT)
            .result();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.solution()).containsExactly(expected, within(1e-3));
  }

  @Test
  void theBoundOnLIsThePapers() {
    SuperResolution model = SuperResolution.of(Psf.gaussian(1), 3).withBoundary(Boundary.PERIODIC);
    Frame frame = new Frame(2, 2, new double[] {0, 8, 1, 2});
    // Each column of MH sums to 1 and each row to q².
    assertThat(model.withBackground(2).problem(frame).lipschitzBound().orElseThrow())
        .isCloseTo(8.0 / 4 * 9, within(1e-12));
    assertThat(model.withBackground(0).problem(frame).lipschitzBound()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 90, 100, 140})
  void anEmptyFrameHasNoMolecules(double level) {
    double[] counts = new double[63];
    Arrays.fill(counts, level);
    Reconstruction found =
        SuperResolution.of(Psf.gaussian(1), 4)
            .withCamera(100, 2)
            .solve(new Frame(9, 7, counts), AUTO);
    assertThat(found.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(found.result().solution()).containsOnly(0);
    assertThat(found.localizations()).isEmpty();
  }

  @Test
  void anExtrapolationThatLeavesTheDomainIsSurvived() {
    // Momentum from a start far too bright overshoots to below zero, where f does not exist.
    Problem problem =
        SuperResolution.of(Psf.sampled(1, 1, new double[] {1}), 1)
            .withBackground(1e-3)
            .withLambda(1)
            .problem(new Frame(1, 1, new double[] {1}));
    AtomicInteger outside = new AtomicInteger();
    Problem watched =
        Problem.of(
            1,
            problem::smoothValue,
            (x, out) -> {
              outside.addAndGet(x[0] <= -1e-3 ? 1 : 0);
              problem.gradient(x, out);
            },
            problem::penaltyValue,
            problem::prox);
    Solver solver = FreeFista.builder().method("fista-adabt").build();
    SolveSettings settings = TIGHT.withStart(new double[] {1e4});
    for (Problem either : List.of(problem, watched)) {
      Result result = solver.solve(either, settings);
      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      assertThat(result.solution()[0]).isCloseTo(0.499, within(1e-3));
    }
    assertThat(outside).hasPositiveValue();
  }

  @ParameterizedTest
  @CsvSource({
    "3, 2000, 1.1, 20",
    "12, 600, 1.0, 100",
    "20, 2000, 1.1, 10",
    "4, 3000, 1.8, 10",
    "8, 200, 0.8, 0",
    "8, 20000, 1.3, 20"
  })
  void theDefaultsFindTheMoleculesOfOtherMicroscopes(
      int count, double photons, double sigma, double background) {
    Simulator camera = new Simulator(28, 24, sigma, new Random(1));
    SuperResolution model = SuperResolution.of(Psf.gaussian(sigma), 4);
    int matched = 0;
    int all = 0;
    while (all < 80) {
      List<Localization> truth = camera.scatter(count, photons);
      Reconstruction solved =
          model.solve(new Frame(28, 24, camera.expose(truth, background)), AUTO);
      assertThat(solved.result().status()).isEqualTo(Status.CONVERGED);
      matched += matches(truth, solved.localizations());
      all += truth.size() + solved.localizations().size();
    }
    assertThat((double) matched / (all - matched)).as("Jaccard index").isGreaterThan(0.8);
  }

  static Stream<Arguments> framesOfSeveralTiles() {
    return Stream.of(
        severalTiles(Boundary.ZERO, 5),
        severalTiles(Boundary.PERIODIC, 5),
        severalTiles(Boundary.ZERO, 0));
  }

  private static Arguments severalTiles(Boundary boundary, double background) {
    Simulator camera = new Simulator(83, 47, 0.9, new Random(1));
    Frame frame = new Frame(83, 47, camera.expose(camera.scatter(30, 1000), background));
    SuperResolution model =
        SuperResolution.of(Psf.gaussian(0.9), 2).withBoundary(boundary).withBackground(background);
    return Arguments.argumentSet(boundary + ", background " + background, model, frame);
  }

  @ParameterizedTest
  @MethodSource("framesOfSeveralTiles")
  void tilesReachTheMinimumOfTheWholeFrame(SuperResolution model, Frame frame) {
    SolveSettings settings = SolveSettings.defaults().withWorkers(Workers.serial());
    List<Result> solves = new ArrayList<>();
    Solver watched =
        (problem, own) -> {
          solves.add(AUTO.solve(problem, own));
          return solves.get(solves.size() - 1);
        };
    Result whole = model.withTileSide(0).solve(frame, watched, settings).result();
    assertThat(solves).hasSize(1);
    Result tiled = model.withTileSide(20).solve(frame, watched, settings).result();

    assertThat(tiled.status()).isEqualTo(Status.CONVERGED);
    assertThat(tiled.objective()).isCloseTo(whole.objective(), withinPercentage(1e-4));
    assertThat(solves.get(solves.size() - 1).work().iterations())
        .as("left for the whole frame")
        .isLessThan(tiled.work().iterations() / 50);
  }

  @ParameterizedTest
  @MethodSource("framesOfSeveralTiles")
  @Bitwise
  void tilesDoNotDependOnTheThreads(SuperResolution model, Frame frame) {
    SuperResolution tiled = model.withTileSide(20);
    SolveSettings serial = SolveSettings.defaults().withWorkers(Workers.serial());
    SolveSettings parallel = serial.withWorkers(Workers.of(ForkJoinPool.commonPool(), 3));
    assertThat(tiled.solve(frame, AUTO, parallel).result().solution())
        .isEqualTo(tiled.solve(frame, AUTO, serial).result().solution());
  }

  @Test
  void theObjectiveAndTheGapAreThoseOfTheUntrimmedProblem() {
    SuperResolution model = SuperResolution.of(Psf.gaussian(1), 4);
    Frame frame = spot(6.3, 4.8, 2, SuperResolutionTest::round);
    Result result = model.solve(frame, AUTO).result();
    double least = AUTO.solve(model.problem(frame), TIGHT).objective();
    assertThat(result.objective())
        .isCloseTo(model.problem(frame).objective(result.solution()), withinPercentage(1e-8));
    assertThat(result.gap().orElseThrow())
        .isBetween(result.objective() - least, 1e-4 * result.objective());
  }

  @Test
  void noiseAloneMakesNoMolecules() {
    double[] noise = new Simulator(64, 64, 1.2, new Random(1)).expose(List.of(), 50);
    assertThat(
            SuperResolution.of(Psf.gaussian(1.2), 4)
                .solve(new Frame(64, 64, noise), AUTO)
                .localizations())
        .isEmpty();
  }

  @Test
  void theManualsExampleRuns() {
    int width = WIDTH;
    int height = HEIGHT;
    double[] counts =
        Arrays.stream(spot(6.3, 4.8, 2, (x, y) -> round(x / 1.1, y / 1.1) / 1.21).counts())
            .map(z -> 100 + 2 * z)
            .toArray();

    SuperResolution model = SuperResolution.of(Psf.gaussian(1.1), 4).withCamera(100, 2);
    Reconstruction found = model.solve(new Frame(width, height, counts), FreeFista.solver());
    List<Localization> molecules = found.localizations();
    double[] image = found.result().solution();

    assertFinds(found, 6.3, 4.8);
    assertThat(molecules).isUnmodifiable();
    assertThat(image).hasSize(found.width() * found.height()).hasSize(16 * width * height);
  }

  @Test
  void aStackIsReadOnceAndInOrder() {
    Frame frame = spot(6.3, 4.8, 2, SuperResolutionTest::round);
    List<Integer> asked = new ArrayList<>();
    SuperResolution model = SuperResolution.of(4);
    IntFunction<Frame> source =
        index -> {
          asked.add(index);
          return index == 22 ? new Frame(1, 1, new double[1]) : frame;
        };
    List<Integer> counts = new ArrayList<>();
    model.solveAll(
        25, source, AUTO, model.settings(), found -> counts.add(found.localizations().size()));
    assertThat(asked).isEqualTo(IntStream.range(0, 25).boxed().toList());
    assertThat(counts.remove(22)).isZero();
    assertThat(counts).containsOnly(1);
  }

  @Test
  void badValuesAndHugeFramesAreRefusedBeforeAnyWork() {
    SuperResolution model = SuperResolution.of(Psf.gaussian(1), 32);
    assertThatThrownBy(() -> model.withLambda(-1)).hasMessageContaining("lambda");
    assertThatThrownBy(() -> model.withBackground(Double.NaN)).hasMessageContaining("background");
    assertThatThrownBy(() -> model.withCamera(0, 0)).hasMessageContaining("gain");
    assertThatThrownBy(() -> SuperResolution.of(Psf.gaussian(1), 0))
        .hasMessageContaining("upsampling");
    assertThatThrownBy(() -> model.problem(new Frame(1100, 1000, new double[1_100_000])))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("past the limit");
  }

  /** Pairs molecules one to one within a camera pixel. */
  private static int matches(List<Localization> truth, List<Localization> found) {
    List<Localization> free = new ArrayList<>(found);
    for (Localization molecule : truth) {
      ToDoubleFunction<Localization> distance =
          other -> Math.hypot(other.x() - molecule.x(), other.y() - molecule.y());
      free.stream()
          .min(Comparator.comparingDouble(distance))
          .filter(other -> distance.applyAsDouble(other) <= 1)
          .ifPresent(free::remove);
    }
    return found.size() - free.size();
  }
}
