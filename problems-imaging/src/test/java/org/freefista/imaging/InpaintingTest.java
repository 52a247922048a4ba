package org.freefista.imaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.Workers;
import org.freefista.core.job.Totals;
import org.freefista.core.testing.Bitwise;
import org.freefista.imaging.internal.demo.Damage;
import org.freefista.imaging.internal.demo.Landscape;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;
import org.freefista.imaging.io.Images;
import org.freefista.imaging.io.Mask;
import org.freefista.imaging.io.SampleType;
import org.freefista.solvers.FreeFista;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InpaintingTest {
  private static final Solver SOLVER = FreeFista.solver();
  private static final Image SCENE = Landscape.paint(120, 70, true);
  private static final Mask HALF = Mask.of(Damage.halfOfThePixels(120, 70));

  static Stream<Inpainting> models() {
    return Stream.of(Inpainting.frames(), Inpainting.wavelet("db4", 3, 2));
  }

  private static Image grey(int width, int height, SampleType type, DoubleBinaryOperator formula) {
    return Image.of(
        width,
        height,
        type,
        IntStream.range(0, width * height)
            .mapToDouble(i -> formula.applyAsDouble(i % width, i / width))
            .toArray());
  }

  private static Mask box(int width, int height, int left, int top, int right, int bottom) {
    return Mask.of(
        grey(
            width,
            height,
            SampleType.UINT1,
            (x, y) -> x >= left && x < right && y >= top && y < bottom ? 1 : 0));
  }

  @Test
  void fillsArraysAsTheManualShows() {
    double[] samples = IntStream.range(0, 81).mapToDouble(i -> 10 * (i % 9)).toArray();
    boolean[] missing = new boolean[81];
    missing[40] = true;
    samples[40] = -1;
    Image image = Image.of(9, 9, SampleType.FLOAT64, samples);
    Inpainted result = Inpainting.frames().fill(image, Mask.of(9, 9, missing), FreeFista.solver());
    double[] filled = result.image().channel(0);
    assertThat(filled[40]).isCloseTo(40, within(0.05));
  }

  @Test
  void fillsABufferedImageAsTheManualShows() {
    BufferedImage photo = new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB);
    photo.setRGB(2, 2, 0xff3366cc);
    Image image = Images.from(photo);
    Inpainted result = Inpainting.frames().fill(image, Mask.holesOf(image), FreeFista.solver());
    BufferedImage repaired = Images.toBufferedImage(result.image());
    assertThat(repaired.getRGB(0, 0, 8, 8, null, 0, 8)).containsOnly(0xff3366cc);
  }

  @ParameterizedTest
  @MethodSource("models")
  void keepsKnownPixelsAndAlphaAndIgnoresWhatIsMasked(Inpainting model) {
    BitSet missing = HALF.toBitSet();
    double[] alpha = SCENE.channel(2);
    double[] spoilt = SCENE.channel(0);
    missing.stream().forEach(pixel -> spoilt[pixel] = pixel % 2 == 0 ? Double.NaN : -1e30);
    Inpainted clean =
        model.fill(Image.of(120, 70, SampleType.FLOAT32, SCENE.channel(0), alpha), HALF, SOLVER);
    Inpainted result =
        model.fill(Image.of(120, 70, SampleType.FLOAT32, spoilt, alpha), HALF, SOLVER);
    assertThat(result.totals().status()).isEqualTo(Status.CONVERGED);
    double[] filled = result.image().channel(0);
    assertThat(filled).isEqualTo(clean.image().channel(0));
    assertThat(result.image().channel(1)).isEqualTo(alpha);
    assertThat(
            IntStream.range(0, filled.length)
                .filter(pixel -> filled[pixel] != spoilt[pixel])
                .toArray())
        .isEqualTo(missing.stream().toArray());
  }

  @ParameterizedTest
  @MethodSource("models")
  @Bitwise
  void doesNotDependOnTheThreads(Inpainting model) {
    Inpainted serial =
        model.fill(SCENE, HALF, SOLVER, model.defaultSettings().withWorkers(Workers.serial()));
    Inpainted parallel =
        model.fill(
            SCENE,
            HALF,
            SOLVER,
            model.defaultSettings().withWorkers(Workers.of(task -> new Thread(task).start(), 2)));
    assertThat(parallel.totals().objective()).isEqualTo(serial.totals().objective());
    assertThat(parallel.image().channel(1)).isEqualTo(serial.image().channel(1));
  }

  @ParameterizedTest
  @MethodSource("models")
  void honoursBudgetsAndCancellation(Inpainting model) {
    SolveSettings settings = model.defaultSettings();
    Map.of(
            settings.withMaxIterations(2),
            Status.BUDGET,
            settings.withMaxSeconds(0),
            Status.BUDGET,
            settings.withCancellation(() -> true),
            Status.CANCELLED)
        .forEach(
            (limited, status) -> {
              Inpainted result = model.fill(SCENE, HALF, SOLVER, limited);
              assertThat(result.totals().status()).isEqualTo(status);
              assertThat(rmsError(result.image(), SCENE)).isLessThan(8);
            });
  }

  private static double rmsError(Image image, Image truth) {
    double[] found = image.channel(0);
    double[] wanted = truth.channel(0);
    return Math.sqrt(
        IntStream.range(0, found.length)
            .mapToDouble(i -> Math.pow(found[i] - wanted[i], 2))
            .average()
            .orElseThrow());
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "1, 7", "3, 3", "5, 5", "97, 2", "13, 101"})
  void fillsAnySize(int width, int height) {
    Image flat = grey(width, height, SampleType.UINT16, (x, y) -> 40_000);
    Mask corner = box(width, height, 0, 0, 1, 1);
    assertThat(Inpainting.frames().fill(flat, corner, SOLVER).image().channel(0))
        .containsOnly(40_000);
    assertThat(Inpainting.wavelet("haar", 5, 2).fill(flat, corner, SOLVER).totals().status())
        .isEqualTo(Status.CONVERGED);
  }

  /** Three known pixels of 100: a constant image c costs 3 (c − 100)²/2 + λ · 2c, least at 98. */
  @Test
  void reachesAnOptimumKnownInClosedForm() {
    Inpainting model = Inpainting.wavelet("haar", 1, 3);
    Totals totals =
        model
            .fill(
                grey(2, 2, SampleType.UINT8, (x, y) -> 100),
                box(2, 2, 1, 1, 2, 2),
                SOLVER,
                SolveSettings.defaults().withTolerance(1e-12))
            .totals();
    assertThat(totals.objective()).isCloseTo(6 * 98 + 1.5 * 2 * 2, within(1e-8));
  }

  @Test
  void framesContinueAnEdgeThroughAScratch() {
    Image edge = grey(60, 60, SampleType.UINT8, (x, y) -> x < 30 ? 50 : 200);
    Inpainted result = Inpainting.frames().fill(edge, box(60, 60, 0, 28, 60, 31), SOLVER);
    assertThat(result.image().channel(0)).containsExactly(edge.channel(0), within(3.0));
  }

  /** Returns the RMS error in a central hole of a picture of 96×96, drawn with smooth edges. */
  private static double errorInHole(int side, DoubleBinaryOperator shade) {
    Image truth =
        grey(
            96,
            96,
            SampleType.UINT8,
            (x, y) ->
                IntStream.range(0, 16)
                        .mapToDouble(i -> shade.applyAsDouble(x + i % 4 / 4.0, y + i / 4 / 4.0))
                        .sum()
                    / 16);
    int from = (96 - side) / 2;
    Inpainted result =
        Inpainting.frames().fill(truth, box(96, 96, from, from, from + side, from + side), SOLVER);
    assertThat(result.totals().status()).isEqualTo(Status.CONVERGED);
    return rmsError(result.image(), truth) * 96 / side;
  }

  /** A smooth fill is off by over 30 in each, of a contrast of 140. */
  @ParameterizedTest
  @CsvSource({"16, 0.3", "40, 1.1", "50, 2.6"})
  void continuesEdgesAndStripesThroughAHole(int side, double angle) {
    DoubleBinaryOperator across = (x, y) -> (y - 47) * Math.cos(angle) - (x - 50) * Math.sin(angle);
    assertThat(errorInHole(side, (x, y) -> across.applyAsDouble(x, y) > 0 ? 200 : 60))
        .isLessThan(10);
    assertThat(errorInHole(side, (x, y) -> 130 + 70 * Math.sin(across.applyAsDouble(x, y) / 2)))
        .isLessThan(4);
  }

  @Test
  @Bitwise
  void holesAtTheBorderAmongScatteredDamageDependOnNothingHiddenNorOnTheThreads() {
    boolean[] missing = new boolean[120 * 70];
    Image spoilt = SCENE.copy();
    for (int i = 0; i < missing.length; i++) {
      missing[i] = i % 7 == 0 || (i / 120 < 14 && (i % 120 < 14 || i % 120 > 100));
      spoilt.set(i % 120, i / 120, 0, missing[i] ? 255 : SCENE.get(i % 120, i / 120, 0));
    }
    Inpainting model = Inpainting.frames();
    Mask mask = Mask.of(120, 70, missing);
    Image serial =
        model
            .fill(SCENE, mask, SOLVER, model.defaultSettings().withWorkers(Workers.serial()))
            .image();
    Workers two = Workers.of(task -> new Thread(task).start(), 2);
    Image parallel =
        model.fill(spoilt, mask, SOLVER, model.defaultSettings().withWorkers(two)).image();
    assertThat(parallel.channel(0)).isEqualTo(serial.channel(0));
    // scikit-image's biharmonic fill is off by 12.66.
    assertThat(rmsError(serial, SCENE)).isLessThan(12.66 / 2);
  }

  @Test
  void aHoleHonoursCancellation() {
    SolveSettings cancelled = Inpainting.frames().defaultSettings().withCancellation(() -> true);
    Inpainted result =
        Inpainting.frames().fill(SCENE, box(120, 70, 30, 5, 90, 65), SOLVER, cancelled);
    assertThat(result.totals().status()).isEqualTo(Status.CANCELLED);
    assertThat(result.totals().work().iterations()).isLessThan(10);
  }

  @Test
  void aSoftEraserLeavesNoRing() {
    double[] colour = new double[81];
    double[] alpha = new double[81];
    Arrays.setAll(alpha, i -> 64 * Math.hypot(i % 9 - 4, i / 9 - 4));
    Arrays.setAll(colour, i -> alpha[i] < 255 ? 0 : 90);
    Image erased = Image.of(9, 9, SampleType.UINT8, colour, alpha);
    Image filled = Inpainting.frames().fill(erased, Mask.erasedIn(erased).grown(1), SOLVER).image();
    assertThat(filled.channel(0)).containsOnly(90);
    assertThat(filled.channel(1)).containsOnly(255);
  }

  @Test
  void fillsAPaintedCopyAsTheManualShows(@TempDir Path folder) {
    Image copy = SCENE.copy();
    copy.set(5, 5, 1, 0);
    ImageFiles.write(folder.resolve("photo.png"), SCENE);
    ImageFiles.write(folder.resolve("painted.png"), copy);
    Image photo = ImageFiles.read(folder.resolve("photo.png"));
    Mask mask = Mask.of(ImageFiles.read(folder.resolve("painted.png")), photo).grown(1);
    Inpainted result = Inpainting.frames().fill(photo, mask, FreeFista.solver());
    ImageFiles.write(folder.resolve("repaired.png"), result.image());
    assertThat(mask.count()).isEqualTo(5);
    assertThat(rmsError(ImageFiles.read(folder.resolve("repaired.png")), SCENE)).isLessThan(0.1);
  }

  @Test
  void aHoleOfManyTilesIsFilledWithNoSeam() {
    Image ramp = grey(330, 260, SampleType.FLOAT32, (x, y) -> 0.5 * x + 0.3 * y);
    Image filled = Inpainting.frames().fill(ramp, box(330, 260, 17, 23, 301, 240), SOLVER).image();
    assertThat(filled.channel(0)).containsExactly(ramp.channel(0), within(3.0));
    for (int x = 1; x < 330; x++) {
      assertThat(filled.get(x, 130, 0) - filled.get(x - 1, 130, 0)).isCloseTo(0.5, within(0.3));
    }
  }

  @Test
  void framesDoNotDependOnTheUnits() {
    double[] levels = SCENE.channel(1);
    double[] plain =
        Inpainting.frames()
            .fill(Image.of(120, 70, SampleType.FLOAT64, levels), HALF, SOLVER)
            .image()
            .channel(0);
    Image tiny =
        Image.of(
            120,
            70,
            SampleType.FLOAT64,
            Arrays.stream(levels).map(level -> 1e-9 * (level - 500)).toArray());
    double[] scaled = Inpainting.frames().fill(tiny, HALF, SOLVER).image().channel(0);
    assertThat(Arrays.stream(scaled).map(sample -> 1e9 * sample + 500).toArray())
        .containsExactly(plain, within(1e-3));
  }

  @Test
  void theWorkFollowsTheDamageAndNotTheArea() {
    AtomicLong unknowns = new AtomicLong();
    Solver counting =
        (problem, settings) -> {
          unknowns.addAndGet(problem.dimension());
          return SOLVER.solve(problem, settings);
        };
    Inpainting.frames()
        .fill(
            grey(700, 700, SampleType.UINT8, (x, y) -> x), box(700, 700, 20, 20, 23, 22), counting);
    assertThat(unknowns).hasValue(4 * 6);
  }

  @ParameterizedTest
  @MethodSource("models")
  void nothingMissingReturnsTheImageAndNothingKnownIsRefused(Inpainting model) {
    assertThat(model.fill(SCENE, box(120, 70, 0, 0, 0, 0), SOLVER).image().channel(2))
        .isEqualTo(SCENE.channel(2));
    assertThatThrownBy(() -> model.fill(SCENE, box(120, 70, 0, 0, 120, 70), SOLVER))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Every pixel is missing");
  }
}
