package org.freefista.imaging.internal.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.job.Job;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Outcome;
import org.freefista.core.option.Options;
import org.freefista.core.spi.ExperimentProvider;
import org.freefista.core.spi.ProblemProvider;
import org.freefista.imaging.internal.demo.Landscape;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.ImageFiles;
import org.freefista.imaging.io.Mask;
import org.freefista.imaging.io.SampleType;
import org.freefista.solvers.FreeFista;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InpaintingProviderTest {
  private final ProblemProvider provider =
      ServiceLoader.load(ProblemProvider.class).findFirst().orElseThrow();
  @TempDir Path folder;

  private Outcome run(Map<String, String> options) {
    Job job = provider.load(Options.parse(provider.options(), options));
    return job.run(
        JobContext.of(
            FreeFista.solver(), SolveSettings.defaults().withTolerance(job.defaultTolerance())));
  }

  private String file(String name, Image image) {
    return InpaintingProvider.written(folder.resolve(name), image);
  }

  private static double psnr(Outcome outcome) {
    return outcome.figures().stream()
        .filter(figure -> figure.key().equals("psnr"))
        .mapToDouble(figure -> (Double) figure.value())
        .sum();
  }

  @Test
  void theDemoRepairsItsPictureAndShowsBeforeAndAfter() {
    Outcome outcome = run(provider.demo(folder).orElseThrow());
    assertThat(folder.resolve("restored.png")).doesNotExist();
    outcome.save();
    assertThat(outcome.totals().status()).isEqualTo(Status.CONVERGED);
    assertThat(psnr(outcome)).isGreaterThan(38);
    assertThat(outcome.pictures()).hasSize(3);
    Image pair = ImageFiles.read(folder.resolve("before-and-after.png"));
    Image restored = ImageFiles.read(folder.resolve("restored.png"));
    int pixel = Mask.of(ImageFiles.read(folder.resolve("mask.png"))).toBitSet().nextSetBit(0);
    int x = pixel % restored.width();
    int y = pixel / restored.width();
    assertThat(pair.get(x, y, 2)).isEqualTo(255);
    assertThat(pair.get(pair.width() - restored.width() + x, y, 2))
        .isEqualTo(restored.get(x, y, 2));
  }

  @Test
  void withNoMaskTheNaNsAreFilledAndTheDepthIsKept() {
    String image =
        file(
            "in.tif",
            Image.of(3, 1, SampleType.FLOAT32, new double[] {-300.5, Double.NaN, -300.5}));
    run(Map.of("image", image, "out", folder.resolve("out.tif").toString())).save();
    assertThat(ImageFiles.read(folder.resolve("out.tif")).channel(0)).containsOnly(-300.5);
  }

  @Test
  void theMaskIsInvertedAndThenGrownAndTheSummarySaysSo() {
    String image = file("in.png", Image.blank(6, 1, 1, SampleType.UINT8));
    String mask =
        file("mask.png", Image.of(6, 1, SampleType.UINT1, new double[] {0, 1, 1, 1, 1, 1}));
    Outcome outcome =
        run(Map.of("image", image, "mask", mask, "invert-mask", "true", "grow-mask", "2"));
    assertThat(outcome.headline()).contains("Filled 50.0% of a picture of 6×1 pixels.");
    assertThat(outcome.remarks().get(0)).contains("all but", "grown by 2 pixels");
    assertThat(outcome.pictures().get(0).argb())
        .startsWith(0xffff00ff, 0xffff00ff, 0xffff00ff, 0xff000000);
  }

  @Test
  void thePsnrTakesTheTypesPeak() {
    Outcome outcome =
        run(
            Map.of(
                "image", file("in.png", Image.of(1, 1, SampleType.UINT16, new double[] {3})),
                "mask", file("mask.png", Image.blank(1, 1, 1, SampleType.UINT1)),
                "truth", file("truth.png", Image.of(1, 1, SampleType.UINT16, new double[] {4}))));
    assertThat(psnr(outcome)).isCloseTo(20 * Math.log10(65_535), within(1e-9));
  }

  @Test
  void badInputIsRefusedBeforeAnySolve() {
    String image = file("in.png", Image.blank(6, 4, 1, SampleType.UINT16));
    String other = file("other.png", Image.blank(4, 6, 1, SampleType.UINT8));
    assertRefused(Map.of("image", image, "mask", other), image, other, "6×4", "4×6");
    assertRefused(Map.of("image", image), image, "--mask");
    assertRefused(
        Map.of("image", image, "mask", image, "truth", other),
        other,
        "4×6 8-bit grey",
        "6×4 16-bit grey");
    assertRefused(Map.of("image", image, "mask", image, "lambda", "2"), "--model wavelet");
    assertRefused(Map.of("image", image, "mask", image, "out", "out.jpg"), "uint16", ".png");
    assertRefused(Map.of("image", image, "mask", image, "preview", "out.gif"), "out.gif");
  }

  private void assertRefused(Map<String, String> options, String... words) {
    assertThatThrownBy(() -> provider.load(Options.parse(provider.options(), options)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void theExperimentSaysWhereItsPictureCameFrom() {
    ExperimentProvider experiment =
        ServiceLoader.load(ExperimentProvider.class).findFirst().orElseThrow();
    List<ExperimentProvider.Comparison> generated =
        experiment.plan(Options.parse(experiment.options(), Map.of()), folder);
    assertThat(generated)
        .allSatisfy(comparison -> assertThat(comparison.note()).contains("picture was generated"));
    assertThat(generated.get(1).methods())
        .contains("free-fista:delta=0.95", "free-fista:delta=0.99");

    String mine = file("mine.png", Landscape.paint(30, 20, true));
    ExperimentProvider.Comparison given =
        experiment
            .plan(Options.parse(experiment.options(), Map.of("inpainting-image", mine)), folder)
            .get(0);
    assertThat(given.note()).contains(mine).doesNotContain("picture was generated");
    assertThat(ImageFiles.read(Path.of(given.options().get("mask"))).width()).isEqualTo(30);
  }
}
