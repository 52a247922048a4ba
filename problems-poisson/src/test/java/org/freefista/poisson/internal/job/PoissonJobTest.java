package org.freefista.poisson.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.Workers;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Job;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Outcome;
import org.freefista.core.option.Options;
import org.freefista.core.spi.ExperimentProvider;
import org.freefista.core.spi.ProblemProvider;
import org.freefista.core.testing.Bitwise;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;
import org.freefista.imaging.io.SampleType;
import org.freefista.poisson.Localization;
import org.freefista.poisson.internal.Simulator;
import org.freefista.solvers.FreeFista;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoissonJobTest {
  private static final int FRAMES = 6;
  private final ProblemProvider provider = new PoissonProvider();
  private final Map<String, String> given = new LinkedHashMap<>();
  @TempDir private Path folder;
  private Path stack;
  private Path table;

  /** Frame n, from 1, has one molecule at (n + 2.25, 4.5), and dark pixels around it. */
  private static Image frame(int n) {
    double[] photons =
        new Simulator(20, 16, 1, new Random(n))
            .expose(List.of(new Localization(n + 2.25, 4.5, 10_000)), 10);
    return Image.of(
        20, 16, SampleType.UINT16, Arrays.stream(photons).map(z -> 100 + 2 * z).toArray());
  }

  @BeforeEach
  void writeStack() {
    stack = folder.resolve("stack.tif");
    table = folder.resolve("molecules.csv");
    Demo.writeStack(
        stack, IntStream.rangeClosed(1, FRAMES).mapToObj(PoissonJobTest::frame).toList());
    given.putAll(
        Map.of(
            "image",
            stack.toString(),
            "sigma",
            "1",
            "offset",
            "100",
            "gain",
            "2",
            "pixel-size",
            "80"));
    given.put("localizations", table.toString());
    given.put("out", folder.resolve("sharp.tif").toString());
  }

  private Job load() {
    return provider.load(Options.parse(provider.options(), given));
  }

  private static Outcome run(Job job, Workers workers) {
    SolveSettings settings =
        SolveSettings.defaults().withTolerance(job.defaultTolerance()).withWorkers(workers);
    return job.run(JobContext.of(FreeFista.solver(), settings));
  }

  private Map<String, Object> solveAndSave(Workers workers) {
    try (Job job = load()) {
      Outcome outcome = run(job, workers);
      outcome.save();
      assertThat(outcome.totals().status()).isEqualTo(Status.CONVERGED);
      return outcome.figures().stream().collect(Collectors.toMap(Figure::key, Figure::value));
    }
  }

  private void assertTableHolds(int first, int last) throws IOException {
    List<String> lines = Files.readAllLines(table);
    assertThat(lines.get(0))
        .isEqualTo(
            "\"id\",\"frame\",\"x [nm]\",\"y [nm]\",\"intensity [photon]\",\"sigma [nm]\",\"offset"
                + " [photon]\",\"bkgstd [photon]\",\"uncertainty [nm]\",\"uncertainty_xy [nm]\"");
    assertThat(lines).hasSize(last - first + 2);
    for (int n = first; n <= last; n++) {
      double[] row =
          Arrays.stream(lines.get(n - first + 1).split(","))
              .mapToDouble(Double::parseDouble)
              .toArray();
      assertThat(row).startsWith(n - first + 1, n);
      assertThat(row[2]).isCloseTo(80 * (n + 2.25), within(4.0));
      assertThat(row[3]).isCloseTo(80 * 4.5, within(4.0));
      assertThat(row[4]).isCloseTo(10_000, withinPercentage(6));
      assertThat(row[5]).isCloseTo(80, withinPercentage(4));
      assertThat(row[6]).isCloseTo(10, withinPercentage(35));
      assertThat(row[7]).isCloseTo(Math.sqrt(row[6]), withinPercentage(25));
      // Bright molecules reach √(σ² + 1/12)/√photons, and this background adds 7%.
      assertThat(row[8]).isEqualTo(row[9]).isCloseTo(80 * 1.07 * 1.04 / 100, withinPercentage(20));
    }
  }

  @Test
  void aStackBecomesATableAScaledImageAndAPreview() throws IOException {
    Map<String, Object> figures = solveAndSave(Workers.serial());
    assertTableHolds(1, FRAMES);
    assertThat((double) figures.get("background")).isCloseTo(10, withinPercentage(10));
    assertThat(figures).containsKeys("lambda", "merge_radius_nm", "min_photons");

    Image sharp = ImageFiles.read(folder.resolve("sharp.tif"));
    assertThat(List.of(sharp.width(), sharp.height(), sharp.type()))
        .isEqualTo(List.of(80, 64, SampleType.FLOAT32));
    assertThat(sharp.pixelSize().orElseThrow()).isCloseTo(20, within(1e-3));
    assertThat(Arrays.stream(sharp.channel(0)).sum() * (1 + (double) figures.get("lambda")))
        .isCloseTo(FRAMES * 10_000, withinPercentage(4));
    Image preview = ImageFiles.read(folder.resolve("sharp-preview.png"));
    assertThat(preview.width()).isGreaterThan(2 * preview.height());
  }

  @Test
  @Bitwise
  void filesDoNotDependOnTheThreads() throws IOException {
    solveAndSave(Workers.serial());
    String rows = Files.readString(table);
    byte[] image = Files.readAllBytes(folder.resolve("sharp.tif"));
    solveAndSave(Workers.of(ForkJoinPool.commonPool(), 3));
    assertThat(table).hasContent(rows);
    assertThat(folder.resolve("sharp.tif")).hasBinaryContent(image);
  }

  @ParameterizedTest
  @CsvSource({"3, 3, 3", "2-4, 2, 4", "5-, 5, 6"})
  void chosenFramesKeepTheirNumbers(String range, int first, int last) throws IOException {
    given.put("frames", range);
    solveAndSave(Workers.serial());
    assertTableHolds(first, last);
  }

  @Test
  void aCutOffStackNamesTheFrameAndKeepsTheOthers() throws IOException {
    byte[] bytes = Files.readAllBytes(stack);
    Files.write(stack, Arrays.copyOf(bytes, bytes.length - 50));
    assertThatThrownBy(() -> solveAndSave(Workers.current()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("stack.tif, frame 6", "cut off", "--frames 1-5");
    assertTableHolds(1, 5);
    assertThat(folder.resolve("sharp.tif")).exists();
  }

  @Test
  void soDoesAFrameOfAnotherSize() throws IOException {
    Demo.writeStack(stack, List.of(frame(1), frame(2), Image.blank(5, 5, 1, SampleType.UINT16)));
    assertThatThrownBy(() -> solveAndSave(Workers.current()))
        .hasMessageContainingAll("frame 3", "5×5", "20×16");
    assertTableHolds(1, 2);
  }

  @Test
  void runsThatAreNotSavedLeaveTheFolderAsItWas() throws IOException {
    Files.writeString(table, "old");
    try (Job job = load()) {
      run(job, Workers.serial());
      run(job, Workers.serial());
    }
    assertThat(table).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("stack.tif", "molecules.csv");
  }

  @ParameterizedTest
  @CsvSource({
    "frames, 0, within 1-6",
    "frames, 4-2, within 1-6",
    "frames, 2-7, within 1-6",
    "frames, all, such as 7",
    "psf, psf.tif, exactly one of",
    "out, sharp.png, .tif",
    "preview, sharp.txt, .png"
  })
  void badOptionsAreRefusedOnLoading(String name, String value, String message) {
    given.put(name, value);
    assertThatThrownBy(this::load)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void thePreviewNeverReplacesAnInput() {
    Path input = folder.resolve("sharp-preview.png");
    ImageFiles.write(input, frame(1));
    given.put("image", input.toString());
    assertThatThrownBy(this::load).hasMessageContaining("would overwrite --image");
  }

  @Test
  void colourAndNotANumberAreRefusedByFileAndFrame() {
    double[] grey = {1, 2};
    ImageFiles.write(stack, Image.of(2, 1, SampleType.UINT8, grey, grey, new double[2]));
    assertThatThrownBy(this::load).hasMessageContainingAll("stack.tif, frame 1", "colour");
    ImageFiles.write(stack, Image.of(2, 1, SampleType.FLOAT32, new double[] {1, Double.NaN}));
    assertThatThrownBy(this::load)
        .hasMessageContainingAll("stack.tif, frame 1", "x = 1, y = 0 is NaN");
  }

  @Test
  void theDemoIsCorrectedForItsDriftInTheTableAndTheImage() throws IOException {
    given.clear();
    given.putAll(provider.demo(folder).orElseThrow());
    given.put("frames", "1-80");
    try (Job job = load()) {
      Outcome outcome = run(job, Workers.current());
      outcome.save();
      assertThat(outcome.pictures()).hasSize(4);
      assertThat(outcome.charts())
          .extracting(chart -> chart.y().label())
          .containsExactly("Drift (nm)", "Molecules", "Molecules");
      assertThat(outcome.figures()).contains(new Figure("hot_pixels", "Hot or dead pixels", 3));
    }
    // The strands lie at the radii 13.2 ± 1.4 sin 5φ around (20, 20), and drift by over a pixel.
    DoubleBinaryOperator offStrand =
        (x, y) ->
            Math.abs(
                Math.abs(Math.hypot(x - 20, y - 20) - 13.2)
                    - Math.abs(1.4 * Math.sin(5 * Math.atan2(y - 20, x - 20))));
    List<String> lines = Files.readAllLines(table);
    assertThat(lines).hasSizeBetween(720, 801);
    assertThat(
            lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .mapToDouble(
                    row ->
                        offStrand.applyAsDouble(
                            Double.parseDouble(row[2]) / 100, Double.parseDouble(row[3]) / 100))
                .average()
                .orElseThrow())
        .isLessThan(0.12);
    double[] sharp = ImageFiles.read(folder.resolve("sharp.tif")).channel(0);
    double moment = 0;
    for (int j = 0; j < sharp.length; j++) {
      int row = j / 160;
      moment += sharp[j] * offStrand.applyAsDouble((j % 160 + 0.5) / 4, (row + 0.5) / 4);
    }
    assertThat(moment / Arrays.stream(sharp).sum()).isLessThan(0.22);
  }

  @Test
  void withNoSettingsBrightnessIsSaidToBeInCounts() {
    given.keySet().removeAll(List.of("sigma", "offset", "gain"));
    Map<String, Object> figures = solveAndSave(Workers.serial());
    assertThat(figures)
        .containsEntry("brightness_unit", "counts")
        .containsEntry("localizations", 6L);
    assertThat((double) figures.get("median_brightness")).isCloseTo(20_000, withinPercentage(3));
    assertThat((double) figures.get("sigma_nm")).isCloseTo(80, withinPercentage(3));
  }

  @Test
  void aChannelIsChosenByNumber() throws IOException {
    double[] other = frame(2).channel(0);
    ImageFiles.write(stack, Image.of(20, 16, SampleType.UINT16, other, frame(1).channel(0), other));
    assertThatThrownBy(this::load).hasMessageContaining("--channel");
    given.put("channel", "2");
    solveAndSave(Workers.serial());
    assertTableHolds(1, 1);
  }

  @Test
  void theExperimentSaysWhetherItsFrameIsGenerated() {
    ExperimentProvider experiment = new PoissonExperiment();
    ExperimentProvider.Comparison generated =
        experiment.plan(Options.parse(experiment.options(), Map.of()), folder).get(0);
    assertThat(generated.note()).contains("generated");
    assertThat(ImageFiles.read(Path.of(generated.options().get("image"))).width()).isEqualTo(64);

    Map<String, String> files = Map.of("poisson-frame", "f.tif", "poisson-psf", "p.tif");
    ExperimentProvider.Comparison real =
        experiment.plan(Options.parse(experiment.options(), files), folder).get(0);
    assertThat(real.note()).doesNotContain("generated");
    assertThat(real.options())
        .containsEntry("image", "f.tif")
        .containsEntry("psf", "p.tif")
        .doesNotContainKey("sigma");
  }
}
